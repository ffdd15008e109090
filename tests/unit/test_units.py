"""Runs each group of cmocka tests."""
import os
import pathlib

import pytest

from harness import ROOT, TOOL, run

PROGRAM = TOOL.parent / "tests/unit_tests"


@pytest.mark.parametrize("group", ["base", "syntax", "template", "ledger"])
def test_group(group):
    assert "[       OK ]" in run(PROGRAM, group)


def test_mustache_specification():
    folder = pathlib.Path(os.environ.get("MUSTACHE_SPEC", ROOT.parent / "shared/mustache-spec"))
    if not folder.is_dir():
        pytest.skip("set MUSTACHE_SPEC to the specs folder of github.com/mustache/spec, which is not ours to include")
    assert "[       OK ]" in run(PROGRAM, "specification", env={"MUSTACHE_SPEC": str(folder)})

"""What users stored with a release opens whole, and what their programs rely on stays.

Each folder here holds inputs and what the release of that commit made of them, with the command in `BUILD`. Never
change one; add another for a new release.
"""
import json
import pathlib
import re
import shutil

import pytest

BUILD = "build in -t glsl,hlsl,urp,unity,header --templates templates --depfile out.d --stamp out.stamp".split()
RELEASES = sorted(path for path in pathlib.Path(__file__).parent.iterdir() if (path / "out").is_dir())

pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


@pytest.fixture
def before(work, release):
    shutil.copytree(release, work.folder, dirs_exist_ok=True)
    return work.tree()


def assert_holds(now, then, where="manifest"):
    """Later releases may add fields, and members at the end of a list."""
    if isinstance(then, dict):
        for key, value in then.items():
            assert key in now, f"{where}.{key} is gone"
            assert_holds(now[key], value, f"{where}.{key}")
    elif isinstance(then, list):
        assert len(now) >= len(then), where
        for index, value in enumerate(then):
            assert_holds(now[index], value, f"{where}[{index}]")
    else:
        assert now == then, where


def test_a_released_folder_is_built_over_and_keeps_its_interface(work, before):
    assert not work.run(*BUILD).found
    after = work.tree()
    assert set(before) <= set(after)
    assert_holds(json.loads(after["tile.json"]), json.loads(before["tile.json"]))
    for name, text in before.items():
        kept = {".meta": rb"guid: \w+", ".shader": rb'Shader ".*"|\b_\w+(?= \(")', ".mat": rb"- _\w+: .*|guid: \w+",
                ".h": rb"\btile_\w+"}.get(pathlib.PurePath(name).suffix)
        assert not kept or set(re.findall(kept, text)) <= set(re.findall(kept, after[name])), name
    assert b"from the studio's own template" in after["glsl/tile.base.frag"]
    work.run(*BUILD, "--verify")


def test_a_released_mat_keeps_its_brightness(work, before):
    """Unity converts a stored colour from sRGB unless its property is [HDR] without [Gamma]."""
    def linear_colours(shader):
        return re.findall(rb"\[HDR\] (_\w+)", shader)

    work.run(*BUILD)
    after = work.tree()
    assert b"[HDR] [Gamma] _EmissionColor" in after["urp/tile.shader"]
    assert linear_colours(after["urp/tile.shader"]) == linear_colours(before["urp/tile.shader"])


def test_its_ledger_still_tells_ours_from_edited_and_stale(work, before):
    work.write("out/urp/tile.mat", before["urp/tile.mat"] + b"# edited\n")
    work.write("in/tile.yaml", work.read("in/tile.yaml").replace("shininess: 12", "shininess: 13").replace("[WET]", "[]"))
    assert work.run(*BUILD).found == ["out/urp/tile.mat:1:1 output-edited"]
    assert "_SpecularPower: 13" in work.read("out/unity/tile.mat") and not any("WET" in name for name in work.tree())

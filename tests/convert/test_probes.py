"""Each built-in and qualifier either compiles on a target, or gets a diagnostic at its line. tests/windows has HLSL."""
import re

import pytest

import metal
import opengl
import probes


def test_metal(work):
    assert metal.errors_in(probes.convert(work, "metal")) == {}


@pytest.mark.release
@pytest.mark.parametrize("target", ["glsl410"])
def test_older_glsl(work, target):
    texts = probes.convert(work, target)
    logs = {name: opengl.errors_in(target, name[-4:], text) for name, text in texts.items()}
    # Code that needs an extension asks for it, and Mesa may not have it.
    assert {name: log for name, log in logs.items() if log and not re.search(b"#error No extension|extension `", log)} == {}

"""Random GLSL gives the same numbers as its source on every target. tests/windows draws the HLSL."""
import pytest

import metal
import opengl
import programs
import vulkan
from programs import SCREEN, SEEDS

pytestmark = pytest.mark.release

PICTURES = {"spirv": vulkan.spirv_picture, "metal": metal.picture}


@pytest.fixture(scope="module")
def out(shared_work):
    return programs.make(shared_work)


@pytest.mark.parametrize("seed, target", [
    (seed, target) for seed in SEEDS
    for target in [*PICTURES, "glsl"] + ["glsl330", "glsl410", "glsl300es"] * (not programs.has_atomics(seed))
    if target != "glsl" or not programs.is_hook(seed)])
def test_a_target_computes_what_the_source_does(out, seed, target):
    draws = programs.draws(out, seed, target)
    got = PICTURES[target](SCREEN, draws) if target in PICTURES else opengl.picture(target, SCREEN, draws)
    programs.assert_as_source(got, out, seed)

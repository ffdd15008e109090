"""Every target draws what the equations say, for one seeded set of random materials."""
import json

import jsonschema
import pytest
import yaml

import metal
import opengl
import samples
import vulkan
import webgl
from draws import draws_of
from scene import Scene, assert_same

MATERIALS = samples.materials(24, seed=1)
NUMBERS = range(len(MATERIALS))


@pytest.fixture(scope="module")
def out(shared_work):
    for name, material in MATERIALS.items():
        shared_work.write(f"in/{name}.yaml", yaml.safe_dump(material))
    result = shared_work.run("build", "in", "-t", "all")
    assert len(result.found) == result.err.count("Unity has too few samplers")
    return shared_work / "out"


def check(out, number, target, picture, one_pass=None, tolerance=1 / 255):
    material, scene = MATERIALS[f"m{number}"], Scene(number)
    keywords = samples.keywords_for(material, number)
    one_pass = number % 4 == 3 if one_pass is None else one_pass
    got = picture(scene, draws_of(out, f"m{number}", target, scene, keywords, one_pass))
    assert_same(got, scene.expected(material, keywords, one_pass), tolerance)


@pytest.mark.parametrize("one_pass", [False, True], ids=["base+add", "forward"])
@pytest.mark.parametrize("number", NUMBERS)
def test_glsl(out, number, one_pass):
    check(out, number, "glsl", lambda *job: opengl.picture("glsl", *job), one_pass)


@pytest.mark.release
@pytest.mark.parametrize("number", NUMBERS)
class TestOtherTargets:
    @pytest.mark.parametrize("target", ["glsl330", "glsl410", "glsl300es"])
    def test_older_glsl(self, out, number, target):
        check(out, number, target, lambda *job: opengl.picture(target, *job))

    def test_spirv(self, out, number):
        check(out, number, "spirv", vulkan.spirv_picture)

    def test_hlsl(self, out, number):
        check(out, number, "hlsl", vulkan.hlsl_picture)

    def test_metal(self, out, number):
        check(out, number, "metal", metal.picture)

    def test_webgl(self, out, number, browser):
        # SwiftShader places corners to a sixteenth of a pixel, which shifts a steep highlight.
        check(out, number, "glsl300es", lambda *job: webgl.picture(browser, *job), tolerance=0.03)


def test_the_set_uses_every_choice_and_hook_and_fits_the_schema(work):
    schema = json.loads(work.run("schema").out)
    for material in MATERIALS.values():
        jsonschema.validate(material, schema)
    assert {key for material in MATERIALS.values() for key in material} == set(schema["properties"]) - {"name", "extends"}
    assert {name for material in MATERIALS.values() for name in material.get("hooks", ())} == {*samples.HOOKS, *samples.RICHER}
    assert len({name for material in MATERIALS.values() for name in material["features"]}) == 5
    assert len({material["outline"]["unit"] for material in MATERIALS.values() if "outline" in material}) == 2

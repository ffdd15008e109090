"""Unity's shaders, compiled against stand-in headers and drawn. docs/unity.md says what that does not show."""
import re

import pytest
import yaml

import opengl
import samples
import shaderlab
import unity
from draws import draws_of
from harness import LIBRARY
from scene import DIRECTIONAL, POINT, Scene, assert_same

pytestmark = [pytest.mark.release, pytest.mark.parametrize("target", ["unity", "urp"])]

LIGHTS = [DIRECTIONAL, {**DIRECTIONAL, "position": [0.6, 0, 0.8, 0], "color": [0.1, 0.3, 0.2]}, POINT]
NAMES = sorted(str(path.relative_to(LIBRARY).with_suffix("")) for path in LIBRARY.rglob("[!_]*.yaml"))
# Unity works out ambient light and its own falloff at each pixel, even under Gouraud shading.
RANDOM = [*samples.materials(9, seed=2, shading=["pixel", "pixel", "flat"]).values(),
          *samples.materials(3, seed=3, shading=["vertex"], attenuation=["inverse", "none"], source=["flat"]).values()]
RANDOM = [material | {"features": []} for material in RANDOM]


@pytest.fixture(scope="module")
def out(shared_work):
    for number, material in enumerate(RANDOM):
        shared_work.write(f"in/m{number}.yaml", yaml.safe_dump(material))
    shared_work.run("build", "in", LIBRARY, "-t", "glsl,unity,urp")
    return shared_work / "out"


@pytest.mark.parametrize("number", range(len(RANDOM)))
def test_random_material_draws_the_equations(out, target, number):
    scene, keywords = Scene(number, LIGHTS), samples.keywords_for(RANDOM[number], number)
    more = [["_ADDITIONAL_LIGHTS"], ["_FORWARD_PLUS"], ["_ADDITIONAL_LIGHTS"]][number % 3]
    more = ["_CLUSTERED_RENDERING"] if number % 6 == 0 else more
    if RANDOM[number]["shading"] == "vertex":
        more = ["_ADDITIONAL_LIGHTS_VERTEX"]
    if target == "urp" and RANDOM[number]["shading"] == "vertex" and RANDOM[number]["cull"] == "none":
        scene.lights = LIGHTS[:1]  # two-sided, so URP's further lights stay at the pixels
    if target == "unity" and RANDOM[number]["blend"] == "multiply":
        scene.lights = LIGHTS[:1]  # it has no ForwardAdd
    shared = {"_Twist": RANDOM[number].get("parameters", {}).get("twist", {}).get("default", [])}
    got = unity.picture(out, f"m{number}", target, scene, keywords, unity.VERSIONS[number % 3], more, shared)
    passes = ["forward"] if target == "urp" else ["base", "add"]
    assert_same(got, scene.expected(RANDOM[number] | {"passes": passes}, keywords))


class TestLibrary:
    @pytest.mark.parametrize("name", NAMES)
    def test_draws_as_the_glsl_does(self, out, target, name):
        scene, keywords = Scene(0, LIGHTS), ["RIM"] * (name == "rim")
        if "source:" not in (LIBRARY / f"{name}.yaml").read_text():  # in Unity it reads the probes, so they are made flat
            scene.values["ambient_sh"] = [[*scene.values["ambient_sky"], 0]] + [[0] * 4] * 8
        assert_same(unity.picture(out, name, target, scene, keywords, shared={"_Wind": [0.22, 0, 0.08]}),
                    opengl.picture("glsl", scene, draws_of(out, name, "glsl", scene, keywords)),
                    0.02 if name == "chrome" else 1 / 255)  # the stand-in's sky is a formula, not a filtered cube


@pytest.mark.parametrize("name", NAMES + ["m0", "m1", "m9"])
def test_every_pass_compiles(out, target, name):
    shader = shaderlab.Shader((out / target / f"{name}.shader").read_text())
    turns = [sum(name.encode()), sum(name.encode()) + 1]
    versions = [[*unity.VERSIONS, unity.NEWEST][turn // 2 % 4] for turn in turns]
    variants = [(one, unity.keywords_at(shader, one, *at), at[1]) for one in shader.passes for at in zip(turns, versions)]
    assert len(unity.compile_variants(shader, variants)) >= 4


@pytest.mark.parametrize("name", NAMES + [f"m{number}" for number in range(len(RANDOM))])
def test_properties_code_and_assets_agree(out, target, name):
    shader = shaderlab.Shader((out / target / f"{name}.shader").read_text())
    material = shaderlab.read_material((out / target / f"{name}.mat").read_text())
    guids = {re.search(r"guid: (\w{32})\n", meta.read_text())[1]: meta.with_suffix("")
             for meta in (out / target).rglob("*.meta")}
    assert guids[material["m_Shader"]["guid"]] == out / target / f"{name}.shader"
    assert set(material["values"]) == set(shader.properties)
    code = shader.shared + "".join(one.code for one in shader.passes)
    batched = "".join(re.findall(r"(?s)CBUFFER_START\(UnityPerMaterial\)(.*?)CBUFFER_END", shader.shared))
    assert "#" not in batched and code.count("CBUFFER_START") == (target == "urp")
    for property, (kind, attributes, _) in shader.properties.items():
        is_unread = "HideInInspector" in attributes
        is_switch = any(one.startswith(("Toggle(", "KeywordEnum")) for one in attributes)
        declared = re.findall(rf"(?:float\d?|half\d?|Texture\w+) {property};|TEXTURE(?:2D|CUBE)\({property}\)", code)
        assert len(declared) == (not is_unread and (target == "urp" or not (is_switch or property == "_SpecColor"))), property
        if kind not in ("2D", "Cube"):
            assert target != "urp" or f" {property};" in batched
        elif "guid" in material["values"][property]["m_Texture"]:
            assert guids[material["values"][property]["m_Texture"]["guid"]].suffix == ".png"
    assert not re.search(r"\b_\d+_?\w*\b|SPIRV_Cross|packoffset|register\(", code)

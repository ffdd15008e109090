"""A material with no `unity` keys takes from a scene what a stock shader does. Both use the stand-in headers."""
import copy

import numpy as np
import pytest

import shaderlab
import unity
from scene import DIRECTIONAL, POINT, Scene, assert_same

pytestmark = pytest.mark.release

EITHER = ["FOG_LINEAR", "FOG_EXP", "FOG_EXP2", "LIGHTMAP_ON", "INSTANCING_ON"]
CASES = [("unity", one) for one in [*EITHER, "SHADOWS_SCREEN", "SPOT", "SPOT SHADOWS_DEPTH"]]
CASES += [("urp", one) for one in [*EITHER, "_MAIN_LIGHT_SHADOWS", "_MAIN_LIGHT_SHADOWS_SCREEN", "_ADDITIONAL_LIGHT_SHADOWS",
                                   "_LIGHT_COOKIES", "LIGHTMAP_ON SHADOWS_SHADOWMASK", "PROBE_VOLUMES_L1", "_DBUFFER_MRT1",
                                   "LOD_FADE_CROSSFADE", "_EXPOSURE"]]
SWAYING = "hooks: {vertex: 'vertex.position.x += 0.1 * time;'}\n"


@pytest.fixture(scope="module")
def out(shared_work):
    shared_work.write("in/matte.yaml", "model: lambert\ndiffuse: [0.8, 0.6, 0.7]")
    shared_work.write("in/leaf.yaml", SWAYING + "blend: cutout\ncutoff: 0.6\ndiffuse: {texture: true}")
    shared_work.write("in/swaying.yaml", SWAYING)
    shared_work.write("in/place.yaml", "model: unlit\nhooks: {final: 'color.rgb = surface.position;'}")
    shared_work.write("in/backs.yaml", "cull: none\nhooks: {surface: 'if (gl_FrontFacing) discard;'}")
    shared_work.write("in/depth.yaml", "model: unlit\nhooks: {final: 'color.rgb = gl_FragCoord.zzz;'}")
    shared_work.run("build", "in", "-t", "unity,urp")
    return shared_work / "out"


def stock_twin(shader, target):
    twin = copy.deepcopy(shader)
    twin.shared = ""
    for one in twin.passes:
        one.code = f'#define {target.upper()}\n#define UNITY_PASS_{one.mode.upper()}\n#include "stock.hlsl"\n'
    return twin


@pytest.mark.parametrize("target, keywords", CASES)
def test_lit_as_a_stock_shader_is(out, target, keywords):
    scene = Scene(2, [DIRECTIONAL, POINT])
    shader, saved, *_ = unity.exported(out, "matte", target)
    local = "SPOT" if "SPOT" in keywords else "POINT"
    chosen = [word for word in keywords.split() if word != "SPOT"] + ["_ADDITIONAL_LIGHTS"]

    def drawn(which, words, local):
        return unity.draw(scene, which, unity.lit_plan(which, scene, words, unity.NEWEST, local), saved)

    ours = drawn(shader, chosen, local)
    assert_same(ours, drawn(stock_twin(shader, target), chosen, local))
    assert abs(ours - drawn(shader, chosen[-1:], "POINT")).max() > 0.03, "the keywords changed nothing"


def one_pass(out, name, target, mode, scene, keywords=()):
    shader, saved, images, _ = unity.exported(out, name, target)
    one = next(one for one in shader.passes if one.mode.startswith(mode))
    return unity.draw(scene, shader, [(one, scene.lights, ["DIRECTIONAL", *keywords], unity.NEWEST)], saved, images)


def covered(picture):
    return picture[..., 3] != 0.5  # the background's alpha


@pytest.mark.parametrize("name", ["leaf", "backs"])
@pytest.mark.parametrize("target, lit, mode", [("unity", "ForwardBase", "ShadowCaster"), *(
    ("urp", "UniversalForward", mode) for mode in ("ShadowCaster", "DepthOnly", "DepthNormals", "MotionVectors", "Universal2D"))])
def test_every_pass_has_the_lit_passes_outline(out, name, target, lit, mode):
    scene = Scene(2)
    want = covered(one_pass(out, name, target, lit, scene))
    whole = covered(one_pass(out, "matte", target, lit, scene))
    assert want.sum() > 100 and (want != whole).sum() > 100
    # The caster's bias moves an edge by less than a pixel.
    assert (covered(one_pass(out, name, target, mode, scene)) != want).sum() <= (want.sum() / 4 if mode == "ShadowCaster" else 0)


def test_motion_vectors_follow_the_vertex_hook(out):
    scene, moved = Scene(2), Scene(2)
    got = one_pass(out, "swaying", "urp", "MotionVectors", scene)
    moved.mesh[:, 0] += 0.1 * scene.values["time"]
    now = one_pass(out, "place", "urp", "UniversalForward", moved)[covered(got)]
    before = now - 0.1 * 0.25 * scene.model[:, 0]
    now, before = (clip[:, :2] / clip[:, 3:] for clip in (one @ scene.values["view_projection"] for one in (now, before)))
    assert abs(now - before).max() > 0.02 and np.allclose(got[covered(got)][:, :2], now - before, atol=1e-4)
    disabled = {name: shaderlab.read_material((out / f"urp/{name}.mat").read_text())["disabledShaderPasses"]
                for name in ("swaying", "matte")}
    assert disabled == {"swaying": [], "matte": ["MOTIONVECTORS"]}


def test_frag_coord_grows_with_distance_where_unity_reverses_depth(out):
    plain, reverse = (one_pass(out, "depth", "urp", "UniversalForward", Scene(2), more) for more in ([], ["UNITY_REVERSED_Z"]))
    assert np.allclose((plain + reverse)[covered(plain)][:, 2], 1)

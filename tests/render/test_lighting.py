"""Promises about the lighting that random materials do not reach."""
import numpy as np
import pytest
from OpenGL import GL

import opengl
import vulkan
from draws import Draw, draw_of, draws_of
from scene import BACKGROUND, DIRECTIONAL, POINT, Scene, assert_same


def drawn(work, text, scene=None, **options):
    scene = scene or Scene(0)
    work.write("m.yaml", text)
    work.run("build", "m.yaml", "-t", "glsl")
    return opengl.picture("glsl", scene, draws_of(work / "out", "m", "glsl", scene, **options))


@pytest.mark.parametrize("shading", ["pixel", "vertex"])
def test_a_light_hook_that_spells_out_lambert_is_lambert(work, shading):
    common = f"shading: {shading}\ndiffuse: {{color: [0.9, 0.5, 0.2], texture: true}}\n"
    hook = "hooks: {light: 'return light.color * surface.albedo * max(dot(surface.normal, light.direction), 0.0);'}"
    lambert = drawn(work, common + "model: lambert")
    assert_same(drawn(work, common + hook), lambert, 1e-5)
    assert abs(drawn(work, common) - lambert).max() > 0.1


@pytest.mark.parametrize("blend", ["opaque", "cutout", "alpha", "premultiplied", "additive"])
def test_base_plus_add_is_forward(work, blend):
    text = f"blend: {blend}\ncull: none\npasses: [base, add, forward]\ndiffuse: {{texture: true}}\nemission: 0.1\n" \
           "features: [shadows, fog]"
    assert_same(drawn(work, text), drawn(work, text, one_pass=True), 1e-5)


@pytest.mark.parametrize("common, leave", [("", "return;"), ("#define LEAVE return", "LEAVE;")])
def test_a_surface_hook_may_return_early(work, common, leave):
    hook = f"surface.albedo *= 0.5; if (time > 0.0) {leave} surface.albedo = vec3(0.0);"
    assert_same(drawn(work, f"hooks: {{common: '{common}', surface: '{hook}'}}"), drawn(work, "diffuse: 0.5"), 1e-5)


def test_a_normal_that_a_hook_changes_is_made_unit_again(work):
    assert_same(drawn(work, "hooks: {surface: surface.normal *= 3.0;}"), drawn(work, ""), 1e-4)


def test_forward_stops_at_max_lights(work):
    text = "passes: [forward]\nmax_lights: 2"
    want = drawn(work, text, Scene(0, [DIRECTIONAL, POINT]), one_pass=True)
    scene = Scene(0, [DIRECTIONAL, POINT])
    manifest = work.json("out/m.json")
    files = [work / "out" / path for path in manifest["programs"][0]["files"]["glsl"].values()]
    draw = draw_of(manifest, files, manifest["programs"][0]["state"],
                   scene.values | {"light_count": 100, "lights": scene.lights})
    assert_same(opengl.picture("glsl", scene, [draw]), want, 1e-6)


@pytest.mark.parametrize("shading", ["pixel", "vertex"])
@pytest.mark.parametrize("model, attenuation", [("phong", "range"), ("blinn-phong", "inverse"),
                                                ("blinn-phong", "inverse-square")])
def test_no_input_gives_nan(work, shading, model, attenuation):
    scene = Scene(0)
    corner = (scene.model @ [*scene.mesh[0, :3], 1]).tolist()
    nothing = {name: np.zeros_like(value) for name, value in POINT.items()}
    scene.lights = [nothing, {**POINT, "position": corner}, {**DIRECTIONAL, "position": [0, 0, -1, 0]},
                    {**POINT, "range": 0, "direction": [0, 0, -1], "cone": [0.5, 0.5]}]
    scene.values["camera_position"] = [0, 0, 1e9]
    scene.mesh[3:6, 3:6] = 0
    got = drawn(work, f"shading: {shading}\nmodel: {model}\nattenuation: {attenuation}\n"
                      "specular: {shininess: 0, terminator: none}", scene)
    assert np.isfinite(got).all() and abs(got - BACKGROUND).max() > 0.5


def test_a_zeroed_block_means_no_fog_and_no_shadow(work):
    scene = Scene(0, [light | {"shadow_first": 0, "shadow_count": 0} for light in (DIRECTIONAL, POINT)])
    scene.values |= {"fog": [0] * 4, "fog_color": [0] * 3, "shadow_offset": 0}
    assert_same(drawn(work, "features: [fog, shadows]", scene), drawn(work, "", scene), 1e-6)


VERTEX = """
    #version 410
    in vec3 corner;
    in vec3 normal;
    uniform mat4 model;
    uniform mat4 view_projection;
    uniform float squeeze = 0.9;
    out float depth;
    out Shading { vec3 normal; vec3 position; } shading;
    void main() {
        shading.normal = normal;
        shading.position = (model * vec4(corner * squeeze, 1.0)).xyz;
        gl_Position = view_projection * vec4(shading.position, 1.0);
        depth = gl_Position.w;
    }"""
FRAGMENT = """
    #version 410
    in Shading { vec3 normal; vec3 position; } surface;
    in float depth;
    uniform vec3 tint = vec3(0.9, 0.5, 0.25);
    uniform float power = 3.0;
    uniform float squeeze = 0.9;
    out vec4 color;
    void main() {
        float glow = pow(abs(normalize(surface.normal).z), power);
        color = vec4(tint * glow + abs(surface.position) * squeeze / depth, 1.0);
    }"""


@pytest.mark.parametrize("target", ["glsl", "glsl330", "glsl410", "glsl300es", "spirv", "hlsl"])
def test_a_hand_written_pair_draws_the_same_once_converted(work, target):
    scene, state = Scene(0), {"blend": None, "blend_alpha": None, "depth_write": True, "cull": "none"}
    inputs = [{"name": "corner", "location": 0}, {"name": "normal", "location": 1}]

    def set_matrices(program):
        for name in "model", "view_projection":
            GL.glUniformMatrix4fv(GL.glGetUniformLocation(program, name), 1, False, scene.values[name].ravel().tolist())

    original = Draw([work.write("p.vert", VERTEX), work.write("p.frag", FRAGMENT)], state, [], [], inputs)
    want = opengl.picture("glsl410", scene, [original], set_matrices)
    work.run("cross", ".", "-t", target)
    manifest = work.json("out/p.json")
    files = [work / "out" / manifest["programs"][0]["files"][target][stage] for stage in ("vert", "frag")]
    draws = [draw_of(manifest, files, state, scene.values)]
    picture = {"spirv": vulkan.spirv_picture, "hlsl": vulkan.hlsl_picture}.get(target)
    assert_same(picture(scene, draws) if picture else opengl.picture(target, scene, draws), want)
    assert abs(want - BACKGROUND).max() > 0.5

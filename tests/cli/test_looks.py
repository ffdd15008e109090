"""The keys of looks and scenes: what they put in each output, and what they refuse. tests/render draws them."""
import re

import pytest

from harness import LIBRARY, ROOT, run

STATE = """
    depth: {test: less, offset: [-1, -2]}
    stencil: {ref: 5, test: gequal, pass: replace, depth_fail: keep, write_mask: 15}
    blend: cutout
    alpha_to_coverage: true
    outline: {}
    diffuse: {texture: {file: a.png, wrap: mirror, filter: nearest}}"""


def built(work, text, *words):
    work.write("a.png", (LIBRARY / "textures/ramp.png").read_bytes())
    work.write("m.yaml", text)
    work.run("build", "m.yaml", "-t", "all", "-Werror", *words)
    return work.json("out/m.json")


def layout(manifest, block):
    return {member["name"]: member["offset"] for one in manifest["blocks"] if one["name"] == block for member in one["members"]}


def test_state_and_sampling_reach_the_manifest_and_unity(work):
    manifest = built(work, STATE)
    base, add, outline = (program["state"] for program in manifest["programs"])
    assert (base["depth_test"], base["depth_offset"], base["alpha_to_coverage"]) == ("less", [-1, -2], True)
    assert base["stencil"] == {"ref": 5, "test": "gequal", "pass": "replace", "fail": "keep", "depth_fail": "keep",
                               "read_mask": 255, "write_mask": 15}
    assert (add["depth_test"], add["depth_write"], add["stencil"]["pass"]) == ("lequal", False, "keep")
    assert outline["cull"] == "front" and "alpha_to_coverage" not in outline
    assert [manifest["textures"][0][key] for key in ("wrap", "filter")] == ["mirror", "nearest"]
    for target in "unity", "urp":
        shader = work.read(f"out/{target}/m.shader")
        assert all(words in shader for words in ("ZTest Less\n", "Offset -1, -2", "AlphaToMask On", "Cull Front",
                                                 "Ref 5 ReadMask 255 WriteMask 15 Comp GEqual Pass Replace"))
        assert re.search(r"filterMode: 0.*wrapU: 2", work.read(f"out/{target}/textures/a.png.meta"), re.S)


@pytest.mark.release
def test_a_header_has_the_state_and_mixes_with_a_released_one(work):
    built(work, STATE, "--features", "shadows")
    run("gcc", "-std=c11", "-Wall", "-Wextra", "-Werror", "-x", "c", "-", "-o", work / "host", input=f"""
        #include "{ROOT}/tests/promises/18b521e/out/header/tile.h"
        #include "{work / 'out/header/m.h'}"
        int main(void) {{
            const shadegen_more_state *base = m_details.states;
            const shadegen_sampler *samplers = m_details.samplers;
            return !(base->depth_test == SHADEGEN_LESS && base->stencil.ref == 5 && base->alpha_to_coverage && m_details.shadows &&
                     samplers[0].wrap == SHADEGEN_MIRROR && samplers[1].compare == SHADEGEN_LEQUAL);
        }}\n""")
    run(work / "host")


def test_the_longer_layouts(work):
    manifest = built(work, "features: [shadows, skinning, instancing]\ndiffuse: {texture: true}\n"
                           "hooks: {surface: surface.albedo.rg = surface.uv2;}")
    assert list(layout(manifest, "Frame").values())[7:] == [272, 336, 352, 368, 380, 384]
    assert layout(manifest, "Object")["joints"] == 128 and list(layout(manifest, "Light").values())[5:] == [56, 60]
    assert [(one["location"], one["semantic"]) for one in manifest["inputs"][-4:]] == [
        (5, "TEXCOORD1"), (6, "BLENDINDICES"), (7, "BLENDWEIGHT"), (8, "TEXCOORD2")]
    assert [manifest["textures"][-1][key] for key in ("name", "binding", "compare")] == ["shadow_map", 5, "lequal"]
    assert manifest["keywords"] == ["SKINNED", "INSTANCED"] and len(manifest["programs"]) == 12


def test_unity_ignores_features(work):
    built(work, "diffuse: 0.5")
    plain = work.tree("out/urp"), work.tree("out/unity")
    built(work, "diffuse: 0.5", "--features", "shadows,fog,skinning,instancing")
    assert (work.tree("out/urp"), work.tree("out/unity")) == plain


@pytest.mark.parametrize("text, words",
                         [("blend: multiply", ""), ("features: [srgb]", ""), ("passes: [base, add]", "--features srgb")])
def test_forward_stands_in_where_light_cannot_be_added(work, text, words):
    assert [program["pass"] for program in built(work, text, *words.split())["programs"]] == ["forward"]


@pytest.mark.parametrize("text, found, says", [
    ("fog: true", "1:1 unknown-key", "features: [fog]"),
    ("fog: true", "1:1 unknown-key", "unity.fog"),
    ("blend: multiply\npasses: [base, add]", "2:9 conflicting-keys", "forward"),
    ("features: [srgb]\npasses: [base, add]", "2:9 conflicting-keys", "forward"),
    ("stencil: {test: equal, pass: increment}", "1:17 conflicting-keys", "forward"),
    ("alpha_to_coverage: true", "1:20 conflicting-keys", "cutout"),
    ("max_joints: 255", "1:13 out-of-range", "254"),
    ("varyings: {a: mat4}", "1:15 unknown-value", "vec4"),
    ("shading: vertex\nhooks: {light: return light.color * light.shadow;}", "2:43 no-effect", "always 1"),
    ("shading: vertex\nhooks: {light: return surface.tangent;}", "2:31 conflicting-keys", "vertices"),
    ("shading: vertex\nfeatures: [shadows]\npasses: [forward]", "1:10 approximated", "no shadows"),
    ("model: lambert\nspecular: {fresnel: true}", "2:21 no-effect", "highlight"),
    ("blend: alpha\noutline: {}", "2:10 approximated", "depth"),
    ("varyings: {%s}\nhooks: {vertex: varyings.v0 = 1.0;, surface: 'surface.alpha = %s;'}"
     % (", ".join(f"v{n}: float" for n in range(15)), " + ".join(f"varyings.v{n}" for n in range(15))),
     "1:11 limit-exceeded", "pack"),
])
def test_what_cannot_work_is_said_at_its_line(work, text, found, says):
    work.write("m.yaml", text)
    result = work.run("check", "m.yaml", "-Werror", status=1)
    assert result.found == [f"m.yaml:{found}"] and says in result.err


def test_a_users_name_wins_over_a_new_one(work):
    manifest = built(work, """
        features: [fog, shadows]
        outline: {}
        parameters: {view_matrix: 0.5, fog_color: "#f00", outline_width: 3, shadow_map: {type: texture}}
        hooks: {surface: "surface.albedo = view_matrix * outline_width * fog_color.rgb * texture(shadow_map, surface.uv).r;"}""")
    values = work.defaults("out/m.json")
    assert (values["outline_width"], values["outline_width_"]) == (3, 0.01) and "fog_color_" in layout(manifest, "Frame")
    assert [one["name"] for one in manifest["textures"]] == ["shadow_map", "shadow_map_"]
    assert manifest["urp"]["properties"]["outline_width"] == "_OutlineWidth"


def test_a_template_that_cannot_deliver_a_key_is_named(work):
    work.run("templates", "all")
    work.write("mine/glsl/reflection.glsl", re.sub(r"(?s)\{\{#with.normalized}}.*?\{\{/with.normalized}}", "",
                                                   work.read("all/glsl/reflection.glsl")).encode())
    built(work, "", "--templates", "mine")
    work.write("m.yaml", "specular: {normalized: true}")
    result = work.run("build", "m.yaml", "--templates", "mine", status=1)
    assert result.found == ["m.yaml:1:24 conflicting-keys"] and "mine/glsl/reflection.glsl" in result.err


def test_unity_gets_globals_and_matrices(work):
    built(work, """
        parameters: {wind: {type: vec3, global: true}, warp: {type: mat4}}
        hooks: {vertex: "vertex.position += (warp * vec4(wind, 1.0)).xyz;"}""")
    properties, code = work.read("out/urp/m.shader").split("HLSLINCLUDE")
    assert "_Wind" not in properties and "float3 _Wind;" in code.split("CBUFFER_END")[1]
    assert re.findall(r"_Warp\d", properties) == [f"_Warp{n}" for n in range(4)]


@pytest.mark.parametrize("text, absent", [
    ("occlusion: {texture: true}", "shadow|fog|tangent"), ("normal: {texture: true, tangents: derived}", "a_tangent"),
    ("hooks: {surface: surface.albedo.rg = surface.uv2;}", "a_color|tangent|viewport"), ("outline: {}", "viewport|a_uv")])
def test_a_material_pays_only_for_what_it_uses(work, text, absent):
    built(work, text)
    assert not re.search(absent, b"".join(work.tree("out/glsl").values()).decode())


@pytest.mark.parametrize("common, surface, is_bent", [
    ("", "surface.normal[2] += 3.0;", True), ("", "++surface.normal.x;", True), ("", "(surface.normal) *= 2.0;", True),
    ("void bend(inout vec3 n) { n *= 3.0; }", "bend(surface.normal);", True), ("#define N surface.normal", "N *= 3.0;", True),
    ("void tint(inout Surface s) { s.albedo = s.normal; }", "tint(surface);", False)])
def test_a_normal_is_made_unit_again_however_it_is_written(work, common, surface, is_bent):
    work.write("m.yaml", f"hooks: {{common: '{common}', surface: '{surface}'}}")
    work.run("build", "m.yaml", "-t", "glsl")
    assert ("safe_normalize(surface.normal)" in work.read("out/glsl/m.base.frag")) == is_bent


@pytest.mark.parametrize("code", ["surface.albedo = (surface).color.rgb;", "Surface a[1]; surface.albedo = a[0].color.rgb;"])
def test_a_member_is_found_behind_brackets(work, code):
    work.write("m.yaml", f"hooks: {{surface: '{code}'}}")
    work.run("build", "m.yaml", "-t", "glsl")


def test_with_no_depth_test_light_is_added_to_the_top_layer_only_and_an_outline_covers_all(work):
    work.write("m.yaml", "depth: {test: always}\noutline: {width: 0.02}")
    assert work.run("build", "m.yaml", "-t", "glsl").ids == ["approximated"]
    assert [one["state"]["depth_test"] for one in work.json("out/m.json")["programs"][:2]] == ["always", "equal"]

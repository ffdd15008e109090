"""Things that the stock tools convert wrongly with no word, each with its right result."""
import numpy as np
import pytest
import yaml

import hooks
import metal
import opengl
import programs
import vulkan
from draws import draw_of
from programs import SCREEN

CORE = "#version 330 core\n"


def cross(work, name, text, *options, status=0):
    work.write(name, text)
    return work.run("cross", name, *options, status=status)


def drawn(work, target, values=None):
    """The picture of the program p."""
    manifest = work.json("out/p.json")
    files = manifest["programs"][0]["files"][target]
    draws = [draw_of(manifest, [work / "out" / files[stage] for stage in ("vert", "frag")], programs.OPAQUE, values or {})]
    picture = {"metal": metal.picture, "spirv": vulkan.spirv_picture}.get(target)
    return picture(SCREEN, draws) if picture else opengl.picture(target, SCREEN, draws)


def convert_pair(work, fragment, vertex=programs.VERTEX, targets="all"):
    work.write("p.vert", vertex)
    work.write("p.frag", fragment)
    return work.run("cross", ".", "-t", targets)


@pytest.mark.release
@pytest.mark.parametrize("target", ["glsl", "spirv", "metal"])
def test_what_webgl_zeroes_is_zero_everywhere(work, target):
    convert_pair(work, "#version 300 es\nprecision highp float;\nuniform vec4 step_;\nout vec4 c;\nfloat turns;\n"
                       "void main() { vec4 sum;"
                       " for (int i = 0; i < 4; i++) { float own; own += 0.5; sum += step_ * own; turns++; }\n"
                       "c = sum / turns; }",
                 "#version 300 es\nlayout(location = 0) in vec3 p;\nvoid main() { gl_Position = vec4(p, 1.0); }")
    assert (drawn(work, target, {"step_": [1, 2, 3, 4]}) == [0.5, 1, 1.5, 2]).all()


@pytest.mark.release
def test_metal_takes_an_array_element_and_the_users_own_library_names(work):
    convert_pair(work, CORE + "uniform vec2 pairs[2];\nout vec4 c;\nvec2 divide(vec2 a, vec2 b) { return a - b; }\n"
                              "float log10(float x) { return x + 1.0; }\n"
                              "void main() { c = vec4(divide(pairs[0], pairs[1]), log10(pairs[0].x), length(pairs[1])); }")
    assert (drawn(work, "metal", {"pairs": [[8, 6, 0, 0], [3, 4, 0, 0]]}) == [5, 2, 9, 5]).all()


@pytest.mark.parametrize("target", ["glsl330", "glsl300es"])
def test_a_varying_is_interpolated_as_its_reader_says(work, target):
    convert_pair(work, "#version 450\nflat in vec2 uv;\nout vec4 c;\nvoid main() { c = uv.xyxy; }")
    assert len(np.unique(drawn(work, target)[..., 0])) == 1


@pytest.mark.parametrize("target", ["glsl", "glsl330"])
def test_the_layout_of_frag_coord_is_kept(work, target):
    found = convert_pair(work, CORE + "layout(pixel_center_integer) in vec4 gl_FragCoord;\nout vec4 c;\n"
                                      "void main() { c = gl_FragCoord; }", targets=target).found
    assert not found and list(drawn(work, target)[5, 3, :2]) == [3, 5]


@pytest.mark.parametrize("target", ["glsl", "glsl330", "glsl300es"])
def test_an_upper_left_origin_is_kept_or_reported(work, target):
    result = convert_pair(work, CORE + "layout(origin_upper_left) in vec4 gl_FragCoord;\nout vec4 c;\n"
                                       "void main() { c = gl_FragCoord; }", targets=target)
    assert result.ids == ["approximated"] or drawn(work, target)[0, 0, 1] == 63.5
    assert target != "glsl330" or not result.found


def test_fixed_function_state_becomes_uniforms_and_inputs(work):
    convert_pair(work, "#version 120\nvoid main() { gl_FragColor = gl_Color; }",
                 "#version 120\nvoid main() { gl_Position = ftransform(); gl_FrontColor = gl_FrontMaterial.diffuse; }")
    manifest = work.json("out/p.json")
    assert [(one["name"], one["location"]) for one in manifest["inputs"]] == [("lifted_Vertex", 0)]
    values = {"lifted_ModelViewProjectionMatrix": np.eye(4), "lifted_FrontMaterial": [{"diffuse": [0.25, 2, 0.5, 1]}]}
    assert {member["name"] for member in manifest["blocks"][0]["members"]} == set(values)
    assert (drawn(work, "glsl330", values) == [0.25, 1, 0.5, 1]).all()


def test_a_double_keeps_every_digit(work):
    cross(work, "a.frag",
          "#version 400\nuniform float k;\nout vec4 c;\nvoid main() { c = vec4((0.1234567890123456lf + k) * 1e9lf); }",
          "-t", "hlsl,glsl410")
    for name, suffix in ("hlsl/a.frag.hlsl", "L"), ("glsl410/a.frag", "lf"):
        literal = "0.123" + work.read(f"out/{name}").split("0.123")[1].split()[0]
        assert literal.endswith(suffix) and float(literal.removesuffix(suffix)) == 0.1234567890123456


def test_y_is_flipped_before_each_vertex_of_a_geometry_stage(work):
    cross(work, "a.geom", CORE + "layout(points) in; layout(points, max_vertices = 2) out;\n"
                                 "void main() { gl_Position = vec4(1); EmitVertex(); gl_Position = vec4(2); EmitVertex(); }",
          "-t", "glsl330", "--flip-y")
    assert [part.count("gl_Position.y = -") for part in work.read("out/glsl330/a.geom").split("EmitVertex")] == [1, 1, 0]


@pytest.mark.parametrize("declared, value, target, says", [
    ("uniform sampler2DShadow s;", "textureLod(s, vec3(0.5), 2.0)", "hlsl", "approximated"),
    ("uniform sampler2DRect s;", "texture(s, vec2(3))", "metal", "cannot-convert")])
def test_a_read_that_a_target_lacks_is_reported_where_it_stands(work, declared, value, target, says):
    result = cross(work, "a.frag", f"{CORE}{declared} out vec4 c;\nvoid main() {{\n  c = vec4({value});\n}}", "-t", target,
                   status=None)
    assert result.found == [f"a.frag:4:12 {says}"]


def test_a_barrier_that_some_threads_skip_is_reported(work):
    result = cross(work, "a.comp", "#version 450\nlayout(local_size_x = 8) in; layout(binding = 0) buffer B { uint all[]; };\n"
                                   "void main() { if (gl_LocalInvocationIndex > all[0]) return;\nbarrier(); all[1] = 1u; }",
                                   "-t", "hlsl")
    assert "a.comp:4:1 not-portable" in result.found


def test_each_column_of_a_matrix_input_has_a_semantic(work):
    cross(work, "a.vert", CORE + "layout(location = 2) in mat3 m;\nvoid main() { gl_Position = vec4(m[0] + m[2], 1); }")
    semantics = work.json("out/a.json")["inputs"][0]["semantics"]
    assert semantics == ["TEXCOORD2", "TEXCOORD3", "TEXCOORD4"]
    assert all(f": {semantic};" in work.read("out/hlsl/a.vert.hlsl") for semantic in semantics)


def test_the_manifest_has_all_that_a_host_must_supply(work):
    cross(work, "a.comp", "#version 430\nlayout(local_size_x = 16, local_size_y = 2) in;\nbuffer B { uint all[]; };\n"
                          "void main() { all[gl_GlobalInvocationID.x] = all.length() + gl_NumWorkGroups.x; }")
    cross(work, "b.vert", "#version 460\nuniform vec4 v;\nvoid main() { gl_Position = v * gl_BaseVertex; }")
    assert work.json("out/a.json")["programs"][0]["workgroup_size"] == [16, 2, 1]
    blocks = [(name, block) for name in "ab" for block in work.json(f"out/{name}.json")["implicit_blocks"]]
    assert {block["holds"] for _, block in blocks} == {"workgroup_count", "buffer_sizes", "base_vertex_and_instance"}
    for name, block in blocks:
        form = {"hlsl": "cbuffer {name} : register(b{slot})", "metal": "{name} [[buffer({slot})]]"}[block["target"]]
        assert form.format(**block) in work.read("out/{target}/{0}.{stage}.{target}".format(name, **block))


def test_storage_slots_start_after_the_render_targets(work):
    cross(work, "a.frag",
          "#version 450\nlayout(binding = 0) buffer B { vec4 v; };\nlayout(location = 1) out vec4 c;\nvoid main() { c = v; }")
    assert work.json("out/a.json")["blocks"][0]["slots"]["hlsl"] == 2 and "register(u2)" in work.read("out/hlsl/a.frag.hlsl")


@pytest.mark.parametrize("text", [
    "void main() { float first = 1.0, sample = 2.0, buffer[2]; buffer[0] = first; c = vec4(sample * buffer[0]); }",
    "struct Layer { sampler2D image; float gain; };\nuniform Layer top;\nuniform sampler2D top_image;\n"
    "void main() { c = texture(top.image, vec2(0)) * top.gain + texture(top_image, vec2(0)); }"])
def test_names_that_clash_only_after_lifting_are_changed(work, text):
    assert not cross(work, "a.frag", f"{CORE}out vec4 c;\n{text}", "-t", "all").found


def test_an_external_image_converts_for_es_alone(work):
    text = ("#extension GL_OES_EGL_image_external : require\nprecision mediump float;\nuniform samplerExternalOES video;\n"
            "void main() { gl_FragColor = texture2D(video, vec2(0.5)); }")
    assert not cross(work, "a.frag", text, "-t", "glsl300es").found
    assert "samplerExternalOES video;" in work.read("out/glsl300es/a.frag")
    result = cross(work, "a.frag", text, "-t", "hlsl", status=1)
    assert result.found == ["a.frag:3:9 cannot-convert"] and "only in OpenGL ES" in result.err


def test_only_a_loop_that_fxc_cannot_unroll_is_marked(work):
    work.write("search.yaml", yaml.safe_dump(hooks.AWKWARD["search"]))
    work.write("count.yaml", "hooks: {final: 'for (int i = 0; i < 3; i++) color[i] *= 0.5;'}")
    work.run("build", ".", "-t", "hlsl")
    assert "[loop]" in work.read("out/hlsl/search.base.frag.hlsl") and "[loop]" not in work.read("out/hlsl/count.base.frag.hlsl")


@pytest.mark.parametrize("target, own", [("unity", 10), ("urp", 7)])
def test_textures_past_unitys_samplers_share_one(work, target, own):
    work.write("m.yaml", yaml.safe_dump(hooks.AWKWARD["crowded"]))
    assert work.run("build", "m.yaml", "-t", target).ids == ["approximated"] * (16 - own)
    assert work.read(f"out/{target}/m.shader").count("sg_linear_repeat_sampler,") == 16 - own

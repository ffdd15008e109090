"""`cross`: each kind of hand-written GLSL that the stock tools stumble on."""
import pytest

import vulkan
from harness import run

KINDS = {
    "old": ("attribute vec3 p; attribute vec2 t; varying vec2 uv; uniform mat4 mvp;\n"
            "void main() { uv = t; gl_Position = mvp * vec4(p, 1.0); }",
            "varying vec2 uv; uniform sampler2D texture; uniform samplerCube sky;\n"
            "void main() { float sample = 1.0; gl_FragColor = texture2D(texture, uv) * textureCube(sky, vec3(sample)); }"),
    "es": ("#version 100\nattribute vec4 p; varying mediump float a;\nvoid main() { a = 1.0; gl_Position = p; }",
           "#version 100\nprecision mediump float; varying float a;\nvoid main() { gl_FragData[0] = vec4(a); }"),
    "samplers in structs": (
        "#version 330\nin vec4 p; out vec2 uv;\nvoid main() { uv = p.xy; gl_Position = p + float(gl_VertexID); }",
        "#version 330\nstruct Material { sampler2D diffuse; float shininess; sampler2D specular; };\n"
        "struct Lamp { vec3 color; float reach; };\nuniform Material material; uniform Lamp lamps[4]; uniform bool on;\n"
        "in vec2 uv; out vec4 c;\nvoid main() { c = texture(material.diffuse, uv) * material.shininess"
        " + texture(material.specular, uv) * (on ? lamps[2].reach : 0.0); }"),
    "reserved names": (
        "#version 330\nin vec4 vector; out vec4 linear; uniform float kernel;\n"
        "void main() { linear = vector; gl_Position = vector * kernel; }",
        "#version 330\nin vec4 linear; uniform float signed; out vec4 matrix;\nvoid main() { matrix = linear * signed; }"),
    "packing": (
        "#version 330\nin vec4 p; uniform float a; uniform vec2 b; uniform float list[3]; uniform mat3 m; uniform float z;\n"
        "void main() { gl_Position = p * (a + b.x + list[1] + m[1].y + z); }",
        "#version 330\nuniform float z; uniform vec3 other; out vec4 c;\nvoid main() { c = vec4(other, z); }"),
    "blocks of one name": (
        "#version 450\nlayout(binding = 0) uniform UBO { mat4 m; } u;\nvoid main() { gl_Position = u.m[gl_VertexIndex]; }",
        "#version 450\nlayout(binding = 1) uniform UBO { vec4 a; } u;\nlayout(location = 0) out vec4 c;\nvoid main() { c = u.a; }"),
    "located uniforms": (
        "#version 430\nuniform Globals { vec4 a; }; layout(location = 1) uniform float k;\nvoid main() { gl_Position = a * k; }",
        "#version 430\nlayout(location = 4) uniform sampler2D s; layout(binding = 5, location = 5) uniform sampler2D t;\n"
        "out vec4 c;\nvoid main() { c = texture(s, vec2(0)) + texture(t, vec2(0)); }"),
    "two sets": (
        "#version 450\nlayout(set = 0, binding = 0) uniform A { vec4 a; };\nlayout(location = 0) out vec4 one;\n"
        "void main() { gl_Position = one = a; }",
        "#version 450\nlayout(set = 1, binding = 0) uniform B { vec4 b; };\nlayout(location = 0) in vec4 two;\n"
        "layout(set = 2, binding = 0) uniform sampler2D t;\nlayout(location = 0) out vec4 c;\n"
        "void main() { c = b + texture(t, two.xy); }"),
}


def convert(work, kind):
    for stage, text in zip(("vert", "frag"), KINDS[kind]):
        work.write(f"in/p.{stage}", text)
    assert not work.run("cross", "in", "-t", "all").found
    return work.json("out/p.json")


@pytest.mark.parametrize("kind", KINDS)
def test_converts_to_code_that_compiles_and_fits(work, kind):
    manifest = convert(work, kind)
    vulkan.compile_hlsl([(stage, work.read(f"out/hlsl/p.{stage}.hlsl")) for stage in ("vert", "frag")])
    run("spirv-val", "--target-env", "vulkan1.0", work / "out/spirv/p.frag.spv")
    for target in "glsl330", "glsl300es":
        run("glslangValidator", "-l", *(work / "out" / target).iterdir())
    work.run("check", *(work / "out" / target for target in ("glsl", "glsl330", "glsl410", "glsl300es")))
    for group in manifest["blocks"], manifest["textures"]:
        assert all(len({one["slots"][target] for one in group}) == len(group) for target in ("hlsl", "metal"))


def test_samplers_leave_their_struct(work):
    manifest = convert(work, "samplers in structs")
    assert [texture["name"] for texture in manifest["textures"]] == ["material_diffuse", "material_specular"]
    assert [block["name"] for block in manifest["blocks"]] == ["Globals"]


def test_globals_are_laid_out_alike_in_both_stages(work):
    members = convert(work, "packing")["blocks"][0]["members"]
    for stage in "vert", "frag":
        offsets = vulkan.hlsl_offsets(work.read(f"out/hlsl/p.{stage}.hlsl"))
        assert all(offsets[member["names"]["hlsl"]] == member["offset"] for member in members) and len(members) == 6


def test_initialisers_become_defaults(work):
    work.write("a.frag", "#version 330\nuniform float power = 128.0;\nuniform vec3 tint = vec3(0.5) * 2.0;\n"
                         "uniform int n = -3;\nout vec4 c;\nvoid main() { c = vec4(tint, power + n); }")
    work.run("cross", "a.frag")
    assert {one["name"]: one["default"] for one in work.json("out/a.json")["blocks"][0]["members"]} == {
        "power": 128, "tint": [1, 1, 1], "n": -3}


def test_nothing_is_flipped_unless_asked(work):
    work.write("a.vert", KINDS["old"][0])
    work.run("cross", "a.vert", "-o", "plain")
    work.run("cross", "a.vert", "--flip-y", "--fix-depth")
    for change in "gl_Position.y = -", "gl_Position.z = ":
        assert change in work.read("out/hlsl/a.vert.hlsl") and change not in work.read("plain/hlsl/a.vert.hlsl")


@pytest.mark.parametrize("kind, moved", [("old", ["hlsl", "metal"]), ("two sets", ["glsl330"])])
def test_depth_is_fixed_only_where_the_conventions_differ(work, kind, moved):
    work.write("a.vert", KINDS[kind][0])
    work.run("cross", "a.vert", "--fix-depth", "-t", "glsl,glsl330,hlsl,metal")
    assert [name.split("/")[0] for name, text in work.tree().items() if b"gl_Position.z = " in text] == moved


def test_a_point_sprite_is_a_warning_and_a_subroutine_costs_only_its_stage(work):
    work.write("a.frag", "#version 120\nvoid main() { gl_FragColor = gl_PointCoord.xyxy; }")
    assert work.run("cross", "a.frag").found == ["a.frag:2:30 approximated"]
    work.write("b.frag", "#version 400\nsubroutine float Shade();\nvoid main() {}")
    work.write("b.vert", KINDS["old"][0])
    assert "cannot-convert" in work.run("cross", "b.vert", "b.frag", status=1).ids
    assert (work / "out/hlsl/b.vert.hlsl").exists()


def test_a_broken_stage_costs_only_itself_but_stages_that_do_not_fit_write_nothing(work):
    work.write("a.vert", "#version 330\nvoid main() { gl_Position = vec4(0); }")
    work.write("a.frag", "#version 330\nin vec4 v;\nout vec4 c;\nvoid main() { c = v; }")
    assert work.run("cross", ".", status=1).ids == ["unmatched-input"] and not (work / "out/hlsl").exists()
    work.write("a.frag", "#version 330\nvoid main() { unknown(); }")
    assert work.run("cross", ".", status=1).ids == ["shader-error"]
    assert [path.name for path in (work / "out/hlsl").iterdir()] == ["a.vert.hlsl"]


@pytest.mark.parametrize("name, text, says", [
    ("a.geom", "#version 330\nlayout(points) in; layout(points, max_vertices = 1) out;\nvoid main() {}", "geometry"),
    ("a.frag", "#version 450\n#extension GL_EXT_nonuniform_qualifier : require\nlayout(binding = 0) uniform sampler2D all[];\n"
               "layout(location = 0) flat in int i;\nlayout(location = 0) out vec4 c;\n"
               "void main() { c = texture(all[nonuniformEXT(i)], vec2(0)); }", "etal")])
def test_what_cannot_convert_is_named_and_the_run_goes_on(work, name, text, says):
    work.write(name, text)
    work.write("z.vert", KINDS["old"][0])
    result = work.run("cross", ".", "-t", "metal", status=1)
    assert result.found[0].startswith(name) and says in result.err and (work / "out/metal/z.vert.metal").exists()


def test_a_shader_of_many_functions_keeps_their_names(work):
    functions = "".join(f"float f{n}(float x) {{ return x * {n}.5; }}\n" for n in range(400))
    calls = "".join(f"c.x += f{n}(c.y);" for n in range(400))
    work.write("a.frag", f"#version 330\nout vec4 c;\n{functions}float f7(vec2 v) {{ return v.x; }}\n"
                         f"void main() {{ c = vec4(1.0); {calls} float f8 = f7(c.xy); c.z = f8; }}")
    work.run("cross", "a.frag", "-t", "glsl330,hlsl")
    for name in "glsl330/a.frag", "hlsl/a.frag.hlsl":
        assert work.read(f"out/{name}").count("f399(") == 2 and " _" not in work.read(f"out/{name}")

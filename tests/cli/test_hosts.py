"""--host and --copy-textures: the code has what the engine wants, and the manifest and the header say so."""
import json
import re

import jsonschema
import pytest
import yaml

import opengl
from harness import LIBRARY, ROOT, run

SOKOL = ROOT / "examples/sokol/sokol.yaml"
FILES = [*sorted(ROOT.glob("tool/host/built_in/*")), SOKOL]
RICH = """
    diffuse: {texture: true}
    normal: {texture: true}
    outline: {}
    features: [skinning, instancing, fog]
    parameters: {lift: {type: texture}, glow: true}
    hooks:
      vertex: vertex.position.y += textureLod(lift, vertex.uv2, 0.0).r;
      surface: if (glow) surface.emission = texture(lift, surface.uv).rgb;"""


def built(work, text, host, *words):
    work.write("m.yaml", text)
    work.run("build", "m.yaml", "--host", host, "-Werror", *words)
    return work.json("out/m.json")


def code_of(work, program, target):
    return [work.read("out/" + path) for path in program["files"][target].values()]


def numbers(stage, kind, key):
    return [one["slots"][key] if key in one["slots"] else one[key] for one in stage[kind]]


@pytest.mark.release
def test_sdl3_gets_its_sets_spaces_and_slots(work):
    manifest = built(work, RICH, "sdl3")
    assert not any("binding" in one for one in manifest["blocks"] + manifest["textures"])
    assert [one["count"] for block in manifest["blocks"] for one in block["members"] if one["name"] == "joints"] == [62]
    for program in manifest["programs"]:
        for first_set, (name, stage) in zip((0, 2), program["stages"].items()):
            files = {target: work / "out" / paths[name] for target, paths in program["files"].items()}
            spirv = json.loads(run("spirv-cross", files["spirv"], "--reflect"))
            for kind, key, letter, number in ("textures", "textures", "t", first_set), ("blocks", "ubos", "b", first_set + 1):
                assert all(numbers(stage, kind, one) == list(range(len(stage[kind]))) for one in ("binding", "hlsl", "metal"))
                assert {(one["name"], one["set"], one["binding"]) for one in spirv.get(key, [])} == {
                    (one["name"], number, one["binding"]) for one in stage[kind]}
                assert set(re.findall(rf"(\w+) : register\({letter}(\d+), space(\d)", files["hlsl"].read_text())) == {
                    (one["name"], str(one["binding"]), str(number)) for one in stage[kind]}
            buffers = re.findall(r"constant (\w+)& \w+ \[\[buffer\((\d)", files["metal"].read_text())
            assert {(one, int(slot)) for one, slot in buffers} <= {(one["name"], one["binding"]) for one in stage["blocks"]}
        vertex = code_of(work, program, "hlsl")[0]
        assert all(f" {one['name']} : TEXCOORD{one['location']};" in vertex for one in program["stages"]["vert"]["inputs"][:3])


@pytest.mark.parametrize("host, target",
                         [("raylib", "glsl330"), ("raylib", "glsl300es"), ("three", "glsl300es"), (SOKOL, "glsl410")])
def test_loose_code_links_and_has_the_names_in_the_manifest(work, host, target):
    clashing = "matView: 1.0, tangent: 0.5, texture0: {type: texture}, lights: 2.0"
    manifest = built(work, RICH.replace("glow: true", f"glow: true, {clashing}") + """
      final: |
        float uv1 = matView * tangent * lights, colDiffuse = uv1, modelMatrix = colDiffuse;
        color.a = modelMatrix * texture(texture0, surface.uv).r;""", host)
    named = {one["name"] for block in manifest["blocks"] for one in block["members"] if "value" not in one}
    named |= {one["name"] for one in manifest["textures"]} | set(manifest["host"]["provides"])
    assert "lights" in [one["name"] for one in manifest["blocks"][-1]["members"]], "the user's name wins over ours"
    for program in manifest["programs"]:
        texts = ["#version 300 es\n" * (host == "three") + text for text in code_of(work, program, target)]
        assert opengl.links(target, texts), [opengl.errors_in(target, *one) for one in zip(("vert", "frag"), texts)]
        assert "std140" not in "".join(texts)
        assert set(re.findall(r"(?m)^uniform (?:\w+ )+?(\w+)(?: =|;|\[)", "".join(texts))) <= named
        assert {(one["name"], str(one["location"])) for one in program["stages"]["vert"]["inputs"]} == {
            found[::-1] for found in re.findall(r"location = (\d+)\) in \w+ (\w+)", texts[0])}


def test_raylib_gets_its_names_and_locations_and_the_defaults(work):
    manifest = built(work, RICH + "\n    specular: {shininess: 7}", "raylib")
    assert [(one["name"], one["location"]) for one in manifest["inputs"][:3]] == [
        ("vertexPosition", 0), ("vertexNormal", 2), ("vertexTexCoord", 1)]
    fragment = code_of(work, manifest["programs"][0], "glsl330")[1]
    assert all(words in fragment for words in ("vec4 colDiffuse", "sampler2D texture2;", "shininess = float(7.0);", "bool glow"))


def test_packed_inputs_have_no_gaps(work):
    for program in built(work, RICH, SOKOL)["programs"]:
        locations = [one["location"] for one in program["stages"]["vert"]["inputs"]]
        assert locations == list(range(len(locations)))
        assert f"[[attribute({len(locations) - 1})]]" in code_of(work, program, "metal")[0]


@pytest.mark.release
@pytest.mark.parametrize("host", ["sdl3", "raylib", SOKOL])
def test_the_whole_library_builds_and_its_headers_compile(work, host):
    work.run("build", LIBRARY, "--host", host, "-Werror")
    source = "".join(f'#include "{path}"\n' for path in (work / "out/header").rglob("*.h"))
    for compiler in "gcc -x c -std=c11", "g++ -x c++ -std=c++17":
        run(*compiler.split(), "-Wall", "-Wextra", "-Wpedantic", "-Werror", "-fsyntax-only", "-", input=source)


def test_an_engine_of_ones_own(work):
    work.write("materials/mine.yaml", """
        slots: {Object: {set: 1, binding: 0, metal: 7}, diffuse_texture: {set: 2, hlsl: 5}}
        inputs: {a_uv: {location: 1, semantic: UV0}}
        names: {diffuse_texture: u_albedo}""")
    work.write("materials/m.yaml", "diffuse: {texture: true}")
    work.write(".shadegen.yaml", "build: {paths: [materials], host: materials/mine.yaml}")
    work.run("build", "--depfile", "deps")
    manifest = work.json("out/m.json")
    assert [(one["location"], one["semantic"]) for one in manifest["inputs"]] == [(0, "POSITION"), (3, "NORMAL"), (1, "UV0")]
    assert [manifest["textures"][0][key] for key in ("name", "original", "set")] == ["u_albedo", "diffuse_texture", 2]
    assert manifest["textures"][0]["names"]["hlsl"] == "diffuse_texture" and "mine.yaml" in work.read("deps")
    for file, says in (("glsl/m.base.vert", "set = 1, binding = 0"), ("glsl/m.base.frag", "sampler2D u_albedo"),
                       ("hlsl/m.base.vert.hlsl", "a_uv : UV0"), ("metal/m.base.vert.metal", "object [[buffer(7)]]"),
                       ("hlsl/m.base.frag.hlsl", "diffuse_texture : register(t5)")):
        assert says in work.read(f"out/{file}"), file


@pytest.mark.parametrize("text, host, found, says", [
    ("features: [shadows]", "raylib", "1:11", "shadows"), ("features: [skinning]\nmax_joints: 63", "sdl3", "2:13", "62"),
    ("passes: [forward]\nmax_lights: 64", "sdl3", "2:13", "4096"), ("blend: multiply", SOKOL, "1:8", "no forward"),
    ("parameters: {%s}" % ", ".join(f"p{n}: 1.0" for n in range(16)), SOKOL, "1:13", "16")])
def test_what_a_host_cannot_feed_is_an_error(work, text, host, found, says):
    work.write("m.yaml", text)
    result = work.run("check", "m.yaml", "--host", host, status=1)
    assert result.found == [f"m.yaml:{found} host-lacks"] and says in result.err


@pytest.mark.parametrize("words, says", [("--host three -t hlsl", "glsl300es"), ("--host sdl3 -t urp", "'urp'"),
                                         ("--host three --features shadows", "'shadows'"), ("--host thre", "three")])
def test_a_call_that_the_host_does_not_fit(work, words, says):
    work.write("m.yaml", "")
    assert says in work.run("build", "m.yaml", *words.split(), status=2).err and not (work / "out").exists()


@pytest.mark.parametrize("text, found", [
    ("uniform: loose", "1:1 unknown-key"), ("format: 2", "1:9 newer-format"), ("targets: [urp]", "1:10 conflicting-keys"),
    ("names: {modell: m}", "1:9 unknown-key"), ("names: {model: m}", "1:16 conflicting-keys"),
    ("inputs: {a_uv: float}", "1:16 bad-name"), ("inputs: {a_uv: p, a_normal: p}", "1:29 conflicting-keys"),
    ("inputs:\n  a_model: {location: 4}\n  a_uv: {location: 6}", "3:20 conflicting-keys"),
    ("uniforms: loose\nvalues: {model: matModel}", "2:17 shader-error"),
    ("uniforms: loose\nprovides: {m: mat3}\nvalues: {model: m}", "3:17 shader-error"),
    ("slots: {Frame: {binding: 3}}", "1:9 binding-clash"), ("sets: {vertex: {blocks: -1}}", "1:25 out-of-range")])
def test_a_wrong_host_file_is_an_error_at_its_own_line(work, text, found):
    work.write("m.yaml", "")
    work.write("h.yaml", text)
    assert work.run("build", "m.yaml", "--host", "h.yaml", status=1).found == [f"h.yaml:{found}"]


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_a_built_in_host_is_only_its_file_and_fits_the_schema(work, path):
    jsonschema.validate(yaml.safe_load(path.read_text()), json.loads(work.run("schema", "host").out))
    built(work, RICH, path, "-t", "all")
    if path != SOKOL:
        work.run("build", "m.yaml", "--host", path.stem, "-t", "all", "--verify")


def test_cross_keeps_loose_uniforms_loose(work):
    work.write("p.vert", """
        #version 330
        in vec3 vertexPosition; in vec3 vertexNormal; in vec2 vertexTexCoord; in float extra;
        uniform mat4 mvp;
        out vec2 uv;
        void main() { uv = vertexTexCoord + extra; gl_Position = mvp * vec4(vertexPosition + vertexNormal, 1.0); }""")
    work.write("p.frag", """
        #version 330
        struct Lamp { bool on; vec3 color; };
        uniform Lamp lamps[2];
        uniform bvec2 flips;
        uniform float weights[2] = float[](0.25, 0.75);
        uniform vec4 colDiffuse;
        uniform sampler2D texture0;
        in vec2 uv;
        out vec4 color;
        float twice(float colDiffuse) { return 2.0 * colDiffuse; }
        void main() {
            color = colDiffuse * texture(texture0, mix(uv, 1.0 - uv, flips)) * twice(weights[1]);
            for (int i = 0; i < 2; i++) if (lamps[i].on) color.rgb += lamps[i].color;
        }""")
    assert work.run("cross", ".", "--host", "raylib").found == ["p.frag:5:15 approximated"]
    vertex, fragment = (work.read(f"out/glsl330/p.{stage}") for stage in ("vert", "frag"))
    assert all(words in fragment for words in ("uniform vec4 colDiffuse;", "uniform bvec2 flips;", "bool on;", "float(0.75))"))
    assert "uniform mat4 mvp;" in vertex and opengl.links("glsl330", [vertex, fragment])
    assert dict(re.findall(r"location = (\d+)\) in \w+ (\w+)", vertex)) == {
        "0": "vertexPosition", "1": "vertexTexCoord", "2": "vertexNormal", "6": "extra"}


def test_cross_keeps_given_locations_and_tells_of_a_changed_name(work):
    work.write("p.vert", """
        #version 330
        layout(location = 0) in vec3 corner; layout(location = 1) in vec2 uv; in vec3 vertexNormal;
        uniform float sample; uniform bvec2 on;
        void main() { gl_Position = vec4(corner + vertexNormal * sample, on.y ? uv.x : 1.0); }""")
    assert work.run("cross", ".", "--host", "raylib").found == ["p.vert:3:15 approximated"]
    assert dict(re.findall(r"location = (\d+)\) in \w+ (\w+)", work.read("out/glsl330/p.vert"))) == {
        "0": "corner", "1": "uv", "2": "vertexNormal"}
    work.write("p.vert", "#version 330\nin vec4 vertexPosition, a_position;\n"
                         "void main() { gl_Position = vertexPosition + a_position; }")
    assert work.run("cross", ".", "--host", "raylib", status=1).ids == ["binding-clash"]


@pytest.mark.parametrize("host, material, found", [
    ("inputs: {a_position: {semantic: TEXCOORD}}", "diffuse: {texture: true}", "h.yaml:1:22 binding-clash"),
    ("uniforms: loose\nvalues: {time: float(gl_VertexID)}", "", "h.yaml:2:16 shader-error"),
    ("names: {diffuse_texture: Material}", "", "h.yaml:1:26 conflicting-keys"),
])
def test_a_host_that_cannot_work_is_refused(work, host, material, found):
    work.write("h.yaml", host)
    work.write("m.yaml", material)
    assert work.run("build", "m.yaml", "--host", "h.yaml", status=1).found[0] == found


def test_cross_orders_a_compute_shaders_resources_for_sdl3(work):
    work.write("c.comp", """
        #version 450
        layout(local_size_x = 8) in;
        layout(binding = 0) buffer Sums { float sums[8]; };
        layout(binding = 1) uniform Knobs { float gain; };
        layout(binding = 2) readonly buffer Parts { float parts[8]; };
        layout(binding = 3, rgba8) writeonly uniform image2D result;
        layout(binding = 4) uniform sampler2D source;
        void main() { sums[0] = gain * parts[1]; imageStore(result, ivec2(0), textureLod(source, vec2(0.0), 0.0)); }""")
    work.run("cross", ".", "--host", "sdl3")
    stage = work.json("out/c.json")["programs"][0]["stages"]["comp"]
    assert {one["name"]: (one["set"], one["binding"], *one["slots"].values()) for one in stage["blocks"] + stage["textures"]} == {
        "source": (0, 0, 0, 0), "Parts": (0, 1, 1, 1), "result": (1, 0, 0, 1), "Sums": (1, 1, 1, 2), "Knobs": (2, 0, 0, 0)}
    assert all(words in work.read("out/hlsl/c.comp.hlsl") for words in ("register(t1, space0)", "register(u1, space1)"))
    work.write("f.frag", "#version 450\nlayout(push_constant) uniform P { vec4 c; };\n"
                         "layout(location = 0) out vec4 o;\nvoid main() { o = c; }")
    assert work.run("cross", "f.frag", "--host", "sdl3", status=1).ids == ["host-lacks"]


def test_copied_textures_are_named_where_they_are_and_go_when_unused(work):
    work.write("in/walls/m.yaml", "diffuse: {texture: ../../art/a.png}\nnormal: gone.png")
    work.write("art/a.png", b"image")
    work.run("build", "in", "-t", "header", "--copy-textures")
    assert [one["file"] for one in work.json("out/walls/m.json")["textures"]] == ["textures/art/a.png", None]
    assert work.tree()["textures/art/a.png"] == b"image" and '"textures/art/a.png"' in work.read("out/header/walls/m.h")
    work.write("in/walls/m.yaml", "")
    work.run("build", "in", "-t", "header", "--copy-textures")
    assert "textures/art/a.png" not in work.tree()

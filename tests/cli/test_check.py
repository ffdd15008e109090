"""`check` on hand-written shaders."""
import json
import xml.etree.ElementTree

import pytest

VERTEX = "#version 330\nout vec2 uv;\nvoid main() { uv = vec2(0); gl_Position = vec4(0); }"
FRAGMENT = "#version 330\nin vec2 uv;\nout vec4 c;\nvoid main() { c = uv.xyxy; }"
GEOMETRY = """#version 330
    layout(points) in; layout(points, max_vertices = 1) out;
    in vec2 uv[]; out vec3 glow;
    void main() { glow = uv[0].xyx; EmitVertex(); }"""
CONTROL = "#version 400\nlayout(vertices = 3) out;\nvoid main() { gl_TessLevelOuter[0] = 1.0; }"
EVALUATION = "#version 400\nlayout(triangles) in;\nvoid main() { gl_Position = gl_TessCoord.xyzz; }"
COMPUTE = "#version 430\nlayout(local_size_x = 8) in;\nvoid main() { barrier(); }"
GLOWING = "#version 330\nin vec3 glow;\nout vec4 c;\nvoid main() { c = glow.xyzz; }"
VALID = {
    "a.b.vs": VERTEX, "b.vsh": VERTEX, "c.vert.glsl": VERTEX, "d_vert.glsl": VERTEX, "e.glsl": VERTEX,
    "f.fs": FRAGMENT, "g.fsh": FRAGMENT, "h.glsl": FRAGMENT, "i.gs": GEOMETRY, "j.tcs": CONTROL, "k.cont.glsl": CONTROL,
    "l.tes": EVALUATION, "m.eval.glsl": EVALUATION, "n.cs": COMPUTE, "o.glsl": COMPUTE,
    "p.vertexshader": VERTEX, "q.fragmentshader": FRAGMENT, "r.cs": CONTROL, "s.es": EVALUATION,
    "pragma.glsl": "#version 450\n#pragma shader_stage(compute)\nvoid main() {}",
    "old.frag": "varying vec2 uv; uniform sampler2D t;\nvoid main() { gl_FragColor = texture2D(t, uv); }",
    "old_es.frag": "precision mediump float;\nvoid main() { gl_FragColor = vec4(1); }",
    "es.frag": "#version 320 es\nout lowp vec4 c;\nvoid main() { c = vec4(1); }",
    "loose.frag": "#version 460\nuniform float a = 1.0;\nout vec4 c;\nvoid main() { c = vec4(a); }",
    "push.vert": "#version 450\nlayout(push_constant) uniform P { float a; };\nvoid main() { gl_Position.x = gl_VertexIndex; }",
    "group.comp": "#version 450\n#extension GL_KHR_shader_subgroup_basic : require\n"
                  "layout(set = 0, binding = 0) buffer B { uint n; };\nvoid main() { n = gl_SubgroupSize; }",
    "ray.rgen": "#version 460\n#extension GL_EXT_ray_tracing : require\nvoid main() { uvec3 at = gl_LaunchIDEXT; }",
    "pixel.frag.hlsl": "float4 main(float2 uv : TEXCOORD0) : SV_Target { return uv.xyxy; }",
}


def check(work, files, *words, status=1):
    for name, text in files.items():
        work.write(name, text.encode())
    return work.run("check", ".", *words, status=status)


@pytest.mark.threads
def test_each_kind_is_found_and_judged_by_its_own_rules(work):
    result = check(work, VALID | {"m.yaml": ""}, "--format", "json", status=0)
    assert json.loads(result.out) == {"checked": len(VALID) + 1, "diagnostics": [], "skipped": []}
    broken = {name: text.replace("{", "{ oops; ") if "layout(push" not in text and "buffer" not in text
              else text.replace("main() {", "main() { oops;") for name, text in VALID.items()}
    assert {found.split(":")[0] for found in check(work, broken).found} == {*VALID, "needs-host"}


@pytest.mark.parametrize("files, found", [
    ({"a.frag": "#version 330\nout vec4 c;\nvoid main() {\n\tc = /* é */ oops;\n}"}, "a.frag:4:14 shader-error"),
    ({"a.frag": "#version 330\nvoid main() {\n  float a = 1.0\n  float b;\n}"}, "a.frag:3:16 shader-error"),
    ({"a.frag": "#version 120\nvoid main() { gl_FragColor = texture(vec2(0)); }"}, "a.frag:2:30 shader-error"),
    ({"a.frag": '#version 330\n#include "lib/f.frag"\nvoid main() {}', "b.vert": '#include "lib/f.frag"\nvoid main() {}',
      "lib/f.frag": "\nfloat f() { return oops; }"}, "lib/f.frag:2:20 shader-error"),
    ({"a.frag": '#include "gone.glsl"\nvoid main() {}'}, "a.frag:1:10 file-not-found"),
    ({"a.vert": VERTEX, "a.frag": GLOWING}, "a.frag:2:9 unmatched-input"),
    ({"a.vert": VERTEX, "a.frag": GLOWING.replace("glow", "uv")}, "a.frag:2:9 type-mismatch"),
    ({"a.vert": VERTEX, "a.geom": GEOMETRY, "a.frag": FRAGMENT}, "a.frag:2:9 unmatched-input"),
    ({"a.vert": "#version 450\nlayout(location = 0) out vec2 uv;\nvoid main() { uv = vec2(gl_VertexIndex); }",
      "a.frag": "#version 450\nlayout(location = 1) in vec2 uv;\nlayout(location = 0) out vec2 c;\nvoid main() { c = uv; }"},
     "a.frag:2:30 unmatched-input"),
    ({"a.frag": "#version 335\n\nvoid main() {}"}, "a.frag:1:1 shader-error"),
    ({"a.frag": "#version 330\nint main() { return 0; }"}, "a.frag:2:1 shader-error"),
    ({"a.frag": "#version 450\nlayout(set = 0, binding = 0) uniform sampler2D t;\nuniform float k;\nvoid main() {}"},
     "a.frag:3:15 shader-error"),
    ({"a.vert": VERTEX + "\nuniform U { vec4 a; };", "a.frag": FRAGMENT + "\nuniform U { float a; };"},
     "a.frag:5:9 type-mismatch"),
    ({"a.vert": VERTEX + "\nuniform int a;", "a.geom": GEOMETRY, "a.frag": GLOWING + "\nuniform float a;"},
     "a.frag:5:15 type-mismatch"),
    ({"v.vert": VERTEX, "f.frag": GLOWING + "\n// shadegen: program v.vert"}, "f.frag:2:9 unmatched-input"),
    ({"a.frag": FRAGMENT + "\n// shadegen: ignore unmached-input"}, "a.frag:5:4 bad-directive"),
])
def test_error(work, files, found):
    result = check(work, files)
    assert result.found == [found] and "terminated" not in result.err


def test_a_mismatch_shows_both_places(work):
    assert "a.vert:2:10: note:" in check(work, {"a.vert": VERTEX, "a.frag": GLOWING.replace("glow", "uv")}).err


@pytest.mark.parametrize("files", [
    {"a.vert": VERTEX, "a.geom": GEOMETRY, "a.frag": GLOWING},
    {"a.vert": VERTEX, "a.frag": FRAGMENT.replace("out vec4", "in float unused; out vec4")},
    {"a.vert": VERTEX, "other/a.frag": GLOWING},
    {"a.vert": VERTEX, "middle.geom": GEOMETRY, "a.frag": GLOWING + "\n// shadegen: program a.vert middle.geom"},
    {"a.vert": VERTEX, "a.frag": GLOWING + "\n// shadegen: ignore unmatched-input"},
    {"a.vert": "#version 450\nlayout(location = 1) out vec2 one;\nvoid main() { one = vec2(gl_VertexIndex); }",
     "a.frag": "#version 450\nlayout(location = 1) in vec2 two;\nlayout(location = 0) out vec2 c;\nvoid main() { c = two; }"},
    {"a.vert": VERTEX, "a.frag": FRAGMENT, "a.mesh": "#version 450\n#extension GL_EXT_mesh_shader : require\n"
     "layout(points, max_vertices = 1, max_primitives = 1) out;\nvoid main() {}"},
    {"both.glsl": "#version 330\n#ifdef VERTEX\nvoid main() { gl_Position = vec4(0); }\n#endif\n"
                  "#ifdef FRAGMENT\nout vec4 c;\nvoid main() { c = gl_FragCoord; }\n#endif"},
])
def test_stages_that_fit(work, files):
    assert not check(work, files, status=0).found


@pytest.mark.parametrize("text", ["subroutine float Shade();\nsubroutine uniform Shade shade;",
                                  "#extension GL_EXT_from_the_future : require",
                                  "#extension GL_ARB_bindless_texture : require\n"
                                  "buffer B { sampler2D t[]; };\nvoid f() { sampler2D s = t[0]; }"])
def test_what_glslang_cannot_judge_is_a_warning(work, text):
    assert check(work, {"a.frag": f"#version 450\n{text}\nvoid main() {{}}"}, status=0).ids == ["not-checked"]


def test_hlsl_that_needs_a_newer_compiler_is_a_warning(work):
    text = "Texture2D t[4];\nfloat4 main(uint i : I) : SV_Target { return t[NonUniformResourceIndex(i)][int2(0, 0)]; }"
    assert check(work, {"a.frag.hlsl": text}, status=0).found == ["a.frag.hlsl:2:48 not-checked"]


def test_overrides_includes_and_defines(work):
    work.write("lib/size.h", "#define SIZE (2 * HALF)")
    work.write("a.frag", "#version 450\n#include <size.h>\nuniform float a[SIZE];\nvoid main() { discard; }")
    words = ["check", "a.frag", "-I", "lib", "-D", "HALF=4"]
    work.run(*words)
    for wrong in words[:4], words + ["--env", "vulkan"], words + ["--stage", "vert"]:
        assert work.run(*wrong, status=1).ids == ["shader-error"]
    work.write("lit.hlsl", "float4 shade() : SV_Target { return 1; }")
    work.run("check", "lit.hlsl", "--stage", "frag", "--entry", "shade")


def test_targets_report_what_would_not_convert(work):
    check(work, {"a.geom": GEOMETRY}, status=0)
    assert check(work, {}, "-t", "metal").ids == ["cannot-convert"] and not (work / "out").exists()


def test_reports(work):
    files = {"dir/a b.vert": VERTEX, "dir/a b.frag": GLOWING, "m.yaml": "diffuse: {texture: gone.png}"}
    assert check(work, files, "--format", "json").err == ""
    reports = {name: work.run("check", work.folder, "--format", name, status=1).out
               for name in ("json", "sarif", "junit", "github")}
    report = json.loads(reports["json"])
    assert report["checked"] == 3
    assert [[one[key] for key in ("file", "line", "column", "severity", "id")] for one in report["diagnostics"]] == [
        ["m.yaml", 1, 20, "warning", "missing-texture"], ["dir/a b.frag", 2, 9, "error", "unmatched-input"]]
    run = json.loads(reports["sarif"])["runs"][0]
    result = run["results"][1]
    rule = run["tool"]["driver"]["rules"][result["ruleIndex"]]
    assert rule["id"] == result["ruleId"] == "unmatched-input" and rule["shortDescription"]["text"]
    assert result["locations"][0]["physicalLocation"] == {"artifactLocation": {"uri": "dir/a%20b.frag"},
                                                          "region": {"startLine": 2, "startColumn": 9}}
    suite = xml.etree.ElementTree.fromstring(reports["junit"])[0]
    assert (suite.get("tests"), suite.get("failures"), len(suite)) == ("3", "1", 3)
    assert reports["github"].splitlines()[1].startswith("::error file=dir/a b.frag,line=2,col=9,title=unmatched-input::")


def test_a_run_that_fails_as_a_whole_fails_in_its_report(work):
    suite = xml.etree.ElementTree.fromstring(work.run("check", ".", "--format", "junit", status=1).out)
    assert suite.get("failures") == "1" and suite.find(".//failure").get("type") == "no-input"
    sarif = json.loads(work.run("check", ".", "--format", "sarif", status=1).out)["runs"][0]
    assert sarif["invocations"][0]["executionSuccessful"] is False
    assert all(rule[key]["text"] for rule in sarif["tool"]["driver"]["rules"] for key in ("fullDescription", "help"))

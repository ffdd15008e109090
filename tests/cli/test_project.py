"""`check` in other people's repositories: the project file, the guesses without one, and what is skipped."""
import json

import jsonschema
import pytest
import yaml

from harness import ROOT

PROJECT = ".shadegen.yaml"
PLAIN = "#version 330\nout vec4 c;\nvoid main() { c = vec4(1.0); }"
USES_K = "#version 330\n%s\nout vec4 c;\nvoid main() { c = vec4(k()); }"
K = "float k() { return 1.0; }"
BOTH = ("#if defined(VERTEX)\nuniform mat4 MVPMatrix;\nvoid main() { gl_Position = MVPMatrix[0]; }\n"
        "#elif defined(FRAGMENT)\nvoid main() { gl_FragColor = vec4(%s); }\n#endif")
TOY = "void mainImage(out vec4 c, in vec2 p) { c = vec4(%s); }"


def check(work, files, *words, status=0):
    for name, text in files.items():
        work.write(name, text.encode())
    return work.run("check", ".", *words, status=status)


# Each is an entry of `shaders`, and files that fail without it.
NEEDS = {
    "version": ("{version: 410}", {"a.frag": "#if __VERSION__ != 410\n#error\n#endif\nvoid main() {}"}),
    "prelude": ("{prelude: k.txt}", {"a.frag": USES_K % "", "k.txt": K}),
    "siblings": ("{siblings: [none.glsl, k.glsl]}", {"d/a.frag": USES_K % "", "d/k.glsl": K}),
    "epilogue": ("{files: '*.frag', epilogue: [m.txt]}", {"a.frag": K, "m.txt": "void main() { gl_FragColor = vec4(k()); }"}),
    "defines": ("{defines: ['k()=HALF', HALF=0.5]}", {"a.frag": USES_K % ""}),
    "guesses": ("{guesses: [main=oops, 'k()=1.0']}", {"a.frag": USES_K % ""}),
    "include_dirs": ("{include_dirs: lib}", {"a.frag": USES_K % '#include "k.h"', "lib/k.h": K}),
    "include_words": ("{include_words: [eng_include]}", {"a.frag": USES_K % '#eng_include "k.glsl"', "k.glsl": K}),
    "two words": ("{include_words: ['#pragma import']}", {"a.frag": USES_K % "#pragma  import k.glsl", "k.glsl": K}),
    "splice": ("{splice: {'#pragma e: all': k.h}}", {"d/a.frag": USES_K % "#pragma e:all // globals", "k.h": K}),
    "any line": ("{splice: {'@GLOBALS@': k.h}}", {"a.frag": USES_K % "  @GLOBALS@", "k.h": K}),
    "stage": ("{files: '*.{fp2,txt}', stage: frag}", {"a.txt": PLAIN}),
    "dialect": ("{dialect: shadertoy}", {"a.glsl": TOY % "iTime" + "\nfloat f(float main) { return main; }"}),
    "contains": ("{contains: [k, '!own'], prelude: k.h}", {"a.frag": USES_K % "", "b.frag": USES_K % f"{K} int own;", "k.h": K}),
    "ignore": ("{ignore: [unmatched-input]}", {"a.vert": "void main() {}", "a.frag": "varying vec4 v;\nvoid main() { v; }"}),
}


@pytest.mark.parametrize("name", NEEDS)
def test_an_entry_supplies_what_the_host_would(work, name):
    entry, files = NEEDS[name]
    check(work, files, status=1)
    text = f"shaders: [{entry}]"
    jsonschema.validate(yaml.safe_load(text), json.loads(work.run("schema", "project").out))
    result = check(work, {PROJECT: text})
    assert not result.found and "skipped" not in result.out
    if name != "ignore":
        assert not work.run("cross", ".", "-t", "hlsl").found and work.tree("out/hlsl")


def test_the_nearest_file_applies_and_later_entries_win(work):
    files = {"a.frag": USES_K % "", "sub/deep/a.frag": USES_K % "", "sub/b.frag": USES_K % "", "vendor/x/bad.frag": "void main() {",
             PROJECT: "exclude: vendor/**\nshaders: [{defines: 'k()=1.0'}]",
             "sub/" + PROJECT: "shaders: [{defines: 'k()=1.0'}, {files: deep, defines: 'k()=oops'}]"}
    assert check(work, files, status=1).found == ["sub/deep/a.frag:4:26 shader-error"]
    assert work.run("check", "a.frag", cwd="sub/deep", status=1).ids == ["shader-error"]
    work.run("check", ".", "-D", "k()=0.5")
    work.run("check", ".", "--config", PROJECT)
    work.run("check", "vendor/x/bad.frag", status=1)


def test_variants_are_each_checked_and_each_error_comes_once(work):
    text = "void main() {\n#ifdef SHADOWS\none;\n#endif\n#if defined(HIGH) && defined(SHADOWS)\ntwo;\n#endif\n}"
    check(work, {"a.frag": text})
    result = check(work, {PROJECT: "shaders: [{variants: [SHADOWS, [LOW, HIGH], unused]}]"}, status=1)
    assert result.found == ["a.frag:3:1 shader-error", "a.frag:6:1 shader-error"]
    assert "(in the variant SHADOWS LOW)" in result.err and "(in the variant SHADOWS HIGH)" in result.err


def test_programs_and_entries(work):
    files = {"screen.vert": "void main() {}", "blur.frag": "varying vec4 v;\nvoid main() { v; }",
             "a.hlsl": "float4 one() : SV_Target { return 1; }\nfloat4 two(float2 v : V) : SV_Target { return v.xyxy; }",
             PROJECT: "shaders: [{programs: [[screen.vert, blur.frag]], entries: one}]"}
    assert check(work, files, status=1).found == ["blur.frag:1:14 unmatched-input"]


def test_build_takes_its_defaults_from_the_project_and_depends_on_it(work):
    work.run("build", status=2)
    work.write(PROJECT, "build: {paths: art, output: made, targets: [glsl], include_dirs: lib, defines: K=0.375}\nexclude: old*")
    work.write("art/m.yaml", "hooks: {common: '#include \"k.h\"', final: color.r = k();}")
    work.write("art/old.yaml", "cull: up")
    work.write("lib/k.h", "float k() { return K; }")
    work.run("build", "--depfile", "../deps", cwd="lib")
    assert "0.375" in work.read("made/glsl/m.base.frag") and not (work / "made/hlsl").exists()
    assert f"../{PROJECT}" in work.read("deps")
    work.run("build", "-o", "other", "-t", "hlsl")
    assert work.tree("other/hlsl") and not work.run("check", ".").found


@pytest.mark.parametrize("text, found", [
    ("shader: []", "1:1 unknown-key"), ("version: 330", "1:1 unknown-key"), ("shaders:\n  - prelud: a", "2:5 unknown-key"),
    ("shaders: [{version: 335}]", "1:21 wrong-type"), ("shaders: [{prelude: gone.h}]", "1:21 file-not-found"),
    ("shaders: [{dialect: shadertoi}]", "1:21 unknown-value"), ("shaders: [{ignore: oops}]", "1:20 unknown-value"),
    ("shaders: [{defines: [1A]}]", "1:22 wrong-type"), ("shaders: [{programs: [a.frag]}]", "1:23 wrong-type"),
    ("shaders: [{variants: [A, B, C, D, E, F, G, H, I, J, K, L, M]}]", "1:23 limit-exceeded"), ("exclude: [a", "1:10 yaml-syntax")])
def test_a_wrong_project_file_is_an_error_at_its_line(work, text, found):
    work.write("m.yaml", "")
    assert check(work, {"a.frag": PLAIN, PROJECT: text}, status=1).found == [f"{PROJECT}:{found}"]
    for command in "build", "cross":
        assert work.run(command, ".", status=1).found == [f"{PROJECT}:{found}"] and not (work / "out").exists()


def test_a_glob_that_matches_nothing_is_a_warning(work):
    check(work, {"a/b/c.frag": PLAIN, "d.frag": PLAIN, PROJECT: "shaders: [{files: ['a/**/*.frag', 'a/*.frag', b]}]"})
    assert work.run("check", "d.frag").found == [f"{PROJECT}:1:35 unmatched-glob"]


VALID = {
    "any version": {"a.frag": "in vec2 uv; out vec4 c; uniform sampler2D t;\nvoid main() { c = texture(t, uv); }"},
    "root include": {"s/w/a.fsh": USES_K % '#include "/lib/k.glsl"', "s/lib/k.glsl": K},
    "sections": {"blur_vert.glsl": BOTH % "1.0", "crt-geom.glsl": BOTH % "1.0"},
    "libretro": {"a.glsl": "#ifdef PARAMETER_UNIFORM\nuniform float GAIN;\n#endif\n" + BOTH % "GAIN"},
    "shadertoy": {"a.glsl": TOY % "texture(iChannel1, iResolution) * k()", "Common.glsl": K,
                  "d/b.frag": "uniform float iTime;" + TOY % "iTime"},
    "flutter": {"a.frag": "#include <flutter/runtime_effect.glsl>\nout vec4 c;\nvoid main() { c = FlutterFragCoord().xyxy; }"},
    "inverse": {"a.vert": "#version 140\nuniform mat4 m;\nvoid main() { gl_Position = inverse(m)[0]; }"},
    "constants": {f"{version[:3]}.vert": f"#version {version}\nconst mat2 A = inverse(mat2(2.0));\n"
                  "const float B = A[0].x, C = tanh(B);\n"
                  "void main() { const float D = sinh(C); gl_Position = vec4(D); }" for version in ("330", "300 es", "450")},
}


@pytest.mark.parametrize("name", VALID)
def test_valid_with_no_project_file_and_converted(work, name):
    result = check(work, VALID[name])
    assert not result.found and "skipped" not in result.out
    assert not work.run("cross", ".", "-t", "hlsl,metal,glsl330").found and work.tree("out/hlsl")


@pytest.mark.parametrize("files, found", [
    ({"a.frag": "#version 100\nuniform lowp vec4 filter;\nvoid main() { gl_FragColor = filter; }"}, "a.frag:2:19 not-portable"),
    ({"a.frag": "#version 130\n#define A \\\n 1.0\nvoid main() { gl_FragColor = vec4(A); }"}, "a.frag:2:11 not-portable"),
    ({"a.frag": "#version 130\n#define A \\\n 1.0\nvoid main() { A + oops; }"}, "a.frag:4:19 shader-error"),
    ({"a.frag": "#version 130\nuniform vec4 filter;\nvoid main() {}"}, "a.frag:2:14 shader-error"),
    ({"a.frag": "#version 330\nuniform float u;\nconst float A = tanh(u);\nvoid main() {}"}, "a.frag:3:13 shader-error"),
    ({"a.frag": "in vec2 uv; out vec4 c;\nvoid main() { c = texture(oops, uv); }"}, "a.frag:2:27 shader-error"),
    ({"a.glsl": TOY % "iTyme"}, "a.glsl:1:50 shader-error"),
    ({"a.frag": PLAIN.replace("main", "mian"), "b.frag": PLAIN}, "a.frag:1:1 no-main"),
    ({"a.frag": '#version 330\n#include "gone.glsl"'}, "a.frag:2:10 file-not-found"),
    ({"WaveVert.glsl": "void main() {}", "WaveFrag.glsl": "varying vec4 v;\nvoid main() { v; }"},
     "WaveFrag.glsl:1:14 unmatched-input"),
    ({"a.fx": "float4 V(float4 p : P) : SV_Position { return p; }\nfloat4 F() : SV_Target { return oops; }"},
     "a.fx:2:33 shader-error"),
    ({"a.vert.hlsl": "float4 main(out float2 a : A) : SV_Position { a = 0; return 0; }",
      "a.frag.hlsl": "float4 main(float3 a : A0) : SV_Target { return a.xyzz; }"}, "a.frag.hlsl:1:20 type-mismatch"),
    ({"a.hlsl": "struct V { float4 p : SV_Position; };\nV vs() { return (V)0; }\n"
                "float4 ps(float4 t : T) : SV_Target { return t; }"},
     "a.hlsl:3:18 unmatched-input"),
    ({"a.frag": "#version 450\nlayout(set = 0, binding = 0) uniform U { vec4 k; };\nlayout(binding = 0) uniform sampler2D t;\n"
                "void main() { texture(t, k.xy); }"}, "a.frag:3:39 binding-clash"),
])
def test_one_diagnostic(work, files, found):
    assert check(work, files, status=None).found == [found]


def test_an_old_effect_file(work):
    assert not check(work, {"a.fx": """texture Skin;
        sampler2D s = sampler_state { Texture = <Skin>; MinFilter = Linear; };
        cbuffer B { float k;; }
        float4 V(float4 p : POSITION, out float2 uv : TEXCOORD0) : POSITION { uv = p.xy; return p; }
        float4 F(float2 uv : TEXCOORD0) : COLOR { return k * tex2D(s, uv); }
        technique T { pass P { VertexShader = compile vs_2_0 V(); PixelShader = compile ps_2_0 F(); } }"""}).found
    work.write("a.fx", work.read("a.fx").replace("k * ", "oops * ").encode())
    assert check(work, {}, status=1).found == ["a.fx:5:58 shader-error"]


def test_an_error_in_an_include_comes_once_and_names_an_includer(work):
    result = check(work, {"body.glsl": "void main() { GAIN; }", "a.frag": '#define GAIN 1\n#include "body.glsl"',
                          "b.frag": '#include "body.glsl"', "c.frag": '#include "body.glsl"'}, status=1)
    assert result.found == ["body.glsl:1:15 shader-error"] and "b.frag:1:1: note:" in result.err


def test_many_files_that_fail_alike_get_one_hint(work):
    result = check(work, {f"{number}.frag": USES_K % '#eng_include "k"' for number in range(3)}, status=1)
    assert result.ids.count("needs-host") == 1 and "'k' (3 files): name its header under 'prelude'" in result.err
    assert "'#eng_include' (3 files): name it under 'include_words'" in result.err


def test_all_that_is_skipped_is_counted_and_listed(work):
    files = {"a.frag": USES_K % '#include "k.glsl"', "k.glsl": K, "orphan.glsl": K, "b.wgsl": "",
             "pubspec.yaml": "name: a\nversion: 1",
             "new.frag": "#version 450\n#extension GL_EXT_new : require\nvoid main() {}", "App.cs": "class App {}"}
    skipped = {"orphan.glsl": "no-main", "b.wgsl": "other-language", "pubspec.yaml": "not-a-material", "new.frag": "not-checked"}
    report = json.loads(check(work, files, "--format", "json").out)
    assert report["checked"] == 1 and {one["file"]: one["reason"] for one in report["skipped"]} == skipped
    *listed, summary = work.run("check", ".", "--list-skipped").out.splitlines()
    assert dict(line.split(": ") for line in listed) == skipped and summary.startswith("Checked 1 file; skipped 4 (1 that")


@pytest.mark.parametrize("text, is_material", [
    ("version: '3'\nservices:\n  web:\n    image: a", False), ("- hosts: all", False), ("{{- if .a }}\nkind: Pod", False),
    ("name: CI\non: push\njobs: {}", False), ("a: 1\n---\nb: 2", False), ("model: yolo\nepochs: 3", False),
    ("name: Gold\ndifuse: 0.5", True), ("name: Gold\nroughness: 1", True), ("model: phong\noops: 1", True), ("colour: red", True),
    ("diffuse: [1, 2", True), ("  specular: 1\n  sparkle: 2", True), ("{cull: none, oops: 1}", True)])
def test_other_yaml_is_left_alone_unless_it_is_named(work, text, is_material):
    work.write("m.yaml", "")
    work.write("node_modules/x/m.yaml", "cull: up")
    work.write("x.yaml", text.encode())
    for command in "check", "build":
        assert ("skipped 1" in work.run(command, ".", status=int(is_material)).out) != is_material
    work.run("check", "x.yaml", status=1)


@pytest.mark.posix
def test_our_own_repository_passes(work):
    assert not work.run("check", ".", "--exclude", "build", "--exclude", "out", cwd=ROOT).found

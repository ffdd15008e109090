"""`check` on Unity's hand-written shaders, with the stand-in headers."""
import json
import shutil

import pytest

from harness import LIBRARY
from unity_mistakes import HEADERS, MISTAKES, SHADER, VALID_CODE, with_code

EVERYTHING = """
shader "All" {
    properties {
        [Header(It's: all, here)] [Toggle(_A)] _A ("A", float) = -1.5e0
        _R ("R", Range(-1, .5)) = 0  _I ("I", Integer) = 1  _V ("V", Vector) = (0, 0, 0)
        _T ("T", 2d) = "" { TexGen CubeReflect }  _U ("U", CubeArray) = "white"
    }
    Category {
        Fog { Mode Off Color (0, 0, 0, 0) Range 0, 1 }  BindChannels { Bind "Vertex", vertex }
        SUBSHADER {
            Tags { "Queue" = "Transparent-1" "Mine" = "x" }  LOD 100
            PackageRequirements { "com.a": "1.0" "com.b" }
            GrabPass { "_Grabbed" }  UsePass "Other/PASS"
            Pass {
                Name "P"  Tags { "LightMode" = "MyOwnOutline" }
                Cull [_A] ZWrite off ZTest LEqual Offset -1, [_R] ColorMask RGB 1 AlphaToMask On Conservative True
                Blend 1 One Zero, [_A] One  BlendOp Add, Max  Stencil { Ref [_I] Comp Equal ZFailBack IncrWrap }
                Lighting On AlphaTest Greater 0.5 Material { Diffuse [_V] Shininess 1 }
                SetTexture [_T] { constantColor (1, 1, 1, [_R]) combine texture * primary DOUBLE, one - texture alpha }
            }
        }
    }
    Fallback Off  CustomEditor "E"  Dependency "A" = "B"
}"""
SURFACE = """Shader "S" { SubShader { CGPROGRAM
#pragma surface surf Plain vertex:move
struct Input { float2 uv; INTERNAL_DATA };
struct Out { half3 Albedo; };
half4 LightingPlain(Out s, half3 light, half shadow) { return half4(s.Albedo, 1); }
void move(inout float4 v) {}
void surf(Input i, inout Out o) { o.Albedo = i.uv.x; }
ENDCG } }"""
KERNEL = """#pragma kernel Fill SIZE=8
RWTexture2D<float4> Result;
[numthreads(SIZE, SIZE, 1)] void Fill(uint3 id : SV_DispatchThreadID) { Result[id.xy] = 1; }"""


def check(work, text, *words, name="a.shader", status=None):
    work.write(name, text.encode())
    return work.run("check", ".", "--unity-includes", HEADERS, *words, status=status)


@pytest.mark.threads
def test_valid_files_pass_and_count_as_checked(work):
    for number, text in enumerate([EVERYTHING, SURFACE, SHADER, *map(with_code, VALID_CODE)]):
        work.write(f"{number}.shader", text.encode())
    result = check(work, KERNEL, name="k.compute")
    assert (result.err, result.out) == ("", f"Checked {len(VALID_CODE) + 4} files.\n")


def line_of(text, part):
    return text[:text.index(part)].count("\n") + 1


@pytest.mark.parametrize("old, new", MISTAKES)
def test_a_mistake_in_a_program_is_an_error_at_its_line(work, old, new):
    assert {found.split(":")[1] for found in check(work, SHADER.replace(old, new), status=1).found} == {str(line_of(SHADER, old))}


@pytest.mark.parametrize("text, old, new, name, says", [
    (EVERYTHING, "One Zero", "One Zeor", "shaderlab-syntax", "did you mean 'Zero'"),
    (EVERYTHING, "ZWrite", "ZWirte", "shaderlab-syntax", "did you mean 'ZWrite'"),
    (EVERYTHING, "Integer", "Vector4", "shaderlab-syntax", "did you mean 'Vector'"),
    (EVERYTHING, '"R", Range', '"R" Range', "shaderlab-syntax", "expected ','"),
    (EVERYTHING, "MyOwnOutline", "FowardBase", "near-miss", "'ForwardBase'"),
    (EVERYTHING, "Transparent-1", "Transparnet-1", "near-miss", "'Transparent'"),
    (EVERYTHING, "Toggle(", "Togle(", "near-miss", "'Toggle'"),
    (SHADER, '_Color ("', '_Colour ("', "near-miss", "no property sets '_Color'"),
    (SHADER, "fragment frag", "fragment frog", "shader-error", "did you mean 'frag'"),
    (SHADER, "CGPROGRAM", "HLSLPROGRAM", "shaderlab-syntax", "no ENDHLSL"),
    (SHADER, "multi_compile", "multi_complie", "near-miss", "'multi_compile'"),
    (SHADER, "UnityCG.", "UnityGC.", "file-not-found", "UnityGC"),
    pytest.param(SHADER, "UnityCG.", "unitycg.", "not-portable", "case counts", marks=pytest.mark.posix),
    (SHADER, "float d = 1;", "float d; d += 1;", "shader-warning", "before anything sets it"),
    (SHADER, "c *= 2;", "c *= oops;", "shader-error", "(in the variant BRIGHT)"),
    (SHADER, "sampler2D _MainTex;", "namespace N {}", "not-checked", "'namespace'"),
    (SURFACE, "surf Plain", "surf Plian", "shader-error", "'LightingPlain'"),
    (SURFACE, "vertex:move", "vertex:mvoe", "shader-error", "'move'"),
    (SURFACE, "inout Out", "Out", "shader-error", "(Input, inout Out)"),
    (KERNEL, "[numthreads(SIZE, SIZE, 1)]", "", "shader-error", "numthreads"),
], ids=lambda value: value if len(value) < 30 else "")
def test_one_diagnostic(work, text, old, new, name, says):
    result = check(work, text.replace(old, new), name="a.compute" if text is KERNEL else "a.shader")
    assert result.ids == [name] and result.found[0].split(":")[1] == str(line_of(text, old)) and says in result.err


def test_an_error_that_needs_two_keywords_at_once_is_a_warning(work):
    text = SHADER.replace("#pragma vertex", "#pragma shader_feature DARK\n#pragma vertex")
    assert check(work, text.replace("c *= 2;", "#ifdef DARK\noops;\n#endif"), status=0).ids == ["shader-warning"]


def test_the_srp_batchers_rule(work):
    text = SHADER.replace("SubShader {", 'SubShader { Tags { "RenderPipeline" = "UniversalPipeline" }')
    assert check(work, text).ids == ["srp-batcher"]
    assert not check(work, text.replace("half4 _Color;", "cbuffer UnityPerMaterial { half4 _Color; }")).found


def test_an_include_is_checked_through_its_includer(work):
    work.write("lib.cginc", "float f() { return 1; }")
    work.write("unused.cginc", "")
    text = SHADER.replace("sampler2D _MainTex;", '#include "lib.cginc"\nsampler2D _MainTex;')
    assert json.loads(check(work, text, "--format", "json").out)["skipped"] == [{"file": "unused.cginc", "reason": "no-main"}]
    work.write("lib.cginc", "float f() { return oops; }")
    result = check(work, text)
    assert result.found == ["lib.cginc:1:20 shader-error"] and "a.shader:1:1: note:" in result.err


def test_a_fault_in_unitys_own_headers_is_never_an_error(work):
    work.write(".headers/UnityCG.cginc", "template<typename T> T f(T x);")
    work.write("a.shader", SHADER)
    result = work.run("check", ".", "--unity-includes", ".headers")
    assert result.ids == ["not-checked"] and "Checked 0 files; skipped 1" in result.out


def test_without_headers_only_the_shaderlab_is_checked(work):
    work.write("a.shader", SHADER.replace("c *= 2", "oops"))
    report = json.loads(work.run("check", ".", "-Werror", "--format", "json").out)
    assert report["skipped"] == [{"file": "a.shader", "reason": "no-unity-headers", "missing": "the editor's CGIncludes"}]
    work.write("a.shader", SHADER.replace("fragment frag", "fragment frog"))
    assert work.run("check", ".", status=1).ids == ["shader-error"]


@pytest.mark.posix
def test_headers_are_found_where_unity_keeps_them(work):
    package = "com.unity.render-pipelines.universal"
    work.write("game/ProjectSettings/ProjectVersion.txt", "m_EditorVersion: 6000.1.17f1\n")
    work.write(f"game/Library/PackageCache/{package}@1a2b/A.hlsl", '#include "Packages/com.mine/B.hlsl"')
    work.write(f"game/Library/PackageCache/{package}@1a2b/Broken.shader", 'Shader "B" {')
    work.write("game/Packages/Mine/package.json", '{"name": "com.mine"}')
    work.write("game/Packages/Mine/B.hlsl", '#include "Assets/C.hlsl"')
    work.write("game/Assets/C.hlsl", "#if UNITY_VERSION == 60010017\n#error found\n#endif")
    work.write("game/Assets/s/a.shader", SHADER.replace("half4 _Color;", f'#include "Packages/{package}/A.hlsl"'))
    shutil.copytree(HEADERS, work / "home/Unity/Hub/Editor/6000.1.17f1/Editor/Data/CGIncludes")
    assert "need Unity's headers" in work.run("check", "game").out
    assert work.run("check", "game", env={"HOME": str(work / "home")}, status=1).found == ["game/Assets/C.hlsl:2:2 shader-error"]
    work.write("game/.shadegen.yaml", f"unity: {{include_dirs: [{HEADERS}]}}")
    assert "need Unity's headers" not in work.run("check", "game", status=None).out


def test_another_engines_shader_keeps_its_rules(work):
    work.write("basic.shader", "#shader vertex\nvoid main() { oops; }\n#shader fragment\nvoid main() {}")
    assert "1 in another language" in check(work, SHADER, status=0).out
    assert work.run("check", "basic.shader", status=1).found == ["basic.shader:2:15 shader-error"]


def test_our_own_export_is_judged_and_reported_at_the_hook(work):
    assert work.run("check", LIBRARY, "-t", "urp,unity", "--unity-includes", HEADERS).out == "Checked 29 files.\n"
    work.write("m.yaml", "hooks:\n  final: color.r *= time;")
    assert "need Unity's headers" in work.run("check", "m.yaml", "-t", "urp", "-Werror").out
    shutil.copytree(HEADERS, work / "headers")
    work.write("headers/engine.hlsl", work.read("headers/engine.hlsl").replace("_Time,", "").encode())
    assert work.run("check", "m.yaml", "-t", "urp", "--unity-includes", "headers", status=1).found[0].startswith("m.yaml:2:")

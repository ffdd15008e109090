"""Files past a limit are refused by name, in little memory; and users' text stays text."""
import json
import random
import resource
import textwrap
import xml.etree.ElementTree

import pytest

import shaderlab
from harness import LIBRARY, ROOT, run

BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 40))
MACROS = "#define M0 1.0\n" + "".join(f"#define M{n} M{n - 1} + M{n - 1}\n" for n in range(1, 40))
INCLUDING = "hooks: {common: '#include \"0.glsl\"'}"
PAST_LIMITS = {
    "nesting": ({"m.yaml": "cull: " + "[" * 100000}, "64 levels"),
    "aliases": ({"m.yaml": "cull: none\nblend: alpha\nshading: flat\nnormal:\n" + textwrap.indent(BOMB, "  ")}, "1,000,000"),
    "size": ({"m.yaml": "#" * (16 * 2**20 + 1)}, "16 MiB"),
    "keywords": ({"m.yaml": f"keywords: {[f'K{n}' for n in range(70)]}"}, "4,096"),
    "extends": ({"m.yaml": "extends: _0.yaml"} | {f"_{n}.yaml": f"extends: _{n + 1}.yaml" for n in range(70)}, "64 levels"),
    "includes": ({"m.yaml": INCLUDING} | {f"{n}.glsl": f'#include "{n + 1}.glsl"' for n in range(70)}, "64 levels"),
    "include cycle": ({"m.yaml": INCLUDING, "0.glsl": '#include "0.glsl"'}, "include-cycle"),
    "include bomb": ({"m.yaml": INCLUDING, "40.glsl": "// end"} |
                     {f"{n}.glsl": f'#include "{n + 1}.glsl"\n' * 2 for n in range(40)}, "10,000"),
    "large includes": ({"m.yaml": INCLUDING, "40.glsl": "// end\n" * 10**4} |
                       {f"{n}.glsl": f'#include "{n + 1}.glsl"\n' * 2 for n in range(40)}, "16 MiB"),
    "macros in a hook": ({"m.yaml": json.dumps({"hooks": {"final": MACROS + "color.r = M39;"}})}, "limit"),
    "macros in a shader": ({"m.frag": MACROS + "void main() { gl_FragColor = vec4(M39); }"}, "limit"),
    "expression": ({"m.frag": "void main() { float a = 1.0; a = " + "a + " * 200000 + "a; }"}, "limit"),
    "parameters": ({"m.yaml": "parameters:\n" + "".join(f"  p{n}: 1\n" for n in range(100000))}, "1000 parameters"),
    "textures": ({"m.yaml": "parameters:\n" + "".join(f"  p{n}: {{type: texture}}\n" for n in range(17))}, "16 textures"),
    "binary": ({"m.yaml": "\0\1\2\3\0\0\0\7" * 9}, "not-text"),
}


def cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (512 * 2**20,) * 2)


@pytest.mark.release
@pytest.mark.parametrize("name", PAST_LIMITS)
@pytest.mark.posix
def test_refused_under_a_memory_cap(work, name):
    files, says = PAST_LIMITS[name]
    for file, text in files.items():
        work.write(file, text.encode())
    result = work.run("check", ".", status=1, preexec_fn=cap_memory)
    assert says in result.err and len(result.err) < 4000 and result.found[0] != result.ids[0]


@pytest.mark.release
@pytest.mark.posix
def test_partials_that_double_are_refused_under_a_memory_cap(work):
    work.write("m.yaml", "")
    work.write("mine/banner.txt", "{{> 0}}")
    for level in range(41):
        work.write(f"mine/{level}", f"{{{{> {level + 1}}}}}" * 2 * (level < 40) + "\n")
    assert set(work.run("build", "m.yaml", "--templates", "mine", status=1, preexec_fn=cap_memory).ids) == {"limit-exceeded"}


@pytest.mark.release
def test_a_hook_that_hangs_the_compiler_is_named(work):
    structs = "struct S0 { float a; };" + "".join(f"struct S{n + 1} {{ S{n} a, b; }};" for n in range(40))
    work.write("m.yaml", json.dumps({"passes": "base", "hooks": {"common": structs, "final": "S40 a; S40 b = a;"}}))
    assert work.run("build", "m.yaml", "-t", "glsl", status=1).found == ["m.yaml:1:1 compiler-crash"]


@pytest.mark.release
def test_a_shader_that_crashes_the_compiler_costs_only_itself(work):
    for name in "a", "m", "z":
        work.write(f"{name}.frag", "void main() { gl_FragColor = vec4(1.0); }" if name == "a" else "void main() { oops; }")
        work.write(f"{name}2.hlsl", "struct A { float a; };\nstruct B { float b; }\nA f() { return (A)0; }\n"
                                    "float4 main() : SV_Target { return 0; }")
    work.write("y.yaml", "cull: up")
    assert work.run("check", ".", "--stage", "frag", status=1).found == [
        "y.yaml:1:7 unknown-value", "a2.hlsl:4:8 compiler-crash", "m.frag:1:15 shader-error", "m2.hlsl:4:8 compiler-crash",
        "z.frag:1:15 shader-error", "z2.hlsl:4:8 compiler-crash"]


def test_the_deepest_chain_that_is_allowed_builds(work):
    for level in range(64):
        work.write(f"{level}.yaml", f"extends: {level + 1}.yaml")
    work.write("64.yaml", "specular: {shininess: 64}")
    work.run("build", "0.yaml", "-t", "glsl")
    assert work.defaults("out/0.json")["shininess"] == 64


AWKWARD = 'a"b\\\n*/ ENDCG ENDHLSL } </script><!-- ../../up ??/ \'%0A::error::é'


@pytest.mark.posix
def test_names_and_labels_stay_text(work):
    work.write("in/it's \"odd\" * ENDCG.yaml",
               json.dumps({"name": AWKWARD, "parameters": {"gain": {"type": "float", "label": AWKWARD}}}))
    work.run("build", "in", "-t", "all", "--namespace", AWKWARD)
    assert {path.name for path in work.folder.iterdir()} == {"in", "out"}
    assert json.loads(next((work / "out").glob("*.json")).read_text())["name"] == AWKWARD
    for target in "unity", "urp":
        shader = shaderlab.Shader(next((work / "out" / target).glob("*.shader")).read_text())
        assert "</script>" in shader.properties["_Gain"][2] and "</script>" in shader.name
        assert "_Gain" in shaderlab.read_material(next((work / "out" / target).glob("*.mat")).read_text())["values"]
    header = next((work / "out/header").iterdir()).rename(work / "odd.h")
    prefix = json.loads(next((work / "out").glob("*.json")).read_text())["header"]["prefix"]
    work.write("show.c", f'#include <stdio.h>\n#include "{header}"\nint main(void) {{ fputs({prefix}_material.name, stdout); }}')
    run("cc", "-std=c11", "-Wall", "-Werror", work / "show.c", "-o", work / "show")
    assert run(work / "show") == AWKWARD
    work.run("preview", "in", "-o", "page.html")
    assert work.read("page.html").count("</script>") == work.read("page.html").count("<script")


@pytest.mark.posix
def test_messages_stay_text_in_every_report(work):
    work.write("a,b:<c>&\n::d.yaml", json.dumps({"model": AWKWARD + "\x01]]>"}))
    reports = {name: work.run("check", ".", "--format", name, status=1).out for name in ("json", "junit", "github")}
    assert json.loads(reports["json"])["diagnostics"][0]["file"] == "a,b:<c>&\n::d.yaml"
    assert len(xml.etree.ElementTree.fromstring(reports["junit"]).findall(".//failure")) == 1
    assert reports["github"].count("\n") == 1 and reports["github"].startswith("::error file=a%2Cb%3A<c>&%0A%3A%3Ad.yaml,")


def mutate(rng, data):
    for _ in range(rng.randint(1, 4)):
        at, to = sorted(rng.randrange(len(data) + 1) for _ in range(2))
        data = rng.choice([data[:at] + data[to:], data[:to] + data[at:], data[:at],
                           data[:at] + rng.choice([b"{", b"}}", b"\n#", b"*", b"'", b"\\", b"\xff", b"-1e99", b": "]) + data[at:]])
    return data


@pytest.mark.parametrize("kind, words", [("material", "build . -t all"), ("mtl", "import ."), ("shader", "cross . -t all")])
def test_damaged_files_get_errors_with_places_and_no_crash(work, kind, words):
    seeds = sorted((ROOT / "tests/fuzz/seeds" / kind).iterdir()) + sorted(LIBRARY.glob("*.yaml")) * (kind == "material")
    rng = random.Random(1)
    for number, seed in enumerate(seeds + rng.choices(seeds, k=250)):
        data = seed.read_bytes()
        work.write(f"{number}{seed.suffix}", data if number < len(seeds) else mutate(rng, data))
    result = work.run(*words.split(), status=1)
    assert len(result.found) > 20 and all(":" in found for found in result.found)
    assert "compiler-crash" not in result.ids

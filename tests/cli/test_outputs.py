"""What `build` writes: the layout, the manifest, each language's habits and the header."""
import os
import re

import pytest

import metal
import shaderlab
import unity
import vulkan
from harness import LIBRARY, ROOT, run

GOLDEN = ROOT / "tests/golden"


@pytest.fixture(scope="module")
def built(shared_work):
    assert not shared_work.run("build", LIBRARY, "-t", "all").found
    return shared_work


@pytest.mark.parametrize("name", ["glsl/brick.base.vert", "glsl/brick.base.frag", "glsl/classic/gouraud.add.vert",
                                  "glsl/toon.add.frag", "unity/brick.mat", "urp/brick.shader.meta"])
def test_golden(built, name):
    """UPDATE_GOLDEN=1 rewrites them."""
    golden = GOLDEN / name.replace("/", "_")
    if os.environ.get("UPDATE_GOLDEN"):
        golden.write_text(built.read(f"out/{name}"))
    assert built.read(f"out/{name}") == golden.read_text()


def test_default_layout(work):
    work.write("in/walls/m.yaml", "passes: [base]")
    work.run("build", "in")
    assert set(work.tree()) == {
        ".shadegen-outputs", "walls/m.json",
        *(f"{target}/walls/m.base.{stage}{end}" for stage in ("vert", "frag")
          for target, end in (("glsl", ""), ("hlsl", ".hlsl"), ("metal", ".metal"))),
        *(f"unity/walls/m.{end}" for end in ("shader", "mat", "shader.meta", "mat.meta"))}


def test_the_manifest_is_the_same_for_any_targets_and_its_files_exist(built):
    built.run("build", LIBRARY / "brick.yaml", "-t", "spirv", "-o", "alone")
    assert built.read("alone/brick.json") == built.read("out/brick.json")
    files = [path for program in built.json("out/brick.json")["programs"] for target in program["files"].values()
             for path in target.values()]
    assert len(files) == 28 and set(files) <= set(built.tree())


def test_block_layouts_never_move(work):
    work.write("m.yaml", "passes: [base, forward]\nblend: cutout\ndiffuse: '#808080'\nnormal: {texture: true}")
    work.run("build", "m.yaml", "-t", "glsl")
    blocks = {block["name"]: block for block in work.json("out/m.json")["blocks"]}
    assert {name: (block["binding"], [member["offset"] for member in block["members"]])
            for name, block in blocks.items()} == {
        "Frame": (0, [0, 64, 76, 80, 96, 112, 128]), "Object": (1, [0, 64]), "Light": (2, [0, 16, 28, 32, 48]),
        "Lights": (2, [0, 16]), "Material": (3, [0, 16, 28, 32, 48, 64, 76, 80, 96])}
    color = blocks["Material"]["members"][0]
    assert color["default"][0] == pytest.approx(128 / 255) and color["default_linear"][0] == pytest.approx(0.21586, abs=1e-5)


def test_materials_that_differ_in_numbers_share_their_programs(work):
    for number in range(5):
        work.write(f"in/{number}.yaml", f"specular: {{shininess: {number + 1}}}")
    assert ", 3 stages compiled" in work.run("build", "in", "-t", "spirv").out


def test_glsl_has_only_what_the_material_uses(built):
    fragment = built.read("out/glsl/classic/lambert.base.frag")
    assert not re.search(r"specular|ambient_light|v_uv|sampler2D|#if|\n\n\n", fragment)
    assert not re.search(r"ambient|emission", built.read("out/glsl/plastic.add.frag").split("out vec4")[1])
    assert not re.search(r"\bif \(|\?", built.read("out/glsl/plastic.base.frag"))


def test_translations_keep_names(built):
    for name, text in built.tree().items():
        if name.startswith(("glsl3", "glsl4", "hlsl", "metal")) and ".frag" in name:
            for constant in re.findall(rb"(?:Varyings|Surface) (_\d+) =", text):  # a struct of zeros has no name to keep
                text = text.replace(constant, b"")
            assert not re.search(rb"\b_\d+\b|\bparam(_\d+)?\b", text), name


def test_positions_are_invariant_in_every_language(built):
    for name, says in (("glsl/brick.add.vert", "invariant gl_Position"), ("glsl300es/brick.add.vert", "invariant gl_Position"),
                       ("hlsl/brick.add.vert.hlsl", "precise float4 gl_Position"),
                       ("metal/brick.add.vert.metal", "[[position, invariant]]")):
        assert says in built.read(f"out/{name}")


def test_metal_names_are_unique_across_files(built):
    entries = [re.search(rb"(?m)^(?:vertex|fragment) \w+ (\w+)", text)[1].decode()
               for name, text in built.tree().items() if name.startswith("metal/")]
    assert len(set(entries)) == len(entries) > 80
    assert built.json("out/rim.json")["programs"][-1]["entry_points"]["metal"]["frag"] in entries


def test_half_precision_reaches_colours_only(built):
    es = built.read("out/glsl300es/classic/lambert.base.frag")
    assert "mediump vec3 albedo;" in es and "precision highp float" in es
    assert "in vec3 v_position" in es and "  vec4 diffuse_color" in es
    assert "RelaxedPrecision" in run("spirv-dis", built / "out/spirv/classic/lambert.base.frag.spv")
    assert "RelaxedPrecision" not in run("spirv-dis", built / "out/spirv/plastic.base.frag.spv")
    assert re.search(r"float3 position;.*half3 albedo;", built.read("out/urp/classic/lambert.shader"), re.S)
    assert "half3 albedo" not in built.read("out/urp/plastic.shader")


@pytest.mark.release
@pytest.mark.parametrize("compiler", ["gcc -x c -std=c11", "g++ -x c++ -std=c++17", "clang -x c -std=c11",
                                      "clang++ -x c++ -std=c++17"])
def test_all_headers_compile_together_and_hold_the_files(built, compiler):
    source = "".join(f'#include "{path}"\n' * 2 for path in (built / "out/header").rglob("*.h")) + """
        #include <stdio.h>
        int main(void) {
            const shadegen_program *add = &brick_material.programs[1];
            fwrite(add->spirv.frag.data, 1, add->spirv.frag.size, stdout);
            printf("%g %d %d", brick_defaults.shininess, add->state.blend, brick_binding_normal_texture);
            return 0;
        }\n"""
    run(*compiler.split(), "-Wall", "-Wextra", "-Wpedantic", "-Werror", "-", "-o", built / "host", input=source)
    assert run(built / "host", input=b"") == (built / "out/spirv/brick.add.frag.spv").read_bytes() + b"16 1 5"


@pytest.mark.release
def test_a_name_that_is_reserved_somewhere_works_everywhere_or_is_refused(work):
    names = """vector signed linear kernel half sample matrix register class template device constant fragment vertex
               Light PI real fixed Luminance Time time main texture mix lerp saturate frac input out_ new this
               position normal main_tex base_color object_to_world offsetof NULL EOF static_assert and uint32_t""".split()
    for name in names:
        work.write(f"in/{names.index(name)}.yaml", f"parameters:\n  {name}: 0.5\nhooks: {{final: color.r = {name};}}")
    result = work.run("build", "in", "-t", "all", status=1)
    good = [path.stem for path in (work / "out").glob("*.json")]
    assert sorted(result.found) == sorted(f"in/{n}.yaml:2:3 bad-name" for n in range(len(names)) if str(n) not in good)
    assert len(good) > 5
    vulkan.compile_hlsl([("frag", work.read(f"out/hlsl/{name}.base.frag.hlsl")) for name in good])
    assert not metal.errors_in({name: work.read(f"out/metal/{name}.base.frag.metal") for name in good})
    shaders = [shaderlab.Shader(work.read(f"out/{target}/{name}.shader")) for name in good for target in ("unity", "urp")]
    for shader in shaders:
        unity.compile_variants(shader, [(shader.passes[0], ["DIRECTIONAL"], unity.VERSIONS[0])])
    for compiler in "gcc -x c -std=c11", "g++ -x c++":
        run(*compiler.split(), "-fsyntax-only", "-include", "stdio.h", *(work / "out/header").iterdir())

"""Tidying changes nothing that a compiler sees. tests/windows compares FXC's bytecode."""
import re

import pytest

import metal
import twins
from harness import run

pytestmark = pytest.mark.release


@pytest.mark.parametrize("target", ["glsl410", "glsl300es"])
def test_glsl_compiles_to_the_same_spirv(work, target):
    pairs = twins.make(work, target)
    pairs = {name: texts for name, texts in pairs.items() if "subgroup" not in texts[0]}  # OpenGL's SPIR-V has none
    for side in 0, 1:
        for name, texts in pairs.items():
            # SPIR-V needs ES 310, which has all of ES 300.
            work.write(f"{side}/{name}", texts[side].replace("#version 300 es", "#version 310 es").encode())
        run("glslc", "-c", "-O", "--target-env=opengl", "-fauto-map-locations", "-fauto-bind-uniforms", *pairs,
            cwd=work / str(side))
    assert [name for name in pairs if (work / f"0/{name}.spv").read_bytes() != (work / f"1/{name}.spv").read_bytes()] == []


def test_metal_compiles_to_the_same_intermediate_code(work):
    pairs = twins.make(work, "metal")
    modules = []
    for side in 0, 1:
        source = "".join(f"namespace file{number} {{\n{metal.as_cpp(texts[side])}}}\n"
                         for number, texts in enumerate(pairs.values()))
        done = metal.clang("-S", "-emit-llvm", "-fdiscard-value-names", "-w", "-o", "-", source=source)
        assert done.returncode == 0, done.stderr[:4000]
        # A constant array is named for the variable that it fills.
        modules.append(re.sub(r"(@__const\.\w+)\.\w+", r"\1", done.stdout).split("\ndefine "))
    assert len(modules[0]) > len(pairs)
    assert [one.split("\n")[0] for one, other in zip(*modules, strict=True) if one != other] == []

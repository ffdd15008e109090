"""The hlsl target passes FXC without a word, passes DXC, and draws right in Direct3D 11."""
import re

import pytest
import yaml

import hooks
import microsoft
import probes
import programs
import samples
import twins
from draws import draws_of
from harness import LIBRARY
from scene import Scene, assert_same

MATERIALS = samples.materials(16, seed=4)


def texts_in(folder):
    return {str(path.relative_to(folder)): path.read_text() for path in folder.rglob("*.hlsl")}


class TestMaterials:
    @pytest.fixture(scope="class")
    def out(self, shared_work):
        for name, material in (MATERIALS | hooks.AWKWARD).items():
            shared_work.write(f"materials/{name}.yaml", yaml.safe_dump(material))
        assert not shared_work.run("build", "materials", LIBRARY, "-t", "hlsl", "-o", "built").found
        return shared_work / "built"

    def test_all_compile(self, out):
        distinct = {text.split("\n\n", 1)[1]: name for name, text in texts_in(out).items()}
        assert len(distinct) > 150 and microsoft.complaints({name: text for text, name in distinct.items()}) == {}

    @pytest.mark.parametrize("number", range(len(MATERIALS)))
    def test_draws_the_equations(self, out, number):
        material, scene, one_pass = MATERIALS[f"m{number}"], Scene(number), number % 4 == 3
        keywords = samples.keywords_for(material, number)
        assert_same(microsoft.picture(scene, draws_of(out, f"m{number}", "hlsl", scene, keywords, one_pass, "direct3d")),
                    scene.expected(material, keywords, one_pass))


class TestRandomPrograms:
    @pytest.fixture(scope="class")
    def out(self, shared_work):
        return programs.make(shared_work)

    def test_all_compile(self, out):
        assert microsoft.complaints(texts_in(out)) == {}

    @pytest.mark.parametrize("seed", programs.SEEDS)
    def test_computes_what_the_source_does(self, out, seed):
        programs.assert_as_source(microsoft.picture(programs.SCREEN, programs.draws(out, seed, "hlsl")), out, seed)


def test_register_spaces_compile(work):
    work.run("build", LIBRARY / "brick.yaml", "--host", "sdl3", "--features", "shadows,skinning,instancing")
    assert len(texts_in(work / "out")) == 24 and microsoft.complaints(texts_in(work / "out"), "_5_1") == {}


def test_each_built_in_compiles_or_gets_a_diagnostic(work):
    said = microsoft.complaints(probes.convert(work, "hlsl"))
    # FXC's warnings of a division by a constant zero and of threads that write the same value are about the source itself.
    assert {name: text for name, text in said.items() if "error" in text or not re.search("X4008|X3584", text)} == {}


def test_tidying_leaves_the_bytecode_as_it_is(work):
    pairs = twins.make(work, "hlsl")
    tidied, untidied = (microsoft.fxc_files({name: texts[side] for name, texts in pairs.items()}) for side in (0, 1))
    assert sum(bool(one.code) for one in tidied.values()) > 50
    assert [name for name in pairs if tidied[name].code != untidied[name].code] == []


def test_the_compilers_can_refuse():
    said = microsoft.complaints({"wrong.frag": "float4 main() : SV_Target { return missing; }",
                                 "doubtful.frag": "float3 main(float4 v : V) : SV_Target { return v; }"})
    assert "X3004" in said["wrong.frag"] and "X3206" in said["doubtful.frag"]

"""Every Unity pass goes through FXC, as it does in the editor, but against the stand-in headers."""
import pytest
import yaml

import hooks
import microsoft
import samples
import shaderlab
import unity
from harness import LIBRARY

UNITYS_PRAGMAS = "#pragma warning(disable : 3568)\n"  # the headers have some that only the editor reads


def requests_of(path):
    shader = shaderlab.Shader(path.read_text())
    turn = sum(path.name.encode())
    for one in shader.passes:
        model = "_5_0" if "#pragma target 5" in one.code else "_4_0"
        variants = [unity.keywords_at(shader, one, turn, unity.VERSIONS[turn % 3])]
        variants += [["_CLUSTERED_RENDERING"]] * ("_CLUSTERED_RENDERING" in one.code)
        for keywords in variants:
            text = UNITYS_PRAGMAS + unity.variant_text(shader, one, keywords, unity.VERSIONS[turn % 3])
            yield from ((microsoft.PROFILES[stage] + model, stage, text) for stage in ("vert", "frag"))


@pytest.mark.parametrize("target", ["unity", "urp"])
def test_every_pass_compiles_without_a_warning(work, target):
    for name, material in (samples.materials(6, seed=5) | hooks.AWKWARD).items():
        work.write(f"in/{name}.yaml", yaml.safe_dump(material))
    result = work.run("build", "in", LIBRARY, "-t", target)
    assert "in/crowded.yaml" in result.err and len(result.found) == result.err.count("Unity has too few samplers")
    requests = [(path.name, request) for path in (work / "out").rglob("*.shader") for request in requests_of(path)]
    results = microsoft.fxc([request for _, request in requests], unity.HEADERS)
    assert len(results) > 150
    assert {name: one.messages for (name, _), one in zip(requests, results) if one.messages or not one.code} == {}

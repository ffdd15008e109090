"""`unity.shader`: one shader for many materials."""
import pytest

import shaderlab

OWNER = "diffuse: {texture: true}\nemission: 2\nparameters: {wet: 0.5}\nhooks: {surface: 'surface.albedo *= wet;'}\n"


def material(work, name):
    return shaderlab.read_material(work.read(f"out/urp/{name}.mat"))


def shaders(work):
    return [name for name in work.tree() if name.endswith(".shader")]


def test_a_sharer_writes_only_its_values(work):
    work.write("in/stone/a.yaml", OWNER)
    work.write("in/b.yaml", "extends: stone/a.yaml\nemission: 0.5\nparameters: {wet: 1}")
    work.write("in/c.yaml", "extends: b.yaml\nunity: {shader: b.yaml}")
    work.run("build", "in", "-t", "urp")
    assert shaders(work) == ["urp/b.shader", "urp/stone/a.shader"]
    work.write("in/b.yaml", work.read("in/b.yaml") + "\nunity: {shader: stone/a.yaml}")
    assert not work.run("build", "in", "-t", "urp").found and shaders(work) == ["urp/stone/a.shader"]
    owner, sharer = material(work, "stone/a"), material(work, "b")
    assert sharer["m_Shader"] == owner["m_Shader"] == material(work, "c")["m_Shader"] and sharer["values"]["_Wet"] == "1"
    assert float(sharer["values"]["_EmissionColor"]["r"]) == pytest.approx(0.214, abs=1e-3), "the owner's property is linear"
    assert work.json("out/b.json")["urp"]["file"] == "urp/stone/a.shader"
    work.run("build", "in/b.yaml", "-t", "urp", "--verify")
    assert work.run("build", "in/b.yaml", "-t", "urp", "-o", "elsewhere", status=1).found == ["in/b.yaml:4:17 conflicting-keys"]


def test_a_parent_may_name_one_of_its_children(work):
    work.write("in/_base.yaml", "unity: {shader: a.yaml}")
    for name in "ab":
        work.write(f"in/{name}.yaml", "extends: _base.yaml")
    work.run("build", "in", "-t", "urp")
    assert shaders(work) == ["urp/a.shader"]


@pytest.mark.parametrize("text, place, words", [
    ("cull: none", "3:7", "cull is none here but back"),
    ("normal: {texture: true}", "3:19", "normal.texture is set here but unset"),
    ("ambient: {source: flat}", "3:19", "flat here but sky"), ("parameters: {dry: 1}", "3:13", "dry: float"),
    ("hooks: {surface: 'surface.albedo /= wet;'}", "3:18", "hooks.surface is not the same"),
    ("keywords: [A]", "3:11", "[A] here but []")])
def test_more_than_values_is_an_error_at_the_difference(work, text, place, words):
    work.write("in/a.yaml", OWNER)
    work.write("in/b.yaml", "extends: a.yaml\nunity: {shader: a.yaml}\n" + text)
    result = work.run("check", "in", status=1)
    assert result.found == [f"in/b.yaml:{place} conflicting-keys"] and words in result.err


def test_a_missing_owner_and_a_ring_are_errors(work):
    work.write("in/a.yaml", "unity: {shader: b.yaml}")
    assert work.run("check", "in", status=1).found == ["in/a.yaml:1:17 file-not-found"]
    work.write("in/b.yaml", "unity: {shader: a.yaml}")
    assert work.run("check", "in", status=1).ids == ["conflicting-keys"] * 2


def test_import_shares_where_it_can(work):
    work.write("m.mtl", "".join(f"newmtl m{n}\nKd 0.{n} 0 0\nKs 1 1 1\nd {1 - n % 3 // 2 / 2}\n" for n in range(9)))
    work.run("import", "m.mtl", "-o", "in", "--share-shaders")
    assert not work.run("build", "in", "-t", "urp").found
    assert shaders(work) == ["urp/m0.shader", "urp/m2.shader"] and material(work, "m8")["values"]["_BaseColor"]["r"] == "0.8"

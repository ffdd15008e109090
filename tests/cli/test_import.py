"""Wavefront files as exporters write them."""
import json

import jsonschema
import pytest
import yaml


def imported(work, text):
    """The first material, which must build and fit the schema, and the ids of the warnings."""
    work.write("art/a.mtl", text.encode())
    warnings = work.run("import", "art/a.mtl", "-o", "in").ids
    assert set(work.run("build", "in", "-t", "glsl").ids) <= {"missing-texture"}
    material = yaml.safe_load(sorted((work / "in").iterdir())[0].read_text()) or {}
    jsonschema.validate(material, json.loads(work.run("schema").out))
    return material, warnings


@pytest.mark.parametrize("statements, values, warns", [
    ("Kd 0.5 0.25 0.125 # brown\nKs 0.5\nNs 12\nKe 0.1 0.2 0.3",
     {"diffuse_color": [0.5, 0.25, 0.125, 1], "specular_color": [0.5] * 3, "shininess": 12, "emission_color": [0.1, 0.2, 0.3]},
     False),
    ("Kd 1 \\\n 0 0\nd 0.25", {"diffuse_color": [1, 0, 0, 0.25]}, False),
    ("Kd 1\nTr 0.25", {"diffuse_color": [1, 1, 1, 0.75]}, False),
    ("Kd 1\nd 1\nTr 1", {"diffuse_color": [1, 1, 1, 1]}, None),
    ("Ks 1\nNs 900", {"shininess": 900}, False),
    ("Ks 1\nNs -5", {"shininess": 32}, True),
    ("Kd 1\nNs 200", {}, True),
    ("Ks 1\nNs 0", {"shininess": 32}, True),
    ("Kd 0 0 0\nmap_Kd a.png", {"diffuse_color": [1, 1, 1, 1]}, True),
    ("Kd 2 1 0", {"diffuse_color": [1, 0.5, 0, 1]}, True),
    ("map_Kd -s 2 3 1 a.png -o 0.5 0.25", {"uv_transform": [2, 3, 0.5, 0.25]}, None),
    ("Kd 1\nNi 1.5\nPr 0.5", {"diffuse_color": [1, 1, 1, 1]}, True),
])
def test_values(work, statements, values, warns):
    _, warnings = imported(work, f"newmtl m\n{statements}\n")
    assert {name: work.defaults("out/m.json")[name] for name in values} == values
    assert warns in (None, any(name.startswith("mtl-") for name in warnings))


@pytest.mark.parametrize("word", ["bump", "map_bump", "map_Bump", "norm"])
def test_bump_maps(work, word):
    material, _ = imported(work, f"newmtl m\n{word} -bm 0.5 maps\\my normal.png\n")
    assert material["normal"] == {"texture": "../art/maps/my normal.png", "scale": 0.5}


def test_a_drive_letter_leads_to_the_image_beside_the_file(work):
    work.write("art/wood.png", b"")
    material, _ = imported(work, "newmtl m\nmap_Kd C:\\Users\\Some One\\wood.png\n")
    assert material["diffuse"]["texture"] == "../art/wood.png"


@pytest.mark.parametrize("statements, key, value", [("illum 0", "model", "unlit"), ("illum 1\nKs 1", "model", "lambert"),
                                                    ("d 0.5", "blend", "alpha"), ("d 1\nTr 1", "blend", None)])
def test_models(work, statements, key, value):
    assert imported(work, f"newmtl m\nKd 0.5\n{statements}\n")[0].get(key) == value


def test_every_name_gets_a_file_of_its_own(work):
    names = ["", "Material.001", "Material.002", "wood", "wood", "WOOD", "ns:a b", "../up", "_hidden", ".dot", "brûlé", "null"]
    imported(work, "".join(f"newmtl {name}\nKd 0.5\n" for name in names))
    assert len({path.name.lower() for path in (work / "in").iterdir()}) == len(names)
    assert {json.loads(path.read_text())["name"] for path in (work / "out").glob("*.json")} >= set(names[1:])


def test_a_bad_statement_is_an_error_and_the_rest_is_imported(work):
    work.write("a.mtl", "newmtl bad\nKd red\nnewmtl good\nKd 1")
    assert work.run("import", "a.mtl", status=1).found == ["a.mtl:2:4 mtl-syntax"]
    assert set(work.tree(".")) == {"a.mtl", "good.yaml"}


def test_an_edited_file_is_kept_unless_forced(work):
    work.write("a.mtl", "newmtl m\nKd 1")
    work.write("m.yaml", "# mine")
    assert work.run("import", "a.mtl", status=1).ids == ["file-exists"] and work.read("m.yaml") == "# mine"
    work.run("import", "a.mtl", "--force")
    assert work.read("m.yaml") != "# mine"

"""Models: their materials imported, and their meshes previewed."""
import base64
import io
import json

import numpy as np
import pytest
import yaml
from PIL import Image

from harness import run

pytestmark = pytest.mark.posix  # Debian has no assimp for Windows

# Two squares side by side, with no normals.
OBJ = """
    mtllib two colours.mtl
    v -20 0 0\nv -1 0 0\nv -1 19 0\nv -20 19 0\nv 1 0 0\nv 20 0 0\nv 20 19 0\nv 1 19 0
    usemtl Left Side\nf 1 2 3 4\nusemtl right\nf 5 6 7 8"""


@pytest.fixture
def squares(work):
    work.write("art/two colours.mtl", "newmtl Left Side\nKd 1 0 0\nnewmtl right\nKd 0 1 0\n")
    return work.write("art/two.obj", OBJ.replace("    ", ""))


def gltf(**material):
    image = io.BytesIO()
    Image.new("RGB", (4, 4), "blue").save(image, "png")
    mesh = np.array([[0, 0, 0], [1, 0, 0], [0, 1, 0]], np.float32).tobytes()
    return json.dumps({
        "asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
        "bufferViews": [{"buffer": 0, "byteLength": 36}],
        "buffers": [{"byteLength": 36, "uri": "data:application/octet-stream;base64," + base64.b64encode(mesh).decode()}],
        "images": [{"uri": "data:image/png;base64," + base64.b64encode(image.getvalue()).decode()}], "textures": [{"source": 0}],
        "materials": [{"name": "Paint", **material}]})


def reds_and_greens(work):
    red, green, _ = np.array(Image.open(work / "m.png").convert("RGB"), int).transpose(2, 0, 1)
    return [np.nonzero(side)[1] for side in (red > green + 80, green > red + 80)]


@pytest.mark.parametrize("line_end, encoding", [("\n", "utf-8"), ("\r", "utf-8-sig"), ("\r\n", "utf-16")])
def test_an_obj_is_imported_without_assimp(work, squares, line_end, encoding):
    squares.write_bytes(squares.read_text().replace("\n", line_end).encode(encoding))
    assert "assimp" not in work.run("import", squares, "-o", "in", env={"LD_DEBUG": "files"}).err
    assert {yaml.safe_load(text)["name"] for text in work.tree("in").values()} == {"Left Side", "right"}


@pytest.mark.release
def test_each_part_gets_the_material_of_its_name_and_fits_the_frame(work, squares):
    work.run("import", squares, "-o", "in")
    assert not work.run("preview", "in", "--model", squares, "-o", "m.png", "--size", 64).found
    left, right = reds_and_greens(work)
    assert min(len(left), len(right)) > 300 and 0 < left.min() < left.max() < right.min() < right.max() < 63
    work.run("preview", "in/right.yaml", "--model", squares, "-o", "m.png", "--size", 64)
    assert [len(side) for side in reds_and_greens(work)] == [0, pytest.approx(len(left) + len(right), rel=0.05)]


@pytest.mark.release
def test_a_part_with_no_material_is_named(work, squares):
    work.write("in/right.yaml", "")
    work.write("in/other.yaml", "")
    assert "'Left Side'" in work.run("preview", "in", "--model", squares, "-o", "m.png", "--size", 32).err


def test_a_gltf_material_is_approximated_and_its_image_written_out(work):
    work.write("a.gltf", gltf(alphaMode="MASK", alphaCutoff=0.25, doubleSided=True, pbrMetallicRoughness={
        "baseColorFactor": [0.2159, 1, 1, 1], "baseColorTexture": {"index": 0}, "metallicFactor": 0, "roughnessFactor": 0.5}))
    assert work.run("import", "a.gltf", "-o", "in").found == ["a.gltf:1:1 approximated"]
    material = yaml.safe_load(next((work / "in").glob("*.yaml")).read_text())
    assert [material[key] for key in ("blend", "cutoff", "cull")] == ["cutout", 0.25, "none"]
    assert material["diffuse"]["color"][0] == pytest.approx(128 / 255, abs=1e-3) and material["specular"]["shininess"] == 30
    assert Image.open(work / "in" / material["diffuse"]["texture"]).getpixel((0, 0)) == (0, 0, 255)
    work.run("build", "in", "-Werror")


def test_how_a_gltf_samples_its_maps_is_kept_or_reported(work):
    moved = {"index": 0, "extensions": {"KHR_texture_transform": {"scale": [2, 0.5], "offset": [0.25, 0.125]}}}
    model = json.loads(gltf(pbrMetallicRoughness={"baseColorTexture": moved}, normalTexture=moved | {"scale": 0.25},
                            occlusionTexture=moved | {"strength": 0.5, "texCoord": 1}))
    model |= {"extensionsUsed": ["KHR_texture_transform"], "textures": [{"source": 0, "sampler": 0}],
              "samplers": [{"wrapS": 33071, "wrapT": 33071, "magFilter": 9728}]}
    work.write("a.gltf", json.dumps(model))
    result = work.run("import", "a.gltf", "-o", "in")
    assert len(result.found) == 2 and "in 'Paint'" in result.err and "other set of UVs" in result.err
    material = yaml.safe_load(work.read("in/Paint.yaml"))
    assert material["uv"] == {"tiling": [2, 0.5], "offset": [0.25, 0.375]}  # glTF's v runs downward
    assert (material["normal"]["scale"], material["occlusion"]["strength"]) == (0.25, 0.5)
    assert [material["diffuse"]["texture"][key] for key in ("wrap", "filter")] == ["clamp", "nearest"]
    work.run("build", "in", "-Werror", "-t", "glsl")


@pytest.mark.release
def test_a_mirrored_node_keeps_its_front(work):
    work.write("a.gltf", json.dumps(json.loads(gltf()) | {
        "scenes": [{"nodes": [0, 1]}], "nodes": [{"mesh": 0}, {"mesh": 0, "scale": [-1, 1, 1]}]}))
    work.write("m.yaml", "model: unlit\ncull: none\nhooks: {final: 'color.rgb = vec3(gl_FrontFacing, !gl_FrontFacing, 0.0);'}")
    work.run("preview", "m.yaml", "--model", "a.gltf", "-o", "m.png", "--size", 64)
    front, back = reds_and_greens(work)
    assert front.min() < 20 and front.max() > 44 and not len(back)


@pytest.mark.parametrize("model, count", [("Collada/duck.dae", 1), ("FBX/spider.fbx", 4)])
def test_other_formats(work, model, count):
    work.run("import", f"/usr/share/assimp/models/{model}", "-o", "in")
    assert f"Built {count} material" in work.run("build", "in", "-t", "glsl").out


def test_a_bad_model_costs_only_itself(work):
    work.write("good.gltf", gltf())
    work.write("cut.gltf", gltf()[:200])
    assert work.run("import", "cut.gltf", "good.gltf", "-o", "in", status=1).found[0] == "cut.gltf:1:1 bad-model"
    assert len(work.tree("in")) == 1


@pytest.mark.release
def test_a_reader_that_crashes_costs_only_that_model(work):
    """A stand-in for the library, which crashes on one name and refuses any other."""
    run("gcc", "-shared", "-fPIC", "-x", "c", "-", "-o", work / "libassimp.so.5", input="""
        void *aiCreatePropertyStore(void) { return 0; }
        void aiSetImportPropertyFloat(void) {}
        void aiSetImportPropertyInteger(void) {}
        void aiReleasePropertyStore(void) {}
        const char *aiGetErrorString(void) { return "refused"; }
        void *aiImportFileExWithProperties(const char *path) { if (path[0] == 'a') __builtin_trap(); return 0; }""")
    for name in "a.glb", "b.glb":
        work.write(name, "")
    work.write("c.mtl", "newmtl c\nKd 1")
    result = work.run("import", "a.glb", "b.glb", "c.mtl", env={"LD_LIBRARY_PATH": str(work.folder)}, status=1)
    assert result.ids == ["bad-model"] * 2 and "crashed" in result.err and "refused" in result.err and (work / "c.yaml").exists()


def test_a_huge_model_is_refused_unread(work):
    with open(work / "huge.glb", "wb") as file:
        file.truncate(257 << 20)
    assert work.run("import", "huge.glb", status=1).ids == ["limit-exceeded"]

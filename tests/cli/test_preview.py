"""The PNG preview."""
import os

import numpy as np
import pytest
from PIL import Image

from harness import LIBRARY

pytestmark = pytest.mark.release


def drawn(work, text, *words):
    work.write("m.yaml", text)
    work.run("preview", "m.yaml", "-o", "m.png", "--size", 64, *words)
    return np.array(Image.open(work / "m.png").convert("RGB"), int)


def test_colours_come_out_as_written_and_edges_are_smooth(work):
    picture = drawn(work, "model: unlit\ndiffuse: '#c79a3b'")
    assert picture.shape == (64, 64, 3) and abs(picture[32, 32] - [0xc7, 0x9a, 0x3b]).max() <= 1
    assert ((picture[..., 0] > 80) & (picture[..., 0] < 180)).sum() > 40


def test_light_adds_up_in_linear_space(work):
    assert abs(drawn(work, "model: unlit\ndiffuse: 0.5\nemission: 0.5")[32, 32] - 175).max() <= 1


@pytest.mark.parametrize("kind", ["png", "jpg", "tga", "bmp"])
def test_an_image_is_the_right_way_up(work, kind):
    corners = np.array([[[255, 0, 0], [0, 255, 0]], [[0, 0, 255], [128, 128, 128]]], np.uint8)
    Image.fromarray(corners).resize((64, 64), Image.NEAREST).save(work / f"a.{kind}")
    picture = drawn(work, f"model: unlit\ndiffuse: {{texture: a.{kind}}}", "--shape", "plane")
    assert abs(picture[23:42:18, 20:45:24] - corners).max() <= 4


def test_add_passes_give_what_forward_gives(work):
    both = drawn(work, "diffuse: 0.6")
    assert abs(both - drawn(work, "diffuse: 0.6\npasses: [forward]")).max() <= 2
    assert abs(both - drawn(work, "diffuse: 0.6\npasses: [base]")).max() > 30


def test_shapes_differ_and_fit_the_frame(work):
    masks = [drawn(work, "model: unlit", "--shape", shape)[..., 0] > 200 for shape in ("sphere", "cube", "plane", "torus")]
    assert len({mask.tobytes() for mask in masks}) == 4
    assert all(mask.mean() > 0.3 and mask.sum() == mask[1:-1, 1:-1].sum() for mask in masks)


def test_keywords_and_values_can_be_set(work):
    text = "model: unlit\nkeywords: [DIM, [A, B]]\nparameters: {steps: {type: int}}\nhooks:\n  final: |\n" \
           "    #if defined(DIM) && defined(B)\n    color.g = 0.0;\n    #endif\n    color.b = time * float(steps);"
    assert drawn(work, text)[32, 32].tolist() == [255, 255, 0]
    assert drawn(work, text, "-k", "DIM,B", "--set", "diffuse_color=#0ff", "--set", "time=0.5",
                 "--set", "steps=2")[32, 32].tolist() == [0, 0, 255]
    for words, says in (("-k DIN", "did you mean 'DIM'"), ("-k A,B", "only one"), ("--set step=1", "did you mean 'steps'"),
                        ("--set steps=many", "a number"), ("--set diffuse_color=199,154,59", "0 to 1")):
        assert says in work.run("preview", "m.yaml", "-o", "bad.png", *words.split(), status=2).err
    assert not (work / "bad.png").exists()


def test_several_materials_make_a_labelled_sheet_even_if_one_is_bad(work):
    work.write("bad.yaml", "cull: up")
    work.run("preview", LIBRARY / "brick.yaml", "bad.yaml", LIBRARY / "toon.yaml", "-o", "s.png", "--size", "100x80", status=1)
    sheet = np.array(Image.open(work / "s.png").convert("L"))
    assert sheet.shape == (108, 212) and sheet[86:, :106].max() > 150 and sheet[86:, 106:].max() > 150


def test_state_and_sampling_show(work):
    def white(text):
        return (drawn(work, f"model: unlit\n{text}").min(axis=2) > 250).sum()

    whole = white("")
    assert white("depth: {test: never}") == 0 and 0.3 * whole < white("stencil: {ref: 1, test: equal}") < 0.9 * whole
    Image.fromarray(np.array([[0, 255]], np.uint8)).save(work / "a.png")
    tiled = "uv: {offset: [1, 0]}\ndiffuse: {texture: {file: a.png, %s}}"
    assert white(tiled % "wrap: clamp") == whole and white(tiled % "filter: nearest") > 2 * white(tiled % "filter: linear")


def test_a_material_with_shadows_gets_a_floor_and_casts_one(work):
    floor = drawn(work, "features: [shadows]\nhooks: {surface: discard;}")
    ball = drawn(work, "features: [shadows]")
    assert floor[60, 32].min() > 90 and (floor - ball)[48:, 44:].max() > 40


def test_a_file_that_is_no_image_is_a_warning(work):
    work.write("a.png", "not one")
    work.write("m.yaml", "diffuse: {texture: a.png}")
    assert work.run("preview", "m.yaml", "-o", "m.png").found == ["m.yaml:1:20 missing-texture"]


def test_a_texture_is_never_drawn_over(work):
    Image.new("RGB", (4, 4)).save(work / "m.png")
    work.write("m.yaml", "diffuse: {texture: m.png}")
    assert "texture" in work.run("preview", "m.yaml", "-o", "./m.png", status=2).err
    assert Image.open(work / "m.png").size == (4, 4)


@pytest.mark.posix
def test_only_a_picture_needs_opengl(work):
    no_driver = {"__EGL_VENDOR_LIBRARY_FILENAMES": os.devnull}
    work.write("m.yaml", "")
    assert work.run("preview", "m.yaml", "-o", "m.png", env=no_driver, status=3).found == ["no-opengl"]
    for words in "preview m.yaml -o m.html", "build m.yaml":
        assert "libEGL" not in work.run(*words.split(), env={"LD_DEBUG": "files"}).err

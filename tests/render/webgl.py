"""Draws in Chromium's WebGL 2, whose ANGLE is a second and stricter GLSL ES compiler."""
import pathlib

import numpy as np

from scene import BACKGROUND, LAYERS, SIZE, WIDTHS, as_picture, vertices_of

SCRIPT = pathlib.Path(__file__).with_suffix(".js").read_text() + "return picture(arguments[0]);"


def picture(browser, scene, draws):
    job = {"size": SIZE, "background": BACKGROUND, "mesh": vertices_of(scene).ravel().tolist(), "widths": WIDTHS,
           "layers": LAYERS, "draws": [
        {"sources": [path.read_text() for path in draw.files], "state": draw.state, "factors": draw.factors, "layer": draw.layer,
         "blocks": [[block["name"], list(data)] for block, data in draw.blocks],
         "textures": [[texture["name"], texels.ravel().tolist()] for texture, texels in draw.textures]}
        for draw in draws]}
    return as_picture(np.array(browser.execute_script(SCRIPT, job), np.float32).tobytes())

"""Random programs put through hooks and through `cross`, and what it takes to draw them."""
import dataclasses
import json
import os

import numpy as np
import yaml

import opengl
from draws import draw_of, draws_of
from random_glsl import Writer
from scene import Scene

# RANDOM_SEEDS=100:300 tries others.
SEEDS = range(*map(int, os.environ.get("RANDOM_SEEDS", "0:12").split(":")))
OPAQUE = {"blend": None, "blend_alpha": None, "cull": "none", "depth_write": True}
VERTEX = """#version 450
layout(location = 0) in vec3 corner;
layout(location = 2) in vec2 place;
out vec2 uv;
void main() { uv = place; gl_Position = vec4(corner, 1.0); }
"""


class Screen(Scene):
    """One triangle over the whole picture, so that a pixel's uv is the same on every rasteriser."""

    def __init__(self):
        super().__init__(0)
        self.lights = self.lights[:1]
        self.mesh = np.array([[x, y, 0.5, 0, 0, 1, x / 2 + 0.5, y / 2 + 0.5, 1, 0, 0, 1, 1, 1, 1, 1]
                              for x, y in ((-1, -1), (3, -1), (-1, 3))], np.float32)
        self.model = self.values["view_projection"] = self.values["model"] = self.values["normal_matrix"] = np.eye(4)


SCREEN = Screen()


def is_hook(seed):
    return seed % 3 == 0


def has_atomics(seed):
    return seed % 3 == 1


def make(work, tool=None, out="out"):
    """Writes a material or a pair of shaders for each seed, named sSEED, and converts them."""
    for seed in SEEDS:
        code = Writer(seed, "image", "counters[s.pixel]" if has_atomics(seed) else None, is_hook(seed)).program()
        if is_hook(seed):
            work.write(f"in/s{seed}.yaml", yaml.safe_dump({
                "model": "unlit", "parameters": {"image": {"type": "texture"}},
                "hooks": {"common": code, "final": "color.rgb = probe(surface.uv);"}}))
            continue
        storage = "layout(std430, binding = 2) buffer Counters { uint counters[]; };\n" * has_atomics(seed)
        work.write(f"in/s{seed}.vert", VERTEX)
        work.write(f"in/s{seed}.frag", f"#version 450\nlayout(binding = 1) uniform sampler2D image;\n{storage}in vec2 uv;\n"
                                       f"out vec4 paint;\n{code}void main() {{ paint = vec4(probe(uv), 1.0); }}\n")
    assert not work.run("build", "in", "-t", "all", "-o", out, "--no-cache", tool=tool).found
    for seed in (seed for seed in SEEDS if not is_hook(seed)):
        targets = "glsl,spirv,hlsl,metal" if has_atomics(seed) else "all"
        assert not work.run("cross", f"in/s{seed}.vert", f"in/s{seed}.frag", "-t", targets, "-o", out, tool=tool).found
    return work / out


def draws(out, seed, target):
    if is_hook(seed):
        return draws_of(out, f"s{seed}", target, SCREEN)
    manifest = json.loads((out / f"s{seed}.json").read_text())
    files = manifest["programs"][0]["files"][target]
    return [draw_of(manifest, [out / files[stage] for stage in ("vert", "frag")], OPAQUE, {})]


def assert_as_source(got, out, seed):
    """A hook's source is the `glsl` target, which holds it word for word."""
    source = draws(out, seed, "glsl")
    if not is_hook(seed):
        source = [dataclasses.replace(source[0], files=[out.parent / f"in/s{seed}.{stage}" for stage in ("vert", "frag")])]
    want = opengl.picture("glsl", SCREEN, source)
    assert len(np.unique(want[..., 0])) > 500, "the program hardly depends on its pixel"
    wrong = (got[..., :3] != want[..., :3]).any(axis=2)
    assert not wrong.any(), f"{wrong.sum()} pixels differ"

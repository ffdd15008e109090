"""A host that knows nothing but the manifest: turns a built material and a scene into a list of draws."""
import dataclasses
import json
import pathlib

import numpy as np

from scene import BACKGROUND, CASTER_SHIFT, LAYERS, SHADOW_CAMERAS, texels, vertices_of

BLOCK, TEXTURE_AND_SAMPLER, TEXTURE, SAMPLER, STORAGE = range(5)
SCRATCH = bytes(32768)  # what a storage buffer starts as
FACTORS = ["zero", "one", "src_alpha", "one_minus_src_alpha", "dst_color"]


@dataclasses.dataclass
class Draw:
    files: list[pathlib.Path]
    state: dict
    blocks: list[tuple[dict, bytes]]
    textures: list[tuple[dict, np.ndarray]]
    inputs: list[dict]
    storage: list[dict] = ()
    layer: int = LAYERS  # of the shadow map, or past them for the picture

    @property
    def feeds(self):
        """The location behind each HLSL semantic."""
        return {semantic: one["location"] + column for one in self.inputs
                for column, semantic in enumerate(one.get("semantics", [one["semantic"]]))}

    @property
    def locations(self):
        return list(self.feeds.values())

    @property
    def factors(self):
        return (self.state["blend"] or ["one", "zero"]) + (self.state["blend_alpha"] or ["one", "zero"])


def fill(data, members, values, start=0):
    for member in members:
        value, at = values.get(member["name"], member.get("default")), start + member["offset"]
        if "members" in member:
            for index, item in enumerate(value):
                fill(data, member["members"], item, at + index * member.get("stride", 0))
        elif value is not None:
            raw = np.array(value, np.int32 if member["type"] in ("int", "bool") else np.float32).tobytes()
            data[at:at + len(raw)] = raw
    return bytes(data)


def draw_of(manifest, files, state, values, layer=LAYERS):
    unused = "Light" if "lights" in values else "Lights"  # they share a slot
    storage = [block for block in manifest["blocks"] if block["kind"] == "storage"]
    blocks = [(block, fill(bytearray(block["size"]), block["members"], values))
              for block in manifest["blocks"] if block["name"] != unused and block not in storage]
    textures = [(texture, texels(texture["name"], texture["type"])) for texture in manifest["textures"]
                if layer == LAYERS or "compare" not in texture]
    return Draw(files, state, blocks, textures, manifest["inputs"], storage, layer)


def draws_of(out, name, target, scene, keywords=(), one_pass=False, api=None):
    manifest = json.loads((out / f"{name}.json").read_text())
    programs = {program["pass"]: program for program in manifest["programs"] if program["keywords"] == list(keywords)}
    values = scene.values_for(keywords, api or ("opengl" if target.startswith("glsl") else "vulkan"))
    plan = [("depth", scene.values_for(keywords, shift=CASTER_SHIFT) | {"view_projection": camera.T}, layer)
            for layer, camera in enumerate(SHADOW_CAMERAS)]
    if "forward" in programs and (one_pass or "base" not in programs):
        plan += [("forward", values | {"light_count": len(scene.lights), "lights": scene.lights}, LAYERS)]
    else:
        plan += [("add" if index else "base", values | light, LAYERS) for index, light in enumerate(scene.lights)]
    return [draw_of(manifest, [out / programs[which]["files"][target][stage] for stage in ("vert", "frag")],
                    programs[which]["state"], *rest) for which, *rest in [*plan, ("outline", values, LAYERS)] if which in programs]


class Job:
    """The bytes that job.h reads."""

    def __init__(self, scene, count):
        self.data = b""
        self.add_blob(np.array(BACKGROUND, np.float32).tobytes())
        self.add_blob(vertices_of(scene).tobytes())
        self.add(count)

    def add(self, *words):
        self.data += np.array(words, np.uint32).tobytes()

    def add_blob(self, blob):
        self.add(len(blob))
        self.data += bytes(-len(self.data) % 16) + blob

    def add_draw(self, draw, inputs, stages, bindings):
        """`inputs` pairs locations with the mesh's attributes; `bindings` are (kind, slot, bytes or texels)."""
        self.add(draw.layer, ["none", "front", "back"].index(draw.state["cull"]), draw.state["depth_write"],
                 *map(FACTORS.index, draw.factors), len(inputs), *np.ravel(inputs))
        for stage in stages:
            self.add_blob(stage)
        self.add(len(bindings))
        for kind, slot, contents in bindings:
            is_image = isinstance(contents, np.ndarray)
            self.add(kind, slot, {3: 0, 4: 1, 1: 2}[contents.ndim] if is_image else 0)
            self.add_blob(b"" if kind == SAMPLER else contents.tobytes() if is_image else contents)

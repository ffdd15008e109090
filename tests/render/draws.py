"""A host that knows nothing but the manifest: turns a built material and a scene into a list of draws."""
import dataclasses
import json
import pathlib

import numpy as np

from scene import BACKGROUND, texels

BLOCK, TEXTURE_AND_SAMPLER, TEXTURE, SAMPLER, STORAGE = range(5)
SCRATCH = bytes(32768)  # what a storage buffer starts as
FACTORS = ["zero", "one", "src_alpha", "one_minus_src_alpha"]


@dataclasses.dataclass
class Draw:
    files: list[pathlib.Path]
    state: dict
    blocks: list[tuple[dict, bytes]]
    textures: list[tuple[dict, np.ndarray]]
    inputs: list[dict]
    storage: list[dict] = ()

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


def draw_of(manifest, files, state, values):
    unused = "Light" if "lights" in values else "Lights"  # they share a slot
    storage = [block for block in manifest["blocks"] if block["kind"] == "storage"]
    blocks = [(block, fill(bytearray(block["size"]), block["members"], values))
              for block in manifest["blocks"] if block["name"] != unused and block not in storage]
    textures = [(texture, texels(texture["name"])) for texture in manifest["textures"]]
    return Draw(files, state, blocks, textures, manifest["inputs"], storage)


def draws_of(out, name, target, scene, keywords=(), one_pass=False):
    manifest = json.loads((out / f"{name}.json").read_text())
    programs = {program["pass"]: program for program in manifest["programs"] if program["keywords"] == list(keywords)}
    if one_pass and "forward" in programs:
        plan = [("forward", {"light_count": len(scene.lights), "lights": scene.lights})]
    else:
        plan = [("add" if index else "base", light) for index, light in enumerate(scene.lights)]
    return [draw_of(manifest, [out / programs[which]["files"][target][stage] for stage in ("vert", "frag")],
                    programs[which]["state"], scene.values | lights) for which, lights in plan if which in programs]


class Job:
    """The bytes that job.h reads."""

    def __init__(self, scene, count):
        self.data = b""
        self.add_blob(np.array(BACKGROUND, np.float32).tobytes())
        self.add_blob(scene.mesh.tobytes())
        self.add(count)

    def add(self, *words):
        self.data += np.array(words, np.uint32).tobytes()

    def add_blob(self, blob):
        self.add(len(blob))
        self.data += bytes(-len(self.data) % 16) + blob

    def add_draw(self, draw, inputs, stages, bindings):
        """`inputs` pairs locations with the mesh's attributes; `bindings` are (kind, slot, bytes)."""
        self.add(["none", "front", "back"].index(draw.state["cull"]), draw.state["depth_write"],
                 *map(FACTORS.index, draw.factors), len(inputs), *np.ravel(inputs))
        for stage in stages:
            self.add_blob(stage)
        self.add(len(bindings))
        for kind, slot, contents in bindings:
            self.add(kind, slot)
            self.add_blob(contents)

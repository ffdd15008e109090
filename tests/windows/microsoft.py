"""Microsoft's FXC and DXC, and Wine's Direct3D 11. with_wine.sh sets up the Wine that they run in."""
import dataclasses
import io
import re
import struct
import subprocess

from draws import BLOCK, SAMPLER, SCRATCH, STORAGE, TEXTURE, Job
from harness import ROOT, run
from scene import SIZE, as_picture

FOLDER = ROOT / "build/tests/windows"
PROFILES = {"vert": "vs", "frag": "ps", "comp": "cs"}
SEMANTICS = ["TEXCOORD", "POSITION", "NORMAL", "TANGENT", "COLOR", "BLENDINDICES", "BLENDWEIGHT"]  # as in direct3d_host.c


@dataclasses.dataclass
class Compiled:
    messages: str
    code: bytes

    def chunk(self, name):
        """One part of FXC's container."""
        count, = struct.unpack_from("<I", self.code, 28)
        start = next(at for at in struct.unpack_from(f"<{count}I", self.code, 32) if self.code[at:at + 4] == name)
        return self.code[start + 8:][:struct.unpack_from("<I", self.code, start + 4)[0]]

    def signature(self, name):
        """{(semantic, number): (type, register, components)} of the ISGN or OSGN chunk, without system values."""
        data = self.chunk(name)
        rows = [struct.unpack_from("<5IB", data, 8 + 24 * row) for row in range(data[0])]
        return {(data[at:data.index(0, at)], number): tuple(rest) for at, number, system, *rest in rows if not system}


def _compile(library, requests, folder=None):
    parcels = [part.encode() for request in requests for part in request]
    answers = io.BytesIO(run("wine", FOLDER / "compile_host.exe", f"Z:{FOLDER / library}".replace("/", "\\"), cwd=folder,
                             input=b"".join(struct.pack("<I", len(part)) + part for part in parcels)))

    def parcel():
        return answers.read(struct.unpack("<I", answers.read(4))[0])

    return [Compiled(parcel().decode().rstrip("\0"), parcel()) for _ in requests]


def fxc(requests, folder=None):
    """Each request is (profile, entry, text). Includes are found in `folder`."""
    results = _compile("d3dcompiler_47.dll", requests, folder)
    assert all(b"Microsoft (R) HLSL Shader Compiler" in one.code for one in results if one.code), "this is Wine's own compiler"
    return results


def _requests(texts, model):
    return [(PROFILES[name.removesuffix(".hlsl")[-4:]] + model, "main", text) for name, text in texts.items()]


def fxc_files(texts, model="_5_0"):
    """{name: Compiled} for {name: text}, where a name tells the stage."""
    return dict(zip(texts, fxc(_requests(texts, model))))


def complaints(texts, model="_5_0"):
    """{name: messages} for each text that FXC has anything to say about, or that DXC refuses."""
    by_dxc = zip(texts, _compile("dxcompiler.dll", _requests(texts, "_6_0")))
    return ({name: "DXC: " + one.messages for name, one in by_dxc if not one.code} |
            {name: one.messages for name, one in fxc_files(texts, model).items() if one.messages or not one.code})


def picture(scene, draws):
    compiled = fxc_files({str(path): path.read_text() for draw in draws for path in draw.files})
    assert all(one.code for one in compiled.values()), [one.messages for one in compiled.values()]
    job = Job(scene, len(draws))
    for draw in draws:
        vertex, pixel = (compiled[str(path)] for path in draw.files)
        # Windows links the stages by register, though Wine is content with the semantics.
        assert pixel.signature(b"ISGN").items() <= vertex.signature(b"OSGN").items()
        inputs = [[16 * SEMANTICS.index(word) + int(number or 0), location] for semantic, location in draw.feeds.items()
                  for word, number in re.findall(r"(\D+)(\d*)", semantic)]
        bindings = [(BLOCK, block["slots"]["hlsl"], data) for block, data in draw.blocks]
        bindings += [(STORAGE, storage["slots"]["hlsl"], SCRATCH) for storage in draw.storage]
        for texture, texels in draw.textures:
            bindings += [(TEXTURE, texture["slots"]["hlsl"], texels), (SAMPLER, texture["sampler"]["slots"]["hlsl"], texels)]
        job.add_draw(draw, inputs, [vertex.code, pixel.code], bindings)
    # Wine's drawing thread may crash as the process ends, so the test of success is a whole picture.
    done = subprocess.run(["wine", FOLDER / "direct3d_host.exe"], input=job.data, capture_output=True, timeout=600)
    assert len(done.stdout) == SIZE * SIZE * 16, done.stderr
    return as_picture(done.stdout)

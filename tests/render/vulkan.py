"""Draws SPIR-V on lavapipe under the validation layer, and HLSL after glslang's front end has made SPIR-V of it."""
import pathlib
import re
import tempfile

from draws import BLOCK, SAMPLER, SCRATCH, STORAGE, TEXTURE, TEXTURE_AND_SAMPLER, Job
from harness import HELPERS, run
from scene import as_picture

FIRST_TEXTURE, FIRST_SAMPLER = 16, 32


def run_job(job):
    return as_picture(run(HELPERS / "vulkan_host", input=job.data))


def spirv_picture(scene, draws):
    job = Job(scene, len(draws))
    for path in {path for draw in draws for path in draw.files}:
        run("spirv-val", "--target-env", "vulkan1.0", path)
    for draw in draws:
        job.add_draw(draw, [[location] * 2 for location in draw.locations], [path.read_bytes() for path in draw.files],
                     [(BLOCK, block["binding"], data) for block, data in draw.blocks] +
                     [(STORAGE, storage["binding"], SCRATCH) for storage in draw.storage] +
                     [(TEXTURE_AND_SAMPLER, texture["binding"], texels) for texture, texels in draw.textures])
    return run_job(job)


def compile_hlsl(sources, *options):
    """SPIR-V for each (stage, text), from one run of glslc, since starting it is most of the cost."""
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        files = [f"{index}.{stage}" for index, (stage, _) in enumerate(sources)]
        for file, (_, text) in zip(files, sources):
            (folder / file).write_text(text)
        run("glslc", "-c", "-x", "hlsl", "-fhlsl-iomap", "-ftexture-binding-base", FIRST_TEXTURE,
            "-fsampler-binding-base", FIRST_SAMPLER, *options, *files, cwd=folder)
        return [(folder / f"{file}.spv").read_bytes() for file in files]


def _members(text, struct):
    found = re.search(rf"struct {struct}\s*{{(.*?)}}", text, re.S)
    return re.findall(r"(\w+) \w+ : (?!SV_)(\w+);", found[1]) if found else []


def hlsl_offsets(text):
    """The byte offset of each member that has a packoffset."""
    return {name: 16 * int(row) + 4 * "xyzw".index(part or "x") for name, row, part in
            re.findall(r"(\w+)(?:\[\d+\])? : packoffset\(c(\d+)\.?(\w?)\)", text)}


def _check_offsets(text, blocks):
    declared = {name: (int(slot), body) for name, slot, body in
                re.findall(r"cbuffer (\w+) : register\(b(\d+)\)\s*{(.*?)}", text, re.S)}
    for block in (block for block, _ in blocks if block["name"] in declared):
        slot, body = declared.pop(block["name"])
        offsets = hlsl_offsets(body)
        assert slot == block["slots"]["hlsl"]
        assert offsets == {one.get("names", {}).get("hlsl", one["name"]): one["offset"] for one in block["members"]}
    assert not declared


def hlsl_picture(scene, draws):
    texts = {path: path.read_text() for draw in draws for path in draw.files}
    spirv = dict(zip(texts, compile_hlsl([(path.suffixes[-2][1:], text) for path, text in texts.items()])))
    job = Job(scene, len(draws))
    for draw in draws:
        vertex, fragment = (texts[path] for path in draw.files)
        # Direct3D feeds varyings by their order, whatever their names.
        assert _members(vertex, "SPIRV_Cross_Output") == _members(fragment, "SPIRV_Cross_Input")
        for text in vertex, fragment:
            _check_offsets(text, draw.blocks)
        inputs = [[index, draw.feeds[semantic]] for index, (_, semantic) in enumerate(_members(vertex, "SPIRV_Cross_Input"))]
        bindings = [(BLOCK, block["slots"]["hlsl"], data) for block, data in draw.blocks]
        for texture, texels in draw.textures:
            bindings += [(TEXTURE, FIRST_TEXTURE + texture["slots"]["hlsl"], texels),
                         (SAMPLER, FIRST_SAMPLER + texture["sampler"]["slots"]["hlsl"], texels)]
        job.add_draw(draw, inputs, [spirv[path] for path in draw.files], bindings)
    return run_job(job)

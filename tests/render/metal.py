"""Compiles MSL unedited with clang++ against metal/metal_stdlib, and runs it on the CPU."""
import pathlib
import re
import tempfile

from draws import BLOCK, SAMPLER, TEXTURE, Job
from harness import run
from scene import as_picture

HERE = pathlib.Path(__file__).parent
FLAGS = """-std=c++20 -Wno-unknown-attributes -flax-vector-conversions=none -Xclang -cl-single-precision-constant
           -Werror=return-type -nostdlib++"""
SWIZZLES = {"float": "x", "float2": "xy", "float3": "xyz", "float4": "xyzw"}


def _slots(text, struct):
    """(member, swizzle, location) for each attribute or varying of a stage's struct."""
    found = re.search(rf"struct {struct}\s*{{(.*?)}};", text, re.S)
    members = re.findall(r"(\w+) (\w+) \[\[(?:attribute\(|user\(locn)(\d+)", found[1]) if found else []
    return [(name, SWIZZLES[kind], location) for kind, name, location in members]


def _arguments(parameters):
    found = re.findall(r"(\w+)(?:<float>)?&? \w+ \[\[(\w+)(?:\((\d+)\))?\]\]", parameters)
    slots = [(role, slot) for _, role, slot in found if slot]
    assert len(slots) == len(set(slots)), f"two resources share a slot: {parameters}"
    return ", ".join({"stage_in": "input", "front_facing": "is_front",
                      "buffer": f"*(const {kind} *)bound(draw, BLOCK, {slot})",
                      "texture": f"{{(const metal::float4 *)bound(draw, TEXTURE, {slot})}}",
                      "sampler": f"(bound(draw, SAMPLER, {slot}), sampler())"}[role] for kind, role, slot in found)


def _wrapper(path, space, blocks):
    text = path.read_text()
    stage, entry, parameters = re.search(r"(?m)^(vertex|fragment) \w+ (\w+)\((.*)\)$", text).groups()
    lines = [f'namespace {space} {{\n#include "{path}"']
    for block in (block for block, _ in blocks if f"struct {block['name']}\n" in text):
        lines += [f"static_assert(__builtin_offsetof({block['name']}, {one.get('names', {}).get('metal', one['name'])})"
                  f" == {one['offset']});" for one in block["members"]]
        lines += [f"static_assert(sizeof({block['name']}) <= {block['size']});"]
    lines += [f"float4 run(const Draw &draw, const Slots &in, {'Slots &out' if stage == 'vertex' else 'bool is_front'}) {{"]
    if "stage_in" in parameters:
        lines += [f"{entry}_in input;"]
    lines += [f"input.{name} = in.at[{at}].{parts};" for name, parts, at in _slots(text, entry + "_in")]
    lines += [f"auto result = {entry}({_arguments(parameters)});"]
    lines += [f"out.at[{at}].{parts} = result.{name};" for name, parts, at in _slots(text, entry + "_out")]
    position = re.search(r"(\w+) \[\[(position|color\(0\))", text)[1]
    return "\n".join(lines + [f"return result.{position};", "}}\n"])


def picture(scene, draws):
    spaces, source, job = {}, '#include "host.hh"\n', Job(scene, len(draws))
    for draw in draws:
        for path in (path for path in draw.files if path not in spaces):
            spaces[path] = f"stage{len(spaces)}"
            source += _wrapper(path, spaces[path], draw.blocks)
        bindings = [(BLOCK, block["slots"]["metal"], data) for block, data in draw.blocks]
        for texture, texels in draw.textures:
            bindings += [(TEXTURE, texture["slots"]["metal"], texels.tobytes()),
                         (SAMPLER, texture["sampler"]["slots"]["metal"], b"")]
        job.add_draw(draw, [], [b"", b""], bindings)
    programs = ", ".join("{%s::run, %s::run}" % tuple(spaces[path] for path in draw.files) for draw in draws)
    source += f"int main() {{ const Program programs[] = {{{programs}}}; return draw_job(programs); }}\n"
    with tempfile.TemporaryDirectory() as folder:
        run("clang++", *FLAGS.split(), "-I", HERE, "-I", HERE / "metal", "-x", "c++", "-", "-o", f"{folder}/host",
            input=source)
        return as_picture(run(f"{folder}/host", input=job.data))

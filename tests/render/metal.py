"""Compiles MSL with clang++ against metal/metal_stdlib, and runs it on the CPU."""
import pathlib
import re
import subprocess
import tempfile

from draws import BLOCK, SAMPLER, SCRATCH, TEXTURE, Job
from harness import HELPERS, run
from scene import as_picture

HERE = pathlib.Path(__file__).parent
FLAGS = "-std=c++20 -fdeclspec -Wno-unknown-attributes -Xclang -cl-single-precision-constant -Werror=return-type -nostdlib++"
SWIZZLES = {"float": "x", "float2": "xy", "float3": "xyz", "float4": "xyzw"}


def clang(*options, source):
    """Runs clang++ with the stand-in library, which the Makefile has compiled ahead."""
    command = ["clang++", *FLAGS.split(), "-include-pch", HELPERS / "metal.pch", "-I", HERE, "-I", HERE / "metal", *options]
    return subprocess.run([*map(str, command), "-x", "c++", "-"], input=source, capture_output=True, text=True, timeout=600)


def as_cpp(text):
    """The two things in MSL that C++ cannot say: members overloaded on an address space, and a constant that the host sets."""
    text = re.sub(r"(?s)template<typename T, size_t Num>\nstruct spvUnsafeArray\n.*?\n};",
                  "template <class T, size_t N> using spvUnsafeArray = array<T, N>;", text)
    text = text.replace("inline T sign(T x)\n", "inline T sign(T x);\nusing metal::sign;\n"  # our namespace would hide it
                        "template <class T, class E> inline T sign(T x)\n")
    return re.sub(r"\[\[function_constant\(\d+\)\]\]|is_function_constant_defined\(\w+\)",
                  lambda found: "= {}" if found[0][0] == "[" else "false", text)


def errors_in(texts):
    """Compiles {name: MSL} in one run, and gives {name: first error} for those that fail."""
    source = "".join(f'namespace file{number} {{\n#line 1 "{name}"\n{as_cpp(text)}}}\n'
                     for number, (name, text) in enumerate(texts.items()))
    done = clang("-fsyntax-only", "-ferror-limit=0", "-Ddouble=no_such_type", source=source)
    errors, waiting = {}, None
    # An error inside the library is followed by a note that names the caller.
    for name, level, message in re.findall(r"(?m)^(.*?):\d+:\d+: (?:fatal )?(error|note): (.*)", done.stderr):
        waiting = message if level == "error" else waiting
        if waiting and name in texts:
            errors.setdefault(name, waiting)
            waiting = None
    assert bool(errors) == bool(done.returncode), done.stderr[:4000]
    return errors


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
                      "buffer": f"*({kind} *)bound(draw, BLOCK, {slot})",
                      "texture": f"{{(const {'float' if 'depth' in kind else 'metal::float4'} *)bound(draw, TEXTURE, {slot})}}",
                      "sampler": f"(bound(draw, SAMPLER, {slot}), sampler())"}[role] for kind, role, slot in found)


def _wrapper(path, space, blocks):
    text = path.read_text()
    stage, entry, parameters = re.search(r"(?m)^(vertex|fragment) \w+ (\w+)\((.*)\)$", text).groups()
    lines = [f'namespace {space} {{\n#line 1 "{path}"\n{as_cpp(text)}']
    for block in (block for block, _ in blocks if f"struct {block['name']}\n" in text):
        lines += [f"static_assert(__builtin_offsetof({block['name']}, {one.get('names', {}).get('metal', one['name'])})"
                  f" == {one['offset']});" for one in block["members"]]
        lines += [f"static_assert(sizeof({block['name']}) <= {block['size']});"]
    lines += [f"float4 run(const Draw &draw, const Slots &in, {'Slots &out' if stage == 'vertex' else 'bool is_front'}) {{"]
    if "stage_in" in parameters:
        lines += [f"{entry}_in input;"]
    lines += [f"input.{name} = in.at[{at}].{parts};" for name, parts, at in _slots(text, entry + "_in")]
    if "fragment void" in text:
        return "\n".join(lines + [f"{entry}({_arguments(parameters)});", "return 0;", "}}\n"])
    lines += [f"auto result = {entry}({_arguments(parameters)});"]
    lines += [f"metal::fill(out.at[{at}], result.{name});" for name, _, at in _slots(text, entry + "_out")]
    position = re.search(r"(\w+) \[\[(position|color\(0\))", text)[1]
    return "\n".join(lines + [f"return result.{position};", "}}\n"])


def picture(scene, draws):
    spaces, source, job = {}, '#include "host.hh"\n', Job(scene, len(draws))
    for draw in draws:
        for path in (path for path in draw.files if path not in spaces):
            spaces[path] = f"stage{len(spaces)}"
            source += _wrapper(path, spaces[path], draw.blocks)
        bindings = [(BLOCK, block["slots"]["metal"], data) for block, data in draw.blocks]
        bindings += [(BLOCK, storage["slots"]["metal"], SCRATCH) for storage in draw.storage]
        for texture, texels in draw.textures:
            bindings += [(TEXTURE, texture["slots"]["metal"], texels), (SAMPLER, texture["sampler"]["slots"]["metal"], texels)]
        job.add_draw(draw, [], [b"", b""], bindings)
    programs = ", ".join("{%s::run, %s::run}" % tuple(spaces[path] for path in draw.files) for draw in draws)
    source += f"int main() {{ const Program programs[] = {{{programs}}}; return draw_job(programs); }}\n"
    with tempfile.TemporaryDirectory() as folder:
        done = clang("-o", f"{folder}/host", source=source)
        assert done.returncode == 0, done.stderr[:4000]
        return as_picture(run(f"{folder}/host", input=job.data))

"""Measures shadegen beside the stock tools, and prints the table of docs/performance.md.

    bench.py SHADEGEN [CASE...]

RELEASED names the last release's program, and UNITY_HEADERS an absolute path with URP 14 under Packages/.
"""
import os
import pathlib
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time

import inputs

TOOL = os.path.abspath(sys.argv[1])
HERE = pathlib.Path(__file__).resolve().parent
CORES = os.cpu_count()
TARGETS = ["-t", "glsl,hlsl,metal"]
CROSS = "\tspirv-cross $< --hlsl --shader-model 50 --output $@\n", "\tspirv-cross $< --msl --msl-version 20100 --output $@\n"


def measure(*command, **options):
    """Wall seconds and peak resident megabytes of a command, which must succeed."""
    start = time.perf_counter()
    process = subprocess.Popen([str(word) for word in command], stdout=subprocess.DEVNULL, **options)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, command
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def median(runs, action):
    return statistics.median(action() for _ in range(runs))


def forget():
    """Moves them aside, since ext4 is slow to make files just after many were deleted."""
    for name in filter(os.path.exists, ["out", "cache", "peer"]):
        shutil.move(name, tempfile.mkdtemp(dir="."))
    os.sync()


def cold(*words, tool=TOOL):
    """With an empty cache, which it fills, and no output folder."""
    forget()
    return measure(tool, "build", *words)[0]


def row(case, ours, theirs, result):
    print(f"| {case} | {ours} | {theirs} | {result} |", flush=True)


def seconds(value):
    return f"{value * 1000:.3g} ms" if value < 1 else f"{value:.3g} s"


def compare(case, ours, theirs):
    row(case, seconds(ours), seconds(theirs), f"{theirs / ours:.1f} times faster")


def peer_folder(materials):
    """The same stage files as shadegen makes, alone in a folder."""
    cold(materials, "-t", "glsl")
    return pathlib.Path(shutil.move("out/glsl", "peer"))


def make(folder, goals, rules):
    (folder / "Makefile").write_text(f".SECONDARY:\nall: {' '.join(goals)}\n{rules}")
    return measure("make", "-rs", f"-j{CORES}", cwd=folder)[0]


def stock_chain(materials, compile_rules):
    folder = peer_folder(materials)
    stages = sorted(path.name for path in folder.iterdir())
    return make(folder, [f"{stage}.{end}" for stage in stages for end in ("hlsl", "metal")],
                compile_rules(stages) + "%.hlsl: %.spv\n" + CROSS[0] + "%.metal: %.spv\n" + CROSS[1])


def validator_for_each(_):
    return "%.spv: %\n\tglslangValidator -V $< -o $@\n"


def glslc_for_each_core(stages):
    shares = [stages[core::CORES] for core in range(CORES)]
    return "".join(f"{' '.join(stage + '.spv' for stage in share)} &:\n\tglslc -c {' '.join(share)}\n" for share in shares)


def against_stock(case, materials, compile_rules):
    """Ours runs before and after the peer, in case the machine's speed drifts."""
    before = [cold(materials, *TARGETS) for _ in range(3)]
    theirs = stock_chain(materials, compile_rules)
    compare(case, statistics.median(before + [cold(materials, *TARGETS) for _ in range(3)]), theirs)


def case_options():
    against_stock("200 materials that differ in options; glslangValidator and spirv-cross for each file",
                  inputs.write_materials(pathlib.Path("options"), 200, hooks=0), validator_for_each)


def case_distinct():
    against_stock("200 distinct materials; the same peers", "distinct", validator_for_each)


def case_vertex():
    against_stock("200 distinct materials that each have a vertex hook too; the same peers",
                  inputs.write_materials(pathlib.Path("moving"), 200, hooks=2), validator_for_each)


def case_glslc():
    against_stock("200 distinct materials; one glslc call a core, spirv-cross for each file", "distinct",
                  glslc_for_each_core)


def case_released():
    case, released = "200 distinct materials; the last release", os.environ.get("RELEASED", "")
    if not os.path.exists(released):
        return row(case, "", "", "skipped: the release's commit is not in this checkout")
    for name, targets in ("", TARGETS), (", for `unity` and `urp`", ["-t", "unity,urp"]):
        pairs = [[cold("distinct", *targets, tool=tool) for tool in (TOOL, released)] for _ in range(9)]
        ours, theirs = map(statistics.median, zip(*pairs))
        row(case.replace(";", f"{name};"), seconds(ours), seconds(theirs), f"{ours / theirs:.2f} times its time")


def case_share():
    forget()
    case = "200 distinct materials: CPU time outside glslang, SPIRV-Cross and the kernel's file writes"
    record = "perf record -q -e cpu-clock -F 999 --call-graph dwarf,4096 -o perf.data".split()
    if subprocess.run([*record, TOOL, "build", "-q", "distinct", *TARGETS], capture_output=True).returncode:
        return row(case, "", "", "skipped: perf cannot record here")
    stacks = subprocess.check_output("perf script --no-inline -i perf.data -F ip,sym,dso".split(), text=True,
                                     stderr=subprocess.DEVNULL).strip().split("\n\n")
    theirs = r"glslang::|spv::|TGlslangToSpv|yyparse|spirv_cross::|spvc_|(?s:kernel.*(file_write_through|cache_put))"
    row(case, "", "", f"{sum(not re.search(theirs, stack) for stack in stacks) / len(stacks):.1%}")


def case_threads():
    pairs = [[cold("distinct", *TARGETS, "-j", threads) for threads in (2, 1)] for _ in range(7)]
    compare("200 distinct materials on two threads; on one", *map(statistics.median, zip(*pairs)))


def one_validator_call():
    return measure("glslangValidator", "-V", "single/m0.base.frag", "-o", "single/m0.spv")[0]


def case_one():
    ours, theirs = map(statistics.median, zip(*((cold("distinct/m0.yaml"), one_validator_call()) for _ in range(21))))
    row("One material, default targets; one glslangValidator call", seconds(ours), seconds(theirs),
        f"{ours / theirs:.2f} times its time")


def case_warm():
    materials = pathlib.Path("changing")
    rounds = []
    for _ in range(7):
        first = cold(inputs.write_materials(materials, 200), *TARGETS)
        same = measure(TOOL, "build", materials, *TARGETS)[0]
        inputs.write_materials(materials, 200, shininess=7)
        rounds.append((first, same, measure(TOOL, "build", materials, *TARGETS)[0]))
    first, *later = map(statistics.median, zip(*rounds))
    for what, again in zip(["nothing", "only numbers"], later):
        row(f"200 distinct materials, {what} changed; cold", seconds(again), seconds(first), f"{again / first:.1%}")


def case_watch():
    material = inputs.write_materials(pathlib.Path("watched"), 1) / "m0.yaml"
    text, numbers = material.read_text(), iter(range(1, 99))
    forget()
    with subprocess.Popen([TOOL, "build", "watched", "--watch"], stdout=subprocess.PIPE) as watcher:
        def save():
            time.sleep(0.1)
            start = time.perf_counter()
            material.write_text(text.replace("0.75", f"0.75{next(numbers):02}1"))
            watcher.stdout.readline()
            return time.perf_counter() - start

        watcher.stdout.readline()
        ours = median(21, save)
        watcher.terminate()
    theirs = median(21, one_validator_call)
    row("Saving a changed hook under `--watch`; one glslangValidator call", seconds(ours), seconds(theirs),
        f"{ours / theirs:.2f} times its time")


def change_one(folder):
    material = folder / "m5000.yaml"
    material.write_text(material.read_text().replace(" + 0.25", "1 + 0.25"))
    return measure(TOOL, "build", folder, *TARGETS)[0]


def case_scale():
    results = []
    for count in 10000, 1000:
        inputs.write_materials(pathlib.Path(f"many{count}"), count)
        forget()
        results.append(measure(TOOL, "build", f"many{count}", *TARGETS))
        if count == 10000:
            one_changed = median(5, lambda: change_one(pathlib.Path("many10000")))
    (large, megabytes), (small, _) = results
    row("One of 10,000 materials changed; cold", seconds(one_changed), seconds(large), f"{one_changed / large:.2%}")
    row("10,000 distinct materials; 1,000", seconds(large), seconds(small),
        f"{large / small:.1f} times the time, {megabytes:.0f} MB")


def case_functions():
    def convert(count):
        return measure(TOOL, "cross", inputs.write_functions(pathlib.Path(f"f{count}.frag"), count))[0]

    large, small = map(statistics.median, zip(*((convert(5000), convert(500)) for _ in range(3))))
    row("`cross` on a shader of 5,000 functions; of 500", seconds(large), seconds(small),
        f"{large / small:.1f} times the time; 10,000 take {seconds(convert(10000))}")


def case_keywords():
    forget()
    time_taken, megabytes = measure(TOOL, "build", inputs.write_keywords(pathlib.Path("keywords.yaml"), 11))
    row("One material with 2,048 keyword sets, default targets", seconds(time_taken), "", f"{megabytes:.0f} MB")


def case_check():
    folder = inputs.write_shaders(pathlib.Path("shaders"), 300)
    compare("`check` on 300 shaders; glslangValidator for each file", median(5, lambda: measure(TOOL, "check", folder)[0]),
            make(folder, [f"{path.name}.ok" for path in folder.iterdir()], "%.ok: %\n\tglslangValidator $<\n"))


def case_shaderlab():
    folder = inputs.write_unity_shaders(pathlib.Path("unity"), 40)
    calls = "".join(f"\tglslangValidator -D -V -S {stage} -e {stage} {define} $< -o /dev/null\n"
                    for stage in ("vert", "frag") for define in ("", "-DBRIGHT"))
    compare("`check` on 40 Unity shaders; glslangValidator for each of their 160 stage variants",
            median(5, lambda: measure(TOOL, "check", folder, "--exclude", "*.hlsl")[0]),
            make(folder, [f"{number}.ok" for number in range(40)], "%.ok: %.hlsl\n" + calls))


def case_instructions():
    headers = os.environ.get("UNITY_HEADERS")
    if not headers:
        return row("FXC's pixel instructions in URP; SimpleLit", "", "", "skipped: UNITY_HEADERS is not set")
    subprocess.run([HERE / "../windows/with_wine.sh", sys.executable, HERE / "instructions.py", TOOL, headers], check=True)


def main():
    cases = {name[5:]: case for name, case in globals().items() if name.startswith("case_")}
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        os.environ.update(XDG_CACHE_HOME=f"{folder}/cache", MAKEFLAGS="")
        inputs.write_materials(pathlib.Path("distinct"), 200)
        peer_folder("distinct/m0.yaml").rename("single")
        print(f"On {CORES} cores.\n\n| case; compared with | shadegen | the other | result |\n|---|---|---|---|")
        for name in sys.argv[2:] or cases:
            cases[name]()


main()

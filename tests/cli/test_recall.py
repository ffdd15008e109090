"""A build passes over a material only when building it would change nothing and say nothing."""
import os
import time

import pytest

from harness import LIBRARY

FILES = {"in/a.yaml": "extends: _base.yaml\nhooks: {common: '#include \"lib.glsl\"', final: color.r = gain();}",
         "in/_base.yaml": "diffuse: 0.5", "far/lib.glsl": "float gain() { return 0.25; }", "in/b.yaml": "name: B",
         "in/c.yaml": "diffuse: {texture: c.png}", "in/d.yaml": "emission: {texture: c.png}", "mine/banner.txt": "// one",
         "in/c.png": (LIBRARY / "textures/ramp.png").read_bytes(), ".shadegen.yaml": "build: {defines: [A=1]}"}
BUILD = "build in -I far -t glsl,urp --templates mine".split()


@pytest.fixture
def built(work):
    for name, contents in FILES.items():
        work.write(name, contents)
    time.sleep(0.05)  # what was saved a moment ago is never taken on trust
    work.run(*BUILD)
    return work


def overwrite(work, name, old, new):
    """As an editor or a copy might, leaving the size and the time as they were."""
    about = (work / name).stat()
    (work / name).write_bytes((work / name).read_bytes().replace(old, new))
    os.utime(work / name, ns=(about.st_atime_ns, about.st_mtime_ns))


CHANGES = {
    "nothing": lambda work: None,
    "parent": lambda work: overwrite(work, "in/_base.yaml", b"5", b"7"),
    "include": lambda work: overwrite(work, "far/lib.glsl", b"25", b"75"),
    "nearer include": lambda work: work.write("in/lib.glsl", "float gain() { return 0.125; }"),
    "template": lambda work: overwrite(work, "mine/banner.txt", b"one", b"two"),
    "project": lambda work: overwrite(work, ".shadegen.yaml", b"1", b"2"),
    "image": lambda work: work.write("in/c.png", b"other"),
    "edited output": lambda work: overwrite(work, "out/glsl/b.base.frag", b"color", b"tint_"),
    "lost output": lambda work: (work / "out/urp/b.mat").unlink(),
    "fewer passes": lambda work: work.write("in/b.yaml", "name: B\npasses: [base]"),
    "one user of an image fewer": lambda work: work.write("in/c.yaml", ""),
    "another use of an image": lambda work: work.write("in/d.yaml", "normal: c.png"),
    "removed": lambda work: (work / "in/b.yaml").unlink(),
    "namesake": lambda work: work.write("in/e.yaml", "name: B"),
    "warning": lambda work: work.write("in/b.yaml", "diffuse: {texture: gone.png}"),
}


@pytest.mark.parametrize("change", CHANGES)
def test_the_result_is_that_of_a_build_with_no_memory(built, change):
    CHANGES[change](built)
    fresh = built.run(*BUILD, "-o", "fresh", "--no-cache")
    for _ in range(3):
        assert built.run(*BUILD).found == fresh.found and built.tree() == built.tree("fresh")
        time.sleep(0.03)


def test_a_rooted_include_gives_way_to_a_nearer_one(work):
    work.write("k.glsl", "const float K = 0.25;")
    work.write("in/deep/a.yaml", "hooks: {common: '#include \"/k.glsl\"', final: color.r = K;}")
    for value in "0.25", "0.75":
        time.sleep(0.05)
        work.run("build", "in", "-t", "glsl")
        assert f"K = {value}" in work.read("out/glsl/deep/a.base.frag")
        work.write("in/k.glsl", "const float K = 0.75;")


def test_a_shared_shader_is_followed_wherever_it_is_built(work):
    work.write("lib/base.yaml", "")
    for shade in 0.25, 0.75:
        work.write("game/kid.yaml", f"diffuse: {shade}\nunity: {{shader: ../lib/base.yaml}}")
        time.sleep(0.05)
        work.run("build", "lib", "game", "-t", "unity")
    work.write("lib/kid.yaml", "unity: {shader: base.yaml}")
    time.sleep(0.05)
    work.run("build", "lib", "-t", "unity", "-o", "apart")
    time.sleep(0.05)
    work.run("build", "lib/kid.yaml", "-t", "unity", "-o", "apart")
    (work / "apart/unity/base.shader").unlink()
    assert "shader is missing" in work.run("build", "lib/kid.yaml", "-t", "unity", "-o", "apart", status=1).err


def test_the_depfile_does_not_depend_on_what_was_due(built):
    built.run(*BUILD, "--depfile", "deps")
    first = built.read("deps")
    overwrite(built, "in/_base.yaml", b"5", b"7")
    built.run(*BUILD, "--depfile", "deps")
    assert built.read("deps") == first


@pytest.mark.parametrize("words", ["-D A=3", "--features fog", "--namespace Other", "-t hlsl", "--copy-textures"])
def test_an_option_is_noticed(built, words):
    built.run(*BUILD, *words.split())
    built.run(*BUILD, *words.split(), "--verify")


@pytest.mark.posix
def test_an_unchanged_material_is_not_even_read_but_stays_in_the_summary_and_the_depfile(built):
    def reads_output(*words):
        """Reading moves the time of last access, once that lies behind the time of last change."""
        before = (built / "out/b.json").stat().st_atime_ns
        result = built.run(*BUILD, "--depfile", "deps", *words)
        return (built / "out/b.json").stat().st_atime_ns != before, result.out, built.read("deps")

    time.sleep(0.05)
    recalled, rebuilt = reads_output(), reads_output("--force")
    assert not recalled[0] and recalled[1:] == rebuilt[1:] and "lib.glsl" in recalled[2]
    if not rebuilt[0]:
        pytest.skip("this file system keeps no time of last access")


def test_both_ways_of_compiling_agree(work):
    """A stage is compiled as GLSL 330 where it can be, but never when SPIR-V is asked for."""
    for number, code in enumerate(["color.r = float(min(uint(time), 3) / 2);", "color.r = float(mix(1, 4, time > 0.0) / 3);",
                                   "color.r = float(__VERSION__);", "color.r = fma(time, 2.0, 1.0);", "float buffer = 1.0;",
                                   "const float k[] = {1.0, 2.0}; color.r = k[int(time)];", "color.r = missing;"]):
        work.write(f"in/{number}.yaml", f"hooks:\n  final: {code}")
    targets = "glsl,glsl330,glsl300es,hlsl,metal"
    quick = work.run("build", "in", LIBRARY, "-t", targets, status=1)
    assert work.run("build", "in", LIBRARY, "-t", f"{targets},spirv", "-o", "slow", status=1).err == quick.err
    slow = work.tree("slow")
    assert [name for name, text in work.tree().items() if text != slow[name]] == [".shadegen-outputs"] and len(quick.found) == 2

"""`build` as a step in a pipeline: what it touches, removes, caches and tells."""
import os
import resource
import select
import shutil
import subprocess

import pytest

from harness import LIBRARY, TOOL, run

WITH_INCLUDE = "hooks: {common: '#include \"f.glsl\"', final: color.r = f();}"


def times(work):
    return {name: (work / "out" / name).stat().st_mtime_ns for name in work.tree()}


@pytest.mark.threads
def test_the_bytes_are_the_same_for_any_threads_folder_locale_and_cache(work):
    shutil.copytree(LIBRARY, work / "in")
    run("localedef", "-i", "de_DE", "-f", "UTF-8", work / "de_DE.UTF-8")
    comma = {"LOCPATH": str(work.folder), "LC_ALL": "de_DE.UTF-8"}
    assert run("/usr/bin/printf", "%.1f", "1", env=comma) == "1,0"
    work.run("build", "in", "-t", "all", "-j", 1, "--no-cache", "-o", "first")
    assert not work.cache.exists()
    work.run("build", work / "in", "-t", "all", "-j", 8, "-o", "../cold", cwd="in", env=comma)
    assert " 0 stages compiled" in work.run("build", "./in/", "-t", "all", "-o", "warm").out
    assert work.tree("first") == work.tree("cold") == work.tree("warm")


@pytest.mark.threads
def test_diagnostics_keep_their_order_on_any_threads(work):
    for number in range(80):
        work.write(f"in/{number:02}.yaml", f"hooks: {{final: oops{number};}}" if number % 4 else "cull: up")
    one, many = (work.run("check", "in", "-j", threads, status=1) for threads in (1, 8))
    assert one.err == many.err and len(one.found) == 80


def test_only_files_whose_bytes_change_are_touched(work):
    work.write("in/m.yaml", "specular: {shininess: 5}")
    work.run("build", "in")
    before = times(work)
    assert "0 files written" in work.run("build", "in").out and times(work) == before
    work.write("in/m.yaml", "specular: {shininess: 6}")
    assert " 0 stages compiled" in work.run("build", "in").out
    assert {name for name, time in times(work).items() if time != before[name]} == {
        ".shadegen-outputs", "m.json", "unity/m.shader", "unity/m.mat"}


def test_stale_outputs_go_and_nothing_else_does(work):
    work.write("in/m.yaml", "keywords: [A]")
    work.write("in/sub/gone.yaml", "")
    work.write("elsewhere/other.yaml", "")
    work.run("build", "in", "elsewhere", "-t", "glsl,hlsl")
    work.write("out/glsl/m.mine.frag", "mine")
    work.write("out/glsl/m.add.A.frag", "edited")
    work.write("in/m.yaml", "passes: [base]")
    (work / "in/sub/gone.yaml").unlink()
    work.run("build", "in", "-t", "glsl")
    assert {name for name in work.tree("out/glsl") if "other" not in name} == {
        "m.base.vert", "m.base.frag", "m.mine.frag", "m.add.A.frag"}
    assert {"hlsl/m.add.A.vert.hlsl", "glsl/other.add.vert", "other.json"} <= set(work.tree())
    assert not (work / "out/sub").exists()


def test_a_material_that_breaks_keeps_its_old_outputs(work):
    work.write("in/m.yaml", "")
    work.run("build", "in")
    before = work.tree()
    work.write("in/m.yaml", "cull: up")
    work.run("build", "in", status=1)
    assert work.tree() == before


def test_someone_elses_file_is_not_overwritten_unless_forced(work):
    work.write("m.yaml", "")
    work.write("out/unity/m.shader", "mine")
    assert work.run("build", "m.yaml", status=1).found == ["out/unity/m.shader:1:1 file-exists"]
    assert work.tree() == {"unity/m.shader": b"mine"}
    work.run("build", "m.yaml", "-t", "all", "--force")
    (work / "out/.shadegen-outputs").unlink()
    assert not work.run("build", "m.yaml", "-t", "all").found and (work / "out/.shadegen-outputs").exists()


def test_replacing_another_inputs_output_is_a_warning(work):
    for folder, name in ("a", "x"), ("b", "y"):
        work.write(f"{folder}/{name}.yaml", "diffuse: {texture: t.png}")
        work.write(f"{folder}/t.png", folder)
    work.run("build", "a", "-t", "urp")
    assert work.run("build", "b", "-t", "urp").found == ["out/urp/textures/t.png:1:1 output-replaced"]


def test_a_checkout_with_crlf_is_still_ours(work):
    work.write("m.yaml", "")
    work.run("build", "m.yaml")
    for name, data in work.tree().items():
        work.write(f"out/{name}", data.replace(b"\n", b"\r\n"))
    work.run("build", "m.yaml", "--verify")
    work.write("m.yaml", "passes: [base]\nspecular: {shininess: 5}")
    assert not work.run("build", "m.yaml").found
    assert "_SpecularPower: 5" in work.read("out/unity/m.mat") and not (work / "out/glsl/m.add.frag").exists()


def test_verify_names_each_difference_and_writes_nothing(work):
    work.write("in/m.yaml", "")
    work.write("in/gone.yaml", "model: unlit")
    work.run("build", "in", "-t", "glsl")
    work.run("build", "in", "-t", "glsl", "--verify")
    (work / "in/gone.yaml").unlink()
    (work / "out/glsl/m.add.frag").unlink()
    work.write("out/m.json", "{}")
    before = work.tree()
    assert sorted(work.run("build", "in", "-t", "glsl", "--verify", status=1).found) == [
        "out/glsl/gone.base.frag:1:1 output-left-over", "out/glsl/gone.base.vert:1:1 output-left-over",
        "out/glsl/m.add.frag:1:1 output-missing", "out/gone.json:1:1 output-left-over", "out/m.json:1:1 output-changed"]
    assert work.tree() == before


def test_list_outputs_is_what_a_build_writes(work):
    listed = work.run("build", LIBRARY, "-t", "all", "--list-outputs").out.splitlines()
    assert not (work / "out").exists() and not work.cache.exists()
    work.run("build", LIBRARY, "-t", "all")
    assert sorted(listed) == sorted(f"out/{name}" for name in work.tree() if name != ".shadegen-outputs")


def test_the_depfile_lists_all_that_was_read(work):
    work.write("in/m.yaml", "extends: ../_base.yaml")
    work.write("_base.yaml", WITH_INCLUDE)
    work.write("lib/f.glsl", "float f() { return 1.0; }")
    work.write("mine/banner.txt", "")
    words = ["build", "in", "-I", "lib", "--templates", "mine", "--depfile", "d"]
    work.run(*words)
    target, prerequisites = work.read("d").split("\n\n")[0].replace("\\\n", "").split(":")
    assert target == "out/m.json"
    assert set(prerequisites.split()) == {"in", "in/m.yaml", "_base.yaml", "lib/f.glsl", "mine", "mine/banner.txt", "."}
    work.write("lib/f.glsl", "oops")
    work.run(*words, "--stamp", "stamp", status=1)
    assert not (work / "stamp").exists()


@pytest.mark.parametrize("tool, name, text", [
    ("make", "Makefile", "build/stamp:\n\t{command}\n-include build/deps\n"),
    ("ninja", "build.ninja", "builddir = build\nrule r\n  command = {command}\n  depfile = build/deps\nbuild build/stamp: r\n")])
@pytest.mark.posix
def test_make_and_ninja_read_awkward_paths(work, tool, name, text):
    (work / "in/New folder (2)").mkdir(parents=True)
    include = work.write("in/a b#c$d:e/f.glsl", "float f() { return 1.0; }")
    work.write("in/a b#c$d:e/m.yaml", WITH_INCLUDE)
    work.write(name, text.format(command=f"{TOOL} build in -o build/out --depfile build/deps --stamp build/stamp").encode())

    def rebuilds():
        return "Built" in run(tool, cwd=work.folder, env=work.environment)

    assert rebuilds() and not rebuilds()
    for change in (lambda: include.write_text("float f() { return 2.0; }"), lambda: work.write("in/new.yaml", ""),
                   lambda: shutil.rmtree(include.parent)):
        later_than(work / "build/stamp")
        change()
        assert rebuilds() and not rebuilds()


def test_a_path_that_no_depfile_can_hold_makes_the_step_always_run(work):
    work.write("in/50%.yaml", "")
    work.write("Makefile", f"b/stamp:\n\t{TOOL} build in -o b/out --depfile b/deps --stamp $@\n-include b/deps\n".encode())
    assert all("Built" in run("make", cwd=work.folder, env=work.environment) for _ in range(3))


@pytest.mark.posix
def test_the_depfile_goes_through_a_link_and_never_over_an_input(work):
    work.write("m.yaml", "cull: none")
    assert work.run("build", "m.yaml", "--depfile", "m.yaml", status=2).ids == ["usage"]
    assert work.read("m.yaml") == "cull: none"
    (work / "link").symlink_to("real")
    for _ in "dangling", "whole":
        work.run("build", "m.yaml", "--depfile", "link")
        assert (work / "link").is_symlink() and work.read("real").startswith("out/m.json:")
        work.write("real", "out/old.json: old.yaml")
    with open(work / "real", "w") as output:
        work.run("build", "m.yaml", "--depfile", "link", stdout=output)
    assert work.read("real").startswith("out/m.json:") and "Built" in work.read("real")


def later_than(path):
    """Waits until the file system's coarse clock has moved on."""
    probe = path.with_name("clock")
    while probe.touch() or probe.stat().st_mtime_ns <= path.stat().st_mtime_ns:
        pass


def test_a_damaged_or_unusable_cache_only_costs_time(work):
    work.write("m.yaml", "")
    work.run("build", "m.yaml", "-o", "first")
    for number, entry in enumerate(path for path in work.cache.rglob("*") if path.is_file()):
        data = entry.read_bytes()
        entry.write_bytes([b"", data[:-9], data[:99] + b"?" * 9 + data[108:]][number % 3])
    assert " 5 stages compiled" in work.run("build", "m.yaml", "-o", "damaged").out
    assert not work.run("build", "m.yaml", "-o", "none", env={"XDG_CACHE_HOME": str(work / "m.yaml")}).found
    assert work.tree("first") == work.tree("damaged") == work.tree("none")


def test_the_cache_has_a_bound_and_check_leaves_it_alone(work):
    work.run("check", LIBRARY)
    assert not work.cache.exists() and not work.tree(".")
    work.run("build", LIBRARY, "-t", "all", env={"SHADEGEN_CACHE_MB": "4"})
    shelves = [sum(entry.stat().st_size for entry in shelf.iterdir()) for shelf in (work.cache / "shadegen").iterdir()]
    assert 0 < max(shelves) <= 4 * 2**20 / 256


def test_runs_that_share_a_folder_and_a_cache_agree(work):
    work.run("build", LIBRARY, "-o", "alone", "--no-cache")
    runs = [work.start("build", LIBRARY, "-q") for _ in range(3)]
    assert [one.wait() for one in runs] == [0, 0, 0] and work.tree() == work.tree("alone")


def test_a_kill_leaves_whole_files_and_the_next_run_tidies_up(work):
    for number in range(150):
        work.write(f"in/{number}.yaml", "")
    work.run("build", "in", "-o", "whole")
    victim = work.start("build", "in")
    while victim.poll() is None and not (work / "out/0.json").exists():
        pass
    victim.kill()
    victim.wait()
    whole = work.tree("whole")
    assert all(data == whole[name] for name, data in work.tree().items() if not name.startswith("."))
    (work / "in/0.yaml").unlink()
    work.run("build", "in")
    work.run("build", "in", "-o", "whole")
    assert work.tree() == work.tree("whole")


@pytest.mark.posix
def test_a_write_that_fails_is_status_3_and_tears_nothing(work):
    work.write("m.yaml", "")
    work.run("build", "m.yaml")
    before = work.tree()
    work.write("m.yaml", "model: phong")
    result = work.run("build", "m.yaml", status=3, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2048,) * 2))
    assert set(result.ids) == {"write-failed"}
    assert all(data == before[name] for name, data in work.tree().items() if not name.startswith("."))
    work.run("build", "m.yaml")
    assert set(work.tree()) == set(before)


@pytest.mark.threads
@pytest.mark.parametrize("env", [{}, {"SHADEGEN_WATCH_POLL": "1"}], ids=["events", "polling"])
def test_watch_rebuilds_only_what_a_change_touches(work, env):
    work.write("in/a.yaml", WITH_INCLUDE)
    work.write("in/b.yaml", "")
    work.write("lib/f.glsl", "float f() { return 1.0; }")
    watcher = work.start("build", "in", "-I", "lib", "--watch", stdout=subprocess.PIPE, stderr=subprocess.PIPE, env=env)

    def after_saving(name, text):
        if name:
            (work / name).parent.mkdir(exist_ok=True)
            os.replace(work.write("saving", text), work / name)
        assert select.select([watcher.stdout], [], [], 120)[0], "no rebuild came"
        return watcher.stdout.readline().decode()

    try:
        assert "Built 2 materials" in after_saving(None, None)
        assert "Built 0 of 1 material" in after_saving("lib/f.glsl", "oops")
        assert "Built 1 material" in after_saving("lib/f.glsl", "float f() { return 0.375; }")
        assert "0.375" in work.read("out/glsl/a.base.frag")
        assert "Built 1 material" in after_saving("in/new/c.yaml", "") and (work / "out/new/c.json").exists()
        (work / "in/b.yaml").unlink()
        assert "removed" in after_saving(None, None) and not (work / "out/b.json").exists()
        (work / "out/glsl/a.add.vert").unlink()
        assert "1 file written" in after_saving(None, None) and (work / "out/glsl/a.add.vert").exists()
        (work / "out").rename(work / "gone")
        assert "Built 2 materials" in after_saving(None, None)
        assert "Built 1 material" in after_saving("in/new/c.yaml", "cull: none")
    finally:
        watcher.terminate()
    assert b"Sanitizer" not in watcher.communicate()[1]

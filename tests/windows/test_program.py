"""shadegen.exe under Wine: the same bytes as on Linux, and the manners of a Windows program."""
import contextlib
import os
import pathlib
import pty
import re
import shutil
import subprocess
import threading

import numpy as np
import pytest
from PIL import Image

from harness import LIBRARY, ROOT, run

EXE = ROOT / "tests/windows/shadegen"


def on_windows(work, *words, **options):
    return work.run(*words, tool=EXE, **options)


def with_drive(path):
    return f"Z:{path}".replace("/", "\\")


@pytest.mark.parametrize("words", [
    "build materials -t all --depfile out/deps", "cross seeds/shader -t all", "check materials seeds --format sarif",
    "import seeds/mtl -o out", "preview materials -o out/gallery.html", "new out/m", "schema", "templates out", "build --help"])
def test_every_command_writes_what_it_writes_on_linux(work, words):
    shutil.copytree(LIBRARY, work / "materials")
    shutil.copytree(ROOT / "tests/fuzz/seeds", work / "seeds")
    results = []
    for tool in None, EXE:
        result = work.run(*words.split(), tool=tool, status=None, env={"XDG_CACHE_HOME": str(work.cache / str(len(results)))})
        results.append((result.status, result.out, result.err, work.tree()))
        shutil.rmtree(work / "out", ignore_errors=True)
    assert results[0] == results[1] and (results[0][1] or results[0][3])


def test_a_picture_is_drawn_through_wgl(work):
    for tool, name in (None, "linux.png"), (EXE, "windows.png"):
        work.run("preview", LIBRARY / "brick.yaml", "--size", 96, "-o", name, tool=tool)
    linux, windows = (np.array(Image.open(work / name), int) for name in ("linux.png", "windows.png"))
    assert np.abs(linux - windows).max() <= 1 and linux.std() > 20


def test_unicode_in_arguments_paths_and_on_a_console(work):
    work.write("材質/Żółw 🐢.yaml", "cull: up")
    assert on_windows(work, "check", "材質", status=1).found == ["材質/Żółw 🐢.yaml:1:7 unknown-value"]
    screen, terminal = pty.openpty()
    subprocess.run([EXE, "new", "Żółw"], cwd=work.folder, stdin=terminal, stdout=terminal, stderr=terminal, check=True)
    assert "Żółw.yaml" in os.read(screen, 4096).decode() and (work / "Żółw.yaml").exists()


@pytest.fixture
def other_roots(work):
    """The work folder is also the drive Q: and the share //box/art."""
    devices = pathlib.Path(os.environ["WINEPREFIX"]) / "dosdevices"
    links = devices / "q:", devices / "unc/box/art"
    for link in links:
        link.parent.mkdir(parents=True, exist_ok=True)
        link.unlink(missing_ok=True)
        link.symlink_to(work / "drive")
    yield
    for link in links:
        link.unlink()


@pytest.mark.parametrize("root", ["drive\\", "Q:\\", "q:/", "\\\\box\\art\\", "\\\\?\\Q:\\", "\\\\?\\UNC\\box\\art\\"])
def test_each_way_to_spell_a_path(work, other_roots, root):
    work.write("drive/in/sub/m.yaml", "diffuse: {texture: ..\\t.png}\nhooks: {common: '#include \"f.glsl\"'}")
    work.write("drive/in/gone.yaml", "")
    work.write("drive/in/t.png", "image")
    work.write("drive/lib/f.glsl", "float f() { return 1.0; }")
    for out in root + "out", "elsewhere":
        assert not on_windows(work, "build", root + "in", "-I", root + "lib", "-o", out, "-t", "urp").found
    (work / "drive/in/gone.yaml").unlink()
    for out, here in (root + "out", "drive/out"), ("elsewhere", "elsewhere"):
        assert "removed" in on_windows(work, "build", root + "in\\", "-I", root + "lib", "-o", out, "-t", "urp").out
        assert work.json(f"{here}/sub/m.json")["textures"][0]["file"] == "../t.png"
        assert work.read(f"{here}/urp/textures/t.png") == "image" and not (work / here / "gone.json").exists()


def test_a_path_past_260_characters(work):
    deep = "/".join(["a folder with a rather long name"] * 12)
    work.write(f"in/{deep}/m.yaml", "")
    on_windows(work, "build", "in", "-t", "glsl")
    assert (work / f"out/glsl/{deep}/m.base.vert").exists()


def test_wildcards_are_expanded(work):
    for name in "a/x.yaml", "b/Y.YAML", "b/[z].yaml", "b/notes.txt", "b/.hidden.yaml":
        work.write(f"in/{name}", "")
    assert "Built 3 materials" in on_windows(work, "build", "in\\*\\*.yaml", "-t", "glsl").out
    assert "Checked 1 file" in on_windows(work, "check", "in\\b\\[?].yaml").out
    assert "Checked 1 file" in on_windows(work, "check", "in", "--exclude", "IN\\B").out
    assert on_windows(work, "check", "in\\*.frag", status=2).ids == ["no-such-path"]


def test_names_that_differ_only_by_case_are_one(work):
    work.write("a/gold.yaml", "")
    work.write("b/Gold.yaml", "cull: none")
    assert on_windows(work, "build", "a", "b", status=1).ids == ["output-clash"] and not work.tree()


def test_a_rename_that_changes_only_case_loses_nothing(work):
    work.write("in/gold.yaml", "")
    on_windows(work, "build", "in")
    before = work.tree()
    (work / "in/gold.yaml").rename(work / "in/Gold.yaml")
    assert not on_windows(work, "build", "in").found
    assert set(work.tree()) == {name.replace("gold", "Gold") for name in before}
    assert work.read("out/unity/Gold.mat.meta").encode() == before["unity/gold.mat.meta"]
    on_windows(work, "build", "in", "--verify")


@pytest.mark.parametrize("name", ["con", "sub/AUX.old", "lpt1/m", "a:b/c:d", "why?"])
def test_a_name_that_windows_reserves_is_refused(work, name):
    result = on_windows(work, "new", name, status=3)
    assert result.ids == ["write-failed"] and "Windows does not allow" in result.err and not work.tree(".")


@contextlib.contextmanager
def held(work, name, holder):
    with subprocess.Popen(["wine", ROOT / "build/tests/windows/hold_host.exe", name, holder], cwd=work.folder,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"held")
        yield process


def test_a_file_that_another_program_has_open(work):
    def build(shininess, **options):
        work.write("m.yaml", f"specular: {{shininess: {shininess}}}")
        return on_windows(work, "build", "m.yaml", "-t", "glsl", **options), work.defaults("out/m.json")["shininess"]

    build(1000.5)
    with held(work, "out/m.json", "editor"):
        assert build(2)[1] == 2
    with held(work, "out/m.json", "scanner") as scanner:
        result, kept = build(3, status=3)
        assert "another program has it open" in result.err and kept == 2
        threading.Timer(1, scanner.stdin.close).start()
        assert build(3)[1] == 3


def test_the_cache_is_under_local_application_data(work):
    work.write("m.yaml", "")
    cache = next(pathlib.Path(os.environ["WINEPREFIX"]).glob("drive_c/users/*/AppData/Local")) / "shadegen"
    shutil.rmtree(cache, ignore_errors=True)
    on_windows(work, "build", "m.yaml", env={"XDG_CACHE_HOME": ""})
    assert " 0 stages compiled" in on_windows(work, "build", "m.yaml", env={"XDG_CACHE_HOME": ""}).out and any(cache.iterdir())


def test_ninja_reads_a_depfile_with_drive_letters(work):
    work.write("in/a b/m.yaml", "")
    command = f"{EXE} build '{with_drive(work / 'in')}' -o b/out --depfile b/deps --stamp b/stamp"
    work.write("build.ninja", f"rule r\n  command = {command}\n  depfile = b/deps\n  deps = gcc\nbuild b/stamp: r\n".encode())
    run("ninja", cwd=work.folder, env=work.environment)
    assert f"    Z:{work.folder}/in/a b/m.yaml\n" in run("ninja", "-t", "deps", cwd=work.folder)


def test_the_archive_holds_one_program_that_needs_nothing_else(work):
    run("unzip", "-q", next(ROOT.glob("build/shadegen-*-windows-x86_64.zip")), cwd=work.folder)
    folder = next(work.folder.iterdir())
    needed = re.findall(r"DLL Name: (\w+)", run("x86_64-w64-mingw32-objdump", "-p", folder / "shadegen.exe"))
    assert {name.lower() for name in needed} == {"kernel32", "msvcrt", "shell32", "user32", "gdi32"}
    count = sum(not path.name.startswith("_") for path in LIBRARY.rglob("*.yaml"))
    assert f"Built {count} " in run("wine", folder / "shadegen.exe", "build", "materials", "--no-cache", cwd=folder)
    assert {"material.schema.json", "licenses/glslang.txt", "licenses/mingw-w64-common.txt"} <= set(work.tree(folder))

"""Installing, the Debian package, and the examples, each run against an installed tool."""
import os
import re
import shutil
import subprocess

import numpy as np
import pytest
from PIL import Image

from harness import ROOT, run

pytestmark = pytest.mark.release
os.environ.pop("MAKEFLAGS", None)


def make(folder, *words):
    return run("make", "-C", folder, f"-j{os.cpu_count()}", *words)


def does_its_job(work, prefix):
    run(prefix / "bin/shadegen", "build", prefix / "share/shadegen/materials", "-t", "all", "-Werror", "--no-cache",
        cwd=work.folder)
    return (work / "out/urp/textures/brick.png").exists() and (work / "out/metal/toon.add.frag.metal").exists()


def test_a_fresh_clone_builds_packs_and_runs_once_it_is_gone(work):
    """The clone holds the working tree, committed or not."""
    names = run("git", "ls-files", "--cached", "--others", "--exclude-standard", cwd=ROOT).splitlines()
    for name in (name for name in names if (ROOT / name).exists()):
        (work / "origin" / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, work / "origin" / name)
    for words in "init -q", "add .", "-c user.name=test -c user.email=test@example.com commit -qm tree":
        run("git", *words.split(), cwd=work / "origin")
    run("git", "clone", "-q", (work / "origin").as_uri(), work / "clone")
    make(work / "clone", "CC=clang", "CXX=clang++", "CFLAGS=-O0", "STRICT=1", "install", f"PREFIX={work / 'a prefix'}")
    make(work / "clone", "deb")
    package = next((work / "clone/build").glob("*.deb"))
    run("dpkg-deb", "-x", package, work / "unpacked")
    assert "E: " not in run("lintian", "--allow-root", "--fail-on", "error", package)
    depends = run("dpkg-deb", "-f", package, "Depends")
    for folder in "origin", "clone":
        shutil.rmtree(work / folder)

    assert all(name in depends for name in ("libyaml", "libmimalloc", "libstdc++"))
    assert not re.search("-dev|libegl|libgl1", depends)
    for prefix in work / "a prefix", work / "unpacked/usr":
        assert does_its_job(work, prefix)
        shutil.rmtree(work / "out")


def test_a_missing_library_is_named_with_its_packages(work):
    done = subprocess.run(["make", "-f", ROOT / "Makefile", "-B", "build/libraries.mk"], cwd=shutil.copytree(
        ROOT / "tool/make", work / "tool/make").parents[1], env={**os.environ, "PKG_CONFIG_LIBDIR": os.devnull},
        capture_output=True, text=True)
    assert done.returncode and all(word in done.stderr for word in ("libyaml-dev", "Fedora", "Homebrew"))


def test_homebrews_folders_are_searched(work):
    work.write("bin/brew", f"#!/bin/sh\necho {work / 'brewed'}").chmod(0o755)
    work.write("brewed/lib/pkgconfig/yaml-0.1.pc", "Name: y\nDescription: y\nVersion: 1\nCflags: -DBREWED\nLibs: -lyaml")
    flags = run(ROOT / "tool/make/configure.sh", env={**os.environ, "PATH": f"{work / 'bin'}:{os.environ['PATH']}"})
    assert all(flag in flags for flag in ("-DBREWED", f"-isystem {work / 'brewed/include'}", f"-L{work / 'brewed/lib'}"))


@pytest.fixture(scope="module")
def prefix(shared_work):
    make(ROOT, "install", f"DESTDIR={shared_work.folder}", "PREFIX=/usr")
    return shared_work / "usr"


def test_uninstall_takes_back_what_install_put(work, prefix):
    shutil.copytree(prefix, work / "usr")
    work.write("usr/share/shadegen/materials/mine.yaml", "")
    make(ROOT, "uninstall", f"DESTDIR={work.folder}", "PREFIX=/usr")
    assert list(work.tree("usr")) == ["share/shadegen/materials/mine.yaml"]


def test_the_man_page_has_every_option(work, prefix):
    page = run("groff", "-man", "-ww", "-Tascii", "-rLL=200n", "-P-cbou", prefix / "share/man/man1/shadegen.1")
    for command in "build", "check", "cross", "preview":
        assert all(word in page for word in re.findall(r"--[a-z-]+", work.run(command, "--help").out))


@pytest.mark.parametrize("typed, offered", [("pre", "preview"), ("build --ver", "--verify"), ("build -t glsl,ur", "glsl,urp"),
                                            ("check --format s", "sarif"), ("build mat", "")])
def test_bash_completion(prefix, typed, offered):
    assert run("bash", "-c", f"""source {prefix}/share/bash-completion/completions/shadegen
        COMP_WORDS=(shadegen {typed}); COMP_CWORD={len(typed.split())}; _shadegen; echo ${{COMPREPLY[@]}}""") == offered + "\n"


def test_zsh_completion(prefix):
    said = run("zsh", "-fc", f"""_arguments() {{ print -l -- "$@" }}; words=(shadegen preview -); CURRENT=3
        complete() {{ source {prefix}/share/zsh/site-functions/_shadegen }}; complete""")
    assert re.search(r"(?m)^\*--shape\[.*\]:value:.* torus$", said) and "--depfile" not in said


@pytest.fixture
def in_examples(work, prefix):
    """Runs a shell command in a copy of one example's folder."""
    shutil.copytree(ROOT / "examples", work / "examples")
    shutil.copytree(ROOT / "materials", work / "materials")
    environment = {**work.environment, "PATH": f"{prefix}/bin:{os.environ['PATH']}", "MAKEFLAGS": ""}
    return lambda folder, command: run("sh", "-c", command, cwd=work / "examples" / folder, env=environment)


@pytest.mark.parametrize("folder, set_up, command, out", [
    ("make", "true", "make", "build/shaders"), ("cmake", "cmake -G Ninja -B build", "ninja -C build", "build/materials")])
def test_an_include_rebuilds_only_its_users(work, in_examples, folder, set_up, command, out):
    def times():
        return {path.name: path.stat().st_mtime_ns for path in (work / "examples" / folder / out).rglob("[!.]*.*")}

    in_examples(folder, set_up)
    assert "Built 2 materials" in in_examples(folder, command)
    assert "Built" not in in_examples(folder, command)
    before, include = times(), work / "examples/make/materials/stripes.glsl"
    include.write_text(include.read_text().replace("8.0", "16.0"))
    said = in_examples(folder, command)
    assert {name.split(".")[0] for name, time in times().items() if time != before[name]} == {"striped"}
    assert not re.search("Built|Linking", in_examples(folder, command))
    if folder == "cmake":
        assert "Linking" in said and "add: " in in_examples(folder, "build/list_programs")
    work.write("examples/make/materials/new.yaml", "")
    assert "Built 3 materials" in in_examples(folder, command)


def test_the_opengl_example_draws_the_scene_in_the_readme(work, in_examples):
    def drawn(seconds):
        in_examples("opengl", f"make CFLAGS=-Werror SECONDS={seconds}")
        return np.array(Image.open(work / "examples/opengl/build/scene.ppm"), int)

    picture = drawn(1)
    assert abs(picture - np.array(Image.open(ROOT / "docs/scene.png").convert("RGB"), int)).mean() < 0.5
    moved = abs(drawn(2) - picture).max(axis=2) > 20
    assert moved[:200, 400:560].sum() > 1000 and moved[200:, 560:].sum() > 300, "the tentacle moves, and its shadow"
    assert not moved[:, :300].any()


def test_the_unity_example_runs(work, in_examples):
    command = re.search("shadegen build .*", work.read("examples/unity/README.md"))[0]
    in_examples("unity", f"mkdir Assets && cp -r Materials Assets && {command} && test -f Assets/Generated/urp/gold.mat")

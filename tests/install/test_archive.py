"""The Linux archive, and the GitHub action and the pre-commit hook, whose steps are run as their hosts would."""
import functools
import http.server
import os
import re
import shutil
import subprocess
import threading

import pytest
import yaml

from harness import ROOT, run

pytestmark = pytest.mark.release
os.environ.pop("MAKEFLAGS", None)


@pytest.fixture(scope="module")
def archive():
    run("make", "-C", ROOT, "linux-archive")
    return next(ROOT.glob("build/shadegen-*-linux-*.tar.gz"))


def test_the_program_needs_only_the_c_library_that_the_manual_names(work, archive):
    run("tar", "-xzf", archive, cwd=work.folder)
    folder = next(work.folder.iterdir())
    about = run("objdump", "-p", folder / "shadegen")
    assert all(re.match(r"lib[cm]\.|ld-", name) for name in re.findall(r"NEEDED +(\S+)", about))
    if 'VERSION_ID="12"' in open("/etc/os-release").read():
        assert f"glibc 2.{max(map(int, re.findall(r'GLIBC_2.([0-9]+)', about)))}" in (ROOT / "docs/installing.md").read_text()
    for tool, out in (folder / "shadegen", "packed"), (None, "built"):
        work.run("build", folder / "materials", "-t", "all", "-o", out, "--no-cache", tool=tool)
    assert work.tree("packed") == work.tree("built")
    work.run("preview", folder / "materials/brick.yaml", "--size", 32, "-o", "p.png", tool=folder / "shadegen")
    assert {"material.schema.json", "LICENSE", "licenses/spirv-cross.txt", "licenses/Apache-2.0"} <= set(work.tree(folder))


def run_workflow(work, **inputs):
    """Runs the example's steps until one fails, and gives the last one's status and all that they said."""
    action = yaml.safe_load((ROOT / "action.yml").read_text())
    steps = []
    for step in yaml.safe_load((ROOT / "examples/ci/shaders.yml").read_text())["jobs"]["shaders"]["steps"][1:]:
        given = {name: about["default"] for name, about in action["inputs"].items()} | step.get("with", {}) | inputs
        steps += [(one, given) for one in (action["runs"]["steps"] if "uses" in step else [step])]
    added, said = work.write("runner/path", ""), ""
    for step, given in steps:
        env = {name: given[re.fullmatch(r"\$\{\{ inputs\.(\w+) }}", value)[1]] for name, value in step.get("env", {}).items()}
        env |= {"GITHUB_ACTION_PATH": str(ROOT), "GITHUB_PATH": str(added), "RUNNER_TEMP": str(added.parent), "RUNNER_OS": "Linux",
                "PATH": ":".join([*added.read_text().splitlines(), "/usr/bin", "/bin"]), "no_proxy": "127.0.0.1"}
        done = subprocess.run(["bash", "-eo", "pipefail", "-c", step["run"]], cwd=work.folder, env=work.environment | env,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
        said += done.stdout
        if done.returncode:
            break
    return done.returncode, said


@pytest.fixture
def served(archive):
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=archive.parent)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}/{archive.name}"
        server.shutdown()


@pytest.mark.parametrize("source", ["built", "path", "url"])
def test_the_example_workflow(work, archive, served, source):
    shutil.copytree(ROOT / "examples/make/materials", work / "materials")
    work.write("shaders/a.frag", "void main() { gl_FragColor = vec4(1.0); }")
    work.run("build", "materials", "-o", "generated")
    given = {"built": "", "path": str(archive), "url": served}[source]
    status, said = run_workflow(work, archive=given)
    assert status == 0 and "Verified 2" in said
    work.write("shaders/a.frag", "void main() { oops; }")
    status, said = run_workflow(work, archive=given)
    assert status == 1 and "::error file=shaders/a.frag,line=1" in said


def test_a_missing_archive_fails_the_step(work):
    assert run_workflow(work, archive="none.tar.gz") == (2, "The archive 'none.tar.gz' does not exist.\n")


def test_the_pre_commit_hook_builds_the_tool_if_it_must(work):
    work.write("m.yaml", "cull: none")
    hook = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())[0]
    script, *words = hook["entry"].split()
    assert "Checked 1 file" in run(ROOT / script, *words, *hook["args"], cwd=work.folder, env={"PATH": "/usr/bin:/bin"})

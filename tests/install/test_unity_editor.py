"""The editor scripts, compiled against stubs of Unity's API and run with the real tool."""
import pathlib
import shutil

import pytest

from harness import ROOT, TOOL, run

pytestmark = pytest.mark.release
STUBS = sorted((pathlib.Path(__file__).parent / "unity").glob("*.cs"))
META = "guid: " + "ab" * 16 + "\nTextureImporter:\n  mipmaps:\n    sRGBTexture: 1\n  textureType: 0\n"


@pytest.fixture
def editor(work):
    folder = shutil.copytree(ROOT / "examples/unity/Editor", work / "Assets/Shadegen/Editor")
    (work / "Assets/Shadegen/shadegen").symlink_to(TOOL)
    run("mcs", "-warn:4", "-warnaserror", "-out:Editor.exe", *STUBS, *folder.glob("*.cs"), cwd=work.folder)
    return lambda *words: run("mono", "Editor.exe", *words, cwd=work.folder, env=work.environment).splitlines()


@pytest.mark.parametrize("pipeline, target", [("builtin", "unity"), ("urp", "urp")])
def test_a_change_builds_for_the_projects_pipeline(work, editor, pipeline, target):
    work.write("Assets/Materials/a.yaml", "")
    assert editor(pipeline, "Assets/Scene.unity") == []
    assert editor(pipeline, "Assets/Materials/a.yaml") == ["Refresh"]
    assert [path.parent.name for path in (work / "Assets/Generated").rglob("a.shader")] == [target]


def test_what_cannot_work_is_said_once_and_plainly(work, editor):
    work.write("Assets/Materials/stock.mat", "")
    assert editor("urp", "Assets/Materials/x.png") == [] and "no materials" in editor("urp")[0]
    work.write("Assets/Materials/a.yaml", "")
    said, = editor("hdrp")
    assert said.startswith("Warning") and "HDRenderPipelineAsset" in said
    (work / "Assets/Shadegen/shadegen").unlink()
    work.write("Assets/Shadegen/shadegen", "not a program")
    said, = editor("urp")
    assert "Cannot run" in said and not (work / "Assets/Generated").exists()


@pytest.mark.parametrize("text", ["build: {paths: [Assets/Looks], output: Assets/Made}",
                                  "build:\n  paths: [Assets/Looks]\n\n  # targets: [unity]\n  output: Assets/Made\nunity: {}"])
def test_the_project_file_decides(work, editor, text):
    work.write(".shadegen.yaml", text)
    work.write("Assets/Looks/a.yaml", "")
    assert editor("urp") == ["Refresh"] and (work / "Assets/Made/urp/a.mat").exists()


def test_a_diagnostic_links_to_its_line(work, editor):
    work.write("Assets/Materials/a b.yaml", "model: phong\nblend: {0}")
    file = "Assets/Materials/a b.yaml"
    assert editor("urp")[1].startswith(f'Error ({file}) shadegen: <a href="{file}" line="2">{file}:2</a>: blend')


def test_import_settings_are_mended(work, editor):
    for name in "n.png", "d.png":
        work.write(f"Assets/Materials/{name}", "image")
        work.write(f"Assets/Materials/{name}.meta", META)
    for name in "ab":
        work.write(f"Assets/Materials/{name}.yaml",
                   "normal: n.png\nparameters: {d: {type: texture, default: d.png, color_space: linear}}")
    assert [line.split()[0] for line in editor("urp")] == ["Refresh", "Log", "Log"]
    assert "textureType: 1" in work.read("Assets/Materials/n.png.meta")
    assert "sRGBTexture: 0" in work.read("Assets/Materials/d.png.meta")
    assert editor("urp") == ["Refresh"]

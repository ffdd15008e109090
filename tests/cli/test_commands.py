"""The command line itself, and the small commands: new, schema and templates."""
import json
import os
import pty
import re

import jsonschema
import pytest
import yaml

from harness import LIBRARY, ROOT

COMMANDS = "build check cross preview import new schema templates".split()


@pytest.mark.parametrize("command", COMMANDS)
def test_help(work, command):
    assert f"\n  {command} " in work.run("--help").out
    assert work.run(command, "--help").out.startswith(f"Usage: shadegen {command}")


def test_version_names_the_libraries(work):
    assert re.fullmatch(r"shadegen [\d.]+\nglslang \d.*\nSPIRV-Cross \d.*\nlibyaml \d.*\n", work.run("--version").out)


@pytest.mark.parametrize("words, says", [
    ("", "give a command"), ("biuld .", "did you mean 'build'"), ("build", "usage"),
    ("build . --verfy", "did you mean '--verify'"), ("build . -t hlls", "did you mean 'hlsl'"),
    ("build . -j 0", "-j"), ("build . -o", "needs a value"), ("build nowhere", "does not exist"),
    ("build . --watch --verify", "only one"), ("check . --format xml", "json"), ("cross . -t unity", "material"),
    ("preview .", "-o FILE.png"), ("preview . -o a.png --size 1", "16"), ("build . -D 1x", "NAME"),
    ("build . --templates nowhere", "not a folder")])
def test_a_wrong_call_is_status_2(work, words, says):
    work.write("m.yaml", "")
    assert says in work.run(*words.split(), status=2).err
    assert not (work / "out").exists()


@pytest.mark.parametrize("command", ["build", "check", "cross", "import"])
def test_finding_nothing_is_an_error(work, command):
    assert work.run(command, ".", status=1).found == ["no-input"]


def test_options_stand_anywhere_and_take_attached_values(work):
    work.write("-odd.yaml", "")
    assert work.run("build", "-thlsl", "--output=there", "-q", "--", "-odd.yaml").out == ""
    assert (work / "there/hlsl/-odd.base.vert.hlsl").exists() and not (work / "there/glsl").exists()


def test_quiet_hides_warnings_and_werror_fails_on_them(work):
    work.write("m.yaml", "diffuse: {texture: gone.png}")
    assert work.run("build", "m.yaml", "-Werror", status=1).found == ["m.yaml:1:20 missing-texture"]
    assert not (work / "out").exists()
    assert work.run("build", "m.yaml", "-q").err == ""


def on_terminal(work, *words, **env):
    screen, terminal = pty.openpty()
    work.start(*words, stdout=terminal, stderr=terminal, env={"TERM": "xterm", "NO_COLOR": "", **env}).wait()
    shown = os.read(screen, 65536).decode()
    os.close(screen)
    os.close(terminal)
    return shown


@pytest.mark.posix
def test_colour_and_progress_are_for_terminals_only(work):
    for number in range(70):
        work.write(f"in/{number}.yaml", "cull: sideways" * (number == 0))
    shown = on_terminal(work, "build", "in", "-t", "glsl", "-j", 1)
    assert "\x1b[" in shown and " of 70 (" in shown
    assert "\x1b" not in on_terminal(work, "build", "in", "-t", "glsl", NO_COLOR="1")
    assert not re.search("[\x1b\r]", work.run("build", "in", "-t", "glsl", status=1).err)


def test_a_full_or_closed_output_is_status_3(work):
    reader, writer = os.pipe()
    os.close(reader)
    assert work.run("schema", stdout=writer, status=3).found == ["write-failed"]
    with open("/dev/full", "w") as full:
        assert work.run("schema", stdout=full, status=3).found == ["write-failed"]


def test_new_builds_and_never_overwrites(work):
    work.run("new", "red brick")
    assert not work.run("build", "red brick.yaml", "-t", "all").found
    work.write("red brick.yaml", "# mine")
    assert work.run("new", "red brick", status=1).ids == ["file-exists"]
    assert work.read("red brick.yaml") == "# mine"


def test_every_commented_line_of_the_starter_works(work):
    work.run("new", "m")
    work.write("_base.yaml", "")
    text = re.sub(r"(?m)^( *)# (\w+:)", r"\1\2", work.read("m.yaml"))
    work.write("plastic.yaml", re.sub(r"(?m)^(  shader|name):.*", "", text))
    work.write("m.yaml", text)
    assert set(work.run("build", ".", "-t", "all").ids) == {"missing-texture"}
    schema = json.loads(work.run("schema").out)
    assert set(yaml.safe_load(text)) == set(schema["properties"])
    jsonschema.validate(yaml.safe_load(text), schema)


def test_schema_takes_the_library_and_refuses_slips(work):
    schema = json.loads(work.run("schema").out)
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    for path in LIBRARY.rglob("*.yaml"):
        validator.validate(yaml.safe_load(path.read_text()))
    assert all("description" in key for key in schema["properties"].values())
    for text in ("modle: phong", "specular: {shinyness: 1}", "cull: sideways", "cutoff: 2",
                 "parameters: {a: {typ: float}}", "unity: {shadows: {casts: true}}"):
        assert not validator.is_valid(yaml.safe_load(text)), text


def test_templates_writes_the_built_in_set(work):
    work.run("templates", "mine")
    assert work.tree("mine") == work.tree(ROOT / "templates")
    work.run("build", LIBRARY / "brick.yaml", "-t", "all", "-o", "a")
    assert not work.run("build", LIBRARY / "brick.yaml", "-t", "all", "-o", "b", "--templates", "mine").found
    assert work.tree("a") == work.tree("b")
    work.write("mine/banner.txt", "// mine\n")
    assert work.run("templates", "mine", status=1).ids == ["file-exists"]


def test_an_override_replaces_one_template_and_may_bring_partials(work):
    work.write("m.yaml", "")
    work.write("mine/banner.txt", "// From {{source}}, by {{> who.txt}}")
    work.write("mine/who.txt", "{{! nobody }}Studio{{#program}}\n")
    assert work.run("build", "m.yaml", "--templates", "mine", status=1).found == ["mine/who.txt:1:23 template-syntax"]
    work.write("mine/who.txt", "Studio")
    work.write("mine/baner.txt", "")
    assert work.run("build", "m.yaml", "--templates", "mine").ids == ["template-unused"]
    assert "From m.yaml, by Studio" in work.read("out/glsl/m.base.frag")


def test_a_banner_must_be_a_comment(work):
    work.write("m.yaml", "")
    work.write("mine/banner.txt", "// Ours.\nCopyright")
    assert work.run("build", "m.yaml", "--templates", "mine", status=1).found == ["mine/banner.txt:2:1 template-syntax"]


@pytest.mark.parametrize("text, found", [
    ("layout(binding = 3) uniform sampler2D extra;", "1:39 conflicting-keys"),
    ("\n  {{#ambeint.flat}}{{/ambeint.flat}}", "2:6 template-variable"), ("\n{{> glsl/gone.glsl}}", "2:5 template-partial"),
    ("\nfloat f() { return nothing; }", "2:20 shader-error"), ("{{> glsl/hooks.glsl}}", "1:5 limit-exceeded")])
def test_a_fault_in_a_template_is_at_its_own_line_once(work, text, found):
    work.write("in/a.yaml", "")
    work.write("in/b.yaml", "model: phong")
    work.write("mine/glsl/hooks.glsl", text.encode())
    assert work.run("build", "in", "--templates", "mine", status=1).found == ["mine/glsl/hooks.glsl:" + found]

"""The manual's examples work, and its tables say what the tool does."""
import json
import os
import re

import jsonschema
import pytest
import yaml

from harness import ROOT, TOOL, run

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *ROOT.glob("examples/*/*.md")]


def blocks(page):
    return re.findall(r"(?ms)^```(\w+)\n(.*?)^```", page.read_text())


def name_of(example, otherwise):
    named = re.match(r"# (\S+\.yaml)\n", example)
    return named[1] if named else otherwise


def test_every_yaml_example_builds_and_fits_the_schema(work):
    schema = json.loads(work.run("schema").out)
    examples = [text for page in PAGES for language, text in blocks(page) if language == "yaml"]
    for number, text in enumerate(examples):
        if name_of(text, None) == ".shadegen.yaml":
            for name in "third_party/a", "materials/m.yaml", "shaders/header.txt", "a.comp":
                work.write(f"project/{name}", "")
            work.write("project/.shadegen.yaml", text)
            work.run("build", "-Werror", cwd="project")
            continue
        if name_of(text, None) == "sokol.yaml":
            assert text.endswith((ROOT / "examples/sokol/sokol.yaml").read_text())
            continue
        jsonschema.validate(yaml.safe_load(text), schema)
        work.run("check", work.write(name_of(text, f"{number}.yaml"), text), "-t", "all", "-Werror")
    assert len(examples) > 5


@pytest.mark.release
def test_the_tutorial_can_be_followed(work):
    for language, text in blocks(ROOT / "docs/tutorial.md"):
        if language == "yaml":
            work.write(name_of(text, None), text)
        elif language == "sh":
            run("sh", "-ec", text, cwd=work.folder, env={**work.environment, "PATH": f"{TOOL.parent}:{os.defpath}"})
        elif language == "text":
            right = work.read("hologram.yaml")
            work.write("hologram.yaml", right.replace("glow.rgb", "glwo.rgb"))
            assert work.run("check", "hologram.yaml", status=1).err == text
            work.write("hologram.yaml", right)
    assert (work / "both.png").exists() and (work / "out/urp/alarm.mat").exists()


def key_rows(properties, prefix=""):
    for name, key in properties.items():
        forms = key["anyOf"]
        if "properties" in forms[0]:
            yield from key_rows(forms[0]["properties"], f"{prefix}{name}.")
            continue
        choices = [choice for form in forms for choice in form.get("enum", [])]
        takes = ("any of " * (forms[0].get("type") == "array") + ", ".join(f"`{choice}`" for choice in choices)
                 if choices else "{minimum} to {maximum}".format(**forms[0]) if "maximum" in forms[0] else "")
        default = "`%s`" % json.dumps(key["default"]).replace('"', "") if "default" in key else ""
        yield f"| `{prefix}{name}` | {default} | {takes} | {key['description']} |"


def keys(work):
    return ["| key | default | takes | meaning |", "|---|---|---|---|",
            *key_rows(json.loads(work.run("schema").out)["properties"])]


def project_rows(properties, prefix=""):
    for name, key in properties.items():
        form = key["anyOf"][0]
        inner = form.get("items", {}).get("allOf", [form])[0].get("properties")
        if inner:
            yield from project_rows(inner, f"{prefix}{name}.")
        else:
            choices = "".join(f" `{choice}`" for choice in form.get("enum", []))
            yield f"| `{prefix}{name}` | {key['description']}{choices and ' One of' + choices + '.'} |"


def project_keys(work):
    return ["| key | meaning |", "|---|---|", *project_rows(json.loads(work.run("schema", "project").out)["properties"])]


def host_keys(work):
    rows = key_rows(json.loads(work.run("schema", "host").out)["properties"])
    cells = [row[2:-2].split(" | ") for row in rows if not re.search(r"`sets.(fragment|compute)", row)]
    return ["| key | takes | meaning |", "|---|---|---|",
            *(f"| {key.replace('.vertex.', '.STAGE.')} | {takes.replace(', `unity`, `urp`', '') * ('`' in takes)} | {meaning} |"
              for key, _, takes, meaning in cells)]


def diagnostics(work):
    report = json.loads(work.run("check", work.write("m.yaml", ""), "--format", "sarif").out)
    return ["| id | exit status | meaning |", "|---|---|---|"] + [
        f"| `{rule['id']}` | {rule['properties']['exitStatus'] or 'warning'} | {rule['shortDescription']['text']} |"
        for rule in report["runs"][0]["tool"]["driver"]["rules"]]


@pytest.mark.parametrize("page, table", [("materials", keys), ("project", project_keys), ("diagnostics", diagnostics),
                                         ("engines", host_keys)])
def test_generated_table(work, page, table):
    """UPDATE_GOLDEN=1 rewrites them."""
    path = ROOT / f"docs/{page}.md"
    before, _, after = re.split(r"(?s)(?<=-->\n)(.*)(?=<!-- end)", path.read_text())
    wanted = before + "\n".join(table(work)) + "\n" + after
    if os.environ.get("UPDATE_GOLDEN"):
        path.write_text(wanted)
    assert path.read_text() == wanted


def test_every_option_and_template_variable_is_documented(work):
    manual = "".join(page.read_text() for page in PAGES)
    options = {option for command in ("build", "check", "cross", "preview", "import")
               for option in re.findall(r"(?m)^  (-[\w-]+)", work.run(command, "--help").out)}
    assert {option for option in options if not re.search(rf"[ `\[]{option}\b", manual)} <= {"-h"}
    tags = "".join(path.read_text() for path in ROOT.glob("templates/**/*.*") if path.suffix != ".js")
    used = set(re.findall(r"(?:\{\{|<%|<<)[#^]?([a-z_]\w*)", tags))
    assert used <= set(re.findall(r"`(\w+)`", (ROOT / "docs/templates.md").read_text()))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / (path or page.name)
        assert target.exists(), path
        assert not anchor or anchor in [re.sub(r"[^\w-]", "", heading.lower().replace(" ", "-"))
                                        for heading in re.findall(r"(?m)^#+ (.*)", target.read_text())], anchor

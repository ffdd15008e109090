"""Runs the built tool in a folder of its own, as a user would."""
import json
import os
import pathlib
import re
import subprocess
import textwrap

ROOT = pathlib.Path(__file__).resolve().parent.parent
TOOL = ROOT / os.environ.get("SHADEGEN_BUILD", "build") / "shadegen"
HELPERS = ROOT / "build/tests"
LIBRARY = ROOT / "materials"


def run(*command, **options):
    """Runs another program, which must succeed, and gives its output."""
    options.setdefault("text", not isinstance(options.get("input"), bytes))
    done = subprocess.run([str(word) for word in command], capture_output=True, timeout=600, **options)
    assert done.returncode == 0, f"{command[0]}: {done.stdout[-2000:]}{done.stderr[:4000]}"
    return done.stdout


class Result:
    def __init__(self, done):
        self.status = done.returncode
        self.out, self.err = ((text or b"").decode(errors="replace") for text in (done.stdout, done.stderr))
        # "file:line:column id", or the id alone for a diagnostic about the whole run.
        found = re.findall(r"(?m)^(?:shadegen|(.*?:\d+:\d+)): (?:error|warning): .* \[([a-z-]+)\]$", self.err)
        self.found = [f"{place} {name}".strip() for place, name in found]
        self.ids = [name for _, name in found]


class Work:
    def __init__(self, folder):
        self.folder = folder / "work"
        self.folder.mkdir()
        self.cache = folder / "cache"
        self.environment = {**os.environ, "XDG_CACHE_HOME": str(self.cache)}

    def __truediv__(self, name):
        return self.folder / name

    def write(self, name, contents):
        """Text loses its common indentation and its first newline; bytes are written as they are."""
        path = self / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(contents, str):
            contents = textwrap.dedent(contents).lstrip("\n").encode()
        path.write_bytes(contents)
        return path

    def read(self, name):
        return (self / name).read_text()

    def json(self, name):
        return json.loads(self.read(name))

    def tree(self, name="out"):
        top = self / name
        return {str(path.relative_to(top)): path.read_bytes() for path in sorted(top.rglob("*")) if path.is_file()}

    def start(self, *words, env=None, **options):
        return subprocess.Popen([TOOL, *map(str, words)], cwd=self.folder,
                                env={**self.environment, **(env or {})}, **options)

    def run(self, *words, status=0, env=None, cwd=".", tool=None, **options):
        """`status` is the exit status to insist on; None takes any that is not a crash."""
        options.setdefault("stdout", subprocess.PIPE)
        result = Result(subprocess.run([tool or TOOL, *map(str, words)], cwd=self / cwd, stderr=subprocess.PIPE, timeout=300,
                                       env={**self.environment, **(env or {})}, **options))
        assert "Sanitizer" not in result.err and "runtime error" not in result.err, result.err
        assert result.status in ((0, 1, 2, 3) if status is None else (status,)), result.err
        return result

    def defaults(self, name):
        """The Material block's values in a manifest."""
        blocks = [block for block in self.json(name)["blocks"] if block["name"] == "Material"]
        return {member["name"]: member["default"] for block in blocks for member in block["members"]}

"""The same inputs converted with and without `tidy`."""
import probes
import programs
from harness import HELPERS, LIBRARY

MATERIALS = ["brick", "dissolve", "flag", "toon"]


def make(work, target):
    """{name: (tidied text, untidied text)} for each file of the target that tidying changes."""
    probes.write(work)
    for out, tool in ("tidied", None), ("untidied", HELPERS / "shadegen_untidied"):
        programs.make(work, tool, out)
        work.run("build", *(LIBRARY / f"{name}.yaml" for name in MATERIALS), "-t", target, "-o", out, "--no-cache", tool=tool)
        work.run("cross", "probes", "-t", target, "-o", out, tool=tool, status=None)
    tidied, untidied = (work.tree(f"{out}/{target}") for out in ("tidied", "untidied"))
    assert set(tidied) == set(untidied)
    twins = {name: (text.decode(), untidied[name].decode()) for name, text in tidied.items()
             if text.split() != untidied[name].split()}
    assert len(twins) > 50
    return twins

"""Files as people save and type them give what the clean file gives."""
import pytest

SAVES = {
    "bom": lambda text: text.encode("utf-8-sig"), "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 big-endian": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "utf-16 with no mark": lambda text: text.encode("utf-16-le"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(), "cr": lambda text: text.replace("\n", "\r").encode(),
    "no last newline": lambda text: text.rstrip().encode(), "windows-1252": lambda text: text.encode("cp1252"),
}
FILES = {
    "in/m.yaml": "# café\nname: Café\nextends: _base.yaml\nhooks:\n  common: |\n    #include \"f.glsl\"\n"
                 "  final: |\n    // déjà\n    color.r = f();\n",
    "in/_base.yaml": "diffuse: '#c79a3b'\n",
    "in/f.glsl": "// naïve\n#define HALF \\\n  0.5\nfloat f() { return HALF; }\n",
    "in/p.frag": "#version 420\n// résumé\n#include \"f.glsl\"\nout vec4 c;\nvoid main() { c = vec4(f()); }\n",
    "in/w.mtl": "# été\nnewmtl Bois_brûlé\nKd 0.5 \\\n 0.25 0.125\nNs 12\n",
    "mine/glsl/light.glsl": None,
}


def results(work, save, out):
    work.run("templates", "stock", "-q")
    for name, text in FILES.items():
        work.write(name, save(text or work.read("stock/glsl/light.glsl")))
    for words in ("build in --templates mine", "cross in", "import in/w.mtl"):
        work.run(*words.split(), "-o", f"{out}/{words.split()[0]}")
    return work.tree(out)


@pytest.mark.parametrize("save", SAVES)
def test_encodings_and_line_ends(work, save):
    assert results(work, SAVES[save], "saved") == results(work, str.encode, "clean")


@pytest.mark.parametrize("typed, clean", [
    ("model: Blinn_Phong", ""), ("Model: BlinnPhong", ""), ("model: PHONG", "model: phong"),
    ("Specular: {Shininess: '12'}", "specular: {shininess: 12}"),
    ("specular: {shininess: 1e2, tint: .5}", "specular: {shininess: 100, tint: 0.5}"),
    ("diffuse:\n  color: &c #ff0000", "diffuse: [1, 0, 0]"), ("diffuse:\n  color:\n    #ff0000", "diffuse: [1, 0, 0]"),
    ("diffuse:\n  color:\n  #texture: a.png", ""), ("specular: #ff0000\n  tint: 1", "specular: {color: [1, 0, 0], tint: 1}"),
    ("specular: {tint: 0.5f}", "specular: {tint: 0.5}"), ("diffuse: {vertex_color: yes}", "diffuse: {vertex_color: true}"),
    ("ambient: {tinted: Off}", "ambient: {tinted: false}"), ("diffuse: '#F00'", "diffuse: [1, 0, 0]"),
    ("diffuse:\n  color: #ff0000", "diffuse: [1, 0, 0]"), ("diffuse: #ff0000  # red", "diffuse: [1, 0, 0]"),
    ("---\nmodel: phong\n...\n", "model: phong"), ("# nothing\n", ""), ("specular:\nhooks:\nuv: {}", ""),
    ("diffuse: &c 0.5\nspecular: *c", "diffuse: 0.5\nspecular: 0.5"),
    ("diffuse: &d {color: 0.5}\nspecular: {<<: *d, tint: 1}", "diffuse: 0.5\nspecular: {color: 0.5, tint: 1}"),
])
def test_spellings(work, typed, clean):
    for name, text in ("typed", typed), ("clean", clean):
        work.write("m.yaml", text)
        assert not work.run("build", "m.yaml", "-o", name, "-t", "glsl").found
    assert work.tree("typed") == work.tree("clean")


def test_names_and_backslashes(work):
    work.write("my things/crème brûlée.YML", "diffuse: {texture: images\\a b.png}\nhooks: {common: '#include \"x\\y.glsl\"'}")
    work.write("my things/images/a b.png", b"png")
    work.write("my things/x/y.glsl", "")
    assert not work.run("build", "my things", "-t", "all").found
    assert work.json("out/crème brûlée.json")["textures"][0]["file"] == "images/a b.png"


def test_a_walk_skips_what_is_not_ours_and_ends(work):
    for name in ".github/ci.yml", "vendor/other.yaml", "notes.draft.yaml", "_base.yaml":
        work.write(name, "jobs: {}")
    work.write("sub/m.yaml", "")
    (work / "sub/loop").symlink_to("..")
    for command in "build", "build", "check":
        result = work.run(command, ".", "--exclude", "vendor", "--exclude", "*.draft.yaml")
        assert " 1 material " in result.out or " 1 file" in result.out

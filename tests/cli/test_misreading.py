"""Input that can be read two ways is read as it was meant, or reported."""
import pytest
import yaml

SHADER = "#version {}\nout vec4 c;\nvoid main() {{\nc = vec4(1);\n{}\nc *= 0.375;\n}}\n"


@pytest.mark.parametrize("line", ["// in C:\\maps\\", "#define A 1 // in \\\\"])
@pytest.mark.parametrize("version, is_kept", [("330", True), ("420", False)])
def test_a_backslash_continues_a_comment_only_where_glsl_says_so(work, line, version, is_kept):
    work.write("a.frag", SHADER.format(version, line).encode())
    assert work.run("cross", "a.frag").found == [f"a.frag:5:{len(line)} continued-comment"]
    assert ("0.375" in work.read("out/hlsl/a.frag.hlsl")) == is_kept


@pytest.mark.parametrize("encoding, word", [("shift_jis", "機能"), ("big5", "成功"), ("gbk", "運")])
def test_a_second_byte_is_no_backslash(work, encoding, word):
    assert word.encode(encoding).endswith(b"\\")
    work.write("m.yaml", f'name: "{word}"\nhooks:\n  final: |\n    // {word}\n    color.r = 0.375;\n'.encode(encoding))
    assert work.run("build", "m.yaml").found == ["m.yaml:1:7 guessed-encoding"]
    assert "0.375" in work.read("out/hlsl/m.base.frag.hlsl")
    work.write("a.mtl", f"newmtl {word}\nKd 1 0 0\n".encode(encoding))
    assert work.run("import", "a.mtl", "-o", "made").found == ["a.mtl:1:8 guessed-encoding"]
    assert [yaml.safe_load(text)["diffuse"]["color"] for text in work.tree("made").values()] == [[1, 0, 0]]


@pytest.mark.parametrize("encoding, name, is_doubted", [("cp1251", "Кирпич", True), ("cp1250", "złoto", True),
                                                        ("cp1252", "Ação", False), ("cp1252", "L’été", False)])
def test_a_guess_is_a_warning_where_it_garbles_a_name(work, encoding, name, is_doubted):
    work.write("m.yaml", f"# {name}\nname: {name}".encode(encoding))
    assert work.run("check", "m.yaml").ids == ["guessed-encoding"] * is_doubted


@pytest.mark.parametrize("hook, place", [
    ("\n    #ifdef A\n    color.r = 0.5;\n    #endif", "3:5"), (" color.r = 0.5;\n    #undef A", "3:5"),
    (" #if 0\n    'color.r = 0.5;'", "2:10"), ("\n#ifdef A\n    color.r = 0.5;\n#endif\ncull: none", "5:1")])
def test_a_directive_that_yaml_drops_is_an_error(work, hook, place):
    work.write("m.yaml", f"hooks:\n  final:{hook}".encode())
    result = work.run("check", "m.yaml", status=1)
    assert result.found == [f"m.yaml:{place} wrong-type"] and "'final: |'" in result.err


def test_comments_about_a_hook_stay_comments(work):
    work.write("m.yaml", "hooks:\n  final: color.r = 0.5; # if in doubt\n  #if you like, add a light hook\n")
    assert not work.run("check", "m.yaml").found


@pytest.mark.parametrize("comment, color", [("#add a texture later", [1, 1, 1]), ("#facade of the house", [1, 1, 1]),
                                            ("#f00 for now", [1, 0, 0]), ("#add", [0.667, 0.867, 0.867])])
def test_a_sentence_is_no_colour(work, comment, color):
    work.write("m.yaml", f"diffuse: {comment}\n  texture: true")
    assert not work.run("build", "m.yaml").found
    assert work.defaults("out/m.json")["diffuse_color"][:3] == pytest.approx(color, abs=0.001)


@pytest.mark.parametrize("text, kind, says", [
    ("emission: '202020'", "byte-color", '"#202020"'),
    ("parameters: {a: {type: color, default: 336699}}", "byte-color", '"#336699"'),
    ("diffuse: 336699", "out-of-range", '"#336699"'), ("diffuse: 0xff8800", "wrong-type", '"#ff8800"'),
    ("specular: 12e400", "wrong-type", '"#12e400"'), ("diffuse: a.PNG", "wrong-type", "diffuse: {texture: a.PNG}"),
    ("opacity: 0.5", "unknown-key", "blend: alpha"), ("doubleSided: true", "unknown-key", "cull: none")])
def test_another_tools_habit_gets_a_hint(work, text, kind, says):
    work.write("m.yaml", text)
    result = work.run("check", "m.yaml", status=int(kind != "byte-color"))
    assert result.ids == [kind] and says in result.err


@pytest.mark.parametrize("typed, meant", [("webgl", "glsl300es"), ("MSL", "metal"), ("vulkan", "spirv")])
def test_another_name_for_a_target_gets_a_hint(work, typed, meant):
    assert f"did you mean '{meant}'?" in work.run("build", ".", "-t", typed, status=2).err


def test_wavefront_names_and_paths_swallow_nothing(work):
    work.write("a.mtl", b"newmtl a\nmap_Kd C:\\maps\\\nKd 1 0 0\nnewmtl COM1\nKd 0 1 \\\n0\nnewmtl Mat #a # first\nKd 0 0 1\n")
    assert work.run("import", "a.mtl", "-o", "made").ids == ["mtl-dropped", "mtl-adjusted"]
    made = {name: yaml.safe_load(text) for name, text in work.tree("made").items()}
    assert {name: (one["name"], one["diffuse"]) for name, one in made.items()} == {
        "a.yaml": ("a", {"color": [1, 0, 0]}), "COM1_material.yaml": ("COM1", {"color": [0, 1, 0]}),
        "Mat_a.yaml": ("Mat #a", {"color": [0, 0, 1]})}


def test_import_keeps_to_the_limit_on_diagnostics(work):
    work.write("a.mtl", "".join(f"newmtl m{number}\nKd 9 9 9\nPr 1\n" for number in range(70)) + "newmtl bad\nKd x\n")
    result = work.run("import", "a.mtl", "-o", "made", status=1)
    assert len(result.found) == 100 and "mtl-syntax" in result.ids and "left out" in result.err and len(work.tree("made")) == 70
    work.write("a.obj", "mtllib a.mtl\n" + "v 0 0 0\n" * 500)
    assert work.run("import", "a.obj", "-o", "made", status=1).found == result.found

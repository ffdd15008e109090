"""What material files mean, and where their errors point."""
import pytest


@pytest.mark.parametrize("text, found, says", [
    ("modle: phong", "1:1 unknown-key", "did you mean 'model'"),
    ("specular:\n  shinyness: 3", "2:3 unknown-key", "did you mean 'shininess'"),
    ("shininess: 3", "1:1 unknown-key", "under 'specular:'"),
    ("model: phnog", "1:8 unknown-value", "did you mean 'phong'"),
    ("cutoff: [1]", "1:9 wrong-type", "a number"),
    ("cutoff: 1.5", "1:9 out-of-range", "from 0 to 1"),
    ("name: é\nuv: {tiling: [é, 1]}", "2:15 wrong-type", "a number"),
    ("cull: back\ncull: none", "2:1 duplicate-key", "m.yaml:1:1"),
    ("diffuse: [1, 1\nmodel: phong", "2:6 yaml-syntax", "expected"),
    ("- a", "1:1 wrong-type", "mapping"),
    ("format: 2\nnovelty: 1", "1:9 newer-format", "reads format 1"),
    ("passes: []", "1:9 out-of-range", "empty"),
    ("shading: vertex\nnormal: {texture: true}", "2:19 conflicting-keys", "vertex"),
    ("specular: {shininess: {value: 20, range: [0, 10]}}", "1:23 out-of-range", "its own range"),
    ("diffuse: [199, 154, 59]", "1:10 out-of-range", "[0.78, 0.604, 0.231]"),
    ("specular:\n  shininess: 0,5", "2:14 decimal-comma", "0.5"),
    ("diffuse: [0,5, 0,2, 0,7]", "1:11 decimal-comma", "point"),
    ("specular:\n\tshininess: 5", "2:1 yaml-tab", "tab"),
    ("diffuse: “#c79a3b”", "1:10 curly-quotes", "straight"),
    ("diffuse: {color: #c79a3b}", "1:18 yaml-syntax", "quotes"),
    ("diffuse: #c79a3", "1:10 wrong-type", "no colour"),
    ("emission: #c79a3g\n  texture: false", "1:11 wrong-type", "no colour"),
    ("parameters:\n  a:\n    type: color\n    default: #fffff", "4:14 wrong-type", "no colour"),
    ("hooks: {surface: surface.alpha = 0.5}", "1:37 shader-error", "a ';' is missing"),
    ("hooks: {surface: surface.alpha =}", "1:32 shader-error", "not finished"),
    ("hooks:\n  surface: |\n    surface.alpha = 0.5; // C:\\art\\", "3:35 bad-hook", "backslash"),
    ("model: phong\n---\nmodel: unlit", "2:1 yaml-documents", "second"),
    ("specular:\n\xa0\xa0tint: 1", "2:1 unknown-key", "no-break space"),
    ("```yaml\nmodel: phong\n```", "1:1 yaml-syntax", "Markdown"),
    ("hooks: {final: color.r = 1.0 – time;}", "1:30 shader-error", "ASCII"),
    ("cutoff: .nan", "1:9 out-of-range", "finite"),
    ("normal: {scale: -.inf}", "1:17 out-of-range", "finite"),
    ("normal: {scale: 1e39}", "1:17 out-of-range", "float"),
    ("extends: gone.yaml", "1:10 file-not-found", "gone.yaml"),
    ("parameters: {time: 1}", "1:14 bad-name", "time"),
    ("parameters: {my name: 1}", "1:14 bad-name", "letters"),
    ("parameters: {a: {type: flaot}}", "1:24 unknown-value", "did you mean 'float'"),
    ("parameters: {a: {type: int, default: 1.5}}", "1:38 wrong-type", "whole"),
    ("parameters: {a: {type: color, range: [0, 1]}}", "1:38 conflicting-keys", "range"),
    ("keywords: [rim]", "1:12 bad-name", "'RIM'"),
    ("keywords: [A, [A, B]]", "1:16 duplicate-key", "twice"),
    ("unity: {names: {shinyness: _Gloss}}", "1:17 unknown-key", "did you mean 'shininess'"),
    ("unity: {names: {shininess: _Color}}", "1:28 bad-name", "already"),
    ("hooks: {light: 'vec3 c = light.color;'}", "1:37 bad-hook", "return"),
    ("hooks: {surface: 'if (true) {'}", "1:29 bad-hook", "never closed"),
    ("hooks: {common: 'uniform float a;'}", "1:18 bad-hook", "parameters"),
    ("parameters: {a: {type: int, default: 16777217}}", "1:38 out-of-range", "16777216"),
    ("hooks:\n  final: |\n    color.g = 1.0;\n    color.r = asinh(time);", "4:15 cannot-convert", "HLSL"),
    ("hooks:\n  common: '#define ambient 0.2'\n  final: color.r = 1.0;", "2:20 bad-name", "macro"),
    ("keywords: [A]\nhooks:\n  light: |\n    #ifdef A\n    return vec3(0);\n    #endif", "3:10 shader-error", "return"),
    ("hooks: {final: 'gl_FragDepth = 0.5;'}", "1:17 cannot-convert", "Unity"),
])
def test_error(work, text, found, says):
    work.write("m.yaml", text)
    result = work.run("build", "m.yaml", status=1)
    assert result.found == ["m.yaml:" + found] and says in result.err
    assert not (work / "out").exists()


@pytest.mark.parametrize("value", ["[0.5, 0.5, 0.5]", "0.5", "{default: 0.5}"])
def test_a_child_s_value_does_not_change_a_parameter_s_type(work, value):
    work.write("_p.yaml", "parameters: {paint: '#ff0000'}")
    work.write("m.yaml", f"extends: _p.yaml\nparameters: {{paint: {value}}}")
    work.run("build", "m.yaml", "-t", "glsl")
    assert work.defaults("out/m.json")["paint"] == [0.5, 0.5, 0.5, 1]


def test_a_keyword_outranks_a_define_of_its_name(work):
    work.write("m.yaml", "keywords: [K]\nhooks:\n  final: |\n    #ifdef K\n    color.r = 0.375;\n    #endif")
    assert work.run("build", "m.yaml", "-t", "hlsl", "-D", "K").found == ["m.yaml:1:12 no-effect"]
    assert "0.375" in work.read("out/hlsl/m.base.K.frag.hlsl") and "0.375" not in work.read("out/hlsl/m.base.frag.hlsl")


def test_an_error_shows_its_line_and_a_caret(work):
    work.write("m.yaml", "specular:\n  tint: 7  # much\n")
    assert work.run("check", "m.yaml", status=1).err.splitlines() == [
        "m.yaml:2:9: error: specular.tint must be from 0 to 1, not 7 [out-of-range]", "  tint: 7  # much", "        ^"]


def test_all_errors_come_in_order_and_good_materials_still_build(work):
    work.write("in/a.yaml", "cull: up\nblend: down")
    work.write("in/b.yaml", "")
    work.write("in/c.yaml", "hooks: {final: 'oops;'}")
    assert work.run("build", "in", status=1).found == [
        "in/a.yaml:1:7 unknown-value", "in/a.yaml:2:8 unknown-value", "in/c.yaml:1:17 shader-error"]
    assert {name.split("/")[-1][0] for name in work.tree()} == {"b", "."}


@pytest.mark.parametrize("first, second", [("a/m.yaml", "b/m.yaml"), ("a/m.yaml", "a/m.yml")])
def test_two_inputs_cannot_share_an_output(work, first, second):
    work.write(first, "")
    work.write(second, "model: phong")
    assert work.run("build", first, second, status=1).ids == ["output-clash"]
    assert not work.tree()


@pytest.mark.parametrize("hook, place", [
    ("|\n    float a = 1.0;\n    surface.alpha = a * oops;", "5:25"),
    (">\n    float a = 1.0;\n    surface.alpha = a * oops;", "5:25"),
    ("surface.alpha = oops;", "3:28"),
    ('"float a;\\n\\tsurface.alpha = oops;"', "3:41"),
    ("'float a;\n    surface.alpha = oops;'", "4:21"),
    ("|\n    #ifdef B\n    /* é */ oops;\n    #endif", "5:13"),
])
def test_an_error_in_a_hook_is_at_its_own_place_once(work, hook, place):
    work.write("in/_base.yaml", f"keywords: [A, B]\nhooks:\n  surface: {hook}\n".encode())
    work.write("in/one.yaml", "extends: _base.yaml\npasses: [base, add, forward]")
    work.write("in/two.yaml", "extends: _base.yaml\nmodel: phong")
    result = work.run("build", "in", "-t", "all", status=1)
    assert result.found == [f"in/_base.yaml:{place} shader-error"] and "oops" in result.err.splitlines()[0]


def test_includes_are_found_beside_the_file_and_then_under_dash_i(work):
    work.write("in/m.yaml", "hooks:\n  common: '#include \"a.glsl\"'\n  final: color.r = a() * GAIN;")
    work.write("in/a.glsl", '#include "b.glsl"\nfloat a() { return b(); }')
    work.write("lib/a.glsl", "#error the wrong one")
    work.write("lib/b.glsl", "\nfloat b() { return 0.125; }")
    assert work.run("build", "in", status=1).found == ["in/a.glsl:1:10 file-not-found"]
    work.run("build", "in", "-I", "lib", "-D", "GAIN=4.5")
    assert all("0.125" in work.read(f"out/{name}") and "4.5" in work.read(f"out/{name}")
               for name in ("glsl/m.add.frag", "metal/m.base.frag.metal", "unity/m.shader"))
    work.write("lib/b.glsl", "// b\nfloat b() { return oops; }")
    assert work.run("build", "in", "-Ilib", "-DGAIN", status=1).found == ["lib/b.glsl:2:20 shader-error"]


def test_a_function_for_pixels_stays_out_of_the_vertex_stage(work):
    work.write("m.yaml", """
        hooks:
          common: float edge(float x) { return fwidth(x); }
          vertex: float edge = 1.0; vertex.position *= edge;
          final: color.r = edge(color.g);""")
    work.run("build", "m.yaml", "-t", "all")
    assert "fwidth" in work.read("out/glsl/m.base.frag") and "fwidth" not in work.read("out/glsl/m.base.vert")


def test_extends_merges_mappings_and_keeps_paths_relative_to_the_parent(work):
    work.write("in/bases/wood.png", b"")
    work.write("in/bases/_a.yaml", """
        name: Base
        diffuse: {color: 0.5, texture: wood.png}
        passes: [base, add]
        parameters: {wear: {type: float, default: 0.1, range: [0, 1]}}""")
    work.write("in/bases/_b.yaml", "extends: _a.yaml\nspecular: {shininess: 7}")
    work.write("in/m.yaml", "extends: bases\\_b.yaml\ndiffuse: 0.25\npasses: [forward]\nparameters: {wear: 0.9}")
    assert not work.run("build", "in").found
    manifest, values = work.json("out/m.json"), work.defaults("out/m.json")
    assert (values["diffuse_color"], values["shininess"], values["wear"]) == ([0.25, 0.25, 0.25, 1], 7, 0.9)
    assert manifest["textures"][0]["file"] == "bases/wood.png" and manifest["name"] == "m"
    assert [program["pass"] for program in manifest["programs"]] == ["forward"]
    assert not (work / "out/bases").exists()


def test_a_cycle_shows_its_chain(work):
    work.write("a.yaml", "extends: b.yaml")
    work.write("b.yaml", "extends: a.yaml")
    result = work.run("build", "a.yaml", status=1)
    assert result.found == ["b.yaml:1:10 extends-cycle"] and "a.yaml -> b.yaml -> a.yaml" in result.err


def test_every_combination_of_keywords_is_a_program(work):
    work.write("m.yaml", "keywords: [RIM, [LOW, HIGH]]\npasses: [base]")
    work.run("build", "m.yaml", "-t", "glsl")
    assert {program["files"]["glsl"]["frag"] for program in work.json("out/m.json")["programs"]} == {
        f"glsl/m.base.{keywords}.frag" for keywords in ("LOW", "HIGH", "RIM.LOW", "RIM.HIGH")} <= set(work.tree())


@pytest.mark.parametrize("text, says", [
    ("diffuse: {texture: gone.png}", "missing-texture"), ("emission: [200, 100, 50]", "byte-color"),
    ("hooks:\n  final: >\n    // darken\n    color *= 0.5;", "no-effect"),
    ("emission: {texture: true}", "no-effect"), ("model: unlit\nhooks: {light: return vec3(0);}", "no-effect")])
def test_warning(work, text, says):
    work.write("m.yaml", text)
    assert work.run("build", "m.yaml").ids == [says] and (work / "out/m.json").exists()

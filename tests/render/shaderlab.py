"""Reads .shader and .mat files, and refuses what Unity's own readers would."""
import dataclasses
import re

import yaml

NUMBER = r"-?\d+(?:\.\d+)?"
VALUES = {"Cube": r'"" \{\}', "2D": r'"(?:white|black|gray|linearGrey|bump)" \{\}', "Float": NUMBER,
          rf"Range\({NUMBER}, {NUMBER}\)": NUMBER,
          "Color|Vector": rf"\({NUMBER}(?:, {NUMBER}){{3}}\)"}
ATTRIBUTES = {"Cube": "NoScaleOffset", "2D": r"MainTexture|Normal|NoScaleOffset|HideInInspector",
              "Color": "MainColor|HDR|Gamma", "Vector": "",
              "Float": r"ToggleUI|Toggle\(\w+\)|KeywordEnum\(\w+(, \w+)+\)", "Range": r"IntRange|PowerSlider\(\d+\)"}
PROPERTY = r'((?:\[[^\]]*\]\s*)*)(\w+) \("([^"\n]*)", (\w+(?:\(.*?\))?)\) = (.*)\s*'


@dataclasses.dataclass
class Pass:
    mode: str
    state: str  # its own, and then the SubShader's
    code: str  # after the shared block


def under_version(code, version):
    """The lines that hold for a version of Unity, as far as a plain test of UNITY_VERSION tells."""
    kept, stack = [], []  # for each open #if: whether its branch holds, and whether one before it did
    for line in code.splitlines():
        word, least = re.match(r"\s*(#\w+)?(?: UNITY_VERSION >= (\d+)$)?", line).groups()
        if word in ("#if", "#ifdef", "#ifndef"):
            stack.append((True, False))
        if word in ("#if", "#elif", "#else"):
            holds = not stack[-1][1] and version >= int(least or 0)
            stack[-1] = holds, stack[-1][1] or (holds and least is not None)
        if word == "#endif":
            stack.pop()
        kept += [line] * all(holds for holds, _ in stack)
    return "\n".join(kept)


class Shader:
    def __init__(self, text):
        programs = re.findall(r"(?s)\b(CG|HLSL)(INCLUDE|PROGRAM)\b(.*?)\bEND\1\b", text)
        self.outline = re.sub(r"(?s)\b(CG|HLSL)(INCLUDE|PROGRAM)\b.*?\bEND\1\b|//[^\n]*", r"\2", text)
        bare = re.sub(r'"[^"\n]*"', "", self.outline)
        assert '"' not in bare and not re.search(r"\bEND(CG|HLSL)\b|/\*", self.outline)
        for _ in range(8):
            bare = re.sub(r"\{[^{}]*\}", "", bare)
        assert bare.split() == ["Shader"], "the braces do not balance"
        self.name = re.search(r'Shader "(.*)"', self.outline)[1]
        self.properties = self._properties(re.search(r"(?s)Properties\s*\{\s*(.*?)\}\s*INCLUDE", self.outline)[1])
        self.shared = programs[0][2]
        common, *passes = re.split(r"\bPass\s*\{", self.outline.split("SubShader\n")[1])
        self.passes = [Pass(re.search(r'"LightMode" = "(\w+)"', state)[1], state + common, code)
                       for state, (_, _, code) in zip(passes, programs[1:], strict=True)]

    @staticmethod
    def _properties(text):
        """{name: (type, attributes, label)}"""
        assert not re.sub(PROPERTY, "", text), "not every line is a property"
        found = {}
        for attributes, name, label, kind, value in re.findall(PROPERTY, text):
            assert any(re.fullmatch(one, kind) and re.fullmatch(form, value) for one, form in VALUES.items()), name
            attributes = re.findall(r"\[(.*?)\]", attributes)
            allowed = r"Header\([A-Za-z ]+\)|" + ATTRIBUTES[kind.split("(")[0]]
            assert name not in found and all(re.fullmatch(allowed, one) for one in attributes), name
            found[name] = (kind, attributes, label)
        return found

    def keyword_groups(self, one, version):
        """For each keyword pragma of a pass, the keyword strings of which a variant has one."""
        shortcuts = {
            "fwdbase": ["DIRECTIONAL", "DIRECTIONAL VERTEXLIGHT_ON SHADOWS_SCREEN", "DIRECTIONAL LIGHTMAP_ON "
                        "SHADOWS_SCREEN LIGHTMAP_SHADOW_MIXING DIRLIGHTMAP_COMBINED DYNAMICLIGHTMAP_ON"],
            "fwdadd": ["POINT", "SPOT", "DIRECTIONAL_COOKIE", "POINT_COOKIE", "DIRECTIONAL"], "shadowcaster": [""],
            "fog": ["", "FOG_LINEAR"], "instancing": ["", "INSTANCING_ON", "INSTANCING_ON STEREO_INSTANCING_ON"]}
        code = under_version(one.code, version)
        for pragma, suffix, words in re.findall(r"#pragma (multi_compile|shader_feature)_?([a-z]*)\w*(.*)", code):
            words = [word.strip("_") and word for word in words.split()]
            yield shortcuts.get(suffix) or [""] * (pragma == "shader_feature" and len(words) == 1) + words


def read_material(text):
    assert text.startswith("%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n--- !u!21 &2100000\n")
    # Every value as text, since a GUID may look like a number.
    material = yaml.load(text.split("\n", 3)[3], yaml.BaseLoader)["Material"]
    saved = material["m_SavedProperties"]
    material["values"] = {name: value for kind in ("m_TexEnvs", "m_Floats", "m_Colors") for entry in saved[kind]
                          for name, value in entry.items()}
    return material

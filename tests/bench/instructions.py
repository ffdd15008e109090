"""FXC's pixel instructions for URP's forward pass, beside SimpleLit's. Unity's headers are not ours to keep.

    instructions.py SHADEGEN HEADERS
"""
import pathlib
import re
import struct
import subprocess
import sys
import tempfile

TESTS = pathlib.Path(__file__).resolve().parent.parent
sys.path += [str(TESTS / folder) for folder in (".", "render", "windows")]

import microsoft  # noqa: E402 (found through the line above)
import shaderlab  # noqa: E402

URP = "Packages/com.unity.render-pipelines.universal"
PLATFORM = ["SHADER_API_D3D11", "SHADER_API_DESKTOP", "SHADER_STAGE_FRAGMENT", "SHADER_TARGET 35", "UNITY_VERSION 202230"]
SCENES = {"the main light": [], "shadows, more lights and fog": ["_MAIN_LIGHT_SHADOWS", "_ADDITIONAL_LIGHTS", "FOG_LINEAR"]}
SIMPLE_LIT = f'#include "{URP}/Shaders/SimpleLitInput.hlsl"\n#include "{URP}/Shaders/SimpleLitForwardPass.hlsl"\n'
# The keywords that give SimpleLit each material's features.
MATERIALS = {"plastic": ["_SPECULAR_COLOR"], "brick": ["_SPECULAR_COLOR", "_NORMALMAP"]}


def compiled(headers, entry, text, keywords):
    defines = "".join(f"#define {word}{' 1' * (' ' not in word)}\n" for word in PLATFORM + keywords)
    source = subprocess.check_output(["cpp", "-P", "-w", "-undef", "-nostdinc", "-I", headers], text=True,
                                     input=defines + re.sub(r"#(pragma|include_with_pragmas) .*", "", text))
    result, = microsoft.fxc([("ps_4_0", entry, re.sub(r"#pragma (?!warning).*", "", source))])
    assert result.code, result.messages
    return struct.unpack_from("<I", result.chunk(b"STAT"))[0]


def forward_pass(tool, text):
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        (folder / "m.yaml").write_text(text)
        subprocess.run([tool, "build", "-q", folder / "m.yaml", "-t", "urp", "-o", folder / "out"], check=True)
        shader = shaderlab.Shader((folder / "out/urp/m.shader").read_text())
    return shader.shared + shader.passes[0].code


def main(tool, headers):
    for name, features in MATERIALS.items():
        # Both have gradient ambient light, where SimpleLit reads the probes.
        codes = [forward_pass(tool, f"extends: {TESTS.parent}/materials/{name}.yaml\n{more}")
                 for more in ("", "ambient: {source: sky}")]
        for scene, keywords in SCENES.items():
            ours, with_probes = (compiled(headers, "frag", code, keywords) for code in codes)
            theirs = compiled(headers, "LitPassFragmentSimple", SIMPLE_LIT, keywords + features)
            print(f"| FXC's pixel instructions for `{name}` in URP, with {scene}; SimpleLit | {ours} | {theirs} | "
                  f"{ours / theirs:.2f} times as many; {with_probes / theirs:.2f} with light probes |")


if __name__ == "__main__":
    main(*sys.argv[1:])

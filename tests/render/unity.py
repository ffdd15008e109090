"""Plays Unity's part: compiles passes against the stand-in headers in unity/, and draws the lit ones."""
import json
import pathlib
import re

import numpy as np

import shaderlab
import vulkan
from draws import BLOCK, SAMPLER, TEXTURE, Draw, Job
from harness import run
from scene import texels

HEADERS = pathlib.Path(__file__).with_suffix("")
ATTRIBUTES = {"v.vertex": 0, "v.normal": 1, "v.uv": 2, "v.uv1": 5, "v.uv2": 2, "v.tangent": 3, "v.color": 4,
              "v.instanceID": 2, "skinnedBefore": 0}
VERSIONS = [202130, 202230, 60010000]
NEWEST = 60070000


def keywords_at(shader, one, turn, version):
    """Successive turns come to every choice of every pragma of a pass."""
    return " ".join(group[turn % len(group)] for group in shader.keyword_groups(one, version)).split()


def variant_text(shader, one, keywords, version):
    defines = "".join(f"#define {keyword} 1\n" for keyword in keywords) + f"#define UNITY_VERSION {version}\n"
    return defines + re.sub(r"#pragma (?!warning).*", "", shader.shared + one.code).replace("include_with_pragmas", "include")


def compile_variants(shader, variants):
    """A vertex and a fragment module for each (pass, keywords, Unity's version)."""
    sources = [(stage, f"#define {stage} main\n{variant_text(shader, *variant)}")
               for variant in variants for stage in ("vert", "frag")]
    # Each stage's resources get slots of their own.
    bases = [word for kind, base in (("ubo", 40), ("texture", 48), ("sampler", 64))
             for word in (f"-f{kind}-binding-base", "frag", base)]
    modules = vulkan.compile_hlsl(sources, "-I", HEADERS, "-fauto-bind-uniforms", *bases)
    return list(zip(modules[::2], modules[1::2]))


def _engine_values(scene, lights):
    first, *more = lights
    values = scene.values
    return {
        "standInModel": values["model"], "_ProjectionParams": [1], "UNITY_MATRIX_V": values["view"],
        "_ScreenParams": values["viewport"],
        "unity_WorldToObject": values["normal_matrix"].T,
        "UNITY_MATRIX_VP": values["view_projection"], "_WorldSpaceCameraPos": values["camera_position"],
        "unity_WorldTransformParams": [0, 0, 0, np.sign(np.linalg.det(scene.model))], "_Time": [0, values["time"]],
        "unity_AmbientSky": values["ambient_sky"], "unity_AmbientEquator": values["ambient_equator"],
        "unity_AmbientGround": values["ambient_ground"], "standInHarmonics": values["ambient_sh"],
        "_WorldSpaceLightPos0": first["position"], "_LightColor0": first["color"], "standInRange": first["range"],
        "_MainLightPosition": first["position"], "_MainLightColor": first["color"],
        "_AdditionalLightsCount": [len(more), sum(light["position"][3] == 0 for light in more)],
        "_AdditionalLightsPosition": [light["position"] for light in more],
        "_AdditionalLightsColor": [light["color"] + [0] for light in more],
        "_AdditionalLightsAttenuation": [[light["range"], 0, 0, 1] for light in more]}


def _saved_values(material):
    values = {}
    for name, value in material["values"].items():
        if "m_Scale" in value:
            values[name + "_ST"] = [float(value[part][axis]) for part in ("m_Scale", "m_Offset") for axis in "xy"]
        else:
            values[name] = [float(value[part]) for part in "rgba"] if isinstance(value, dict) else float(value)
    return values


def _bindings(about, values, images):
    for block in about.get("ubos", []):
        data = bytearray(block["block_size"] + 16)
        for member in about["types"][block["type"]]["members"]:
            raw = np.array(values.get(member["name"], []), np.float32).tobytes()
            data[member["offset"]:member["offset"] + len(raw)] = raw
        yield BLOCK, block["binding"], bytes(data)
    for image in about.get("separate_images", []):
        member = images[image["name"]]
        packing = [3, 1, 2, 0] if member in ("normal_texture", "bumps") else [0, 1, 2, 3]
        yield TEXTURE, image["binding"], np.ascontiguousarray(texels(member, image["type"])[..., packing])
    for sampler in about.get("separate_samplers", []):
        yield SAMPLER, sampler["binding"], b""


def _state(one):
    blend = re.search(r"Blend (\w+) (\w+), (\w+) (\w+)", one.state)
    factors = [re.sub(r"\B(?=[A-Z])", "_", factor).lower() for factor in blend.groups()] if blend else [None] * 4
    return {"blend": blend and factors[:2], "blend_alpha": blend and factors[2:],
            "depth_write": "ZWrite Off" not in one.state,
            "cull": re.search(r"Cull (\w+)", one.state)[1].lower().replace("off", "none")}


def draw(scene, shader, plan, values, images=None):
    """`plan` has a (pass, lights, keywords, Unity's version) for each draw."""
    modules = compile_variants(shader, [(one, keywords, version) for one, _, keywords, version in plan])
    job = Job(scene, len(plan))
    for (one, lights, *_), stages in zip(plan, modules):
        abouts = [json.loads(run("spirv-cross", "-", "--reflect", input=stage)) for stage in stages]
        bindings = [binding for about in abouts for binding in _bindings(about, _engine_values(scene, lights) | values, images)]
        inputs = [[entry["location"], ATTRIBUTES[entry["name"]]] for entry in abouts[0]["inputs"]]
        job.add_draw(Draw([], _state(one), [], [], []), inputs, stages, bindings)
    return vulkan.run_job(job)


def lit_plan(shader, scene, keywords, version, local="POINT"):
    plan = [(shader.passes[0], scene.lights)]
    plan += [(one, [light]) for one in shader.passes if one.mode == "ForwardAdd" for light in scene.lights[1:]]
    plan += [(one, scene.lights) for one in shader.passes if one.mode in ("Always", "SRPDefaultUnlit")]
    return [(one, lights, [*keywords, local if lights[0]["position"][3] else "DIRECTIONAL"], version) for one, lights in plan]


def exported(out, name, target):
    """The shader, the .mat file's values, the member behind each property, and Unity's name for each keyword."""
    naming = json.loads((out / f"{name}.json").read_text())[target]
    saved = _saved_values(shaderlab.read_material((out / target / f"{name}.mat").read_text()))
    images = {property: member for member, property in naming["properties"].items() if isinstance(property, str)}
    return shaderlab.Shader((out / naming["file"]).read_text()), saved, images, naming["keywords"]


def picture(out, name, target, scene, keywords=(), version=VERSIONS[-1], more=("_ADDITIONAL_LIGHTS",), shared=None):
    """The values are the .mat file's; `keywords` are the material's own, `more` the engine's, and `shared` the globals."""
    shader, saved, images, names = exported(out, name, target)
    return draw(scene, shader, lit_plan(shader, scene, [*(names[keyword] for keyword in keywords), *more], version),
                saved | (shared or {}), images)

"""A shader has only what its material uses, so a few keys at random must never leave out something that is needed."""
import os
import random

import pytest
import yaml

CHOICES = yaml.safe_load("""
    model: [phong, lambert, unlit]
    shading: [vertex, flat]
    blend: [cutout, alpha, premultiplied, additive, multiply]
    cull: [none, front]
    precision: [half]
    passes: [[forward], [base]]
    terms: [[ambient], [diffuse], [specular], [emission]]
    diffuse: [{texture: true}, {vertex_color: true}]
    specular: [{texture: true}, {tint: 0.5}, {fresnel: true, normalized: true}]
    ambient: [{source: constant, tinted: false}, {source: sky}, {source: gradient}]
    emission: [{texture: true, color: 1}]
    normal: [{texture: true}, {texture: true, tangents: derived}, {tangents: derived}]
    occlusion: [{texture: true}]
    reflection: [{color: 0.5}, {texture: true, fresnel: 1}]
    outline: [{width: 0.01}, {width: 0.01, unit: screen}]
    features: [[shadows], [shadows, fog], [skinning], [instancing, shadows], [srgb], [fog, skinning, instancing]]""")
MEMBERS = "position normal view uv uv2 color tangent bitangent object_position screen_uv albedo specular emission".split()
VALUES = [f"surface.{name}.x" for name in MEMBERS] + ["surface.alpha", "surface.shininess", "surface.occlusion", "time",
                                                      "model_matrix[0].x", "view_matrix[0].x"]
HOOKS = {"surface": ["if (VALUE < 0.1) discard;", "surface.alpha = VALUE;", "surface.normal.x = VALUE;"],
         "uv": ["surface.uv.x += surface.view.x;", "if (surface.uv.x < 0.1) discard;"],
         "light": ["return light.color * VALUE;", "return light.base_color * light.shadow * light.attenuation;"],
         "final": ["color.r = VALUE;"],
         "vertex": ["vertex.position.x += vertex.uv2.x;", "vertex.tangent.x = time;", "vertex.color.r = view_matrix[0].x;"]}


def test_a_few_keys_at_random_compile_or_are_refused_by_name(work):
    rng = random.Random(1)
    for number in range(int(os.environ.get("SPARSE_MATERIALS", 120))):
        material = {key: rng.choice(values) for key, values in CHOICES.items() if rng.random() < 0.3}
        material["hooks"] = {name: rng.choice(codes).replace("VALUE", rng.choice(VALUES))
                             for name, codes in HOOKS.items() if rng.random() < 0.35}
        work.write(f"in/m{number}.yaml", yaml.safe_dump(material))
    result = work.run("build", "in", "-t", "glsl,urp", status=None)
    assert set(result.ids) <= {"conflicting-keys", "no-effect", "approximated"}, result.err
    assert len(list(work.folder.glob("out/*.json"))) > 100


@pytest.mark.parametrize("text", [
    "terms: [ambient]\nnormal: {texture: true}",
    "terms: [emission]\nhooks: {final: color.r = time;}",
    "terms: [diffuse]\nshading: vertex\nhooks: {light: return surface.emission;}",
    "blend: premultiplied\nfeatures: [shadows]\nhooks: {surface: if (surface.albedo.r < 0.1) discard;}"])
def test_no_pass_reads_what_the_base_pass_leaves_out(work, text):
    work.write("m.yaml", text)
    work.run("build", "m.yaml", "-t", "all")

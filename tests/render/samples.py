"""Seeded random materials with every key spelt out. reference.c knows what their hooks do."""
import random

TERMS = ["ambient", "diffuse", "specular", "emission"]
CHOICES = {
    "model": ["phong", "blinn-phong", "phong", "blinn-phong", "blinn-phong", "lambert", "phong", "unlit"],
    "shading": ["pixel", "pixel", "vertex", "flat"],
    "precision": ["full", "full", "half"],
    "terms": [TERMS] * 5 + [TERMS[:2], TERMS[2:], TERMS[::3]],
    "attenuation": ["range", "inverse", "inverse-square", "none"],
    "blend": ["opaque", "cutout", "alpha", "premultiplied", "additive", "opaque", "multiply"],
    "cull": ["back", "none", "front"],
    "terminator": ["hard", "smooth", "none"],
    "source": ["flat", "gradient", "sky", "constant"],
}
HOOKS = {
    "common": "float wrapped(float cosine) { float t = cosine * 0.5 + 0.5; return t * t; }",
    "vertex": "vertex.position += vertex.normal * swell * sin(time);\nvertex.uv += drift;",
    "surface": "surface.albedo *= stain.rgb;\n"
               "#ifdef GLOW\nsurface.emission += 0.1 * float(steps) * texture(mask, surface.uv).rgb;\n#endif\n"
               "if (has_holes && surface.uv.x < 0.4) discard;",
    "light": "float facing = wrapped(dot(surface.normal, light.direction));\n"
             "return light.color * (surface.albedo * facing + surface.specular * sheen.y);",
    "final": "#ifdef COLD\nvec3 gain = grade;\n#else\nvec3 gain = vec3(0.9);\n#endif\n"
             "color.rgb *= add_pass ? vec3(0.5) : gain;",
}
# What a material with varyings adds to those.
RICHER = {
    "vertex": "varyings.carried = vec4(model_matrix[0].xyz, vertex.uv2.x + vertex.tangent.y);\nvertex.tangent.y += 0.2;\n",
    "uv": "surface.uv += 0.1 * vec2(dot(surface.view, surface.tangent), dot(surface.view, surface.bitangent));",
    "surface": "vec4 here = vec4(surface.position, 1.0);\nsurface.occlusion *= 0.8;\n"
               "surface.albedo *= 0.4 + 0.1 * (varyings.carried.y + varyings.carried.w + surface.color.g + surface.uv2.y +\n"
               "    surface.object_position.x + surface.screen_uv.y + (view_matrix * here).y + (model_matrix * here).x +\n"
               "    (warp * here).x + (twist * here).y + texture(bumps, surface.uv).r + texture(sky, surface.view).g);\n",
}
LIGHT_IN_PARTS = "light.base_color * light.attenuation * mix(0.3, 1.0, light.shadow)"


def _add_looks(rng, material):
    """Only what has an effect, so that the material builds with no warning."""
    hooks, terms, blend = material.get("hooks", {}), material["terms"], material["blend"]
    is_lit = material["model"] != "unlit"
    has_highlight = "phong" in material["model"] and "specular" in terms and "light" not in hooks
    material["specular"] |= {key: has_highlight and rng.random() < 0.5 for key in ("normalized", "fresnel")}
    material["normal"]["tangents"] = rng.choice(["mesh", "derived"])
    if rng.random() < 0.4:
        material["reflection"] = {"color": [0.3, 0.5, 0.4], "fresnel": rng.choice([0, 0.8]), "texture": rng.random() < 0.5}
    material["occlusion"] = {"texture": ("reflection" in material or (is_lit and "ambient" in terms)) and rng.random() < 0.6,
                             "strength": 0.7}
    if blend in ("opaque", "cutout") and material["cull"] == "back":
        material["outline"] = {"color": [0.9, 0.2, 0.4], "width": 0.04, "unit": rng.choice(["world", "screen"])}
    material |= {"alpha_to_coverage": blend == "cutout" and rng.random() < 0.4, "depth": {"test": "lequal"},
                 "stencil": {"ref": 3, "pass": rng.choice(["keep", "replace"])}}
    if hooks and material["shading"] != "vertex" and rng.random() < 0.7:
        material["varyings"] = {"carried": "vec4"}
        hooks |= {name: text + HOOKS.get(name, "") for name, text in RICHER.items()}
        hooks |= {"light": hooks["light"].replace("light.color", LIGHT_IN_PARTS)} if "light" in hooks else {}
        material["parameters"] |= {
            "warp": {"type": "mat4", "default": [n / 16 for n in range(16)]}, "sky": {"type": "cube"},
            "twist": {"type": "mat4", "default": [1 - n / 8 for n in range(16)], "global": True},
            "bumps": {"type": "texture", "color_space": "normal"}}


def _add_features(rng, material):
    features = [name for name in ("shadows", "fog", "skinning", "instancing") if rng.random() < 0.45]
    features += ["srgb"] * (rng.random() < 0.15)
    if "srgb" in features or material["blend"] == "multiply":
        material["passes"] = ["forward"]
    if "shadows" in features and material["shading"] == "vertex":  # forward would have none
        features = [name for name in features if name != "shadows" or "base" in material["passes"]]
        material["passes"] = material["passes"][:2]
    material |= {"features": features, "max_joints": rng.choice([4, 128])}


def _material(rng, chosen):
    def numbers(count, least=0.2, most=1.0):
        return [round(rng.uniform(least, most), 3) for _ in range(count)]

    def maybe():
        return rng.random() < 0.5

    terminator, source = chosen.pop("terminator"), chosen.pop("source")
    material = {
        **chosen, "format": 1, "cutoff": 0.45, "passes": ["base", "add", "forward"], "max_lights": rng.choice([3, 8]),
        "diffuse": {"color": numbers(3) + [0.9], "texture": maybe(), "vertex_color": maybe()},
        "specular": {"color": numbers(3), "texture": maybe(), "shininess": rng.choice([1.5, 6, 24]),
                     "tint": rng.choice([0, 0.4, 1]), "terminator": terminator},
        "ambient": {"color": numbers(3), "source": source, "tinted": maybe()},
        "emission": {"color": numbers(3, 0, 0.3), "texture": maybe()},
        "normal": {"texture": chosen["shading"] != "vertex" and maybe(), "scale": 0.7},
        "uv": {"tiling": numbers(2, 0.8, 2), "offset": numbers(2, -0.3, 0.1)},
        "unity": {"shadows": {"cast": maybe(), "receive": maybe()}, "fog": maybe(), "instancing": maybe(),
                  "deferred": maybe()},
    }
    if rng.random() < 0.6:
        is_lit = material["model"] != "unlit" and {"diffuse", "specular"} & set(material["terms"])
        material["hooks"] = {name: text for name, text in HOOKS.items()
                             if name == "common" or (maybe() and (name != "light" or is_lit))}
        material["keywords"] = ["GLOW", ["WARM", "COLD"]]
        material["parameters"] = {
            "swell": {"type": "float", "default": 0.02, "range": [0, 1]},
            "grade": {"type": "vec3", "default": numbers(3)}, "steps": {"type": "int", "default": 3},
            "has_holes": {"type": "bool", "default": maybe()}, "drift": {"type": "vec2", "default": numbers(2, 0, 0.2)},
            "stain": {"type": "color", "default": numbers(4)}, "sheen": {"type": "vec4", "default": numbers(4, 0, 0.3)},
            "mask": {"type": "texture"}}
    _add_looks(rng, material)
    _add_features(rng, material)
    return material


def materials(count, seed, **narrowed):
    """Each choice is dealt out in turn and then shuffled, so that all of them appear."""
    rng = random.Random(seed)
    columns = {key: rng.sample((values * count)[:count], count) for key, values in (CHOICES | narrowed).items()}
    return {f"m{i}": _material(rng, {key: column[i] for key, column in columns.items()}) for i in range(count)}


def keywords_for(material, number):
    own = ["GLOW"] * (number % 3 > 0) + ["COLD" if number % 2 else "WARM"] if "keywords" in material else []
    return own + [keyword for feature, keyword in (("skinning", "SKINNED"), ("instancing", "INSTANCED"))
                  if feature in material["features"] and number % 5]

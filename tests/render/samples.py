"""Seeded random materials with every key spelt out. reference.c knows what their hooks do."""
import random

TERMS = ["ambient", "diffuse", "specular", "emission"]
CHOICES = {
    "model": ["phong", "blinn-phong", "phong", "blinn-phong", "blinn-phong", "lambert", "phong", "unlit"],
    "shading": ["pixel", "pixel", "vertex", "flat"],
    "precision": ["full", "full", "half"],
    "terms": [TERMS] * 5 + [TERMS[:2], TERMS[2:], TERMS[::3]],
    "attenuation": ["range", "inverse", "inverse-square", "none"],
    "blend": ["opaque", "cutout", "alpha", "premultiplied", "additive"],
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
    return material


def materials(count, seed, **narrowed):
    """Each choice is dealt out in turn and then shuffled, so that all of them appear."""
    rng = random.Random(seed)
    columns = {key: rng.sample((values * count)[:count], count) for key, values in (CHOICES | narrowed).items()}
    return {f"m{i}": _material(rng, {key: column[i] for key, column in columns.items()}) for i in range(count)}


def keywords_for(material, number):
    if "keywords" not in material:
        return []
    return ["GLOW"] * (number % 3 > 0) + ["COLD" if number % 2 else "WARM"]

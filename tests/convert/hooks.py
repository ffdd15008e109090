"""Materials whose hooks are plain GLSL, and which FXC refuses or warns of unless they are converted with care."""
TEXTURE = {"image": {"type": "texture"}}
INDEX = {"which": {"type": "int"}}


def _surface(code, parameters=None):
    return {"parameters": parameters or {}, "hooks": {"surface": code}}


AWKWARD = {
    "search": _surface("while (texture(image, surface.uv * surface.albedo.r).g > surface.albedo.r) surface.albedo.r += 0.125;",
                       TEXTURE),
    "ramp": {"passes": ["base", "add", "forward"], "parameters": TEXTURE,
             "hooks": {"light": "return light.color * texture(image, vec2(dot(surface.normal, light.direction))).rgb;"}},
    "indexed": _surface("surface.albedo[which] *= 0.5;", INDEX),
    "switched": _surface("if (is_dark) surface.albedo *= 0.5;", {"is_dark": True}),
    "gamma": {"hooks": {"final": "color.rgb = pow(color.rgb, vec3(2.2));"}},
    "unset": _surface("float gain; if (surface.uv.x > 0.5) gain = 1.0; surface.albedo *= gain;"),
    "remainder": _surface("surface.albedo *= float(which / 3 + which % 5);", INDEX),
    "bits": _surface("surface.albedo *= float(findMSB(which) + bitCount(which));", INDEX),
    "halves": _surface("surface.albedo.xy = unpackHalf2x16(uint(which));", INDEX),
    "crowded": _surface("".join(f"surface.albedo *= texture(layer{number}, surface.uv).rgb;\n" for number in range(16)),
                        {f"layer{number}": {"type": "texture"} for number in range(16)}),
}

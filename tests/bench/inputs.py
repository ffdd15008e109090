"""The materials and hand-written shaders that the benchmark works on."""
import random

OPTIONS = {
    "model": ["phong", "blinn-phong", "lambert"], "shading": ["pixel", "pixel", "vertex", "flat"],
    "precision": ["full", "half"], "attenuation": ["range", "inverse", "inverse-square", "none"],
    "blend": ["opaque", "cutout", "alpha", "premultiplied", "additive"], "cull": ["back", "none"],
    "diffuse": ["{texture: true}", "{vertex_color: true}", "0.5"],
    "ambient": ["{source: flat}", "{source: gradient}", "{source: sky}", "{source: constant, tinted: false}"],
}
HOOKS = ["  surface: surface.albedo *= 0.75 + 0.25 * cos(surface.uv.x * NUMBER.5);",
         "  vertex: vertex.position.y += 0.001 * sin(time * NUMBER.5);"]


def write_materials(folder, count, hooks=1, shininess=32):
    """With one hook no two materials share a fragment stage, and with two no vertex stage either."""
    rng = random.Random(1)
    folder.mkdir(exist_ok=True)
    for number in range(count):
        lines = [f"{key}: {rng.choice(values)}" for key, values in OPTIONS.items()]
        lines += [f"specular: {{shininess: {shininess}, terminator: {rng.choice(['hard', 'smooth', 'none'])}}}"]
        lines += ["hooks:", *(hook.replace("NUMBER", str(number)) for hook in HOOKS[:hooks])]
        (folder / f"m{number}.yaml").write_text("\n".join(lines) + "\n")
    return folder


def write_keywords(path, count):
    names = [f"K{number}" for number in range(count)]
    hook = "".join(f"    #ifdef {name}\n    surface.albedo *= 0.9{name[1:]};\n    #endif\n" for name in names)
    path.write_text(f"keywords: [{', '.join(names)}]\nhooks:\n  surface: |\n{hook}")
    return path


def write_functions(path, count):
    functions = "".join(f"float f{n}(float x) {{ float y = sin(x * {n}.5) + k; return y * y; }}\n" for n in range(count))
    calls = "".join(f"sum += f{n}(uv.x);\n" for n in range(count))
    path.write_text(f"#version 330\nin vec2 uv;\nout vec4 color;\nuniform float k;\n{functions}"
                    f"void main() {{\nfloat sum = 0.0;\n{calls}color = vec4(sum);\n}}\n")
    return path


VERTEX = """#version 330 core
layout(location = 0) in vec3 corner;
layout(location = 1) in vec3 normal;
uniform mat4 model, view, projection;
out vec3 place, facing;
void main() {
    place = vec3(model * vec4(corner * NUMBER.5, 1.0));
    facing = mat3(transpose(inverse(model))) * normal;
    gl_Position = projection * view * vec4(place, 1.0);
}
"""
FRAGMENT = """#version 330 core
struct Lamp { vec3 place, color; };
uniform Lamp lamps[4];
uniform vec3 eye;
uniform sampler2D paint;
in vec3 place, facing;
out vec4 color;
vec3 lit(Lamp lamp, vec3 n) {
    vec3 l = normalize(lamp.place - place);
    float glint = pow(max(dot(reflect(-l, n), normalize(eye - place)), 0.0), NUMBER.5);
    return lamp.color * (max(dot(n, l), 0.0) * texture(paint, place.xy).rgb + glint);
}
void main() {
    color = vec4(0.0, 0.0, 0.0, 1.0);
    for (int i = 0; i < 4; i++)
        color.rgb += lit(lamps[i], normalize(facing));
}
"""


def write_shaders(folder, count):
    folder.mkdir()
    for number in range(count // 2):
        for stage, text in ("vert", VERTEX), ("frag", FRAGMENT):
            (folder / f"s{number}.{stage}").write_text(text.replace("NUMBER", str(number)))
    return folder


def write_unity_shaders(folder, count):
    """Each .shader file has its program beside it too, for a compiler that reads no ShaderLab."""
    folder.mkdir()
    (folder / "lib.cginc").write_text("".join(f"float4 f{n}(float4 v) {{ return sin(v) * {n} + v.wzyx; }}\n" for n in range(300)))
    for number in range(count):
        code = (f'#include "lib.cginc"\nfloat4 vert(float4 p : POSITION) : SV_POSITION {{ return f{number}(p); }}\n'
                "float4 frag(float4 p : SV_POSITION) : SV_Target {\n#ifdef BRIGHT\np *= 2;\n#endif\nreturn f1(p); }\n")
        pragmas = "#pragma vertex vert\n#pragma fragment frag\n#pragma multi_compile _ BRIGHT\n"
        (folder / f"{number}.hlsl").write_text(code)
        (folder / f"{number}.shader").write_text(f'Shader "S" {{ SubShader {{ Pass {{ HLSLPROGRAM\n{pragmas}{code}ENDHLSL }} }} }}')
    return folder

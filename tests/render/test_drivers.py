"""Random pairs of stages: `check` must say what Mesa's linker says, and with --env webgl what Chromium's does."""
import json
import os
import random

import pytest

import opengl

SEEDS = range(*map(int, os.environ.get("RANDOM_SEEDS", "0:400").split(":")))
LOOPS = ["for (int i = 0; i < 4; i++) sum += list[i];", "for (float f = 0.0; f < 1.0; f += 0.25) sum += f;",
         "for (int i = 0; i < count; i++) sum += 1.0;", "while (sum < 1.0) sum += 0.25;", "sum += list[count];",
         "for (int i = 0; i < 4; i++) { i++; sum += 1.0; }", "float own[2]; own[0] = own[1] = sum; sum += own[count];",
         "float webgl_sum = 1.0; sum += webgl_sum;"]
LINK = """
    const gl = new OffscreenCanvas(1, 1).getContext("webgl2");
    return arguments[0].map(stages => {
        const program = gl.createProgram();
        stages.forEach((text, index) => {
            const shader = gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER);
            gl.shaderSource(shader, text);
            gl.compileShader(shader);
            gl.attachShader(program, shader);
        });
        gl.linkProgram(program);
        return gl.getProgramParameter(program, gl.LINK_STATUS);
    });"""


def pair(seed, versions):
    """The two stages share each choice, but for one that each makes again."""
    rng = random.Random(seed)
    choices = {"version": versions, "precision": ["", "highp", "mediump"], "default": ["highp", "mediump"],
               "type": ["float", "float", "int", "Pack"], "interpolation": ["", "flat"], "width": ["vec2", "vec3"],
               "home": ["", "", "One", "Two"], "is_used": [True, True, False]}
    shared = {name: rng.choice(options) for name, options in choices.items()}
    return [stage(rng, is_vertex, **shared | {name: rng.choice(choices[name]) for name in rng.sample(sorted(choices), 1)})
            for is_vertex in (True, False)]


def stage(rng, is_vertex, version, precision, default, type, interpolation, width, home, is_used):
    is_old = version == "100"
    # On the desktop a precision means nothing, yet Mesa alone compares those of a struct's members.
    is_es = is_old or "es" in version
    uniform = "Pack k;" if type == "Pack" else f"{precision} {type} k;"
    lines = [f"#version {version}", f"precision {default} float;",
             "#extension GL_OES_EGL_image_external : warn" * (is_es and rng.random() < 0.05),
             f"struct Pack {{ {precision * is_es} float a; }};" * (type == "Pack"),
             f"uniform {home} {{ {uniform} }};" if home and not is_old else f"uniform {uniform}",
             f"varying {width} v;" if is_old else f"{interpolation} {'out' if is_vertex else 'in'} {width} v;",
             "uniform highp int count; uniform highp float list[4];", "out vec4 paint;" * (not is_vertex and not is_old),
             f"void main() {{ float sum = {'k.a' if type == 'Pack' else 'float(k)'};" if is_used
             else "void main() { float sum = 0.5;",
             rng.choice(LOOPS) * (rng.random() < 0.3),
             f"v = {width}(sum); gl_Position = vec4(sum); }}" if is_vertex
             else f"{'gl_FragColor' if is_old else 'paint'} = v.xyxy * sum; }}"]
    return "\n".join(lines)


def assert_verdicts(work, pairs, links, *words):
    for seed, stages in pairs.items():
        for extension, text in zip(("vert", "frag"), stages):
            work.write(f"{seed}.{extension}", text.encode())
    said = json.loads(work.run("check", ".", "--format", "json", *words, status=1).out)["diagnostics"]
    refused = {int(one["file"].split(".")[0]): one["message"] for one in said if one["severity"] == "error"}
    wrong = [f"{seed}: {refused.get(seed, 'passed')}\n" + "\n--\n".join(pairs[seed])
             for seed, does_link in zip(pairs, links) if does_link == (seed in refused)]
    assert not wrong, f"{len(wrong)} differ:\n" + "\n\n".join(wrong[:3])
    assert 0.2 < len(refused) / len(pairs) < 0.8


@pytest.mark.release
def test_as_mesa(work):
    pairs = {seed: pair(seed, ["330", "330", "450"] if seed % 3 == 0 else ["100", "300 es", "300 es", "310 es"]) for seed in SEEDS}
    assert_verdicts(work, pairs, [opengl.links("glsl300es" if seed % 3 else "glsl", stages) for seed, stages in pairs.items()])


@pytest.mark.release
def test_as_chromium(work, browser):
    pairs = {seed: pair(seed, ["100", "300 es"] * 6 + ["310 es"]) for seed in SEEDS}
    assert_verdicts(work, pairs, browser.execute_script(LINK, list(pairs.values())), "--env", "webgl")

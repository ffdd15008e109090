"""The examples for three.js, SDL3 and raylib, against the equations. Debian 12 has neither of the last two."""
import functools
import http.server
import io
import os
import re
import shutil
import subprocess
import threading

import numpy as np
import pytest
import yaml
from PIL import Image
from selenium.webdriver.support.ui import WebDriverWait

import samples
from harness import ROOT, TOOL, run
from scene import BACKGROUND, DIRECTIONAL, POINT, SIZE, SPOT, WIDTHS, Scene, as_picture, assert_same, texels

pytestmark = pytest.mark.release

# The host brings srgb and the forward pass, and has no shadows.
RANDOM = [material | {"features": [name for name in material["features"] if name not in ("shadows", "srgb")],
                      "max_joints": 4, "passes": ["forward"]} for material in samples.materials(12, seed=4).values()]
THREE_ATTRIBUTES = "position normal uv tangent color uv1 skinIndex skinWeight".split()


@pytest.fixture(scope="module")
def site(shared_work, browser):
    """The example's folder, served to the browser. Gives a function that calls one in three.js."""
    shutil.copytree(ROOT / "examples/three", shared_work.folder, dirs_exist_ok=True, ignore=shutil.ignore_patterns("node_modules"))
    shutil.copy(ROOT / "tests/render/three.js", shared_work.folder)
    (shared_work / "node_modules").symlink_to(ROOT / "build/node/node_modules")
    shared_work.write("blank.html", shared_work.read("index.html").split('<script type="module">')[0])
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=shared_work.folder)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()

        def call(function, argument=None):
            page = f"http://127.0.0.1:{server.server_port}/" + ("blank.html" if argument else function)
            if browser.current_url != page:
                browser.get(page)
            result = argument and browser.execute_script(f"return import('./three.js').then((it) => it.{function}(arguments[0]))",
                                                         argument)
            assert not [line for line in browser.get_log("browser") if line["level"] == "SEVERE"]
            return result

        yield call
        server.shutdown()


@pytest.mark.parametrize("number", range(len(RANDOM)))
def test_three_draws_the_equations(shared_work, site, number):
    material, scene = RANDOM[number], Scene(6 * number)  # three.js turns a mirrored object's faces over, so none is
    shared_work.write(f"m{number}.yaml", yaml.safe_dump(material))
    shared_work.run("build", f"m{number}.yaml", "--host", "three", "-Werror")
    manifest = shared_work.json(f"out/m{number}.json")
    keywords = samples.keywords_for(material, number)
    keywords = [word for word in keywords if word != "INSTANCED" or "SKINNED" not in keywords]  # no mesh is both
    scene.instance[:, 2] *= -1
    scene.mesh[:, 26:] = scene.instance.T.ravel()
    sky, ground = np.array(scene.values["ambient_sky"]), np.array(scene.values["ambient_ground"])
    scene.values |= {"ambient_equator": (sky + ground) / 2, "fog": [0, 0, 0, 0.2],
                     "view": np.eye(4) + np.outer([0, 0, 0, 1], [0, 0, -3, 0]),
                     "ambient_sh": np.pad([(sky + ground) / 2, (sky - ground) / 2], [(0, 7), (0, 1)])}
    values = scene.values_for(keywords)
    columns = np.split(scene.mesh, np.cumsum(WIDTHS), axis=1)
    got = site("picture", {
        **{name: np.ravel(values[name]).tolist() for name in ("model", "view_projection", "fog", "fog_color")},
        "url": f"out/m{number}.json", "keywords": keywords, "time": values["time"], "lights": scene.lights,
        "background": BACKGROUND, "sky": list(sky), "ground": list(ground),
        "passes": list(dict.fromkeys(program["pass"] for program in manifest["programs"])),
        "instance": scene.instance.T.ravel().tolist(), "joints": values["joints"].reshape(4, 16).tolist(),
        "attributes": {name: [one.shape[1], one.ravel().tolist()] for name, one in zip(THREE_ATTRIBUTES, columns)},
        "colors": {one["name"]: one["default"] for block in manifest["blocks"] for one in block["members"]
                   if "default_linear" in one},
        "textures": {one["name"]: texels(one["name"], one["type"]).ravel().tolist() for one in manifest["textures"]}})
    want = scene.expected(material | {"features": [*material["features"], "srgb"]}, keywords)
    assert_same(as_picture(np.array(got, np.float32).tobytes()), want, 0.03)


@pytest.mark.parametrize("color, specular, shininess",
                         [("#c0392b", "#808080", 30), ("#2060c0", "#ffffff", 120), ("#e0e0a0", "#c09080", 6)])
def test_a_sphere_is_that_of_threes_phong_material(shared_work, site, color, specular, shininess):
    shared_work.write(f"p{shininess}.yaml", yaml.safe_dump({"diffuse": color, "emission": "#100818", "specular": {
        "color": specular, "shininess": shininess, "normalized": True, "fresnel": True, "terminator": "smooth"}}))
    shared_work.run("build", f"p{shininess}.yaml", "--host", "three")
    ours, theirs = np.reshape(site("spheres", {
        "url": f"out/p{shininess}.json", "lights": [DIRECTIONAL, POINT, SPOT],
        "phong": {"color": color, "specular": specular, "shininess": shininess, "emissive": "#100818"}}), (2, -1, 4))
    assert abs(ours - theirs).max() <= 2 and len(np.unique(theirs, axis=0)) > 500


def shown(site, browser, page):
    site(page)
    canvas = WebDriverWait(browser, 60, 0.05).until(lambda _: browser.find_elements("css selector", "canvas"))[0]
    browser.execute_async_script("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))")
    return np.array(Image.open(io.BytesIO(canvas.screenshot_as_png)).convert("RGB"), int)


def test_the_three_example_shows_two_textured_crates(shared_work, site, browser):
    shared_work.run(*re.search("shadegen (build .*)", shared_work.read("index.html"))[1].split())
    for half in np.array_split(shown(site, browser, "index.html").mean(axis=2), 2, axis=1):
        assert (half > 20).mean() > 0.08 and half[half > 20].std() > 15


def test_the_tutorial_ends_with_a_hologram_in_three(shared_work, site, browser):
    tutorial = (ROOT / "docs/tutorial.md").read_text()
    shared_work.write("hologram.yaml", re.findall(r"(?s)# hologram.yaml\n(.*?)```", tutorial)[-1])
    shared_work.write("tutorial.html", re.search(r"(?s)```html\n(.*?)```", tutorial)[1])
    shared_work.run(*re.search("shadegen (build .*--host.*)", tutorial)[1].split())
    red, _, blue = shown(site, browser, "tutorial.html").transpose(2, 0, 1)
    assert (blue > red + 40).mean() > 0.15


CRATE = {"model": "blinn-phong", "terms": samples.TERMS, "attenuation": "range", "blend": "opaque", "cull": "back",
         "passes": ["forward"],
         "diffuse": {"color": [0.8, 0.6, 1, 1], "texture": True}, "uv": {"tiling": [0.8, 0.8], "offset": [0.1, 0.1]},
         "specular": {"color": [0.5, 0.4, 0.3], "shininess": 6, "terminator": "hard"},
         "ambient": {"color": [1, 1, 1], "source": "flat", "tinted": True}}


def expected_crates():
    """The scene of both C examples, as the triangles that face the camera."""
    lines = [line.split() for line in (ROOT / "examples/raylib/cube.obj").read_text().splitlines()]
    v, vt, vn = (np.array([words[1:] for words in lines if words[0] == kind], float) for kind in ("v", "vt", "vn"))
    faces = np.array([[corner.split("/") for corner in words[1:]] for words in lines if words[0] == "f"], int) - 1
    scene, mesh = Scene(0, [DIRECTIONAL, {**POINT, "position": [1.6, 0.5, 2, 1], "range": 5}]), []
    for side in -1, 1:
        (c, tilt_c), (s, tilt_s) = np.cos([0.6, 0.5]), np.sin([0.6 * side, 0.5])
        turn = np.array([[1, 0, 0], [0, tilt_c, -tilt_s], [0, tilt_s, tilt_c]]) @ [[c, 0, s], [0, 1, 0], [-s, 0, c]]
        for face in faces:
            corners = np.hstack([v[face[:, 0]] @ turn.T + [0.9 * side, 0.5 * side, 0], vn[face[:, 2]] @ turn.T, vt[face[:, 1]]])
            mesh += list(corners) * int(corners[0, 3:6] @ ([0, 0, 5] - corners[0, :3]) > 0)
    scene.model, scene.mesh = np.eye(4), np.pad(mesh, [(0, 0), (0, sum(WIDTHS) - 8)])
    scene.mesh[:, 8:12] = 1
    scene.values |= {"camera_position": [0, 0, 5],
                     "view_projection": [[2.4142, 0, 0, 0], [0, 2.4142, 0, 0], [0, 0, -1, -1], [0, 0, 4.9, 5]]}
    want = scene.expected(CRATE).clip(0, 1)
    want[..., 4] *= want[..., 3] == 1  # leaves out the background
    return want


@pytest.mark.parametrize("engine, image, command", [("sdl3", "crate.bmp", "build/crates"),
                                                    ("raylib", "crate.png", "xvfb-run -a build/crates build/crates.png")])
def test_a_c_example_draws_the_equations(work, engine, image, command):
    if subprocess.run(["pkg-config", "--exists", engine]).returncode:
        pytest.skip(f"pkg-config does not find {engine}, which Debian 12 does not package")
    shutil.copytree(ROOT / "examples" / engine, work.folder, dirs_exist_ok=True, ignore=shutil.ignore_patterns("build"))
    Image.fromarray((255 * texels("diffuse_texture")[::-1, :, :3]).round().astype(np.uint8)).save(work / image)
    work.write("crate.yaml", yaml.safe_dump(CRATE | {"diffuse": CRATE["diffuse"] | {"texture": image}}))
    run("make", f"SHADEGEN={TOOL}", f"CFLAGS=-Werror -DSIZE={SIZE}", cwd=work.folder, env={**work.environment, "MAKEFLAGS": ""})
    said = run("sh", "-c", f"{command} 2>&1", cwd=work.folder,
               env={**os.environ, "SDL_VIDEO_DRIVER": "offscreen", "VK_INSTANCE_LAYERS": "VK_LAYER_KHRONOS_validation"})
    assert "Validation Error" not in said and "Validation Warning" not in said
    got = np.array(Image.open(next((work / "build").glob("crates.*"))).convert("RGBA"))[::-1] / 255
    assert_same(got, expected_crates(), 2 / 255)

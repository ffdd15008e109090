"""The gallery page, in a real browser."""
import base64
import io
import re

import numpy as np
import pytest
import yaml
from PIL import Image
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.ui import WebDriverWait

from harness import LIBRARY

pytestmark = pytest.mark.release

KNOBS = """
    name: "Knobs </script>"
    passes: [base, add, forward]
    diffuse: {color: 0.5, texture: true}
    specular: {shininess: {value: 8, range: [1, 50]}}
    keywords: [[LOW, HIGH]]
    parameters: {steps: {type: int, default: 2, range: [1, 9]}, lit: true, shift: [0, 0]}
    hooks:
      surface: |
        surface.albedo.rg *= float(steps) * 0.1 + shift;
        #ifdef HIGH
        surface.emission.b = lit ? 0.5 : 0.0;
        #endif"""


class Page:
    def __init__(self, browser, path, width=1200, height=800):
        self.browser = browser
        self.resize(width, height)
        browser.get(path.as_uri())

    def resize(self, width, height):
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                                     {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def choose(self, file):
        self.find(f".card[title='{file}']").send_keys(Keys.ENTER)

    def pixels(self, selector="#stage"):
        self.browser.execute_async_script("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))")
        WebDriverWait(self.browser, 60, 0.02).until(lambda _: self.find("body").get_attribute("aria-busy") == "false")
        url = self.browser.execute_script("return arguments[0].toDataURL()", self.find(selector))
        return np.array(Image.open(io.BytesIO(base64.b64decode(url.split(",")[1]))).convert("RGB"), int)

    def changes_with(self, action):
        before = self.pixels()
        action()
        return abs(self.pixels() - before).max() > 10


def complaints_of(browser):
    return [line for line in browser.get_log("browser") if "GPU stall" not in line["message"]]


@pytest.fixture(scope="module")
def path(shared_work):
    shared_work.write("knobs.yaml", KNOBS)
    still = [LIBRARY / f"{name}.yaml" for name in ("rim", "toon")]
    shared_work.run("preview", "knobs.yaml", *still, "-o", "page.html")
    return shared_work / "page.html"


@pytest.fixture
def page(browser, path):
    yield Page(browser, path)
    assert not complaints_of(browser)


def test_it_is_one_file_with_one_context_and_live_cards(page, path):
    assert not re.search(r"""(src|href)=["'](?!data:)|https?://""", path.read_text())
    assert path.read_text().count('getContext("webgl2"') == 1
    assert page.find("#title").text == "Knobs </script>"
    assert page.pixels(".card[title='toon.yaml'] canvas")[..., 0].max() > 240


def test_each_picture_matches_the_png(browser, work):
    shapes = {"brick": "sphere", "glass": "torus", "foliage": "plane", "cel": "cube", "chrome": "sphere", "xray": "sphere",
              "portal": "sphere"}
    work.run("preview", *(LIBRARY / f"{name}.yaml" for name in shapes), "-o", "page.html")
    page = Page(browser, work / "page.html", 700, 500)
    for name, shape in shapes.items():
        page.choose(f"{name}.yaml")
        page.find(f"[name=shape][value={shape}]").click()
        got = page.pixels()
        work.run("preview", LIBRARY / f"{name}.yaml", "-o", "m.png", "--shape", shape, "--size", "%dx%d" % got.shape[1::-1])
        difference = abs(got - np.array(Image.open(work / "m.png").convert("RGB"), int))
        assert difference.mean() < 1 and (difference > 24).mean() < 0.01, name
    assert not complaints_of(browser)


@pytest.mark.posix
def test_a_model_matches_the_png_and_each_feature_has_a_switch(browser, work):
    model = "/usr/share/assimp/models/OBJ/spider.obj"
    work.run("import", model, "-o", "in")
    words = "preview", "in", "--model", model, "--features", "shadows,fog,skinning,instancing"
    work.run(*words, "-o", "m.html")
    page = Page(browser, work / "m.html", 700, 500)
    got = page.pixels()
    work.run(*words, "-o", "m.png", "--size", "%dx%d" % got.shape[1::-1])
    assert abs(got - np.array(Image.open(work / "m.png").convert("RGB"), int)).mean() < 1
    for name in "shadows", "fog", "SKINNED", "INSTANCED":
        assert page.changes_with(page.find(f"[name={name}]").click), name


def test_every_control_changes_the_pixels(page):
    assert page.changes_with(lambda: page.find("[name=shininess]").send_keys(Keys.END))
    assert page.changes_with(lambda: page.find("[name=steps]").send_keys(Keys.END))
    for selector in "[value=HIGH]", "[name=lit]", "[name=Key]", "[name=Back]", "[name=add]", "[name=base]", "[name=forward]":
        assert page.changes_with(page.find(selector).click), selector
    assert page.changes_with(page.find("#reset").click)
    page.choose("rim.yaml")
    assert page.changes_with(page.find("[name=RIM]").click) and "#define RIM" in page.find("#code").text


def test_orbit_by_mouse_keys_and_touch(page):
    stage = page.find("#stage")
    assert page.changes_with(ActionChains(page.browser).drag_and_drop_by_offset(stage, 80, 10).perform)
    assert page.changes_with(lambda: stage.send_keys(Keys.HOME))
    assert page.changes_with(lambda: stage.send_keys(Keys.ARROW_LEFT))

    def swipe():
        for kind, points in ("touchStart", [600]), ("touchMove", [680]), ("touchEnd", []):
            page.browser.execute_cdp_cmd("Input.dispatchTouchEvent",
                                         {"type": kind, "touchPoints": [{"x": x, "y": 250} for x in points]})

    assert page.changes_with(swipe)


def test_the_source_of_each_target_shows(page):
    for target, says in ("hlsl", "cbuffer"), ("metal", "metal_stdlib"), ("urp", "UniversalForward"), ("glsl300es", "300 es"):
        page.find(f"[name=target][value={target}]").click()
        assert says in page.find("#code").text


def test_copied_yaml_builds_with_the_changed_values(page, work):
    page.browser.execute_script("navigator.clipboard.writeText = async (text) => { window.copied = text; }")
    for selector, value in (("[name=diffuse_color]", "#ff8000"), ("[name=shininess]", 20), ("[name=steps]", 7),
                            ("[title='Shift y']", 0.25), ("[title='Tiling and Offset x']", 3)):
        page.browser.execute_script("arguments[0].value = arguments[1];"
                                    "arguments[0].dispatchEvent(new Event('input', {bubbles: true}))", page.find(selector), value)
    page.find("[name=lit]").click()
    page.find("#copy").click()
    copied = page.browser.execute_script("return window.copied")
    assert set(yaml.safe_load(copied)) == {"diffuse", "specular", "uv", "parameters"}
    work.write("_knobs.yaml", KNOBS)
    work.write("m.yaml", "extends: _knobs.yaml\n" + copied)
    work.run("build", "m.yaml", "-t", "glsl")
    values = work.defaults("out/m.json")
    assert [values[name] for name in ("shininess", "steps", "shift", "lit", "uv_transform")] == [
        20, 7, [0, 0.25], False, [3, 1, 0, 0]]
    assert values["diffuse_color"] == pytest.approx([1, 128 / 255, 0, 1])


def test_it_fits_a_phone(page):
    page.resize(360, 740)
    assert page.pixels().shape[1] > 330
    assert page.browser.execute_script("return document.documentElement.scrollWidth") <= 360

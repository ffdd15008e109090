"""Unity's inspector, passes, names and GUIDs, and what regenerating keeps."""
import re

import pytest
from PIL import Image

import shaderlab


def export(work, text, target="urp", *more):
    work.write("in/m.yaml", text)
    work.run("build", "in", "-t", target, *more)
    return shaderlab.Shader(work.read(f"out/{target}/m.shader")), shaderlab.read_material(work.read(f"out/{target}/m.mat"))


def guid(work, asset):
    return re.search(r"guid: (\w+)", work.read(f"{asset}.meta"))[1]


@pytest.mark.parametrize("target, color, texture", [("unity", "_Color", "_MainTex"), ("urp", "_BaseColor", "_BaseMap")])
def test_inspector(work, target, color, texture):
    shader, material = export(work, """
        name: Walls/Brick
        diffuse: {color: [1, 0.5, 0.25], texture: true}
        specular: {texture: true, shininess: {value: 3, range: [0.01, 10]}}
        emission: {color: 0.5, texture: true}
        normal: {texture: true}
        uv: {tiling: [2, 3], offset: [0.5, 0]}
        blend: cutout
        parameters: {rim_color: {type: color, label: Edge}, time_scale: 2, world_space_camera_pos: 1}
        keywords: [RIM, [QUALITY_LOW, QUALITY_HIGH]]
        unity: {names: {normal_scale: _Bumpiness}}""", target, "--namespace", "Game")
    assert shader.name == "Game/Walls/Brick"
    assert list(shader.properties) == [
        color, texture, "_Cutoff", "_BumpMap", "_Bumpiness", "_SpecColor", "_SpecGlossMap", "_SpecularPower",
        "_SpecularTint", "_AmbientColor", "_EmissionColor", "_EmissionMap", "_RimColor", "_TimeScale",
        "_SgWorldSpaceCameraPos", "_Rim", "_Quality"]
    assert shader.properties[color][1] == ["Header(Surface)", "MainColor"]
    assert shader.properties[texture][1] == ["MainTexture"]
    assert shader.properties["_BumpMap"][1] == ["Normal", "NoScaleOffset"]
    assert shader.properties["_SpecularPower"][0] == "Range(0.01, 10)" and shader.properties["_RimColor"][2] == "Edge"
    assert shader.properties["_Quality"][1] == ["KeywordEnum(LOW, HIGH)"] and "Toggle(RIM)" in shader.properties["_Rim"][1]
    assert all("shader_feature_local _QUALITY_LOW _QUALITY_HIGH" in one.code for one in shader.passes)
    assert material["m_ValidKeywords"] == ["_QUALITY_LOW"] and material["values"][color]["g"] == "0.5"
    assert material["values"][texture]["m_Scale"] == {"x": "2", "y": "3"}


@pytest.mark.parametrize("text, built_in, urp, queue", [
    ("", "ForwardBase ForwardAdd ShadowCaster Meta",
     "UniversalForwardOnly ShadowCaster DepthOnly DepthNormalsOnly Meta Universal2D MotionVectors", "Geometry"),
    ("passes: [base]\nblend: cutout\nunity: {deferred: false}", "ForwardBase ShadowCaster Meta",
     "UniversalForward ShadowCaster DepthOnly DepthNormals Meta Universal2D MotionVectors", "AlphaTest"),
    ("blend: additive", "ForwardBase ForwardAdd Meta", "UniversalForwardOnly Meta Universal2D", "Transparent"),
    ("blend: alpha\nunity: {queue: 3005}", "ForwardBase ForwardAdd ShadowCaster Meta",
     "UniversalForwardOnly ShadowCaster Meta Universal2D",
     "Transparent+5")])
def test_passes_and_queue(work, text, built_in, urp, queue):
    for target, modes in ("unity", built_in), ("urp", urp):
        shader, _ = export(work, text, target)
        assert [one.mode for one in shader.passes] == modes.split() and f'"Queue" = "{queue}"' in shader.outline


@pytest.mark.parametrize("target", ["unity", "urp"])
def test_hooks_shape_shadows_and_only_what_differs_is_repeated(work, target):
    shader, _ = export(work, """
        keywords: [HOLES]
        hooks:
          vertex: vertex.position.y += 1.0;
          surface: |
            #ifdef HOLES
            if (surface.uv.x < 0.5 && gl_FrontFacing && gl_FragCoord.x > 1.0) discard;
            #endif""", target)
    assert all("PlaceVertex(" in one.code and "sg_make_surface(" in one.code for one in shader.passes)
    assert "sg_vertex_hook(moved)" in shader.shared and "gl_FrontFacing = isFront" in shader.passes[0].code
    assert shader.shared.count("SgSurface sg_surface_hook(") == 2 and shader.shared.count("float3 sg_direct_light(") == 1


def test_switching_features_off(work):
    shader, material = export(work, "unity: {fog: false, instancing: false, shadows: {cast: false, receive: false}}")
    assert not re.search("_fog|_instancing|_MAIN_LIGHT_SHADOWS", shader.passes[0].code)
    assert "ShadowCaster" not in shader.outline and material["m_EnableInstancingVariants"] == "0"
    work.write("in/m.yaml", "unity: {material: false}")
    work.run("build", "in", "-t", "urp")
    assert not (work / "out/urp/m.mat").exists()


def test_a_meta_that_is_there_is_kept_and_used(work):
    work.write("out/urp/m.shader.meta", "fileFormatVersion: 2\r\nguid: " + "ab" * 16 + "\r\nmine: 1\r\n")
    _, material = export(work, "")
    assert material["m_Shader"]["guid"] == "ab" * 16 and "mine" in work.read("out/urp/m.shader.meta")


def test_images_are_referred_to_or_copied_once(work):
    for name in "own.png", "a/x.png", "b/x.png":
        work.write(f"in/{name}", name.encode())
    work.write("in/own.png.meta", "guid: " + "cd" * 16)
    work.write("in/other.yaml", "diffuse: {texture: a/x.png}")
    _, material = export(work, "diffuse: {texture: a/x.png}\nspecular: {texture: own.png}\nnormal: b/x.png")
    assert [material["values"][name]["m_Texture"]["guid"] for name in ("_BaseMap", "_SpecGlossMap", "_BumpMap")] == [
        guid(work, "out/urp/textures/a/x.png"), "cd" * 16, guid(work, "out/urp/textures/b/x.png")]
    assert len(work.tree("out/urp/textures")) == 4 and work.read("out/urp/textures/b/x.png") == "b/x.png"
    assert "textureType: 1" in work.read("out/urp/textures/b/x.png.meta")


def test_an_artists_edit_outlives_rebuilds_until_forced(work):
    export(work, "")
    first = guid(work, "out/urp/m.mat")
    assert export(work, "specular: {shininess: 5}")[1]["values"]["_SpecularPower"] == "5"
    work.write("out/urp/m.mat", work.read("out/urp/m.mat").replace("_SpecularPower: 5", "_SpecularPower: 77"))
    for _ in range(2):
        assert work.run("build", "in", "-t", "urp").ids == ["output-edited"]
    (work / "in/m.yaml").rename(work / "in/n.yaml")
    work.run("build", "in", "-t", "urp")
    assert "77" in work.read("out/urp/m.mat") and guid(work, "out/urp/m.mat") == first
    assert export(work, "", "urp", "--force")[1]["values"]["_SpecularPower"] == "32"
    assert guid(work, "out/urp/m.mat") == first


META = "guid: " + "cd" * 16 + "\nTextureImporter:\n  mipmaps:\n    sRGBTexture: {}\n  textureType: {}\n"
DATA_MAP = "parameters: {x: {type: texture, default: x.png, color_space: linear}}"


@pytest.mark.parametrize("text, is_srgb, kind, cure", [
    ("normal: x.png", 1, 0, "set Texture Type to Normal map"), ("normal: x.png", 1, 1, None), (DATA_MAP, 1, 0, "turn sRGB off"),
    (DATA_MAP, 0, 0, None), ("diffuse: {texture: x.png}", 0, 1, "set Texture Type to Default and turn sRGB on")])
def test_an_images_own_settings_are_judged(work, text, is_srgb, kind, cure):
    work.write("in/x.png", "image")
    work.write("in/x.png.meta", META.format(is_srgb, kind))
    work.write("in/m.yaml", text)
    result = work.run("build", "in", "-t", "urp,unity")
    assert result.ids == ["import-settings"] * bool(cure) and (not cure or f"settings, {cure} [" in result.err)


def test_our_meta_follows_the_material_until_it_is_edited(work):
    work.write("in/x.png", "image")
    meta = "out/urp/textures/x.png.meta"
    export(work, "diffuse: {texture: x.png}\nblend: cutout")
    first = guid(work, meta[:-5])
    assert "alphaIsTransparency: 1" in work.read(meta)
    export(work, DATA_MAP, "urp", "--namespace", "Other")
    assert "sRGBTexture: 0" in work.read(meta) and "alphaIs" not in work.read(meta) and guid(work, meta[:-5]) == first
    edited = work.write(meta, work.read(meta).replace("aniso: 1", "aniso: 4")).read_text()
    work.write("in/m.yaml", "normal: x.png")
    for _ in range(2):
        assert work.run("build", "in", "-t", "urp", "--force").found == ["in/m.yaml:1:9 import-settings"]
    assert work.read(meta) == edited


def test_one_image_for_two_purposes_is_a_warning(work):
    work.write("in/x.png", "image")
    work.write("in/a.yaml", "diffuse: {texture: x.png}")
    work.write("in/b.yaml", "normal: x.png")
    assert work.run("build", "in", "-t", "urp").found == ["in/b.yaml:1:9 import-settings"]


def texel(work, texture):
    """The one pixel of the image that a .mat gives a texture, and whether it is sRGB; None for no image."""
    for meta in (work / "out/urp").rglob("*.png.meta"):
        if texture["m_Texture"].get("guid", "none") in meta.read_text():
            return list(Image.open(meta.with_suffix("")).getdata()), "sRGBTexture: 1" in meta.read_text()


def test_fallback_colours_are_exact(work):
    _, material = export(work, """
        normal: {texture: true}
        parameters:
          plain: {type: texture}
          depths: {type: texture, fallback: 0.5, color_space: linear}
          paint: {type: texture, fallback: "#ff800040"}""")
    assert [texel(work, material["values"][name]) for name in ("_BumpMap", "_Plain", "_Depths", "_Paint")] == [
        None, None, ([(128, 128, 128, 255)], False), ([(255, 128, 0, 64)], True)]
    assert '"linearGrey"' in work.read("out/urp/m.shader") and "- _Paint: {fileID" in work.read("out/urp/m.shader.meta")


@pytest.mark.parametrize("text, attributes, stored, bakes_through_meta", [
    ("", ["HDR", "Gamma"], 0, False), ("emission: 0.5", ["HDR", "Gamma"], 0.5, True), ("emission: 2", ["HDR"], 4.954, True),
    ("emission: {color: 0.5, texture: true}", ["HDR", "Gamma"], 0.5, True),
    ("hooks: {surface: 'surface.emission = surface.normal;'}", ["HDR", "Gamma"], 0, True)])
def test_emission_has_the_picker_keeps_its_brightness_and_bakes(work, text, attributes, stored, bakes_through_meta):
    shader, material = export(work, text)
    assert shader.properties["_EmissionColor"][1][1:] == attributes and material["m_LightmapFlags"] == "2"
    assert float(material["values"]["_EmissionColor"]["r"]) == pytest.approx(stored, abs=1e-3)
    assert texel(work, material["values"]["_EmissionMap"]) == (([(255,) * 4], True) if bakes_through_meta else None)


def test_keywords_that_a_script_switches_are_never_stripped(work):
    shader, _ = export(work, "keywords: [WET, DRY, [LOW, HIGH]]\nunity: {scripted_keywords: [DRY, HIGH]}")
    assert re.findall(r"#pragma (\w+_local .*)", shader.passes[0].code) == [
        "shader_feature_local WET", "multi_compile_local _ DRY", "multi_compile_local _LOWHIGH_LOW _LOWHIGH_HIGH"]
    work.write("in/m.yaml", "keywords: [RIM]\nunity: {scripted_keywords: [RIN]}")
    assert "did you mean 'RIM'" in work.run("build", "in", status=1).err


@pytest.mark.parametrize("text, absent", [
    ("blend: alpha", "_DBUFFER_MRT1|_SCREEN_SPACE_OCCLUSION|_WRITE_RENDERING_LAYERS"),
    ("ambient: {source: flat}", "ProbeVolume|DIRLIGHT"),
    ("model: unlit", "LIGHTMAP|SHADOW|ProbeVolume|_LIGHT"), ("terms: [ambient]", "SHADOW|_LIGHT_")])
def test_no_variant_is_declared_that_cannot_be_used(work, text, absent):
    declared = ["".join(re.findall(r"#(?:pragma multi|include_with).*", export(work, one)[0].passes[0].code)) for one in ("", text)]
    assert all(re.search(word, declared[0]) for word in absent.split("|")) and not re.search(absent, declared[1])

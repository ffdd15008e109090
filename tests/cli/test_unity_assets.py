"""Unity's inspector, passes, names and GUIDs, and what regenerating keeps."""
import re

import pytest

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
    ("", "ForwardBase ForwardAdd ShadowCaster Meta", "UniversalForward ShadowCaster DepthOnly DepthNormals Meta", "Geometry"),
    ("passes: [base]\nblend: cutout\nunity: {deferred: true}", "ForwardBase ShadowCaster Meta",
     "UniversalForwardOnly ShadowCaster DepthOnly DepthNormalsOnly Meta", "AlphaTest"),
    ("blend: additive", "ForwardBase ForwardAdd Meta", "UniversalForward Meta", "Transparent"),
    ("blend: alpha\nunity: {queue: 3005}", "ForwardBase ForwardAdd ShadowCaster Meta", "UniversalForward ShadowCaster Meta",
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

#include "material/keys.h"

#include "base/limits.h"
#include "material/keywords.h"
#include "material/parameters.h"
#include "material/unity_keys.h"
#include "material/varyings.h"

#include <float.h>

#define FIELD(field) offsetof(Material, field)
#define ANY_NUMBER .least = -FLT_MAX, .most = FLT_MAX

_Static_assert(sizeof(Model) == sizeof(uint32_t), "choices are stored as uint32_t");

static const KeyForm READ_FIRST = {.schema = "{\"type\": \"string\"}"};

// clang-format off
static const Key KEYS[] = {
    {"format", KEY_INTEGER, FIELD(format), .initial = MATERIAL_FORMAT, .least = 1, .most = 1000,
     .help = "The version of the file format."},
    {"name", KEY_TEXT, FIELD(name), .example = "Red Brick",
     .help = "Shown to people, as in Unity's shader menu. Never part of a path."},
    {"extends", KEY_OTHER, .form = &READ_FIRST, .example = "_base.yaml",
     .help = "Another material file to start from: mappings merge, other values replace."},
    {"model", KEY_CHOICE, FIELD(model), .initial = MODEL_BLINN_PHONG,
     .choices = "phong blinn-phong lambert unlit",
     .help = "The reflection model."},
    {"shading", KEY_CHOICE, FIELD(shading), .choices = "pixel vertex flat",
     .help = "Light each pixel (Phong shading), each vertex (Gouraud), or each face."},
    {"precision", KEY_CHOICE, FIELD(precision), .choices = "full half",
     .help = "Half-precision colour arithmetic, where a target has it."},
    {"terms", KEY_CHOICES, FIELD(terms), .initial = 15,
     .choices = "ambient diffuse specular emission",
     .help = "The parts of the lighting to keep."},

    {"diffuse", KEY_SECTION, .help = "The surface's own colour."},
    {"diffuse.color", KEY_RGBA, FIELD(diffuse.color), .initial = 1, .most = 1,
     .help = "The surface colour and its alpha."},
    {"diffuse.texture", KEY_IMAGE, FIELD(diffuse.texture), .example = "albedo.png",
     .help = "Multiplies the surface colour and its alpha."},
    {"diffuse.vertex_color", KEY_BOOL, FIELD(diffuse.vertex_color),
     .help = "Multiply by the mesh's vertex colours."},

    {"specular", KEY_SECTION, .help = "The highlight."},
    {"specular.color", KEY_RGB, FIELD(specular.color), .initial = 1, .most = 1,
     .help = "The highlight's colour."},
    {"specular.texture", KEY_IMAGE, FIELD(specular.texture), .example = "specular.png",
     .help = "Multiplies the highlight's colour."},
    {"specular.shininess", KEY_RANGED_NUMBER, FIELD(specular.shininess), .initial = 32, .most = 1e6f,
     .help = "The exponent: the higher, the smaller the highlight."},
    {"specular.tint", KEY_NUMBER, FIELD(specular.tint), .most = 1,
     .help = "How much the highlight takes the surface colour."},
    {"specular.terminator", KEY_CHOICE, FIELD(specular.terminator), .choices = "hard smooth none",
     .help = "How the highlight ends where the surface turns from the light."},
    {"specular.normalized", KEY_BOOL, FIELD(specular.normalized),
     .help = "A smaller highlight is brighter, so that its energy stays the same."},
    {"specular.fresnel", KEY_BOOL, FIELD(specular.fresnel),
     .help = "The highlight turns white at grazing angles."},

    {"ambient", KEY_SECTION, .help = "Light from all around."},
    {"ambient.color", KEY_RGB, FIELD(ambient.color), .initial = 1, .most = 1,
     .help = "Multiplies the ambient light."},
    {"ambient.source", KEY_CHOICE, FIELD(ambient.source), .choices = "flat gradient sky constant",
     .help = "One scene colour, three by height, spherical harmonics, or plain white. Unset, Unity uses `sky`."},
    {"ambient.tinted", KEY_BOOL, FIELD(ambient.tinted), .initial = 1,
     .help = "Multiply the ambient light by the surface colour."},

    {"emission", KEY_SECTION, .help = "Light that the surface gives off."},
    {"emission.color", KEY_RGB, FIELD(emission.color), .most = FLT_MAX,
     .help = "The emitted colour, which may exceed 1."},
    {"emission.texture", KEY_IMAGE, FIELD(emission.texture), .example = "glow.png",
     .help = "Multiplies the emitted colour."},

    {"normal", KEY_SECTION, .help = "A normal map."},
    {"normal.texture", KEY_IMAGE, FIELD(normal.texture), .example = "normal.png",
     .help = "A tangent-space normal map, green up."},
    {"normal.scale", KEY_NUMBER, FIELD(normal.scale), .initial = 1, ANY_NUMBER,
     .help = "The strength of the bumps."},
    {"normal.tangents", KEY_CHOICE, FIELD(normal.tangents), .choices = "mesh derived",
     .help = "The mesh's tangents, or ones worked out at each pixel from its UVs."},

    {"occlusion", KEY_SECTION, .help = "Crevices that ambient light and reflections do not reach."},
    {"occlusion.texture", KEY_IMAGE, FIELD(occlusion.texture), .example = "ao.png",
     .help = "Its red channel, which is linear, is the share that arrives."},
    {"occlusion.strength", KEY_NUMBER, FIELD(occlusion.strength), .initial = 1, .most = 1,
     .help = "How much of that applies."},

    {"reflection", KEY_SECTION, FIELD(reflection.is_on), .example = "{color: 0.5, fresnel: 1}",
     .help = "A mirror image of the surroundings; on when present."},
    {"reflection.color", KEY_RGB, FIELD(reflection.color), .initial = 1, .most = 1,
     .help = "Multiplies the reflection."},
    {"reflection.fresnel", KEY_NUMBER, FIELD(reflection.fresnel), .most = 1,
     .help = "At 1, only grazing angles reflect."},
    {"reflection.texture", KEY_IMAGE, FIELD(reflection.texture), .example = "sky.png",
     .help = "A cube map, as one latitude-longitude image. Unset, the host's or Unity's probes."},

    {"outline", KEY_SECTION, FIELD(outline.is_on), .example = "{color: 0, width: 0.01}",
     .help = "A line around the object, drawn by one more pass; on when present."},
    {"outline.color", KEY_RGB, FIELD(outline.color), .most = FLT_MAX,
     .help = "The line's colour."},
    {"outline.width", KEY_NUMBER, FIELD(outline.width), .initial = 0.01f, .most = FLT_MAX,
     .help = "The line's width."},
    {"outline.unit", KEY_CHOICE, FIELD(outline.unit), .choices = "world screen",
     .help = "A length in the world, or a share of the view's height."},

    {"uv", KEY_SECTION, .help = "The placement of all textures."},
    {"uv.tiling", KEY_PAIR, FIELD(uv.tiling), .initial = 1, ANY_NUMBER,
     .help = "How often the textures repeat."},
    {"uv.offset", KEY_PAIR, FIELD(uv.offset), ANY_NUMBER,
     .help = "Added after the tiling."},

    {"attenuation", KEY_CHOICE, FIELD(attenuation), .choices = "range inverse inverse-square none",
     .help = "How point and spot lights fade with distance."},
    {"blend", KEY_CHOICE, FIELD(blend), .choices = "opaque cutout alpha premultiplied additive multiply",
     .help = "What alpha does."},
    {"cutoff", KEY_NUMBER, FIELD(cutoff), .initial = 0.5f, .most = 1,
     .help = "The alpha below which a cutout has a hole."},
    {"alpha_to_coverage", KEY_BOOL, FIELD(alpha_to_coverage),
     .help = "A cutout's alpha decides how many of a pixel's samples it covers. Needs multisampling."},
    {"cull", KEY_CHOICE, FIELD(cull), .choices = "back front none",
     .help = "The faces to leave out. A back face is lit with its normal flipped."},

    {"depth", KEY_SECTION, .help = "The depth buffer."},
    {"depth.write", KEY_BOOL, FIELD(depth.write), .initial = 1,
     .help = "Write depth. Unset, a blended material does not."},
    {"depth.test", KEY_CHOICE, FIELD(depth.test), .initial = COMPARE_LEQUAL, .choices = COMPARE_NAMES,
     .help = "Draw where the depth compares so with the buffer's."},
    {"depth.offset", KEY_PAIR, FIELD(depth.offset), ANY_NUMBER,
     .help = "Added to the depth: a factor of its slope, and a number of its least steps."},

    {"stencil", KEY_SECTION, .help = "The stencil buffer."},
    {"stencil.ref", KEY_INTEGER, FIELD(stencil.ref), .most = 255,
     .help = "The value to compare and to write."},
    {"stencil.test", KEY_CHOICE, FIELD(stencil.test), .initial = COMPARE_ALWAYS, .choices = COMPARE_NAMES,
     .help = "Draw where `ref` compares so with the buffer's value."},
    {"stencil.pass", KEY_CHOICE, FIELD(stencil.pass), .choices = STENCIL_STEPS,
     .help = "What happens to that value where a pixel is drawn."},
    {"stencil.fail", KEY_CHOICE, FIELD(stencil.fail), .choices = STENCIL_STEPS,
     .help = "The same where the stencil test fails."},
    {"stencil.depth_fail", KEY_CHOICE, FIELD(stencil.depth_fail), .choices = STENCIL_STEPS,
     .help = "The same where only the depth test fails."},
    {"stencil.read_mask", KEY_INTEGER, FIELD(stencil.read_mask), .initial = 255, .most = 255,
     .help = "The bits to compare."},
    {"stencil.write_mask", KEY_INTEGER, FIELD(stencil.write_mask), .initial = 255, .most = 255,
     .help = "The bits to write."},

    {"passes", KEY_CHOICES, FIELD(passes), .initial = 3, .least = 1, .choices = "base add forward",
     .help = "Base plus one add for each further light, or forward for all lights at once."},
    {"max_lights", KEY_INTEGER, FIELD(max_lights), .initial = 4, .least = 1, .most = 255,
     .help = "The size of the forward pass's light array."},
    {"features", KEY_CHOICES, FIELD(features), .choices = FEATURE_NAMES, .example = "[shadows, fog]",
     .help = "What Unity supplies by itself, for the other targets."},
    {"max_joints", KEY_INTEGER, FIELD(max_joints), .initial = 128, .least = 1, .most = LIMIT_JOINTS,
     .help = "The size of the array of joint matrices, for `skinning`."},

    {"parameters", KEY_OTHER, FIELD(parameter_drafts), .form = &PARAMETERS_FORM,
     .example = "{rim_color: {type: color, default: \"#fff\"}}",
     .help = "Your own values and textures, which hooks use by name."},
    {"keywords", KEY_OTHER, FIELD(keywords), .form = &KEYWORDS_FORM, .example = "[RIM, [LOW, HIGH]]",
     .help = "Macros for hooks: a name is on or off, a list is one-of."},
    {"varyings", KEY_OTHER, FIELD(varyings), .form = &VARYINGS_FORM, .example = "{}",
     .help = "Values that the vertex hook hands to the others, as in `{height: float}`."},

    {"hooks", KEY_SECTION, .help = "GLSL of your own, for every target."},
    {"hooks.common", KEY_CODE, FIELD(hooks[HOOK_COMMON]),
     .example = "float pulse() { return 0.5 + 0.5 * sin(time); }",
     .help = "Functions, structs and constants for the other hooks."},
    {"hooks.vertex", KEY_CODE, FIELD(hooks[HOOK_VERTEX]),
     .example = "vertex.position += 0.05 * sin(time) * vertex.normal;",
     .help = "Runs before the transform, and may change `vertex`."},
    {"hooks.uv", KEY_CODE, FIELD(hooks[HOOK_UV]), .example = "surface.uv.x += 0.1 * time;",
     .help = "Runs before the textures are read, and may change `surface.uv`."},
    {"hooks.surface", KEY_CODE, FIELD(hooks[HOOK_SURFACE]),
     .example = "surface.albedo *= step(0.5, fract(8.0 * surface.uv.x));",
     .help = "Runs after the textures are read, and may change `surface`."},
    {"hooks.light", KEY_CODE, FIELD(hooks[HOOK_LIGHT]),
     .example = "return light.color * surface.albedo * step(0.0, dot(surface.normal, light.direction));",
     .help = "Runs for each light in place of the model, and returns a vec3."},
    {"hooks.final", KEY_CODE, FIELD(hooks[HOOK_FINAL]), .example = "color.rgb *= 0.5;",
     .help = "Runs on each pass's result, and may change `color`."},

    {"unity", KEY_SECTION, .help = "Settings of the unity and urp targets."},
    {"unity.shadows", KEY_SECTION, .help = "Unity's shadows."},
    {"unity.shadows.cast", KEY_BOOL, FIELD(unity.cast_shadows), .initial = 1,
     .help = "Cast shadows."},
    {"unity.shadows.receive", KEY_BOOL, FIELD(unity.receive_shadows), .initial = 1,
     .help = "Receive shadows."},
    {"unity.fog", KEY_BOOL, FIELD(unity.fog), .initial = 1,
     .help = "Apply the scene's fog."},
    {"unity.instancing", KEY_BOOL, FIELD(unity.instancing), .initial = 1,
     .help = "Compile variants for GPU instancing."},
    {"unity.deferred", KEY_BOOL, FIELD(unity.deferred), .initial = 1,
     .help = "Draw under URP's Deferred renderer too, as a forward-only material."},
    {"unity.scripted_keywords", KEY_TEXTS, FIELD(unity.scripted_keywords), .example = "[]",
     .help = "Keywords that a script switches, so that a player keeps all of their variants."},
    {"unity.queue", KEY_OTHER, FIELD(unity.queue), .form = &UNITY_QUEUE_FORM, .example = "Geometry+1",
     .help = "The render queue, by name or number. The default follows `blend`."},
    {"unity.names", KEY_OTHER, FIELD(unity.names), .form = &UNITY_NAMES_FORM,
     .example = "{shininess: _Gloss}",
     .help = "Other property names, to keep existing .mat files and scripts working."},
    {"unity.material", KEY_BOOL, FIELD(unity.material), .initial = 1,
     .help = "Also write a .mat file."},
    {"unity.shader", KEY_PATH, FIELD(unity.shader), .example = "plastic.yaml",
     .help = "Write only a .mat, which uses the shader of this other material."},
};
// clang-format on

static const KeyAdvice ADVICE[] = {
    {"opacity alpha transparency transparent dissolve",
     "write 'blend: alpha', and the opacity as the fourth number of diffuse.color"},
    {"double_sided two_sided side backface_culling", "for both faces, write 'cull: none'"},
    {"alpha_test alpha_cutoff alpha_clip alpha_mode",
     "write 'blend: cutout', and the threshold as 'cutoff'"},
    {"albedo base_color main_color", "that is diffuse.color here"},
    {"map albedo_map diffuse_map base_map main_tex", "that is diffuse.texture here"},
    {"normal_map bump bump_map", "that is normal.texture here"},
    {"emissive", "that is 'emission' here"},
    {"roughness smoothness gloss glossiness specular_power",
     "the size of the highlight is specular.shininess"},
    {"fog", "write 'features: [fog]' for your own engine; in Unity it is unity.fog, which is on"},
    {"shadows", "write 'features: [shadows]' for your own engine; in Unity it is unity.shadows"},
    {"instancing",
     "write 'features: [instancing]' for your own engine; in Unity it is unity.instancing"},
    {"skinning srgb", "list it under 'features'"},
    {"zwrite ztest depth_write depth_test", "write 'depth: {write: false, test: always}'"},
    {"metallic metalness", "for a metal, darken diffuse.color and colour the highlight"},
};

const KeyTable MATERIAL_KEYS = {"a material", KEYS, COUNT_OF(KEYS), ADVICE, COUNT_OF(ADVICE)};

const Key *material_key(const char *path) {
    return key_at(&MATERIAL_KEYS, path);
}

Place material_place(const Material *material, const char *key_path) {
    return material->places[material_key(key_path) - KEYS];
}

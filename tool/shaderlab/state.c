// Tags, render state and the fixed-function commands.
#include "base/spelling.h"
#include "shaderlab/reader.h"

#define SWITCH "On Off True False"
#define COMPARISONS                                                                                \
    "Less Greater LEqual GEqual Equal NotEqual Always Never Off Disabled On True False"
#define FACTORS                                                                                    \
    "One Zero SrcColor SrcAlpha DstColor DstAlpha OneMinusSrcColor OneMinusSrcAlpha "              \
    "OneMinusDstColor OneMinusDstAlpha SrcAlphaSaturate"
#define BLEND_OPERATIONS                                                                           \
    "Add Sub RevSub Min Max LogicalClear LogicalSet LogicalCopy LogicalCopyInverted LogicalNoop "  \
    "LogicalInvert LogicalAnd LogicalNand LogicalOr LogicalNor LogicalXor LogicalEquiv "           \
    "LogicalAndReverse LogicalAndInverted LogicalOrReverse LogicalOrInverted Multiply Screen "     \
    "Overlay Darken Lighten ColorDodge ColorBurn HardLight SoftLight Difference Exclusion HSLHue " \
    "HSLSaturation HSLColor HSLLuminosity"
#define STENCIL_OPERATIONS "Keep Zero Replace IncrSat DecrSat Invert IncrWrap DecrWrap"
#define COMBINER_WORDS                                                                             \
    "Combine ConstantColor Matrix Previous Primary Texture Constant Alpha Lerp Double Quad One"
#define TAGS                                                                                       \
    "Queue RenderType RenderPipeline LightMode IgnoreProjector ForceNoShadowCasting "              \
    "DisableBatching PreviewType CanUseSpriteAtlas PassFlags RequireOptions "                      \
    "UniversalMaterialType ShaderModel PerformanceChecks TerrainCompatible"
#define LIGHT_MODES                                                                                \
    "Always ForwardBase ForwardAdd Deferred ShadowCaster ShadowCollector MotionVectors "           \
    "XRMotionVectors PrepassBase PrepassFinal Vertex VertexLM VertexLMRGBM Meta Never Forward "    \
    "ForwardOnly GBuffer UniversalForward UniversalForwardOnly UniversalGBuffer Universal2D "      \
    "DepthOnly DepthNormals DepthNormalsOnly DepthForwardOnly SRPDefaultUnlit NormalsRendering "   \
    "LightweightForward SceneSelectionPass Picking"
#define QUEUES "Background Geometry AlphaTest GeometryLast Transparent Overlay"

typedef struct Command {
    const char *names;
    const char *choices; // of its one value, or else:
    void (*read)(LabReader *reader);
} Command;

static bool take_property(LabReader *reader) {
    if (!lab_take(reader, "["))
        return false;
    if (reader->token.kind != TOKEN_WORD)
        lab_stop(reader, "a property's name", "");
    PUSH(&reader->task->arena, reader->shader->references, reader->token.text);
    lab_advance(reader);
    lab_expect(reader, "]");
    return true;
}

static void read_choice(LabReader *reader, const char *choices) {
    enum { MOST_LISTED = 11 };
    if (take_property(reader) || lab_take(reader, choices))
        return;
    StringList words = choices_list(&reader->task->arena, choices);
    words.count = words.count < MOST_LISTED ? words.count : MOST_LISTED;
    lab_stop(reader, spelling_choices(&reader->task->arena, &words), choices);
}

static void read_number(LabReader *reader) {
    if (!take_property(reader))
        lab_number(reader);
}

static void read_two_numbers(LabReader *reader) {
    read_number(reader);
    lab_expect(reader, ",");
    read_number(reader);
}

static void read_color(LabReader *reader) {
    if (!take_property(reader))
        lab_vector(reader, read_number);
}

static void read_text(LabReader *reader) {
    lab_string(reader);
}

static void take_target(LabReader *reader) {
    if (reader->token.kind == TOKEN_NUMBER)
        lab_number(reader);
}

static void read_blend(LabReader *reader) {
    take_target(reader);
    if (lab_take(reader, "Off"))
        return;
    for (int pair = 0; !pair || (pair == 1 && lab_take(reader, ",")); pair++) {
        read_choice(reader, FACTORS);
        read_choice(reader, FACTORS);
    }
}

static void read_blend_operation(LabReader *reader) {
    take_target(reader);
    read_choice(reader, BLEND_OPERATIONS);
    if (lab_take(reader, ","))
        read_choice(reader, BLEND_OPERATIONS);
}

static void read_color_mask(LabReader *reader) {
    Text word = reader->token.text;
    if (!take_property(reader)) {
        if (!word.size || (strspn(word.data, "RGBArgba0") < word.size && !lab_is(reader, "Off")))
            lab_stop(reader, "0, or some of the letters RGBA", "");
        lab_advance(reader);
    }
    take_target(reader);
}

static void read_alpha_test(LabReader *reader) {
    bool needs_value = !lab_is(reader, "Off Always Never False");
    read_choice(reader, COMPARISONS);
    if (needs_value || reader->token.kind == TOKEN_NUMBER || lab_is(reader, "["))
        read_number(reader);
}

static const char *names_of(Arena *arena, const Command *commands) {
    StringList names = {0};
    for (; commands->names; commands++)
        PUSH(arena, names, commands->names);
    return strings_join(arena, &names, " ");
}

static bool take_command(LabReader *reader, const Command *commands) {
    for (; commands->names; commands++) {
        if (!lab_take(reader, commands->names))
            continue;
        if (commands->choices)
            read_choice(reader, commands->choices);
        else
            commands->read(reader);
        return true;
    }
    return false;
}

static void read_group(LabReader *reader, const char *wanted, const Command *commands) {
    lab_expect(reader, "{");
    while (lab_has_item(reader))
        if (!take_command(reader, commands))
            lab_stop(reader, wanted, names_of(&reader->task->arena, commands));
}

static void read_stencil(LabReader *reader) {
    static const Command commands[] = {
        {"Ref ReadMask WriteMask", .read = read_number},
        {"Comp CompFront CompBack", COMPARISONS},
        {"Pass Fail ZFail PassFront FailFront ZFailFront PassBack FailBack ZFailBack",
         STENCIL_OPERATIONS},
        {0}};
    read_group(reader, "a stencil setting", commands);
}

static void read_fog(LabReader *reader) {
    static const Command commands[] = {{"Mode", "Off Global Linear Exp Exp2"},
                                       {"Color", .read = read_color},
                                       {"Density", .read = read_number},
                                       {"Range", .read = read_two_numbers},
                                       {0}};
    read_group(reader, "a fog setting", commands);
}

static void read_material(LabReader *reader) {
    static const Command commands[] = {{"Diffuse Ambient Specular Emission", .read = read_color},
                                       {"Shininess", .read = read_number},
                                       {0}};
    read_group(reader, "a material setting", commands);
}

static void read_binding(LabReader *reader) {
    lab_string(reader);
    lab_expect(reader, ",");
    read_choice(reader,
                "Vertex Normal Tangent Color TexCoord TexCoord0 TexCoord1 TexCoord2 TexCoord3");
}

static void read_channels(LabReader *reader) {
    static const Command commands[] = {{"Bind", .read = read_binding}, {0}};
    read_group(reader, "Bind", commands);
}

static void read_combiner(LabReader *reader) {
    if (!take_property(reader))
        lab_expect(reader, "[");
    lab_expect(reader, "{");
    while (lab_has_item(reader)) {
        if (lab_take(reader, "ConstantColor Matrix"))
            read_color(reader);
        else if (!lab_take(reader, COMBINER_WORDS " * + - , ( )"))
            lab_stop(reader, "a part of a texture combiner", COMBINER_WORDS);
    }
}

static void read_requirements(LabReader *reader) {
    lab_expect(reader, "{");
    while (lab_has_item(reader)) {
        lab_string(reader);
        if (lab_take(reader, ":"))
            lab_string(reader);
    }
}

static void read_tags(LabReader *reader, LabScope *scope) {
    lab_expect(reader, "{");
    while (lab_has_item(reader)) {
        Text name = lab_string(reader);
        lab_expect(reader, "=");
        Text value = lab_string(reader);
        lab_take(reader, ",");
        lab_warn_of_slip(reader, name, "tag", TAGS);
        if (text_is_in_any_case(name, "Queue"))
            lab_warn_of_slip(reader,
                             (Text){value.data, value.size ? strcspn(value.data, "+- \"") : 0},
                             "queue", QUEUES);
        if (text_is_in_any_case(name, "RenderPipeline"))
            scope->pipeline = value;
        if (text_is_in_any_case(name, "LightMode")) {
            lab_warn_of_slip(reader, value, "LightMode", LIGHT_MODES);
            scope->light_mode = value;
        }
    }
}

static const Command COMMANDS[] = {
    {"Cull", "Back Front Off On True False"},
    {"ZWrite ZClip Conservative AlphaToMask Lighting SeparateSpecular", SWITCH},
    {"ZTest", COMPARISONS},
    {"ColorMaterial", "AmbientAndDiffuse Emission"},
    {"Blend", .read = read_blend},
    {"BlendOp", .read = read_blend_operation},
    {"ColorMask", .read = read_color_mask},
    {"Offset", .read = read_two_numbers},
    {"Stencil", .read = read_stencil},
    {"LOD", .read = lab_number},
    {"Name", .read = read_text},
    {"Fog", .read = read_fog},
    {"AlphaTest", .read = read_alpha_test},
    {"Color", .read = read_color},
    {"Material", .read = read_material},
    {"SetTexture", .read = read_combiner},
    {"BindChannels", .read = read_channels},
    {"PackageRequirements", .read = read_requirements},
    {0},
};

bool lab_read_state(LabReader *reader, LabScope *scope) {
    if (!lab_take(reader, "Tags"))
        return take_command(reader, COMMANDS);
    read_tags(reader, scope);
    return true;
}

const char *lab_state_names(Arena *arena) {
    return string_format(arena, "Tags %s", names_of(arena, COMMANDS));
}

// Render state, in ShaderLab's words.
#include "base/number.h"
#include "material/keys.h"
#include "unity/export.h"

#define COMPARES "Never Less Equal LEqual Greater NotEqual GEqual Always"
#define STEPS "Keep Zero Replace IncrSat DecrSat Invert IncrWrap DecrWrap"

static const char *factor_word(const char *factor) {
    if (string_is(factor, "one") || string_is(factor, "zero"))
        return factor[0] == 'o' ? "One" : "Zero";
    return factor[0] == 'd'                 ? "DstColor"
           : string_is(factor, "src_alpha") ? "SrcAlpha"
                                            : "OneMinusSrcAlpha";
}

static const char *blend_words(Arena *arena, const RenderState *state) {
    return state->blend[0]
               ? string_format(arena, "%s %s, %s %s", factor_word(state->blend[0]),
                               factor_word(state->blend[1]), factor_word(state->blend_alpha[0]),
                               factor_word(state->blend_alpha[1]))
               : NULL;
}

static const char *stencil_words(Arena *arena, const Stencil *stencil) {
    return stencil
               ? string_format(arena,
                               "Ref %u ReadMask %u WriteMask %u Comp %s Pass %s Fail %s ZFail %s",
                               stencil->ref, stencil->read_mask, stencil->write_mask,
                               choices_at(arena, COMPARES, stencil->test),
                               choices_at(arena, STEPS, stencil->pass),
                               choices_at(arena, STEPS, stencil->fail),
                               choices_at(arena, STEPS, stencil->depth_fail))
               : NULL;
}

// Each is empty where Unity's default holds.
static void add_pass_state(Data *data, const char *name, const RenderState *state) {
    Arena *arena = data->arena;
    const float *offset = state->depth_offset;
    Data *words = data_map(data, name);
    data_flag(words, "writes_depth", state->depth_write);
    data_text(words, "depth_test",
              state->depth_test == COMPARE_LEQUAL ? NULL
                                                  : choices_at(arena, COMPARES, state->depth_test));
    data_text(words, "offset",
              offset[0] != 0 || offset[1] != 0
                  ? string_format(arena, "%s, %s", number_plain(arena, offset[0]),
                                  number_plain(arena, offset[1]))
                  : NULL);
    data_text(words, "stencil", stencil_words(arena, state->stencil));
    data_flag(words, "covers", state->alpha_to_coverage);
}

// A surface that is there only where something else allows it has no shape of its own.
static bool is_solid(const Material *material) {
    return material->depth.write && material->stencil.test == COMPARE_ALWAYS &&
           (material->depth.test == COMPARE_LEQUAL || material->depth.test == COMPARE_LESS);
}

// A glow or a tint hides no light, so it casts a shadow only if the file says so.
static bool casts_shadows(const Material *material) {
    bool hides_light = material->blend != BLEND_ADDITIVE && material->blend != BLEND_MULTIPLY &&
                       material->depth.test & COMPARE_LESS &&
                       material->stencil.test == COMPARE_ALWAYS;
    return material->unity.cast_shadows &&
           (hides_light || material_place(material, "unity.shadows.cast").source);
}

void unity_add_state(Data *data, const Material *material) {
    static const char *const culls[] = {"Back", "Front", "Off"};
    Arena *arena = data->arena;
    bool is_blended = material_is_blended(material);
    bool is_cutout = material->blend == BLEND_CUTOUT;
    bool has_depth_passes = !is_blended && is_solid(material);
    const char *queue = is_blended ? "Transparent" : is_cutout ? "AlphaTest" : "Geometry";
    RenderState base = render_state(arena, material, PASS_BASE);
    RenderState add = render_state(arena, material, PASS_ADD);
    RenderState outline = render_state(arena, material, PASS_OUTLINE);
    data_text(data, "queue", material->unity.queue ? material->unity.queue : queue);
    data_text(data, "render_type",
              is_blended  ? "Transparent"
              : is_cutout ? "TransparentCutout"
                          : "Opaque");
    data_text(data, "cull_mode", culls[material->cull]);
    data_text(data, "base_blend", blend_words(arena, &base));
    data_text(data, "add_blend", blend_words(arena, &add));
    add_pass_state(data, "base_state", &base);
    add_pass_state(data, "add_state", &add);
    add_pass_state(data, "outline_state", &outline);
    data_flag(data, "can_add_light", passes_can_add_light(material));
    data_flag(data, "casts_shadows", casts_shadows(material));
    data_flag(data, "has_depth_passes", has_depth_passes);
    data_flag(data, "has_shadow_pass", casts_shadows(material) || has_depth_passes);
}

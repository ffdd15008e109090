#include "generate/variables.h"
#include "material/keys.h"
#include "syntax/unity_words.h"
#include "target/stages.h"
#include "target/unity.h"

// TEXCOORD0 is left to the shadow caster's macros, and 6 to 9 to lights, fog and the lightmap.
enum { FIRST_GEOMETRY_SLOT = 1, FIRST_SUM_SLOT = 10, SUM_SLOTS = 3 };

static const char *shaderlab_factor(const char *factor) {
    if (string_is(factor, "one") || string_is(factor, "zero"))
        return factor[0] == 'o' ? "One" : "Zero";
    return string_is(factor, "src_alpha") ? "SrcAlpha" : "OneMinusSrcAlpha";
}

static void add_blend(Data *data, const char *name, RenderState state) {
    data_text(data, name,
              state.blend[0]
                  ? string_format(data->arena, "%s %s, %s %s", shaderlab_factor(state.blend[0]),
                                  shaderlab_factor(state.blend[1]),
                                  shaderlab_factor(state.blend_alpha[0]),
                                  shaderlab_factor(state.blend_alpha[1]))
                  : NULL);
}

static void add_state(Data *data, const Material *material) {
    static const char *const culls[] = {"Back", "Front", "Off"};
    bool is_blended = material_is_blended(material);
    bool is_cutout = material->blend == BLEND_CUTOUT;
    const char *queue = is_blended ? "Transparent" : is_cutout ? "AlphaTest" : "Geometry";
    data_text(data, "queue", material->unity.queue ? material->unity.queue : queue);
    data_text(data, "render_type",
              is_blended  ? "Transparent"
              : is_cutout ? "TransparentCutout"
                          : "Opaque");
    data_text(data, "cull_mode", culls[material->cull]);
    add_blend(data, "base_blend", render_state(material, PASS_BASE));
    add_blend(data, "add_blend", render_state(material, PASS_ADD));
    data_flag(data, "casts_shadows", material->unity.cast_shadows);
    data_flag(data, "fog", material->unity.fog);
    data_flag(data, "instancing", material->unity.instancing);
    data_text(data, "real", material->precision == PRECISION_HALF ? "half" : "float");
}

static void add_geometry(Data *data, const Features *features) {
    static const char *const types[] = {"float3", "float3", "float2", "float4", "float4"};
    Data *geometry = data_list(data, "geometry");
    for (uint32_t i = 0; i < COUNT_OF(types); i++) {
        if (!(features->interpolated >> i & 1U))
            continue;
        Data *entry = data_map(geometry, NULL);
        data_text(entry, "name", choices_at(data->arena, ATTRIBUTES, i));
        data_text(entry, "type", types[i]);
        data_integer(entry, "slot", FIRST_GEOMETRY_SLOT + i);
    }
}

// A second set of sums is either the back face's or the unimportant lights'; never both.
static void add_sum_slots(Data *data, const Features *features) {
    Data *sums = data_list(data, "sum_slots");
    for (uint32_t i = 0; features->sums >> i; i++) {
        if (!(features->sums >> i & 1U))
            continue;
        Data *entry = data_map(sums, NULL);
        data_text(entry, "name", choices_at(data->arena, SUMS, i));
        data_integer(entry, "slot", FIRST_SUM_SLOT + i);
        data_integer(entry, "second_slot", FIRST_SUM_SLOT + SUM_SLOTS + i);
    }
}

static void add_lighting(Data *data, const Material *material, const Features *features) {
    bool more_lights = features->direct && (material_has_pass(material, PASS_ADD) ||
                                            material_has_pass(material, PASS_FORWARD));
    bool baked_light = features->ambient && material->ambient.source == AMBIENT_SKY;
    const StageHooks *fragment = &features->hooks->fragment;
    data_flag(data, "more_lights", more_lights);
    data_flag(data, "vertex_lights", more_lights && features_allow_vertex_lights(material));
    data_flag(data, "gouraud", features->direct && material->shading == SHADING_VERTEX);
    data_flag(data, "baked_light", baked_light);
    data_flag(data, "is_lit", features->direct || baked_light);
    data_flag(data, "receives_shadows", features->direct && material->unity.receive_shadows);
    data_flag(data, "has_holes",
              material->blend != BLEND_OPAQUE ||
                  (fragment->text[HOOK_SURFACE] && hooks_mention(fragment, "discard")));
    data_flag(data, "has_shadow_pass",
              material->unity.cast_shadows || !material_is_blended(material));
    data_flag(data, "has_vertex_hook", material_has_hook(material, HOOK_VERTEX));
    data_flag(data, "vertex_surface_takes_uv", features->vertex_surface & SURFACE_UV);
    add_geometry(data, features);
    add_sum_slots(data, features);
}

static void add_engine_values(Data *data, Text functions) {
    static const char names[] = "time camera_position ambient_sky ambient_equator ambient_ground";
    uint32_t bits = 0;
    for (uint32_t i = 0; i < 5; i++)
        bits |= (uint32_t)text_contains(functions, string_format(data->arena, "sg_%s",
                                                                 choices_at(data->arena, names, i)))
                << i;
    data_flag(data_flags(data, "reads", names, bits), "any", bits != 0);
}

Text unity_shader(const Emitter *emitter, const Target *target, const UnityNaming *naming) {
    Task *task = emitter->task;
    Arena *arena = &task->arena;
    const Recipe *recipe = emitter->recipe;
    const Features *features = glsl_unity_features(arena, recipe);
    Data *data =
        data_new_map(arena, variables_of_stage(arena, recipe, features, false, &(StringList){0}));
    const char *banner =
        banner_text(task, emitter->templates, recipe->material->source->path, NULL).data;
    data_code(data, "banner", text_of(unity_defuse(arena, banner)));
    data_text(data, "menu_path",
              unity_string(arena, string_format(arena, "%s/%s", emitter->options->unity_namespace,
                                                recipe->title)));
    Text functions = unity_functions(emitter, naming);
    data_code(data, "functions", functions);
    add_engine_values(data, functions);
    unity_add_properties(data, recipe, naming, NULL);
    add_state(data, recipe->material);
    add_lighting(data, recipe->material, features);
    return templates_fill(task, emitter->templates,
                          string_format(arena, "%s/material.shader", target->name), data);
}

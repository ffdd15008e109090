#include "base/limits.h"
#include "emit/banner.h"
#include "generate/interpolators.h"
#include "generate/options.h"
#include "generate/variables.h"
#include "material/keys.h"
#include "syntax/lexer.h"
#include "syntax/unity_words.h"
#include "unity/export.h"

// TEXCOORD0 is left to the shadow caster's macros, and 6 to 9 to lights, fog and the lightmap.
enum { FIRST_GEOMETRY_SLOT = 1, FIRST_SUM_SLOT = 10, SUM_SLOTS = 3, FIRST_FURTHER_SLOT = 16 };

static void add_settings(Data *data, const Material *material) {
    data_flag(data, "deferred", material->unity.deferred);
    data_flag(data, "fog", material->unity.fog);
    data_flag(data, "instancing", material->unity.instancing);
    data_text(data, "real", material->precision == PRECISION_HALF ? "half" : "float");
}

// Returns how many there are beyond the usual five.
static size_t add_geometry(Data *data, const Recipe *recipe, const Features *features) {
    Interpolators interpolators = interpolators_of_surface(data->arena, recipe, features);
    Data *geometry = data_list(data, "geometry");
    size_t further = 0;
    EACH(const Interpolator, one, interpolators) {
        Data *entry = data_map(geometry, NULL);
        bool is_usual = 1U << one->attribute <= ATTRIBUTE_COLOR;
        data_text(entry, "name", one->name);
        data_text(entry, "type",
                  one->width > 1 ? string_format(data->arena, "float%u", one->width) : "float");
        data_text(entry, "own", one->users);
        data_integer(entry, "slot",
                     is_usual ? FIRST_GEOMETRY_SLOT + one->attribute
                              : FIRST_FURTHER_SLOT + (int64_t)further++);
    }
    return further;
}

// Beside the surface's, the lit passes interpolate a shadow, fog, a lightmap or a light, and the
// instance.
static bool has_too_many_interpolators(Task *task, const Recipe *recipe, const Features *features) {
    enum { OF_UNITY = 4 };
    size_t count = interpolators_all(&task->arena, recipe, features, false).count + OF_UNITY;
    return count > LIMIT_VARYINGS &&
           !report(task, DIAG_NOT_PORTABLE,
                   material_place_or_start(recipe->material,
                                           recipe->material->varyings.count ? "varyings" : "hooks"),
                   "with Unity's own, this makes up to %zu values to interpolate; past %d the "
                   "shader needs model 4.5, which WebGL lacks",
                   count, LIMIT_VARYINGS);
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
    bool baked_light = features->ambient && material_unity_ambient(material) == AMBIENT_SKY;
    data_flag(data, "more_lights", more_lights);
    data_flag(data, "vertex_lights", more_lights && features_allow_vertex_lights(material));
    data_flag(data, "gouraud", features->direct && material->shading == SHADING_VERTEX);
    data_flag(data, "baked_light", baked_light);
    data_flag(data, "is_lit", features->direct || baked_light);
    data_flag(data, "receives_shadows", features->direct && material->unity.receive_shadows);
    data_flag(data, "has_holes", material->blend != BLEND_OPAQUE || features->has_holes);
    data_flag(data, "cuts_outline", features->has_holes);
    data_flag(data, "reads_probes",
              features->reflection && !(features->textures & TEXTURE_REFLECTION));
    data_flag(data, "has_vertex_hook", material_has_hook(material, HOOK_VERTEX));
    data_flag(data, "vertex_surface_takes_uv", features->vertex_surface & SURFACE_UV);
    add_sum_slots(data, features);
}

static bool needs_model_5(Text functions) {
    static const char *const marks[] = {
        ".Gather",  "_fine(",     "_coarse(",     ".CalculateLevelOfDetail",
        "firstbit", "countbits(", "reversebits(", "f32tof16",
        "f16tof32", "double"};
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        for (size_t at = 0; (at = text_find(functions, at, text_of(marks[i]))) < functions.size;
             at++)
            if (!is_word_char(marks[i][0]) || marks[i][0] == '_' || !at ||
                !is_word_char(functions.data[at - 1]))
                return true;
    return false;
}

static void add_engine_values(Data *data, const Material *material, Text functions) {
    static const char names[] = "time camera_position ambient_sky ambient_equator ambient_ground";
    uint32_t bits = 0;
    for (uint32_t i = 0; i < 5; i++)
        bits |= (uint32_t)text_contains(functions, string_format(data->arena, "sg_%s",
                                                                 choices_at(data->arena, names, i)))
                << i;
    Data *reads = data_flags(data, "reads", names, bits);
    bool frag_coord = text_contains(functions, "gl_FragCoord");
    bool front_facing = text_contains(functions, "gl_FrontFacing");
    data_flag(reads, "frag_coord", frag_coord);
    data_flag(reads, "front_facing", front_facing);
    data_flag(reads, "toward_camera", text_contains(functions, "sg_toward_camera"));
    data_flag(reads, "any", bits || frag_coord || front_facing);
    data_flag(data, "takes_face", front_facing || material->cull == CULL_NONE);
    data_text(data, "is_front", "true");
    Data *with_face = data_map(data, "with_face");
    data_text(with_face, "is_front",
              front_facing || material->cull == CULL_NONE ? "isFront" : "true");
    data_flag(reads, "model_matrix", text_contains(functions, "sg_get_model_matrix"));
    data_flag(reads, "view_matrix", text_contains(functions, "sg_get_view_matrix"));
}

// Unity's passes hand over no other built-in variable.
static void check_built_ins(Task *task, const Material *material, Text functions) {
    for (size_t at = text_contains(functions, "gl_") ? 0 : functions.size; at < functions.size;) {
        Token token = lex_next(functions, &at);
        if (!token_in(&token, "gl_*") || token_in(&token, "gl_FragCoord gl_FrontFacing"))
            continue;
        Place place = {0};
        for (Hook hook = 0; hook < HOOK_COUNT && !place.source; hook++)
            place = mapped_find_user_word(&material->hooks[hook], token.text);
        report(task, DIAG_CANNOT_CONVERT, place.source ? place : (Place){material->source, 0},
               "Unity's passes have no %.*s; leave out the unity and urp targets, or do without it",
               TEXT_ARGS(token.text));
    }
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
    Text functions = unity_functions(emitter, target, naming);
    data_code(data, "functions", functions);
    add_engine_values(data, recipe->material, functions);
    check_built_ins(task, recipe->material, functions);
    unity_add_properties(data, recipe, naming, NULL);
    data_flag(data, "is_animated", unity_is_animated(recipe));
    unity_add_state(data, recipe->material);
    add_settings(data, recipe->material);
    bool is_crowded =
        add_geometry(data, recipe, features) && has_too_many_interpolators(task, recipe, features);
    data_text(data, "shader_model", needs_model_5(functions) ? "5.0" : is_crowded ? "4.5" : "3.5");
    // Batching joins meshes in world space.
    data_flag(data, "needs_object_space",
              material_has_hook(recipe->material, HOOK_VERTEX) ||
                  recipe_is_with(recipe, WITH_MODEL_MATRIX) ||
                  features->pixel_surface & SURFACE_OBJECT_POSITION);
    add_lighting(data, recipe->material, features);
    const char *template = string_format(arena, "%s/material.shader", target->name);
    options_check_templates(task, emitter->templates, recipe, template);
    return templates_fill(task, emitter->templates, template, data);
}

#include "target/manifest.h"

#include "material/keys.h"
#include "target/stages.h"
#include "unity/names.h"

static const Parameter *parameter_of(const Resource *block, const Member *member,
                                     const Emitter *emitter) {
    return string_is(block->name, "Material") ? recipe_find(emitter->recipe, member->name) : NULL;
}

static const char *member_type(const Resource *block, const Member *member, const void *emitter) {
    const Parameter *parameter = parameter_of(block, member, emitter);
    return parameter && parameter->type == TYPE_BOOL ? "bool" : NULL;
}

static void write_value(Json *json, const char *key, const Parameter *parameter,
                        const float *value) {
    if (parameter->type == TYPE_BOOL)
        json_bool(json, key, value[0] != 0);
    else if (parameter->width == 1)
        json_float(json, key, value[0]);
    else
        json_floats(json, key, value, parameter->width);
}

// A parameter may have the usual name of one of these, so the name alone does not tell them.
static void write_role(Json *json, const Parameter *parameter) {
    if (parameter->role && text_in_words(text_of(parameter->role), YIELDING_ROLES))
        json_string(json, "role", parameter->role);
}

static void annotate_member(Json *json, const Resource *block, const Member *member,
                            const void *emitter) {
    static const float zeros[16];
    const Parameter *parameter = parameter_of(block, member, emitter);
    size_t width = member->size / sizeof(float);
    if (!parameter && string_is(block->name, "Material") &&
        width <= COUNT_OF(zeros)) // a user's template added it
        write_value(json, "default", &(Parameter){.width = (uint32_t)width}, zeros);
    if (!parameter)
        return;
    write_value(json, "default", parameter, parameter->value);
    if (parameter->type == TYPE_COLOR) {
        float linear[MOST_NUMBERS];
        parameter_linear_value(parameter, linear);
        write_value(json, "default_linear", parameter, linear);
    }
    if (parameter->range.given)
        json_floats(json, "range", (const float[]){parameter->range.least, parameter->range.most},
                    2);
    json_string(json, "label", parameter->label);
    if (parameter->is_global)
        json_bool(json, "global", true);
    write_role(json, parameter);
}

static void annotate_texture(Json *json, const Resource *texture, const void *context) {
    const Emitter *emitter = context;
    const Parameter *parameter = recipe_texture(emitter->recipe, texture->name);
    Arena *arena = json->buffer.arena;
    write_role(json, parameter);
    if (parameter->image.wrap)
        json_string(json, "wrap", choices_at(arena, WRAP_NAMES, parameter->image.wrap));
    if (parameter->image.filter)
        json_string(json, "filter", choices_at(arena, FILTER_NAMES, parameter->image.filter));
    if (parameter_is_shadow_map(parameter))
        json_string(json, "compare", "lequal");
    if (parameter->color_space == SPACE_NORMAL)
        json_bool(json, "normal_map", true);
    if (parameter->is_global)
        json_bool(json, "global", true);
    json_string(json, "file", emitter_image_file(emitter, &parameter->image));
    json_string(json, "color_space", parameter->color_space == SPACE_SRGB ? "srgb" : "linear");
    json_floats(json, "fallback", parameter->value, 4);
    json_string(json, "label", parameter->label ? parameter->label : texture->name);
}

static void write_factors(Json *json, const char *key, const char *const factors[2]) {
    const char *pair[] = {factors[0], factors[1]};
    if (factors[0])
        json_strings(json, key, &(StringList){pair, 2, 0});
    else
        json_string(json, key, NULL);
}

static void write_stencil(Json *json, const Stencil *stencil) {
    Arena *arena = json->buffer.arena;
    json_open(json, "stencil", '{');
    json_integer(json, "ref", stencil->ref);
    json_string(json, "test", choices_at(arena, COMPARE_NAMES, stencil->test));
    json_string(json, "pass", stencil_step_name(arena, stencil->pass));
    json_string(json, "fail", stencil_step_name(arena, stencil->fail));
    json_string(json, "depth_fail", stencil_step_name(arena, stencil->depth_fail));
    json_integer(json, "read_mask", stencil->read_mask);
    json_integer(json, "write_mask", stencil->write_mask);
    json_close(json, '}');
}

static void write_state(Json *json, const RenderState *state) {
    json_open_line(json, "state", '{');
    write_factors(json, "blend", state->blend);
    write_factors(json, "blend_alpha", state->blend_alpha);
    json_bool(json, "depth_write", state->depth_write);
    json_string(json, "depth_test",
                choices_at(json->buffer.arena, COMPARE_NAMES, state->depth_test));
    json_string(json, "cull", state->cull);
    if (state->depth_offset[0] != 0 || state->depth_offset[1] != 0)
        json_floats(json, "depth_offset", state->depth_offset, 2);
    if (state->stencil)
        write_stencil(json, state->stencil);
    if (state->alpha_to_coverage)
        json_bool(json, "alpha_to_coverage", true);
    json_close(json, '}');
}

static void write_features(Json *json, const Material *material) {
    if (!material->features)
        return;
    json_open_line(json, "features", '[');
    for (Feature feature = 0; material->features >> feature; feature++)
        if (material_has_feature(material, feature))
            json_string(json, NULL, choices_at(json->buffer.arena, FEATURE_NAMES, feature));
    json_close(json, ']');
}

static void write_program(Json *json, const Emitter *emitter, const Program *program,
                          const ArtifactPair *artifacts) {
    Arena *arena = json->buffer.arena;
    const Recipe *recipe = emitter->recipe;
    const Fit *fit = emitter->fit;
    const Reflection *vertex = &artifacts->stages[0].reflection;
    VaryingList inputs = fit ? fit_stage(arena, fit, vertex, STAGE_VERTEX).inputs : vertex->inputs;
    json_open(json, NULL, '{');
    json_string(json, "pass", pass_name(program->pass));
    json_strings(json, "keywords", &program->keywords);
    write_state(json, &program->state);
    json_open_line(json, "inputs", '[');
    EACH(const Varying, input, inputs)
        json_string(json, NULL, input->glsl_name ? input->glsl_name : input->name);
    json_close(json, ']');
    if (fit) {
        json_open(json, "stages", '{');
        for (size_t stage = 0; stage < 2; stage++)
            manifest_write_stage(json, fit, &artifacts->stages[stage].reflection,
                                 PAIR_STAGES[stage]);
        json_close(json, '}');
    }

    const char *name = string_format(arena, "%s.%s", recipe->name, program->name);
    for (int is_files = 1; is_files >= 0; is_files--) {
        json_open(json, is_files ? "files" : "entry_points", '{');
        for (const Target *target = TARGETS; target < TARGETS + TARGET_UNITY; target++) {
            if (!manifest_lists(fit, target))
                continue;
            json_open_line(json, target->name, '{');
            for (size_t stage = 0; stage < 2; stage++)
                json_string(json, stage_extension(PAIR_STAGES[stage]),
                            is_files ? target_stage_path(arena, target, name, PAIR_STAGES[stage])
                                     : stages_entry_point(arena, recipe, target, program, stage));
            json_close(json, '}');
        }
        json_close(json, '}');
    }
    json_close(json, '}');
}

static void write_keywords(Json *json, const KeywordGroups *groups) {
    json_open_line(json, "keywords", '[');
    EACH(const KeywordGroup, group, *groups) {
        if (group->is_one_of)
            json_strings(json, NULL, &group->names);
        else
            json_string(json, NULL, group->names.items[0]);
    }
    json_close(json, ']');
}

static void write_unity_names(Json *json, Task *task, const Recipe *recipe, TargetId id) {
    const UnityNaming *naming = unity_naming(task, recipe, id == TARGET_URP);
    json_open(json, TARGETS[id].name, '{');
    json_string(json, "file",
                target_file_path(&task->arena, &TARGETS[id], recipe->unity_owner->name));
    json_open_line(json, "properties", '{');
    EACH(const UnityProperty, property, naming->properties) {
        const char *columns[4];
        memcpy(columns, property->columns, sizeof columns);
        if (unity_is_split(property->parameter))
            json_strings(json, property->parameter->name,
                         &(StringList){columns, COUNT_OF(columns), 0});
        else
            json_string(json, property->parameter->name, property->name);
    }
    json_close(json, '}');
    json_open_line(json, "keywords", '{');
    EACH(const UnitySwitch, one, naming->switches)
        for (size_t i = 0; i < one->keywords.count; i++)
            json_string(json, one->group->names.items[i], one->keywords.items[i]);
    json_close(json, '}');
    json_close(json, '}');
}

void manifest_write(Json *json, const char *key, const Emitter *emitter) {
    const Recipe *recipe = emitter->recipe;
    json_open(json, key, '{');
    json_integer(json, "format", MANIFEST_FORMAT);
    json_string(json, "name", recipe->title);
    if (emitter->fit)
        manifest_write_host(json, emitter->fit->host);
    write_features(json, recipe->material);
    manifest_write_inputs(json, &emitter->whole.inputs, emitter_semantics(emitter));
    manifest_write_resources(json, &emitter->whole.resources,
                             &(Annotator){annotate_member, annotate_texture, member_type, emitter});
    write_keywords(json, &recipe->keywords);
    json_open(json, "programs", '[');
    for (size_t i = 0; i < recipe->programs.count; i++)
        write_program(json, emitter, &recipe->programs.items[i], &emitter->programs[i]);
    json_close(json, ']');
    for (TargetId id = TARGET_UNITY; id <= TARGET_URP && !emitter->fit; id++)
        write_unity_names(json, emitter->task, recipe, id);
    json_open_line(json, "header", '{');
    json_string(json, "file",
                target_file_path(json->buffer.arena, &TARGETS[TARGET_HEADER], recipe->name));
    json_string(json, "prefix", name_as_identifier(json->buffer.arena, recipe->name));
    json_close(json, '}');
    json_close(json, '}');
}

void manifest_emit(Emitter *emitter) {
    enum { USUAL_SIZE = 12000 };
    Arena *arena = &emitter->task->arena;
    Arena scratch = {0};
    Json json = {.buffer.arena = &scratch};
    if (emitter->programs) {
        buffer_reserve(&json.buffer, USUAL_SIZE);
        manifest_write(&json, NULL, emitter);
    }
    emitter_add(emitter,
                (Output){string_format(arena, "%s.json", emitter->recipe->name),
                         .contents = text_of(string_from(arena, buffer_text(&json.buffer)))});
    arena_free(&scratch);
}

#include "emit/emitter.h"

const char *target_stage_path(Arena *arena, const Target *target, const char *name, Stage stage) {
    const char *parts[] = {target->name, "/", name, ".", stage_extension(stage), target->extension};
    return strings_join(arena, &(StringList){parts, COUNT_OF(parts), 0}, "");
}

const char *target_file_path(Arena *arena, const Target *target, const char *name) {
    return string_format(arena, "%s/%s%s", target->name, name, target->extension);
}

SemanticStyle emitter_semantics(const Emitter *emitter) {
    const Recipe *recipe = emitter->recipe;
    bool is_long = recipe->features[PASS_BASE].inputs & ATTRIBUTE_UV2 ||
                   recipe->material->features & (1U << FEATURE_SKINNING | 1U << FEATURE_INSTANCING);
    return is_long ? SEMANTICS_LONG_MESH : SEMANTICS_MESH;
}

void emitter_add(Emitter *emitter, Output output) {
    PUSH(&emitter->task->arena, emitter->outputs, output);
}

ResourceList emitter_resources(const Emitter *emitter) {
    ResourceList resources = {0};
    for (size_t i = 0; i < emitter->recipe->programs.count; i++)
        for (size_t stage = 0; stage < 2; stage++)
            resources_merge(&emitter->task->arena, &resources,
                            &emitter->programs[i].stages[stage].reflection.resources);
    return resources;
}

VaryingList emitter_inputs(const Emitter *emitter) {
    enum { MOST_LOCATIONS = 32 };
    VaryingList inputs = {0};
    for (uint32_t location = 0; location < MOST_LOCATIONS; location++) {
        const Varying *input = NULL;
        for (size_t i = 0; i < emitter->recipe->programs.count && !input; i++)
            input = varying_at(&emitter->programs[i].stages[0].reflection.inputs, location, 0);
        if (input)
            PUSH(&emitter->task->arena, inputs, *input);
    }
    return inputs;
}

#include "target/target.h"

#include "target/header.h"
#include "target/manifest.h"
#include "target/stages.h"
#include "target/unity.h"

const Target TARGETS[TARGET_COUNT] = {
    {"glsl", LANGUAGE_GLSL, "", stages_emit, "GLSL 450, for Vulkan and OpenGL 4.5"},
    {"spirv", LANGUAGE_SPIRV, ".spv", stages_emit, "SPIR-V for Vulkan"},
    {"glsl330", LANGUAGE_GLSL330, "", stages_emit, "OpenGL 3.3"},
    {"glsl410", LANGUAGE_GLSL410, "", stages_emit, "OpenGL 4.1, as on macOS"},
    {"glsl300es", LANGUAGE_GLSL300ES, "", stages_emit, "OpenGL ES 3.0 and WebGL 2"},
    {"hlsl", LANGUAGE_HLSL, ".hlsl", stages_emit, "Direct3D, shader model 5.0"},
    {"metal", LANGUAGE_METAL, ".metal", stages_emit, "Metal, MSL 2.0"},
    {"unity", LANGUAGE_UNITY, ".shader", unity_emit, "Unity's Built-in render pipeline"},
    {"urp", LANGUAGE_UNITY, ".shader", unity_emit, "Unity's Universal render pipeline"},
    {"header", LANGUAGE_GLSL, ".h", header_emit, "a C and C++ header with the other targets' code"},
};

TargetId target_called(Text name) {
    TargetId id = 0;
    while (id < TARGET_COUNT && !text_is(name, TARGETS[id].name))
        id++;
    return id;
}

uint32_t targets_languages(TargetSet targets) {
    uint32_t languages = 0;
    for (TargetId id = 0; id < TARGET_COUNT; id++)
        if ((targets & STAGE_TARGETS) >> id & 1U)
            languages |= 1U << TARGETS[id].language;
    return languages & ~(1U << LANGUAGE_GLSL);
}

bool targets_need_unity(TargetSet targets) {
    return targets & (1U << TARGET_UNITY | 1U << TARGET_URP);
}

const char *target_stage_path(Arena *arena, const Target *target, const char *name, Stage stage) {
    const char *parts[] = {target->name, "/", name, ".", stage_extension(stage), target->extension};
    return strings_join(arena, &(StringList){parts, COUNT_OF(parts), 0}, "");
}

const char *target_file_path(Arena *arena, const Target *target, const char *name) {
    return string_format(arena, "%s/%s%s", target->name, name, target->extension);
}

void emitter_add(Emitter *emitter, Output output) {
    PUSH(&emitter->task->arena, emitter->outputs, output);
}

void targets_emit(Emitter *emitter) {
    for (TargetId id = 0; id < TARGET_COUNT; id++)
        if (emitter->options->targets >> id & 1U)
            TARGETS[id].emit(emitter, &TARGETS[id]);
    // Last, so that a host which waits for the manifest finds the files that it names.
    manifest_emit(emitter);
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

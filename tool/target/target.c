#include "target/target.h"

#include "target/header.h"
#include "target/manifest.h"
#include "target/stages.h"
#include "unity/export.h"

const Target TARGETS[TARGET_COUNT] = {
    {TARGET_GLSL, "glsl", LANGUAGE_GLSL, "", stages_emit, "GLSL 450, for Vulkan and OpenGL 4.5"},
    {TARGET_SPIRV, "spirv", LANGUAGE_SPIRV, ".spv", stages_emit, "SPIR-V for Vulkan"},
    {TARGET_GLSL330, "glsl330", LANGUAGE_GLSL330, "", stages_emit, "OpenGL 3.3"},
    {TARGET_GLSL410, "glsl410", LANGUAGE_GLSL410, "", stages_emit, "OpenGL 4.1, as on macOS"},
    {TARGET_GLSL300ES, "glsl300es", LANGUAGE_GLSL300ES, "", stages_emit,
     "OpenGL ES 3.0 and WebGL 2"},
    {TARGET_HLSL, "hlsl", LANGUAGE_HLSL, ".hlsl", stages_emit, "Direct3D, shader model 5.0"},
    {TARGET_METAL, "metal", LANGUAGE_METAL, ".metal", stages_emit, "Metal, MSL 2.0"},
    {TARGET_UNITY, "unity", LANGUAGE_UNITY, ".shader", unity_emit,
     "Unity's Built-in render pipeline"},
    {TARGET_URP, "urp", LANGUAGE_UNITY, ".shader", unity_emit, "Unity's Universal render pipeline"},
    {TARGET_HEADER, "header", LANGUAGE_GLSL, ".h", header_emit,
     "a C and C++ header with the other targets' code"},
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
    return languages;
}

bool targets_need_unity(TargetSet targets) {
    return targets & (1U << TARGET_UNITY | 1U << TARGET_URP);
}

static void copy_textures(Emitter *emitter) {
    EACH(const Parameter, texture, emitter->recipe->textures) {
        const char *path = emitter_image_file(emitter, &texture->image);
        if (path)
            emitter_add(emitter, (Output){path, .copy_of = texture->image.path, .is_shared = true,
                                          .place = texture->image.place});
    }
}

void targets_emit(Emitter *emitter) {
    if (emitter->options->copies_textures)
        copy_textures(emitter);
    for (TargetId id = 0; id < TARGET_COUNT; id++)
        if (emitter->options->targets >> id & 1U)
            TARGETS[id].emit(emitter, &TARGETS[id]);
    // Last, so that a host which waits for the manifest finds the files that it names.
    manifest_emit(emitter);
}

// Everything that the compilers make of one stage of a material.
#ifndef SHADEGEN_SHADER_ARTIFACT_H
#define SHADEGEN_SHADER_ARTIFACT_H

#include "shader/language.h"
#include "shader/reflection.h"
#include "shader/stage.h"

typedef struct Artifact {
    bool has_messages;   // glslang has errors or warnings to explain
    const char *failure; // why SPIRV-Cross gave up; null when it did not
    Reflection reflection;
    Text
        code[LANGUAGE_COUNT]; // of the languages that were asked for; LANGUAGE_GLSL is never stored
} Artifact;

typedef struct StageOrder {
    Text glsl; // for Vulkan
    Stage stage;
    uint32_t languages; // a bit each
    bool has_user_code; // which may use what an older GLSL lacks, so that output is compiled too
} StageOrder;

// Returns the artifact packed, as it is cached and shared.
Text artifact_compile(Arena *arena, const StageOrder *order);

// Why glslang rejects cross-compiled GLSL; null when it accepts it, or `language` is no GLSL.
const char *artifact_recheck(Arena *arena, Text code, Stage stage, Language language);

// The artifact points into `packed`. Returns false if that is not a whole artifact.
bool artifact_unpack(Arena *arena, Text packed, Artifact *artifact);

#endif

// Everything that the compilers make of one stage of a material.
#ifndef SHADEGEN_SHADER_ARTIFACT_H
#define SHADEGEN_SHADER_ARTIFACT_H

#include "shader/conventions.h"
#include "shader/obstacles.h"
#include "shader/reflection.h"
#include "shader/stage.h"

typedef struct Artifact {
    bool has_messages; // glslang has errors or warnings to explain
    Obstacles obstacles;
    Reflection reflection;     // before any host's conventions
    Text code[LANGUAGE_COUNT]; // of the languages that were asked for
} Artifact;

typedef struct StageOrder {
    Text glsl; // for Vulkan
    Stage stage;
    uint32_t languages; // a bit each
    bool has_user_code; // which may use what an older GLSL lacks, so that output is compiled too
    SemanticStyle semantics;
    const Conventions *conventions; // null with no host
} StageOrder;

// Returns the artifact packed, as it is cached and shared.
Text artifact_compile(Arena *arena, const StageOrder *order);

// Whether glslang accepts cross-compiled GLSL, or `language` is no GLSL. If not, it adds why.
bool artifact_recheck(Arena *arena, Text code, Stage stage, Language language,
                      Obstacles *obstacles);

// The artifact points into `packed`. Those that are unpacked with one `reflections`, which starts
// empty, share the lists of equal ones.
Artifact artifact_unpack(Arena *arena, Text packed, Map *reflections);

#endif

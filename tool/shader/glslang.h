// The one door to glslang. Safe on any thread; glslang starts on first use.
#ifndef SHADEGEN_SHADER_GLSLANG_H
#define SHADEGEN_SHADER_GLSLANG_H

#include "base/text.h"
#include "shader/stage.h"

typedef enum Dialect { DIALECT_VULKAN, DIALECT_OPENGL, DIALECT_HLSL } Dialect;
typedef enum Goal { GOAL_SPIRV, GOAL_CHECK, GOAL_PREPROCESS } Goal;

// Zero means the default: Vulkan 1.0 GLSL, compiled to SPIR-V.
typedef struct Compilation {
    Text text;
    Stage stage;
    Dialect dialect;
    Goal goal;
    uint32_t vulkan_minor;
    bool assume_es;       // with no #version: ES 100 rather than 110
    bool has_es_limits;   // the loops and indices of ES 100 keep to its Appendix A
    bool with_lines;      // the SPIR-V tells the line of each instruction
    const char *entry;    // of HLSL
    const char *preamble; // #define lines
} Compilation;

typedef struct Compiled {
    bool succeeded;
    Text log;
    Text output; // SPIR-V words, or the preprocessed text with its lines where they were
} Compiled;

Compiled glslang_run(Arena *arena, const Compilation *compilation);

const char *glslang_library_version(Arena *arena);

#endif

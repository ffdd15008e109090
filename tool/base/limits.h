// The sizes past which input is refused. docs/commands.md lists them for users.
#ifndef SHADEGEN_BASE_LIMITS_H
#define SHADEGEN_BASE_LIMITS_H

enum {
    LIMIT_FILE_BYTES = 16 * 1024 * 1024,
    LIMIT_DEPTH = 64,       // of YAML, extends, #include, and template sections and partials
    LIMIT_INCLUDES = 10000, // pasted into one shader or hook
    LIMIT_YAML_NODES = 1000000,
    LIMIT_PROGRAMS = 4096,
    LIMIT_PARAMETERS = 1000,   // keeps the Material block within the 16 KiB that every API grants
    LIMIT_TEXTURES = 16,       // the samplers that Direct3D 11, Metal and WebGL 2 grant a stage
    LIMIT_BLOCK_BYTES = 16384, // what OpenGL ES 3 and Vulkan grant
    LIMIT_JOINTS = 254,        // fills such a block
    LIMIT_VARYINGS = 15,       // what OpenGL ES 3 and Unity's shader model 3.5 grant
    LIMIT_MODEL_BYTES = 256 * 1024 * 1024,
    LIMIT_TRIANGLES = 2000000,
    LIMIT_SHADER_TOKENS = 2000000,
    LIMIT_EXPRESSION_TOKENS = 8000,
    LIMIT_COMPILER_SECONDS = 30, // on one stage
    LIMIT_DIAGNOSTICS = 100,     // for one input
};

#endif

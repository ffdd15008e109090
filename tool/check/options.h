// What the user may say about hand-written shaders. Zero means: work it out.
#ifndef SHADEGEN_CHECK_OPTIONS_H
#define SHADEGEN_CHECK_OPTIONS_H

#include "shader/glslang.h"

typedef struct ShaderOptions {
    bool has_stage, has_dialect, has_vulkan_minor, is_webgl;
    Stage stage;
    Dialect dialect;
    uint32_t vulkan_minor;
    const char *entry; // of HLSL
    bool flip_y, fix_depth;
} ShaderOptions;

#endif

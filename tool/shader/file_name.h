// What a shader file's name says about it.
#ifndef SHADEGEN_SHADER_FILE_NAME_H
#define SHADEGEN_SHADER_FILE_NAME_H

#include "base/text.h"
#include "shader/stage.h"

typedef struct ShaderName {
    bool is_shader, is_hlsl;
    Stage stage;      // STAGE_UNKNOWN for a bare .glsl or .hlsl
    const char *stem; // the path without whatever names the stage
} ShaderName;

ShaderName shader_name_of(Arena *arena, const char *path);

#endif

// What a shader file's name says about it.
#ifndef SHADEGEN_SHADER_FILE_NAME_H
#define SHADEGEN_SHADER_FILE_NAME_H

#include "base/text.h"
#include "shader/stage.h"

typedef struct ShaderName {
    bool is_shader, is_hlsl;
    bool is_marked;   // the stage, if any, comes from a word in the name and not from the extension
    Stage stage;      // STAGE_UNKNOWN for a bare .glsl or .hlsl
    const char *stem; // the path without whatever names the stage
} ShaderName;

ShaderName shader_name_of(Arena *arena, const char *path);

// For a stem that still ends in a word for a stage, as WaveFrag and wave_fs do: the stage, and in
// `*family` the stem without it.
Stage shader_stem_stage(Arena *arena, const char *stem, const char **family);

#endif

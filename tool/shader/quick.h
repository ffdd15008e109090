// Most of a small build is glslang making its tables of built-ins, and those of GLSL 330 take a
// third of the time that 450's do.
#ifndef SHADEGEN_SHADER_QUICK_H
#define SHADEGEN_SHADER_QUICK_H

#include "shader/glslang.h"

// Compiles Vulkan GLSL 450 as 330, if it means the same there and draws no message, and otherwise
// as it is. The SPIR-V may then name another version of its source.
Compiled quick_compile(Arena *arena, const Compilation *compilation);

#endif

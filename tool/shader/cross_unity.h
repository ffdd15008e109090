// Cuts a module's HLSL down to what can be pasted among Unity's headers.
#ifndef SHADEGEN_SHADER_CROSS_UNITY_H
#define SHADEGEN_SHADER_CROSS_UNITY_H

#include "spirv/names.h"

// In the result a member or texture `x` of the material is sgm_x, and its sampler _sgm_x_sampler.
#define UNITY_MATERIAL "sgm"

// Keeps the structs, constants and functions, every one with a prefix, and drops the entry point
// and the resources. A declaration that was mediump becomes `half`.
Text unity_code_extract(Arena *arena, Text hlsl, const SpirvNames *names);

#endif

// Reads from SPIR-V the few things that SPIRV-Cross's C API does not list.
#ifndef SHADEGEN_SHADER_SPIRV_H
#define SHADEGEN_SHADER_SPIRV_H

#include "base/hash.h"

typedef enum NameKind {
    NAME_LOCAL,
    NAME_MEMBER,
    NAME_GLOBAL,
    NAME_INTERFACE,
    NAME_FUNCTION,
    NAME_STRUCT
} NameKind;

typedef struct SpirvName {
    NameKind kind;
    uint32_t id, member; // for a member, `id` is its struct's
    uint32_t function;   // that a local belongs to
    const char *text;
    bool is_relaxed; // mediump; for a function, its result
} SpirvName;

typedef LIST(SpirvName) SpirvNames;
typedef LIST(double) NumberList;

// `spirv` is glslang's output, aligned for words.
SpirvNames spirv_names(Arena *arena, Text spirv);

// The GLSL version that it was compiled from.
uint32_t spirv_source_version(Text spirv);

// The numbers of the constant that is stored in the variable `name`; none if it gets no constant.
NumberList spirv_stored_constant(Arena *arena, Text spirv, const char *name);

#endif

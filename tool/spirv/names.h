// Reads from SPIR-V the few things that SPIRV-Cross's C API does not list.
#ifndef SHADEGEN_SPIRV_NAMES_H
#define SHADEGEN_SPIRV_NAMES_H

#include "spirv/code.h"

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

SpirvNames spirv_names(Arena *arena, const Spirv *spirv);

// The numbers of the constant that is stored in the variable `name`; none if it gets no constant.
NumberList spirv_stored_constant(Arena *arena, const Spirv *spirv, const char *name);

#endif

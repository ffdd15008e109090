// HLSL's types, and what converts to what, as FXC has it. Whatever is not known for sure is the
// unknown type, which fits everything, so that doubt never becomes an error.
#ifndef SHADEGEN_HLSL_TYPES_H
#define SHADEGEN_HLSL_TYPES_H

#include "hlsl/lexeme.h"

typedef enum TypeKind {
    KIND_UNKNOWN,
    KIND_VOID,
    KIND_NUMBER,
    KIND_STRUCT,
    KIND_ARRAY,
    KIND_SAMPLER,
    KIND_RESOURCE
} TypeKind;

// In the order in which arithmetic promotes them.
typedef enum Scalar { SCALAR_BOOL, SCALAR_INT, SCALAR_UINT, SCALAR_HALF, SCALAR_FLOAT } Scalar;

typedef struct HlslType {
    TypeKind kind;
    Scalar scalar;
    uint8_t rows; // of a matrix; else 0
    uint8_t
        columns; // 1 for a scalar; of a sampler or a resource, its coordinates, if they are known
    uint32_t length;                // of an array; 0 when it is unknown
    const struct HlslType *element; // of an array or a resource
    const struct HlslStruct *compound;
} HlslType;

// A member, or a parameter.
typedef struct HlslField {
    HlslType type;
    const Lexeme *name, *semantic;
    bool is_in, is_out, is_uniform, has_default, is_method;
} HlslField;

typedef LIST(HlslField) HlslFields;

typedef struct HlslStruct {
    Text name;
    HlslFields members;
    uint32_t size; // in components; 0 when it is unknown
} HlslStruct;

static inline HlslType type_vector(Scalar scalar, unsigned columns) {
    return (HlslType){KIND_NUMBER, scalar, .columns = (uint8_t)columns};
}

// Whether the word is a built-in type: float3, Texture2D.
bool type_called(Text word, HlslType *type);
const char *type_name(Arena *arena, HlslType type);

// Its number of components; 0 when that is unknown.
uint32_t type_size(HlslType type);
bool type_is_same(HlslType a, HlslType b);
// With no cast. Narrowing a vector is allowed.
bool type_converts(HlslType from, HlslType to);
// What arithmetic on the two gives. Returns false if there is none.
bool type_combine(HlslType a, HlslType b, HlslType *result);
// Returns false when the letters do not fit the type.
bool type_swizzle(HlslType type, Text letters, HlslType *result, bool *has_repeats);

#endif

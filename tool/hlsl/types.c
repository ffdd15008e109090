#include "hlsl/types.h"

static bool is_size(char c) {
    return c >= '1' && c <= '4';
}

static bool number_called(Text word, HlslType *type) {
    static const char *const stems[] = {
        [SCALAR_BOOL] = "bool",
        [SCALAR_INT] = "int min16int min12int int16_t int32_t int64_t",
        [SCALAR_UINT] = "uint dword DWORD min16uint uint16_t uint32_t uint64_t",
        [SCALAR_HALF] = "half min16float min10float float16_t",
        [SCALAR_FLOAT] = "float FLOAT double float32_t float64_t"};
    const char *end = word.data + word.size;
    bool is_matrix = word.size > 3 && is_size(end[-3]) && end[-2] == 'x' && is_size(end[-1]);
    word.size -= is_matrix ? 3 : is_size(end[-1]);
    for (Scalar scalar = 0; scalar <= SCALAR_FLOAT; scalar++) {
        if (text_in_words(word, stems[scalar])) {
            *type = type_vector(scalar, is_size(end[-1]) ? (unsigned)(end[-1] - '0') : 1);
            type->rows = (uint8_t)(is_matrix ? end[-3] - '0' : 0);
            return true;
        }
    }
    return false;
}

bool type_called(Text word, HlslType *type) {
    static const HlslType texel = {KIND_NUMBER, SCALAR_FLOAT, .columns = 4};
    static const struct {
        const char *words;
        HlslType type;
    } others[] = {
        {"void", {KIND_VOID}},
        {"vector VECTOR", {KIND_NUMBER, SCALAR_FLOAT, .columns = 4}},
        {"matrix MATRIX Matrix", {KIND_NUMBER, SCALAR_FLOAT, 4, 4}},
        {"sampler Sampler SamplerState SamplerComparisonState", {KIND_SAMPLER}},
        {"sampler1D", {KIND_SAMPLER, .columns = 1}},
        {"sampler2D", {KIND_SAMPLER, .columns = 2}},
        {"sampler3D samplerCUBE", {KIND_SAMPLER, .columns = 3}},
        {"Texture1D RWTexture1D Buffer RWBuffer", {KIND_RESOURCE, .columns = 1, .element = &texel}},
        {"Texture2D RWTexture2D Texture1DArray RWTexture1DArray Texture2DMS "
         "RasterizerOrderedTexture2D",
         {KIND_RESOURCE, .columns = 2, .element = &texel}},
        {"Texture3D RWTexture3D TextureCube Texture2DArray RWTexture2DArray Texture2DMSArray",
         {KIND_RESOURCE, .columns = 3, .element = &texel}},
        {"TextureCubeArray", {KIND_RESOURCE, .columns = 4, .element = &texel}},
        {"StructuredBuffer RWStructuredBuffer AppendStructuredBuffer ConsumeStructuredBuffer "
         "ByteAddressBuffer RWByteAddressBuffer InputPatch OutputPatch PointStream LineStream "
         "TriangleStream",
         {KIND_RESOURCE}},
        {"string texture2D textureCUBE texture3D ConstantBuffer RasterizerOrdered* "
         "RaytracingAccelerationStructure",
         {KIND_UNKNOWN}},
    };
    if (number_called(word, type))
        return true;
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        if (text_in_words(word, others[i].words)) {
            *type = others[i].type;
            return true;
        }
    }
    return false;
}

const char *type_name(Arena *arena, HlslType type) {
    static const char *const scalars[] = {"bool", "int", "uint", "half", "float"};
    switch (type.kind) {
    case KIND_VOID: return "void";
    case KIND_STRUCT: return string_from(arena, type.compound->name);
    case KIND_ARRAY:
        return string_format(arena, "%s[%.0u]", type_name(arena, *type.element), type.length);
    case KIND_SAMPLER: return "a sampler";
    case KIND_RESOURCE: return "a texture or buffer";
    case KIND_NUMBER:
        return string_format(arena, "%s%.0u%s%.0u", scalars[type.scalar], type.rows,
                             type.rows ? "x" : "",
                             type.rows || type.columns > 1 ? type.columns : 0U);
    default: return "...";
    }
}

uint32_t type_size(HlslType type) {
    uint64_t size = type.kind == KIND_NUMBER ? (uint64_t)(type.rows ? type.rows : 1U) * type.columns
                    : type.kind == KIND_STRUCT ? type.compound->size
                    : type.kind == KIND_ARRAY  ? (uint64_t)type.length * type_size(*type.element)
                                               : 0;
    return size > UINT16_MAX ? 0 : (uint32_t)size;
}

bool type_is_same(HlslType a, HlslType b) {
    return a.kind == b.kind && a.scalar == b.scalar && a.rows == b.rows && a.columns == b.columns &&
           a.length == b.length && a.compound == b.compound &&
           (a.element && b.element ? type_is_same(*a.element, *b.element) : a.element == b.element);
}

// A matrix of one row or one column is as good as a vector.
static HlslType flattened(HlslType type) {
    return type.rows == 1 || type.columns == 1 ? type_vector(type.scalar, type_size(type)) : type;
}

static bool number_converts(HlslType from, HlslType to) {
    if (type_size(from) == 1 || type_size(to) == 1)
        return true;
    if (from.rows && to.rows)
        return to.rows <= from.rows && to.columns <= from.columns;
    from = flattened(from);
    to = flattened(to);
    return from.rows || to.rows ? type_size(from) == type_size(to) : to.columns <= from.columns;
}

bool type_converts(HlslType from, HlslType to) {
    if (from.kind == KIND_UNKNOWN || to.kind == KIND_UNKNOWN)
        return true;
    if (from.kind == KIND_NUMBER && to.kind == KIND_NUMBER)
        return number_converts(from, to);
    if (from.kind == KIND_VOID || to.kind == KIND_VOID || from.kind >= KIND_SAMPLER ||
        to.kind >= KIND_SAMPLER)
        return from.kind == to.kind;
    return !type_size(from) || !type_size(to) || type_size(from) == type_size(to);
}

bool type_combine(HlslType a, HlslType b, HlslType *result) {
    *result = (HlslType){KIND_UNKNOWN};
    if (a.kind != KIND_NUMBER || b.kind != KIND_NUMBER)
        return (a.kind == KIND_NUMBER || !a.kind) && (b.kind == KIND_NUMBER || !b.kind);
    if (type_size(a) == 1 || type_size(b) == 1) {
        *result = type_size(a) == 1 ? b : a;
    } else if (!a.rows == !b.rows) {
        *result = a.columns < b.columns ? a : b;
        result->rows = a.rows < b.rows ? a.rows : b.rows;
    } else {
        return number_converts(a, b) || number_converts(b, a);
    }
    result->scalar = a.scalar > b.scalar ? a.scalar : b.scalar;
    return true;
}

// _m00_m11 counts from 0, and _11_22 from 1.
static unsigned count_cells(HlslType matrix, Text letters) {
    unsigned count = 0;
    for (text_cut(&letters, '_'); letters.size; count++) {
        Text cell = text_cut(&letters, '_');
        size_t skip = text_starts_with(cell, "m");
        char first = skip ? '0' : '1';
        if (cell.size != 2 + skip || (unsigned)(cell.data[skip] - first) >= matrix.rows ||
            (unsigned)(cell.data[skip + 1] - first) >= matrix.columns)
            return 0;
    }
    return count;
}

bool type_swizzle(HlslType type, Text letters, HlslType *result, bool *has_repeats) {
    unsigned count =
        type.rows ? (letters.data[0] == '_') * count_cells(type, letters) : (unsigned)letters.size;
    const char *set = strchr("xyzw", letters.data[0]) ? "xyzw" : "rgba";
    *has_repeats = false;
    for (size_t i = 0; !type.rows && i < letters.size; i++) {
        if (!memchr(set, letters.data[i], type.columns))
            return false;
        *has_repeats = *has_repeats || memchr(letters.data, letters.data[i], i);
    }
    *result = type_vector(type.scalar, count);
    return count >= 1 && count <= 4;
}

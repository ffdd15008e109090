// HLSL's own functions, and the methods of its textures and buffers.
#include "hlsl/checker.h"

typedef enum Result {
    GIVES_COMMON, // the type to which all its arguments convert
    GIVES_FLOATS, // the same shape, of floats
    GIVES_WHOLES,
    GIVES_SCALAR,
    GIVES_VECTOR3,
    GIVES_PRODUCT,
    GIVES_TRANSPOSE,
    GIVES_TEXEL,
    GIVES_NOTHING,
    GIVES_UNKNOWN,
} Result;

typedef struct Intrinsic {
    const char *names;
    uint8_t least, most; // arguments
    Result result;
} Intrinsic;

static const Intrinsic INTRINSICS[] = {
    {"abs", 1, 1, GIVES_COMMON},
    {"max min", 2, 2, GIVES_COMMON},
    {"clamp mad", 3, 3, GIVES_COMMON},
    {"acos asin atan ceil cos cosh ddx ddx_coarse ddx_fine ddy ddy_coarse ddy_fine degrees exp "
     "exp2 floor frac fwidth log log10 log2 normalize radians rcp round rsqrt saturate sin sinh "
     "sqrt tan tanh trunc asfloat f16tof32",
     1, 1, GIVES_FLOATS},
    {"atan2 fmod frexp ldexp modf pow reflect step", 2, 2, GIVES_FLOATS},
    {"faceforward fma lerp refract smoothstep", 3, 3, GIVES_FLOATS},
    {"asint asuint countbits f32tof16 firstbithigh firstbitlow isfinite isinf isnan reversebits "
     "sign",
     1, 1, GIVES_WHOLES},
    {"all any determinant length noise", 1, 1, GIVES_SCALAR},
    {"distance dot", 2, 2, GIVES_SCALAR},
    {"cross", 2, 2, GIVES_VECTOR3},
    {"mul", 2, 2, GIVES_PRODUCT},
    {"transpose", 1, 1, GIVES_TRANSPOSE},
    {"tex1D tex2D tex3D texCUBE", 2, 4, GIVES_TEXEL},
    {"tex1Dbias tex2Dbias tex3Dbias texCUBEbias tex1Dlod tex2Dlod tex3Dlod texCUBElod tex1Dproj "
     "tex2Dproj tex3Dproj texCUBEproj",
     2, 2, GIVES_TEXEL},
    {"tex1Dgrad tex2Dgrad tex3Dgrad texCUBEgrad", 4, 4, GIVES_TEXEL},
    {"clip", 1, 1, GIVES_NOTHING},
    {"sincos", 3, 3, GIVES_NOTHING},
    {"abort AllMemoryBarrier AllMemoryBarrierWithGroupSync DeviceMemoryBarrier "
     "DeviceMemoryBarrierWithGroupSync GroupMemoryBarrier GroupMemoryBarrierWithGroupSync",
     0, 0, GIVES_NOTHING},
    {"asdouble asuint lit dst msad4 printf errorf D3DCOLORtoUBYTE4 CheckAccessFullyMapped "
     "Interlocked* Evaluate* GetRenderTargetSample* Process* Wave* Quad* NonUniformResourceIndex "
     "GetAttributeAtVertex",
     0, UINT8_MAX, GIVES_UNKNOWN},
};

void intrinsics_add_names(Arena *arena, StringList *names) {
    for (size_t i = 0; i < COUNT_OF(INTRINSICS) - 1; i++)
        for (Text rest = text_of(INTRINSICS[i].names); rest.size;)
            PUSH(arena, *names, string_from(arena, text_cut(&rest, ' ')));
}

static void note_gradient(HlslChecker *checker, const Lexeme *name) {
    if (checker->function && !checker->function->gradient)
        checker->function->gradient = name;
}

// FXC narrows whichever side is too large, so any two numbers multiply.
static HlslType product(HlslType a, HlslType b, HlslType common) {
    if (a.kind != KIND_NUMBER || b.kind != KIND_NUMBER || type_size(a) == 1 || type_size(b) == 1)
        return common;
    HlslType type = type_vector(a.scalar > b.scalar ? a.scalar : b.scalar, b.rows   ? b.columns
                                                                           : a.rows ? a.rows
                                                                                    : 1);
    type.rows = b.rows ? a.rows : 0;
    return type;
}

static bool samples(HlslChecker *checker, const Lexeme *name, const Values *arguments) {
    unsigned coordinates = is_digit(name->text.data[3]) ? (unsigned)(name->text.data[3] - '0') : 3;
    HlslType sampler = arguments->items[0].type;
    bool takes_four = text_ends_with(name->text, "bias") || text_ends_with(name->text, "lod") ||
                      text_ends_with(name->text, "proj");
    if (arguments->count == 2 && !text_ends_with(name->text, "lod"))
        note_gradient(checker, name);
    return arguments->count != 3 && type_converts(sampler, (HlslType){KIND_SAMPLER}) &&
           type_converts(arguments->items[1].type,
                         type_vector(SCALAR_FLOAT, takes_four ? 4 : coordinates));
}

static bool fits(HlslChecker *checker, const Intrinsic *intrinsic, const Lexeme *name,
                 const Values *arguments, HlslType *result) {
    *result = (HlslType){intrinsic->result == GIVES_NOTHING ? KIND_VOID : KIND_UNKNOWN};
    if (arguments->count < intrinsic->least || arguments->count > intrinsic->most)
        return false;
    if (intrinsic->result == GIVES_UNKNOWN || !arguments->count)
        return true;
    const Value *first = arguments->items;
    if (intrinsic->result == GIVES_TEXEL) {
        *result = type_vector(SCALAR_FLOAT, 4);
        return samples(checker, name, arguments);
    }
    HlslType common = first->type;
    EACH(const Value, argument, *arguments)
        if (!type_combine(common, argument->type, &common) &&
            (intrinsic->result != GIVES_PRODUCT || argument->type.kind != KIND_NUMBER))
            return false;
    if (lexeme_in(name, "ddx* ddy* fwidth"))
        note_gradient(checker, name);
    switch (intrinsic->result) {
    case GIVES_FLOATS: common.scalar = common.kind ? SCALAR_FLOAT : 0; break;
    case GIVES_WHOLES: common.scalar = common.kind ? SCALAR_INT : 0; break;
    case GIVES_SCALAR:
        common = type_vector(lexeme_in(name, "all any") ? SCALAR_BOOL : common.scalar, 1);
        break;
    case GIVES_VECTOR3:
        *result = type_vector(SCALAR_FLOAT, 3);
        return type_converts(common, *result);
    case GIVES_PRODUCT: common = product(first[0].type, first[1].type, common); break;
    case GIVES_TRANSPOSE:
        common = common.rows ? (HlslType){KIND_NUMBER, common.scalar, common.columns,
                                          .columns = common.rows}
                             : (HlslType){KIND_UNKNOWN};
        break;
    case GIVES_NOTHING: return true;
    default: break;
    }
    *result = common;
    return true;
}

CallFit call_intrinsic(HlslChecker *checker, const Lexeme *name, const Values *arguments,
                       HlslType *result) {
    CallFit fit = CALL_UNKNOWN;
    for (const Intrinsic *intrinsic = INTRINSICS;
         intrinsic < INTRINSICS + COUNT_OF(INTRINSICS) && fit != CALL_RIGHT; intrinsic++)
        if (lexeme_in(name, intrinsic->names))
            fit = fits(checker, intrinsic, name, arguments, result) ? CALL_RIGHT : CALL_WRONG;
    return fit;
}

CallFit call_method(HlslChecker *checker, HlslType object, const Lexeme *name,
                    const Values *arguments, HlslType *result) {
    *result =
        object.element && lexeme_in(name, "Sample SampleBias SampleLevel SampleGrad Load Consume")
            ? *object.element
            : (HlslType){KIND_UNKNOWN};
    if (!lexeme_in(name,
                   "Sample SampleBias SampleLevel SampleGrad SampleCmp SampleCmpLevelZero Gather*"))
        return lexeme_in(name,
                         "Load Load2 Load3 Load4 Store Store2 Store3 Store4 Consume Append "
                         "RestartStrip GetDimensions GetSamplePosition CalculateLevelOfDetail* "
                         "IncrementCounter DecrementCounter Interlocked*")
                   ? CALL_RIGHT
                   : CALL_UNKNOWN;
    if (lexeme_in(name, "Sample SampleBias SampleCmp"))
        note_gradient(checker, name);
    size_t least = lexeme_in(name, "Sample Gather*") ? 2 : lexeme_is(name, "SampleGrad") ? 4 : 3;
    bool is_right = arguments->count >= least &&
                    type_converts(arguments->items[0].type, (HlslType){KIND_SAMPLER}) &&
                    type_converts(arguments->items[1].type,
                                  type_vector(SCALAR_FLOAT, object.columns ? object.columns : 1));
    return is_right ? CALL_RIGHT : CALL_WRONG;
}

#include "shader/obstacles.h"

#include "base/limits.h"
#include "spirv/facts.h"
#include "spirv/threads.h"

#include <GLSL.std.450.h>

enum { HLSL = 1, METAL = 2, BOTH = HLSL | METAL };

// An instruction, and what the rules ask about it.
typedef struct Subject {
    const Spirv *spirv;
    const Instruction *one;
    uint32_t function;        // of GLSL.std.450
    const Instruction *image; // the type of the texture that it works on; else null
    uint32_t pointer;         // that it loads from or stores to; else 0
    SpvBuiltIn built_in;      // that the pointer is into
} Subject;

// A rule holds for an instruction that has all that it gives.
typedef struct Rule {
    uint32_t languages;
    DiagnosticKind kind;
    const char *words, *message; // the message follows the language's name
    SpvOp first, last;
    uint32_t first_function, last_function;
    SpvBuiltIn built_in; // never the position, which is 0
    bool (*holds)(const Subject *subject);
} Rule;

enum { IMAGE_TEXEL, IMAGE_SHAPE, IMAGE_IS_DEPTH, IMAGE_IS_ARRAY, IMAGE_HAS_SAMPLES, IMAGE_USE };

static bool compares(const Instruction *one) {
    return one->op == SpvOpImageSampleDrefImplicitLod ||
           one->op == SpvOpImageSampleDrefExplicitLod ||
           one->op == SpvOpImageSampleProjDrefImplicitLod ||
           one->op == SpvOpImageSampleProjDrefExplicitLod;
}

// The mask of a read's optional operands, which follow it; null when it has none.
static const uint32_t *image_operands(const Instruction *one) {
    bool gathers = one->op == SpvOpImageGather || one->op == SpvOpImageDrefGather;
    uint32_t at = compares(one) || gathers ? 3 : 2;
    return one->op >= SpvOpImageSampleImplicitLod && one->op <= SpvOpImageDrefGather &&
                   one->count > at
               ? &one->operands[at]
               : NULL;
}

static bool has_operand(const Instruction *one, uint32_t mask) {
    return image_operands(one) && (*image_operands(one) & mask);
}

static bool chooses_level(const Subject *subject) {
    const uint32_t *operands = image_operands(subject->one);
    if (has_operand(subject->one, SpvImageOperandsGradMask) &&
        !spirv_is_zero(subject->spirv, operands[2]))
        return true;
    return has_operand(subject->one, SpvImageOperandsBiasMask | SpvImageOperandsLodMask |
                                         SpvImageOperandsGradMask) &&
           !spirv_is_zero(subject->spirv, operands[1]);
}

static bool compares_at_level(const Subject *subject) {
    return compares(subject->one) && chooses_level(subject);
}

static bool has_shape(const Subject *subject, SpvDim shape) {
    return subject->image && subject->image->operands[IMAGE_SHAPE] == shape;
}

static bool is_rectangle(const Subject *subject) {
    return has_shape(subject, SpvDimRect);
}

static bool is_texel_buffer(const Subject *subject) {
    return has_shape(subject, SpvDimBuffer);
}

static bool is_depth_row(const Subject *subject) {
    return has_shape(subject, SpvDim1D) && subject->image->operands[IMAGE_IS_DEPTH];
}

static bool refines_row_read(const Subject *subject) {
    return has_shape(subject, SpvDim1D) &&
           (chooses_level(subject) || has_operand(subject->one, SpvImageOperandsConstOffsetMask |
                                                                    SpvImageOperandsOffsetMask));
}

static bool is_multisampled_image(const Subject *subject) {
    return subject->image && subject->image->operands[IMAGE_HAS_SAMPLES] &&
           subject->image->operands[IMAGE_USE] == 2 && !has_shape(subject, SpvDimSubpassData);
}

static bool has_four_offsets(const Subject *subject) {
    return has_operand(subject->one, SpvImageOperandsConstOffsetsMask);
}

static bool filters_integers(const Subject *subject) {
    return subject->image && subject->one->op != SpvOpImageFetch &&
           spirv_at(subject->spirv, subject->image->operands[IMAGE_TEXEL])->op == SpvOpTypeInt;
}

static bool gives(const Subject *subject, SpvOp kind, uint32_t bits) {
    uint32_t value = subject->one->op == SpvOpStore ? subject->one->operands[1] : subject->one->id;
    const Instruction *source = value ? spirv_at(subject->spirv, value) : NULL;
    return source && source->type &&
           spirv_type_holds(subject->spirv, spirv_at(subject->spirv, source->type), kind, bits);
}

static bool is_double(const Subject *subject) {
    return gives(subject, SpvOpTypeFloat, 64);
}

static bool is_byte(const Subject *subject) {
    return gives(subject, SpvOpTypeInt, 8);
}

static bool is_short(const Subject *subject) {
    return gives(subject, SpvOpTypeInt, 16);
}

static bool is_double_function(const Subject *subject) {
    uint32_t function = subject->function;
    bool is_exact = function == GLSLstd450FAbs || function == GLSLstd450FMin ||
                    function == GLSLstd450FMax || function == GLSLstd450FClamp ||
                    function == GLSLstd450Fma;
    return (subject->one->op == SpvOpFMod || (function && !is_exact)) && is_double(subject);
}

static bool is_varying(const Subject *subject) {
    SpvStorageClass storage =
        subject->pointer ? spirv_storage(subject->spirv, subject->pointer) : SpvStorageClassMax;
    return storage == SpvStorageClassInput || storage == SpvStorageClassOutput;
}

static bool is_double_varying(const Subject *subject) {
    return is_varying(subject) && is_double(subject);
}

static const Instruction *varying_decoration(const Subject *subject, SpvDecoration which) {
    return is_varying(subject)
               ? spirv_decoration(subject->spirv, spirv_root(subject->spirv, subject->pointer)->id,
                                  WHOLE, which)
               : NULL;
}

static bool shares_location(const Subject *subject) {
    const Instruction *component = varying_decoration(subject, SpvDecorationComponent);
    return component && component->operands[2] > 0;
}

static bool is_captured(const Subject *subject) {
    return varying_decoration(subject, SpvDecorationOffset) != NULL;
}

static bool is_not_one(const Subject *subject) {
    double size = 0;
    return !spirv_number(subject->spirv, subject->one->operands[1], &size) || size != 1;
}

// spirv_fix_texture_indices has dealt with the rest.
static bool picks_resource(const Subject *subject) {
    const Spirv *spirv = subject->spirv;
    const Instruction *one = subject->one;
    bool passes_on = one->op == SpvOpFunctionCall || one->op == SpvOpImageWrite ||
                     one->op == SpvOpImageTexelPointer;
    for (uint32_t i = 0; i < (passes_on ? one->count : one->op == SpvOpAccessChain); i++) {
        const Instruction *chain = passes_on ? spirv_at(spirv, one->operands[i]) : one;
        chain = chain && chain->op == SpvOpLoad ? spirv_at(spirv, chain->operands[0]) : chain;
        if (chain && chain->op == SpvOpAccessChain &&
            spirv_pointee(spirv, chain->operands[0])->op == SpvOpTypeArray &&
            !spirv_number(spirv, chain->operands[1], &(double){0}) &&
            (passes_on ? spirv_storage(spirv, chain->id) == SpvStorageClassUniformConstant
                       : spirv_is_in_buffer(spirv, chain->id)))
            return true;
    }
    return false;
}

static bool writes_from_vertex(const Subject *subject) {
    const Instruction *one = subject->one;
    bool writes = one->op == SpvOpImageWrite ||
                  (one->op > SpvOpAtomicLoad && one->op <= SpvOpAtomicXor) ||
                  (one->op == SpvOpStore && spirv_is_in_buffer(subject->spirv, subject->pointer));
    return writes &&
           spirv_find(subject->spirv, SpvOpEntryPoint)->operands[0] == SpvExecutionModelVertex;
}

// SPIRV-Cross writes the functions of most extensions under their GLSL names.
static bool is_extension(const Subject *subject) {
    SpvOp op = subject->one->op;
    if (op == SpvOpExtInst)
        return !subject->function &&
               spirv_at(subject->spirv, subject->one->type)->op != SpvOpTypeVoid;
    return op >= SpvOpSubgroupBallotKHR && op != SpvOpDemoteToHelperInvocation &&
           op != SpvOpIsHelperInvocationEXT && op != SpvOpBeginInvocationInterlockEXT &&
           op != SpvOpEndInvocationInterlockEXT;
}

#define CANNOT DIAG_CANNOT_CONVERT
#define ROUGHLY DIAG_APPROXIMATED
#define PARTLY DIAG_NOT_PORTABLE
#define OP(name) .first = SpvOp##name, .last = SpvOp##name
#define LACKS(languages, name, word, advice)                                                       \
    { languages, CANNOT, word, "has no " word advice, .built_in = SpvBuiltIn##name }
#define READS "texture* texel* shadow*"

// clang-format off
static const Rule RULES[] = {
    LACKS(BOTH, DrawIndex, "gl_DrawID", "; pass it in as a uniform"),
    LACKS(BOTH, ShadingRateKHR, "gl_ShadingRateEXT", ""),
    LACKS(BOTH, PrimitiveShadingRateKHR, "gl_PrimitiveShadingRateEXT", ""),
    LACKS(BOTH, BaryCoordKHR, "gl_BaryCoordEXT", ""),
    LACKS(BOTH, FragStencilRefEXT, "gl_FragStencilRefARB", ""),
    LACKS(HLSL, SamplePosition, "gl_SamplePosition", ""),
    LACKS(HLSL, ViewportIndex, "gl_ViewportIndex", ""),
    LACKS(HLSL, DeviceIndex, "gl_DeviceIndex", ""),
    LACKS(HLSL, ViewIndex, "gl_ViewIndex", ""),
    LACKS(METAL, CullDistance, "gl_CullDistance", ""),
    LACKS(METAL, PrimitiveId, "gl_PrimitiveID", ""),
    LACKS(METAL, HelperInvocation, "gl_HelperInvocation", ""),
    {HLSL, PARTLY, "gl_HelperInvocation", "has no gl_HelperInvocation; this needs DXC and shader model 6.6",
     .built_in = SpvBuiltInHelperInvocation},
    {HLSL, PARTLY, "helperInvocationEXT", "cannot tell a helper; this needs DXC and shader model 6.6",
     OP(IsHelperInvocationEXT)},
    {METAL, ROUGHLY, "gl_ViewIndex", "draws one view at a time, so this is always 0", .built_in = SpvBuiltInViewIndex},
    {HLSL, ROUGHLY, "gl_PointCoord", "draws points of one pixel, so this is always (0.5, 0.5)",
     .built_in = SpvBuiltInPointCoord},
    {HLSL, ROUGHLY, "gl_PointSize", "draws points of one pixel, whatever this says", OP(Store),
     .built_in = SpvBuiltInPointSize, .holds = is_not_one},

    {METAL, CANNOT, "double dvec* dmat* packDouble2x32 unpackDouble2x32", "has no double precision", .holds = is_double},
    {HLSL, CANNOT, "", "cannot take a double as an input or an output", .holds = is_double_varying},
    {HLSL, ROUGHLY, "", "works this function of a double out in single precision", .holds = is_double_function},
    {HLSL, PARTLY, "dot", "has this dot product of doubles, but DXC refuses it", OP(Dot), .holds = is_double},
    {HLSL, CANNOT, "int8_t uint8_t i8vec* u8vec*", "has no 8-bit integers", .holds = is_byte},
    {HLSL, ROUGHLY, "int16_t uint16_t i16vec* u16vec*", "may give a 16-bit integer more bits, so it need not wrap around",
     .holds = is_short},
    {HLSL, CANNOT, "uaddCarry usubBorrow umulExtended imulExtended", "has no arithmetic with a carry or a high half",
     .first = SpvOpIAddCarry, SpvOpSMulExtended},
    {HLSL, CANNOT, "asinh acosh atanh", "has no asinh, acosh or atanh",
     .first_function = GLSLstd450Asinh, GLSLstd450Atanh},
    {HLSL, CANNOT, "interpolateAt*", "cannot interpolate again at the centroid; declare the input centroid",
     .first_function = GLSLstd450InterpolateAtCentroid, GLSLstd450InterpolateAtCentroid},
    {HLSL, CANNOT, "interpolateAt*", "interpolates only at sixteenths of a pixel",
     .first_function = GLSLstd450InterpolateAtOffset, GLSLstd450InterpolateAtOffset},
    {BOTH, CANNOT, "", "has nothing like this function of an extension", .holds = is_extension},

    {BOTH, CANNOT, READS " image*", "has no rectangle textures; use a sampler2D, and divide by textureSize", .holds = is_rectangle},
    {BOTH, CANNOT, READS, "cannot gather at four offsets; call textureGatherOffset for each", .holds = has_four_offsets},
    {HLSL, CANNOT, READS, "cannot sample a texture of integers; use texelFetch",
     .first = SpvOpImageSampleImplicitLod, SpvOpImageDrefGather, .holds = filters_integers},
    {HLSL, CANNOT, READS, "gets no gather with a comparison from SPIRV-Cross", OP(ImageDrefGather)},
    {HLSL, ROUGHLY, READS, "cannot choose the level of a shadow map: it reads level 0, or leaves out the bias",
     .holds = compares_at_level},
    {METAL, PARTLY, READS, "compares only with level 0 on macOS; another needs MSL 2.3", .holds = compares_at_level},
    {HLSL, ROUGHLY, READS, "gives the level that is read for both components", OP(ImageQueryLod)},
    {METAL, CANNOT, READS, "has no 1D shadow maps", .holds = is_depth_row},
    {METAL, ROUGHLY, READS, "has no levels or offsets for a 1D texture", .holds = refines_row_read},
    {METAL, ROUGHLY, READS " image*", "has no buffer textures; bind a 2D texture 4,096 texels wide", .holds = is_texel_buffer},
    {BOTH, CANNOT, "image*", "has no multisampled images", .holds = is_multisampled_image},
    {METAL, CANNOT, "imageAtomic*", "has no atomics on images; use a buffer", OP(ImageTexelPointer)},
    {HLSL, PARTLY, "", "wants a constant index here, so FXC may refuse this; DXC takes it", .holds = picks_resource},

    {HLSL, CANNOT, "", "cannot give two variables one location", .holds = shares_location},
    {BOTH, ROUGHLY, "", "has no transform feedback, so this output is not captured", .holds = is_captured},
    {METAL, ROUGHLY, "", "draws nothing with a vertex function that writes to memory", .holds = writes_from_vertex},
};
// clang-format on

static Subject subject_of(const Spirv *spirv, const Instruction *one) {
    Subject subject = {spirv, one, spirv_glsl_function(spirv, one), .built_in = SpvBuiltInMax};
    if (one->op == SpvOpLoad || one->op == SpvOpStore) {
        subject.pointer = one->operands[0];
        subject.built_in = spirv_built_in(spirv, subject.pointer);
    }
    if (one->op > SpvOpSampledImage && one->op <= SpvOpImageQuerySamples) {
        const Instruction *type = spirv_type_of(spirv, one->operands[0]);
        subject.image = type->op == SpvOpTypeSampledImage ? spirv_part_type(spirv, type, 0) : type;
    }
    return subject;
}

static bool applies(const Rule *rule, const Subject *subject) {
    return (!rule->first || (subject->one->op >= rule->first && subject->one->op <= rule->last)) &&
           (!rule->first_function || (subject->function >= rule->first_function &&
                                      subject->function <= rule->last_function)) &&
           (!rule->built_in || subject->built_in == rule->built_in) &&
           (!rule->holds || rule->holds(subject));
}

static uint64_t size_of(const Spirv *spirv, const Instruction *type) {
    uint64_t size = type->op == SpvOpTypeStruct ? 0 : spirv_part_count(spirv, type);
    for (uint32_t i = 0; type->op == SpvOpTypeStruct && i < type->count; i++)
        size += size_of(spirv, spirv_part_type(spirv, type, i));
    return type->op == SpvOpTypeStruct ? size
           : size                      ? size * size_of(spirv, spirv_part_type(spirv, type, 0))
                                       : 4;
}

static void find_in_threads(Arena *arena, Spirv *spirv, Obstacles *obstacles) {
    enum { MOST_SHARED_BYTES = 32768 };
    ThreadHazards hazards = spirv_thread_hazards(spirv);
    EACH(const Instruction *, barrier, hazards.barriers)
        PUSH(arena, *obstacles,
             (Obstacle){PARTLY, (*barrier)->line, "barrier",
                        "FXC may refuse this barrier: whether a thread gets here depends on its "
                        "number or on shared memory"});
    EACH(const Instruction *, race, hazards.races)
        PUSH(arena, *obstacles,
             (Obstacle){PARTLY, (*race)->line, "",
                        "FXC may refuse this as a race: every thread of the group writes to the "
                        "same place"});
    uint64_t bytes = 0;
    for (const Instruction *one = spirv->first;
         one != spirv->functions && bytes <= MOST_SHARED_BYTES; one = one->next) {
        if (one->op == SpvOpVariable && one->operands[0] == SpvStorageClassWorkgroup)
            bytes += size_of(spirv, spirv_pointee(spirv, one->id));
        if (bytes > MOST_SHARED_BYTES)
            PUSH(arena, *obstacles,
                 (Obstacle){CANNOT, 0, string_from(arena, text_of(spirv_name(spirv, one->id))),
                            "HLSL 5.0 has room for 32 KiB of shared variables"});
    }
}

void obstacles_find(Arena *arena, Spirv *spirv, Language language, Obstacles *obstacles) {
    uint32_t which = language_is_hlsl(language) ? HLSL : language == LANGUAGE_METAL ? METAL : 0;
    // What rules a language out is said once; what only differs, on each line.
    uint32_t last_lines[COUNT_OF(RULES)] = {0};
    EACH_INSTRUCTION(one, which ? spirv->functions : NULL) {
        Subject subject = subject_of(spirv, one);
        for (size_t i = 0; i < COUNT_OF(RULES); i++) {
            const Rule *rule = &RULES[i];
            bool is_said = last_lines[i] && (rule->kind == CANNOT || last_lines[i] == one->line ||
                                             obstacles->count > LIMIT_DIAGNOSTICS);
            if (!(rule->languages & which) || is_said || !applies(rule, &subject))
                continue;
            last_lines[i] = one->line;
            PUSH(arena, *obstacles,
                 (Obstacle){rule->kind, one->line, rule->words,
                            string_format(arena, "%s %s", which == HLSL ? "HLSL 5.0" : "Metal 2.0",
                                          rule->message)});
        }
    }
    if (which == HLSL)
        find_in_threads(arena, spirv, obstacles);
}

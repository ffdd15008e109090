#include "spirv/facts.h"
#include "spirv/passes.h"

enum { ALL_BUT_SIGN = 0x7fffffff, INFINITE = 0x7f800000, A_HALF = 0x3f000000, TWO = 0x40000000 };

void spirv_test_bits_for_nan(Spirv *spirv) {
    EACH_INSTRUCTION(one, spirv->functions) {
        if ((one->op != SpvOpIsNan && one->op != SpvOpIsInf) ||
            !spirv_type_holds(spirv, spirv_type_of(spirv, one->operands[0]), SpvOpTypeFloat, 32))
            continue;
        uint32_t width = spirv_part_count(spirv, spirv_at(spirv, one->type));
        uint32_t type = spirv_vector_type(spirv, spirv_int_type(spirv, false), width ? width : 1);
        uint32_t bits = spirv_compute(spirv, one, SpvOpBitcast, type, OPERANDS(one->operands[0]));
        uint32_t size = spirv_compute(spirv, one, SpvOpBitwiseAnd, type,
                                      OPERANDS(bits, spirv_constant(spirv, type, ALL_BUT_SIGN)));
        spirv_change(spirv, one, one->op == SpvOpIsNan ? SpvOpUGreaterThan : SpvOpIEqual,
                     OPERANDS(size, spirv_constant(spirv, type, INFINITE)));
    }
}

// One pointer to gl_Position, or into it, that the stage writes; null when it writes none.
static const Instruction *written_position(const Spirv *spirv) {
    EACH_INSTRUCTION(one, spirv->functions)
        if (one->op == SpvOpStore && spirv_built_in(spirv, one->operands[0]) == SpvBuiltInPosition)
            return spirv_at(spirv, one->operands[0]);
    return NULL;
}

typedef struct Mover {
    Spirv *spirv;
    const Instruction *position;
    uint32_t real;
} Mover;

// A pointer to one component of the position, or for WHOLE to all of it.
static uint32_t point_at(const Mover *mover, Instruction *before, int32_t component) {
    Spirv *spirv = mover->spirv;
    const uint32_t *path = mover->position->operands;
    uint32_t type = component == WHOLE ? spirv_vector_type(spirv, mover->real, 4) : mover->real;
    uint32_t index = spirv_constant(spirv, spirv_int_type(spirv, false),
                                    component == WHOLE ? 0 : (uint32_t)component);
    return spirv_compute(
        spirv, before, SpvOpAccessChain, spirv_pointer_type(spirv, SpvStorageClassOutput, type),
        (Operands){(const uint32_t[]){path[0], path[1], index}, component == WHOLE ? 2 : 3});
}

static uint32_t read_component(const Mover *mover, Instruction *before, int32_t component) {
    return spirv_compute(mover->spirv, before, SpvOpLoad, mover->real,
                         OPERANDS(point_at(mover, before, component)));
}

static void move_position(const Mover *mover, Instruction *exit, bool flip_y, DepthChange depth) {
    Spirv *spirv = mover->spirv;
    uint32_t real = mover->real;
    if (depth != DEPTH_AS_IS) {
        uint32_t z = read_component(mover, exit, 2);
        uint32_t w = read_component(mover, exit, 3);
        if (depth == DEPTH_FROM_ZERO)
            z = spirv_compute(spirv, exit, SpvOpFMul, real,
                              OPERANDS(spirv_compute(spirv, exit, SpvOpFAdd, real, OPERANDS(z, w)),
                                       spirv_constant(spirv, real, A_HALF)));
        else
            z = spirv_compute(spirv, exit, SpvOpFSub, real,
                              OPERANDS(spirv_compute(spirv, exit, SpvOpFMul, real,
                                                     OPERANDS(spirv_constant(spirv, real, TWO), z)),
                                       w));
        spirv_insert(spirv, exit, SpvOpStore, 0, OPERANDS(point_at(mover, exit, 2), z));
    }
    if (flip_y) {
        uint32_t y = spirv_compute(spirv, exit, SpvOpFNegate, real,
                                   OPERANDS(read_component(mover, exit, 1)));
        spirv_insert(spirv, exit, SpvOpStore, 0, OPERANDS(point_at(mover, exit, 1), y));
    }
}

void spirv_move_clip_space(Spirv *spirv, bool flip_y, DepthChange depth) {
    Mover mover = {spirv, flip_y || depth != DEPTH_AS_IS ? written_position(spirv) : NULL};
    if (!mover.position)
        return;
    mover.real = spirv_declare(spirv, SpvOpTypeFloat, 0, OPERANDS(32));
    bool returns_vertex =
        spirv_find(spirv, SpvOpEntryPoint)->operands[0] != SpvExecutionModelGeometry;
    EACH_INSTRUCTION(one, spirv->functions) {
        returns_vertex =
            returns_vertex && one->op != SpvOpFunctionEnd; // main is the first function
        if (one->op == SpvOpReturn && returns_vertex) {
            move_position(&mover, one, flip_y, depth);
        } else if (one->op == SpvOpEmitVertex || one->op == SpvOpEmitStreamVertex) {
            // Drivers keep the outputs after a vertex, and shaders count on that.
            uint32_t kept =
                spirv_compute(spirv, one, SpvOpLoad, spirv_vector_type(spirv, mover.real, 4),
                              OPERANDS(point_at(&mover, one, WHOLE)));
            move_position(&mover, one, flip_y, depth);
            Instruction *after = one->next;
            spirv_insert(spirv, after, SpvOpStore, 0,
                         OPERANDS(point_at(&mover, after, WHOLE), kept));
        }
    }
}

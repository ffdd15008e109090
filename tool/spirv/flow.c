#include "spirv/flow.h"

enum { MOST_UNROLLED_STEPS = 64 };

// glslang writes a statement's blocks between its head and the block where its paths merge.
Flow flow_of(Spirv *spirv) {
    Arena *arena = spirv->arena;
    Flow flow = {spirv, .blocks = NEW_ARRAY(arena, Block *, spirv->definitions.count)};
    Block *block = NULL;
    Block *open = NULL;
    EACH_INSTRUCTION(one, spirv->functions) {
        if (one->op == SpvOpFunction) {
            PUSH(arena, flow.functions, (Function){one});
        } else if (one->op == SpvOpFunctionEnd) {
            block = open = NULL;
        } else if (one->op == SpvOpLabel && flow.functions.count) {
            while (open && open->merge->operands[0] == one->id)
                open = open->parent;
            block = flow.blocks[one->id] = NEW(arena, Block);
            *block = (Block){one, one, .parent = open};
            PUSH(arena, LAST(flow.functions).blocks, block);
        } else if (block) {
            block->last = one;
            if (one->op == SpvOpLoopMerge || one->op == SpvOpSelectionMerge) {
                block->merge = one;
                open = block;
            }
        }
    }
    return flow;
}

uint32_t *block_target(const Block *block, uint32_t index) {
    const Instruction *last = block->last;
    switch (last->op) {
    case SpvOpBranch: return index == 0 ? last->operands : NULL;
    case SpvOpBranchConditional: return index < 2 ? &last->operands[1 + index] : NULL;
    case SpvOpSwitch: return 1 + 2 * index < last->count ? &last->operands[1 + 2 * index] : NULL;
    default: return NULL;
    }
}

Block *block_breakable(const Block *block) {
    Block *head = block->parent;
    while (head && !block_is_loop(head) && head->last->op != SpvOpSwitch)
        head = head->parent;
    return head;
}

bool block_is_within(const Block *block, const Block *head) {
    while (block && block != head)
        block = block->parent;
    return block != NULL;
}

static uint32_t loaded_variable(const Spirv *spirv, uint32_t value) {
    const Instruction *load = spirv_at(spirv, value);
    return load->op == SpvOpLoad && spirv_at(spirv, load->operands[0])->op == SpvOpVariable &&
                   spirv_storage(spirv, load->operands[0]) == SpvStorageClassFunction
               ? load->operands[0]
               : 0;
}

static bool holds(SpvOp comparison, double a, double b) {
    switch (comparison) {
    case SpvOpSLessThan:
    case SpvOpULessThan:
    case SpvOpFOrdLessThan: return a < b;
    case SpvOpSLessThanEqual:
    case SpvOpULessThanEqual:
    case SpvOpFOrdLessThanEqual: return a <= b;
    case SpvOpSGreaterThan:
    case SpvOpUGreaterThan:
    case SpvOpFOrdGreaterThan: return a > b;
    case SpvOpSGreaterThanEqual:
    case SpvOpFOrdGreaterThanEqual: return a >= b;
    case SpvOpINotEqual: return a != b;
    default: return true; // as far as we can tell, for ever
    }
}

static bool find_start(const Spirv *spirv, const Block *head, uint32_t counter, double *start) {
    for (const Instruction *one = head->label->previous; one->op != SpvOpLabel; one = one->previous)
        if (one->op == SpvOpStore && one->operands[0] == counter)
            return spirv_number(spirv, one->operands[1], start);
    return false;
}

// The loop may change its counter only once, by a constant, at the end of each round.
static bool find_step(const Flow *flow, const Block *head, uint32_t counter, double *step) {
    const Spirv *spirv = flow->spirv;
    uint32_t label = 0;
    size_t changes = 0;
    for (const Instruction *one = head->label; one->id != head->merge->operands[0];
         one = one->next) {
        label = one->op == SpvOpLabel ? one->id : label;
        if (one->op != SpvOpStore || one->operands[0] != counter)
            continue;
        const Instruction *sum = spirv_at(spirv, one->operands[1]);
        bool adds = sum->op == SpvOpIAdd || sum->op == SpvOpFAdd;
        if (label != head->merge->operands[1] ||
            !(adds || sum->op == SpvOpISub || sum->op == SpvOpFSub) ||
            loaded_variable(spirv, sum->operands[0]) != counter ||
            !spirv_number(spirv, sum->operands[1], step))
            return false;
        *step = adds ? *step : -*step;
        changes++;
    }
    return changes == 1;
}

uint32_t loop_counter(const Flow *flow, const Block *head) {
    const Spirv *spirv = flow->spirv;
    const Instruction *exit = flow->blocks[*block_target(head, 0)]->last;
    if (exit->op != SpvOpBranchConditional || exit->operands[2] != head->merge->operands[0])
        return 0;
    const Instruction *test = spirv_at(spirv, exit->operands[0]);
    if (test->op < SpvOpIEqual || test->op > SpvOpFUnordGreaterThanEqual)
        return 0;
    uint32_t counter = loaded_variable(spirv, test->operands[0]);
    double value, bound, step;
    if (!counter || !spirv_number(spirv, test->operands[1], &bound) ||
        !find_start(spirv, head, counter, &value) || !find_step(flow, head, counter, &step))
        return 0;
    for (int steps = 0; steps <= MOST_UNROLLED_STEPS; steps++)
        if (!holds(test->op, value + steps * step, bound))
            return counter;
    return 0;
}

bool loop_unroll_for(const Flow *flow, const Block *block, uint32_t value) {
    uint32_t variable = loaded_variable(flow->spirv, value);
    for (const Block *head = block->parent; variable && head; head = head->parent) {
        if (block_is_loop(head) && loop_counter(flow, head) == variable) {
            head->merge->operands[2] = SpvLoopControlUnrollMask;
            head->merge->count = 3;
            return flow->spirv->is_edited = true;
        }
    }
    return false;
}

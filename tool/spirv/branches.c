#include "spirv/flow.h"
#include "spirv/passes.h"

bool spirv_takes_derivative(const Instruction *instruction) {
    SpvOp op = instruction->op;
    return (op >= SpvOpDPdx && op <= SpvOpFwidthCoarse) || op == SpvOpImageQueryLod ||
           op == SpvOpImageSampleImplicitLod || op == SpvOpImageSampleDrefImplicitLod ||
           op == SpvOpImageSampleProjImplicitLod || op == SpvOpImageSampleProjDrefImplicitLod;
}

typedef enum Answer { NOT_ASKED, NO, YES } Answer;

// Whether a derivative is taken from `first` up to the label or the end of the function, in any
// call too. `answers` are by function; GLSL has no recursion.
static bool has_derivative(const Spirv *spirv, Answer *answers, const Instruction *first,
                           uint32_t label) {
    for (const Instruction *one = first;
         one->op != SpvOpFunctionEnd && (!label || one->id != label); one = one->next) {
        Answer *callee = one->op == SpvOpFunctionCall ? &answers[one->operands[0]] : NULL;
        if (callee && *callee == NOT_ASKED)
            *callee =
                has_derivative(spirv, answers, spirv_at(spirv, one->operands[0]), 0) ? YES : NO;
        if (spirv_takes_derivative(one) || (callee && *callee == YES))
            return true;
    }
    return false;
}

bool spirv_mark_loops(Spirv *spirv) {
    Flow flow = flow_of(spirv);
    Answer *answers = NEW_ARRAY(spirv->arena, Answer, spirv->definitions.count);
    bool has_any = false;
    EACH(const Function, function, flow.functions) {
        EACH(Block *, block, function->blocks) {
            Instruction *merge = (*block)->merge;
            if (!block_is_loop(*block))
                continue;
            bool takes_derivative = has_derivative(spirv, answers, merge, merge->operands[0]);
            bool asks_to_unroll = merge->operands[2] & SpvLoopControlUnrollMask;
            has_any = has_any || takes_derivative;
            // To HLSL, unlike GLSL, a loop that is asked to unroll and cannot is an error.
            if ((takes_derivative || asks_to_unroll) && !loop_counter(&flow, *block))
                spirv_change(spirv, merge, SpvOpLoopMerge,
                             OPERANDS(merge->operands[0], merge->operands[1],
                                      takes_derivative ? SpvLoopControlDontUnrollMask : 0));
        }
    }
    return has_any;
}

// HLSL's discard ends nothing, so what follows it can be whatever FXC wants to see.
static void end_plainly(Spirv *spirv, const Function *function, const Block *block) {
    Instruction *last = block->last;
    const Block *head = block_breakable(block);
    bool discards = last->op == SpvOpKill || last->op == SpvOpTerminateInvocation;
    bool is_in_switch = head && !block_is_loop(head);
    bool lacks_return =
        !block->parent && spirv_at(spirv, function->start->type)->op != SpvOpTypeVoid;
    if (!(discards || last->op == SpvOpUnreachable) || !(is_in_switch || lacks_return))
        return;
    if (discards)
        spirv_insert(spirv, last, SpvOpDemoteToHelperInvocation, 0, (Operands){0});
    if (is_in_switch)
        spirv_change(spirv, last, SpvOpBranch, OPERANDS(head->merge->operands[0]));
    else
        spirv_change(spirv, last, SpvOpReturnValue,
                     OPERANDS(spirv_declare(spirv, SpvOpConstantNull, function->start->type,
                                            (Operands){0})));
}

// The label that a `continue` in the block goes to, if that would leave a switch; else 0.
static uint32_t continue_from_switch(const Block *block) {
    const Block *head = block_breakable(block);
    const Block *loop = head;
    while (loop && !block_is_loop(loop))
        loop = loop->parent;
    bool continues = loop && loop != head && block->last->op == SpvOpBranch &&
                     block->last->operands[0] == loop->merge->operands[1];
    return continues ? block->last->operands[0] : 0;
}

// Each `continue` of the switch sets a flag and breaks, and a test after the switch continues.
static void continue_after_switch(Spirv *spirv, const Function *function, const Block *head,
                                  uint32_t target) {
    uint32_t type = spirv_bool_type(spirv);
    uint32_t flag = spirv_add_local(spirv, head->label, type);
    Instruction *rest = spirv_at(spirv, head->merge->operands[0]);
    uint32_t test = spirv_compute(spirv, rest, SpvOpLabel, 0, (Operands){0});
    uint32_t is_set = spirv_compute(spirv, rest, SpvOpLoad, type, OPERANDS(flag));
    spirv_insert(spirv, rest, SpvOpSelectionMerge, 0, OPERANDS(rest->id, 0));
    Instruction *branch =
        spirv_insert(spirv, rest, SpvOpBranchConditional, 0, OPERANDS(is_set, 0, rest->id));
    branch->operands[1] = spirv_compute(spirv, rest, SpvOpLabel, 0, (Operands){0});
    spirv_insert(spirv, rest, SpvOpBranch, 0, OPERANDS(target));

    spirv_insert(spirv, head->merge, SpvOpStore, 0,
                 OPERANDS(flag, spirv_declare(spirv, SpvOpConstantFalse, type, (Operands){0})));
    head->merge->operands[0] = test;
    EACH(Block *, block, function->blocks) {
        for (uint32_t n = 0; block_is_within(*block, head) && block_target(*block, n); n++) {
            uint32_t *label = block_target(*block, n);
            if (*label == target)
                spirv_insert(
                    spirv, (*block)->last, SpvOpStore, 0,
                    OPERANDS(flag, spirv_declare(spirv, SpvOpConstantTrue, type, (Operands){0})));
            if (*label == target || *label == rest->id)
                *label = test;
        }
    }
}

static bool fix_a_continue(Spirv *spirv) {
    Flow flow = flow_of(spirv);
    EACH(const Function, function, flow.functions) {
        EACH(Block *, block, function->blocks) {
            uint32_t target = continue_from_switch(*block);
            if (target) {
                continue_after_switch(spirv, function, block_breakable(*block), target);
                return true;
            }
        }
    }
    return false;
}

void spirv_fix_exits(Spirv *spirv) {
    while (spirv_find(spirv, SpvOpSwitch) && fix_a_continue(spirv)) {
    }
    Flow flow = flow_of(spirv);
    EACH(const Function, function, flow.functions)
        EACH(Block *, block, function->blocks)
            end_plainly(spirv, function, *block);
}

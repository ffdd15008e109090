#include "spirv/threads.h"

#include "spirv/flow.h"

typedef struct Tracer {
    const Spirv *spirv;
    // By id. A value or a variable may differ; a function may be called by only some threads; a
    // statement, by its head's label, may be run differently.
    bool *varies;
    bool *result_varies; // by function
    bool has_news;
    ThreadHazards hazards;
} Tracer;

static void mark(Tracer *tracer, bool *flag, bool is_set) {
    tracer->has_news = tracer->has_news || (is_set && !*flag);
    *flag = *flag || is_set;
}

static bool is_shared(const Spirv *spirv, uint32_t pointer) {
    return spirv_storage(spirv, pointer) == SpvStorageClassWorkgroup ||
           spirv_is_in_buffer(spirv, pointer);
}

static bool differs_by_itself(const Spirv *spirv, const Instruction *one) {
    if (one->op != SpvOpLoad)
        return one->op == SpvOpImageRead ||
               (one->op >= SpvOpAtomicLoad && one->op <= SpvOpAtomicXor);
    SpvBuiltIn built_in = spirv_built_in(spirv, one->operands[0]);
    return is_shared(spirv, one->operands[0]) || built_in == SpvBuiltInGlobalInvocationId ||
           built_in == SpvBuiltInLocalInvocationId || built_in == SpvBuiltInLocalInvocationIndex;
}

static void trace_call(Tracer *tracer, const Instruction *call, bool is_partial) {
    const Instruction *parameter = spirv_at(tracer->spirv, call->operands[0])->next;
    mark(tracer, &tracer->varies[call->operands[0]], is_partial);
    mark(tracer, &tracer->varies[call->id], tracer->result_varies[call->operands[0]]);
    for (uint32_t i = 1; i < call->count; i++, parameter = parameter->next) {
        mark(tracer, &tracer->varies[parameter->id], tracer->varies[call->operands[i]]);
        if (spirv_at(tracer->spirv, call->operands[i])->op == SpvOpVariable) // it may be written
            mark(tracer, &tracer->varies[call->operands[i]], tracer->varies[parameter->id]);
    }
}

static void trace_instruction(Tracer *tracer, const Function *function, const Instruction *one,
                              bool is_partial) {
    const Spirv *spirv = tracer->spirv;
    bool varies = differs_by_itself(spirv, one);
    for (uint32_t i = 0; i < one->count; i++)
        varies = varies || (spirv_operand_is_id(one, i) && tracer->varies[one->operands[i]]);
    if (one->op == SpvOpFunctionCall) {
        trace_call(tracer, one, is_partial);
    } else if (one->op == SpvOpControlBarrier && is_partial) {
        PUSH(spirv->arena, tracer->hazards.barriers, one);
    } else if (one->op == SpvOpStore && !is_shared(spirv, one->operands[0])) {
        mark(tracer, &tracer->varies[spirv_root(spirv, one->operands[0])->id],
             varies || is_partial);
    } else if (one->op == SpvOpStore && varies && !is_partial &&
               !tracer->varies[one->operands[0]]) {
        PUSH(spirv->arena, tracer->hazards.races, one);
    } else if (one->op == SpvOpReturnValue) {
        mark(tracer, &tracer->result_varies[function->start->id], varies || is_partial);
    } else if (one->type) {
        mark(tracer, &tracer->varies[one->id], varies);
    }
}

// Threads that break, continue or return apart from the others make the loops that they leave vary.
static void trace_exit(Tracer *tracer, const Block *block, bool is_partial) {
    const Instruction *last = block->last;
    bool splits = (last->op == SpvOpBranchConditional || last->op == SpvOpSwitch) &&
                  tracer->varies[last->operands[0]];
    if (block->merge)
        mark(tracer, &tracer->varies[block->label->id], splits);
    for (const Block *head = block->parent; head && (splits || is_partial); head = head->parent) {
        bool leaves = !block_target(block, 0);
        for (uint32_t n = 0; block_is_loop(head) && block_target(block, n); n++)
            leaves = leaves || *block_target(block, n) == head->merge->operands[0] ||
                     (*block_target(block, n) == head->merge->operands[1] && head != block->parent);
        mark(tracer, &tracer->varies[head->label->id], leaves && block_is_loop(head));
    }
}

static void trace_function(Tracer *tracer, const Function *function) {
    bool some_have_left = tracer->varies[function->start->id];
    EACH(Block *, block, function->blocks) {
        bool is_partial = some_have_left;
        for (const Block *head = (*block)->parent; head; head = head->parent)
            is_partial = is_partial || tracer->varies[head->label->id];
        EACH_IN_BLOCK(one, *block)
        trace_instruction(tracer, function, one, is_partial);
        trace_exit(tracer, *block, is_partial);
        SpvOp last = (*block)->last->op;
        some_have_left =
            some_have_left || (is_partial && (last == SpvOpReturn || last == SpvOpReturnValue));
    }
}

ThreadHazards spirv_thread_hazards(Spirv *spirv) {
    uint32_t size[3];
    spirv_workgroup_size(spirv, size);
    if (size[0] * size[1] * size[2] <= 1)
        return (ThreadHazards){0};
    Flow flow = flow_of(spirv);
    Tracer tracer = {spirv, NEW_ARRAY(spirv->arena, bool, spirv->definitions.count),
                     NEW_ARRAY(spirv->arena, bool, spirv->definitions.count), true};
    while (tracer.has_news) {
        tracer.has_news = false;
        tracer.hazards.barriers.count = tracer.hazards.races.count = 0;
        EACH(const Function, function, flow.functions)
            trace_function(&tracer, function);
    }
    return tracer.hazards;
}

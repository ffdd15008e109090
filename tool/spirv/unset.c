#include "spirv/flow.h"
#include "spirv/passes.h"

// A variable counts as set once one block has written all of it, and then only where every path
// comes through that block. Anything less plain gets a zero that it may not need.

typedef struct Dominance {
    struct Dominance *above; // the last block that every path to this one goes through
    uint32_t order;          // in its function, from 1
    uint32_t first, count;   // its place in the tree of such blocks, and those below it
    uint32_t placed;
} Dominance;

typedef struct Usage {
    const Block *block; // that has written `parts`
    uint64_t parts;
    bool is_set, needs_zero;
} Usage;

typedef struct Analyser {
    Spirv *spirv;
    Dominance *dominance; // by label
    Usage *usages;        // by variable
    const Block *entry;   // the first block of main
    bool has_called;      // main has, so that other functions may have run
} Analyser;

static Dominance *meet(Dominance *a, Dominance *b) {
    while (a != b)
        *(a->order > b->order ? &a : &b) = (a->order > b->order ? a : b)->above;
    return a;
}

// Only a loop's branch to its own head goes backwards, and that changes nothing.
static void find_dominance(const Analyser *analyser, const Function *function) {
    Block *const *blocks = function->blocks.items;
    for (size_t i = 0; i < function->blocks.count; i++) {
        Dominance *own = &analyser->dominance[blocks[i]->label->id];
        own->order = (uint32_t)i + 1;
        for (uint32_t n = 0; (i == 0 || own->above) && block_target(blocks[i], n); n++) {
            Dominance *next = &analyser->dominance[*block_target(blocks[i], n)];
            if (!next->order)
                next->above = next->above ? meet(next->above, own) : own;
        }
    }
    for (size_t i = function->blocks.count; i-- > 0;) {
        Dominance *own = &analyser->dominance[blocks[i]->label->id];
        own->count++;
        if (own->above)
            own->above->count += own->count;
    }
    for (size_t i = 1; i < function->blocks.count; i++) {
        Dominance *own = &analyser->dominance[blocks[i]->label->id];
        if (own->above) {
            own->first = own->above->first + 1 + own->above->placed;
            own->above->placed += own->count;
        }
    }
}

static bool dominates(const Analyser *analyser, const Block *upper, const Block *lower) {
    const Dominance *a = &analyser->dominance[upper->label->id];
    const Dominance *b = &analyser->dominance[lower->label->id];
    return b->first >= a->first && b->first < a->first + a->count;
}

// The members, elements or components that a pointer is into, a bit each.
static uint64_t parts_at(const Spirv *spirv, uint32_t pointer) {
    const Instruction *chain = spirv_at(spirv, pointer);
    double index = 0;
    bool is_one = chain->op == SpvOpAccessChain &&
                  spirv_number(spirv, chain->operands[1], &index) && index >= 0 && index < 64;
    return is_one ? UINT64_C(1) << (int)index : UINT64_MAX;
}

static void note_write(const Analyser *analyser, const Block *block, uint32_t pointer) {
    const Spirv *spirv = analyser->spirv;
    const Instruction *chain = spirv_at(spirv, pointer);
    const Instruction *root = spirv_root(spirv, pointer);
    Usage *usage = &analyser->usages[root->id];
    bool is_global = spirv_storage(spirv, pointer) != SpvStorageClassFunction;
    uint64_t parts = parts_at(spirv, pointer);
    if ((chain != root && (chain->count > 2 || parts == UINT64_MAX)) ||
        (is_global && (block != analyser->entry || analyser->has_called)) ||
        (usage->is_set && dominates(analyser, usage->block, block)))
        return;
    uint32_t count = spirv_part_count(spirv, spirv_pointee(spirv, root->id));
    usage->parts = parts | (usage->block == block ? usage->parts : 0);
    usage->block = block;
    usage->is_set = usage->parts == UINT64_MAX ||
                    (count && count < 64 && usage->parts == (UINT64_C(1) << count) - 1);
}

static void note_read(const Analyser *analyser, const Block *block, uint32_t pointer) {
    Usage *usage = &analyser->usages[spirv_root(analyser->spirv, pointer)->id];
    bool is_global = spirv_storage(analyser->spirv, pointer) != SpvStorageClassFunction;
    uint64_t parts = parts_at(analyser->spirv, pointer);
    if (!usage->block || !(usage->is_set || (usage->parts & parts) == parts) ||
        !(is_global || dominates(analyser, usage->block, block)))
        usage->needs_zero = true;
}

static bool is_pointer(const Spirv *spirv, uint32_t id) {
    const Instruction *value = spirv_at(spirv, id);
    return value->type && spirv_at(spirv, value->type)->op == SpvOpTypePointer &&
           value->op != SpvOpFunction;
}

static void note_uses(Analyser *analyser, const Block *block) {
    EACH_IN_BLOCK(one, block) {
        if (one->op == SpvOpStore)
            note_write(analyser, block, one->operands[0]);
        if (one->op == SpvOpLoad)
            note_read(analyser, block, one->operands[0]);
        for (uint32_t i = 1; one->op == SpvOpFunctionCall && i < one->count; i++)
            if (is_pointer(analyser->spirv, one->operands[i]))
                note_read(analyser, block, one->operands[i]);
        analyser->has_called = analyser->has_called || one->op == SpvOpFunctionCall;
    }
}

// Handles and addresses have no zero, nor have arrays whose length the host sets.
static bool has_zero(const Spirv *spirv, const Instruction *type) {
    uint32_t count = spirv_part_count(spirv, type);
    for (uint32_t i = 0; i < (type->op == SpvOpTypeStruct ? count : count > 0); i++)
        if (!has_zero(spirv, spirv_part_type(spirv, type, i)))
            return false;
    return count || type->op == SpvOpTypeBool || type->op == SpvOpTypeInt ||
           type->op == SpvOpTypeFloat;
}

static uint32_t zero_of(Spirv *spirv, uint32_t type) {
    return spirv_declare(spirv, SpvOpConstantNull, type, (Operands){0});
}

static void give_zero(Spirv *spirv, Instruction *variable) {
    const Instruction *type = spirv_pointee(spirv, variable->id);
    uint32_t storage = variable->operands[0];
    if (variable->count > 1 || !has_zero(spirv, type) ||
        (storage != SpvStorageClassFunction && storage != SpvStorageClassPrivate))
        return;
    spirv_change(spirv, variable, SpvOpVariable, OPERANDS(storage, zero_of(spirv, type->id)));
    if (storage == SpvStorageClassPrivate) // it must follow its value
        spirv_move(spirv, variable, spirv->functions);
}

void spirv_zero_unset(Spirv *spirv) {
    Flow flow = flow_of(spirv);
    size_t bound = spirv->definitions.count;
    // glslang writes main first, and starts it with the globals' initialisers.
    Analyser analyser = {spirv, NEW_ARRAY(spirv->arena, Dominance, bound),
                         NEW_ARRAY(spirv->arena, Usage, bound),
                         flow.functions.items[0].blocks.items[0]};
    EACH(const Function, function, flow.functions) {
        find_dominance(&analyser, function);
        EACH(Block *, block, function->blocks) {
            note_uses(&analyser, *block);
            Instruction *last = (*block)->last;
            if (last->op == SpvOpReturnValue &&
                spirv_at(spirv, last->operands[0])->op == SpvOpUndef &&
                has_zero(spirv, spirv_at(spirv, function->start->type)))
                last->operands[0] = zero_of(spirv, function->start->type);
        }
    }
    for (uint32_t id = 1; id < bound; id++)
        if (analyser.usages[id].needs_zero && spirv_at(spirv, id)->op == SpvOpVariable)
            give_zero(spirv, spirv_at(spirv, id));
}

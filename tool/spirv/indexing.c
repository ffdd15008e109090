#include "spirv/flow.h"
#include "spirv/passes.h"

enum { MOST_CHOICES = 32 };

// An index that is no constant: which operand of its access chain it is, and what it indexes.
typedef struct Index {
    const Instruction *chain, *indexed;
    uint32_t position;
    bool is_in_struct, is_in_array;
} Index;

// The next such index of a chain; `position` is 0 when there is none.
static Index next_index(const Spirv *spirv, const Instruction *chain, uint32_t after) {
    Index index = {chain};
    if (chain->op != SpvOpAccessChain)
        return index;
    index.indexed = spirv_pointee(spirv, chain->operands[0]);
    for (uint32_t i = 1; i < chain->count; i++) {
        double number = 0;
        if (!spirv_number(spirv, chain->operands[i], &number) && i > after) {
            index.position = i;
            break;
        }
        index.is_in_struct = index.is_in_struct || index.indexed->op == SpvOpTypeStruct;
        index.is_in_array = index.is_in_array || index.indexed->op == SpvOpTypeArray;
        index.indexed = spirv_part_type(spirv, index.indexed, (uint32_t)number);
    }
    return index;
}

static uint32_t value_of(Index index) {
    return index.chain->operands[index.position];
}

static uint32_t choice(Spirv *spirv, Index index, uint32_t number) {
    return spirv_constant(spirv, spirv_at(spirv, value_of(index))->type, number);
}

static uint32_t is_chosen(Spirv *spirv, Instruction *before, Index index, uint32_t number) {
    return spirv_compute(spirv, before, SpvOpIEqual, spirv_bool_type(spirv),
                         OPERANDS(value_of(index), choice(spirv, index, number)));
}

static Instruction *repeat(Spirv *spirv, Instruction *before, const Instruction *original) {
    return spirv_insert(spirv, before, original->op, original->type,
                        (Operands){original->operands, original->count});
}

// How many of an instruction's first operands lead back to a texture's or a sampler's variable.
static uint32_t handle_operands(const Instruction *one) {
    bool reads_image = one->op > SpvOpSampledImage && one->op <= SpvOpImageQuerySamples &&
                       one->op != SpvOpImageWrite;
    return one->op == SpvOpSampledImage ? 2 : reads_image || one->op == SpvOpLoad;
}

static Index handle_index(const Spirv *spirv, const Instruction *one) {
    Index index = next_index(spirv, one, 0);
    for (uint32_t i = 0; !index.position && i < handle_operands(one); i++)
        index = handle_index(spirv, spirv_at(spirv, one->operands[i]));
    return index;
}

// Repeats a read, and the steps from the variable to it, for one element.
static Instruction *read_element(Spirv *spirv, Instruction *before, const Instruction *one,
                                 Index index, uint32_t number) {
    uint32_t handles[2] = {0};
    for (uint32_t i = 0; i < handle_operands(one); i++) {
        const Instruction *source = spirv_at(spirv, one->operands[i]);
        handles[i] = source->op == SpvOpAccessChain || handle_operands(source)
                         ? read_element(spirv, before, source, index, number)->id
                         : source->id;
    }
    Instruction *copy = repeat(spirv, before, one);
    memcpy(copy->operands, handles, handle_operands(one) * sizeof *handles);
    if (one == index.chain)
        copy->operands[index.position] = choice(spirv, index, number);
    return copy;
}

static void select_read(const Flow *flow, const Block *unrollable, Instruction *read) {
    Spirv *spirv = flow->spirv;
    Index index = handle_index(spirv, read);
    uint32_t count = index.position ? spirv_part_count(spirv, index.indexed) : 0;
    if (!count || count > MOST_CHOICES ||
        (unrollable && loop_unroll_for(flow, unrollable, value_of(index))))
        return;
    uint32_t result = 0;
    for (uint32_t number = count; number-- > 0;) {
        Instruction *element = read_element(spirv, read, read, index, number);
        select_read(flow, unrollable, element);
        result = result ? spirv_compute(
                              spirv, read, SpvOpSelect, read->type,
                              OPERANDS(is_chosen(spirv, read, index, number), element->id, result))
                        : element->id;
    }
    spirv_change(spirv, read, SpvOpCopyObject, OPERANDS(result));
}

void spirv_fix_texture_indices(Spirv *spirv, bool may_unroll) {
    Flow flow = flow_of(spirv);
    EACH(const Function, function, flow.functions)
        EACH(Block *, block, function->blocks)
            EACH_IN_BLOCK(one, *block)
    if (one->op > SpvOpSampledImage && one->op != SpvOpImage && handle_operands(one))
        select_read(&flow, may_unroll ? *block : NULL, one);
}

static void fix_write(const Flow *flow, const Block *block, Instruction *store);

// Each part gets the new value or its own old one.
static void write_every_part(const Flow *flow, const Block *block, Instruction *store,
                             Index index) {
    Spirv *spirv = flow->spirv;
    uint32_t type = spirv_at(spirv, store->operands[1])->type;
    for (uint32_t number = 0; number < spirv_part_count(spirv, index.indexed); number++) {
        Instruction *part = repeat(spirv, store, index.chain);
        part->operands[index.position] = choice(spirv, index, number);
        uint32_t old = spirv_compute(spirv, store, SpvOpLoad, type, OPERANDS(part->id));
        uint32_t value = spirv_compute(
            spirv, store, SpvOpSelect, type,
            OPERANDS(is_chosen(spirv, store, index, number), store->operands[1], old));
        fix_write(flow, block,
                  spirv_insert(spirv, store, SpvOpStore, 0, OPERANDS(part->id, value)));
    }
    spirv_remove(spirv, store);
}

// The array leaves its struct for a variable of its own, is written there, and goes back.
static void write_through_copy(const Flow *flow, const Block *block, Instruction *store,
                               Index index) {
    Spirv *spirv = flow->spirv;
    const Instruction *chain = index.chain;
    uint32_t type = index.indexed->id;
    uint32_t array = spirv_compute(spirv, store, SpvOpAccessChain,
                                   spirv_pointer_type(spirv, spirv_storage(spirv, chain->id), type),
                                   (Operands){chain->operands, index.position});
    uint32_t copy = spirv_add_local(spirv, store, type);
    spirv_insert(spirv, store, SpvOpStore, 0,
                 OPERANDS(copy, spirv_compute(spirv, store, SpvOpLoad, type, OPERANDS(array))));
    Instruction *element = spirv_insert(
        spirv, store, SpvOpAccessChain,
        spirv_pointer_type(spirv, SpvStorageClassFunction, spirv_pointee(spirv, chain->id)->id),
        (Operands){chain->operands + index.position - 1, chain->count - index.position + 1});
    element->operands[0] = copy;
    fix_write(flow, block,
              spirv_insert(spirv, store, SpvOpStore, 0, OPERANDS(element->id, store->operands[1])));
    spirv_change(spirv, store, SpvOpStore,
                 OPERANDS(array, spirv_compute(spirv, store, SpvOpLoad, type, OPERANDS(copy))));
}

static void fix_write(const Flow *flow, const Block *block, Instruction *store) {
    const Spirv *spirv = flow->spirv;
    const Instruction *chain = spirv_at(spirv, store->operands[0]);
    SpvStorageClass storage = spirv_storage(spirv, chain->id);
    // Other threads may be writing the rest of what is shared.
    if (storage != SpvStorageClassFunction && storage != SpvStorageClassPrivate &&
        storage != SpvStorageClassOutput)
        return;
    for (Index index = next_index(spirv, chain, 0); index.position;
         index = next_index(spirv, chain, index.position)) {
        bool is_array = index.indexed->op == SpvOpTypeArray;
        bool is_addressable = is_array && (index.is_in_array || !index.is_in_struct ||
                                           spirv_built_in(spirv, chain->id) != SpvBuiltInMax);
        if (is_addressable || loop_unroll_for(flow, block, value_of(index)))
            continue;
        (is_array ? write_through_copy : write_every_part)(flow, block, store, index);
        return;
    }
}

void spirv_fix_indexed_writes(Spirv *spirv) {
    Flow flow = flow_of(spirv);
    EACH(const Function, function, flow.functions)
        EACH(Block *, block, function->blocks)
            EACH_IN_BLOCK(one, *block)
    if (one->op == SpvOpStore)
        fix_write(&flow, *block, one);
}

static bool is_small(const Spirv *spirv, const Instruction *type) {
    return type->op == SpvOpTypeInt || type->op == SpvOpTypeFloat ||
           (type->op == SpvOpTypeVector && spirv_part_count(spirv, type) == 2);
}

static bool is_element(const Spirv *spirv, const Instruction *chain) {
    if (chain->op != SpvOpAccessChain)
        return false;
    const Instruction *type = spirv_pointee(spirv, chain->operands[0]);
    for (uint32_t i = 1; i + 1 < chain->count; i++) {
        double number = 0;
        spirv_number(spirv, chain->operands[i], &number);
        type = spirv_part_type(spirv, type, (uint32_t)number);
    }
    return type->op != SpvOpTypeStruct && type->op != SpvOpTypeVector;
}

static void copy_read(Spirv *spirv, Instruction *load) {
    const Instruction *type = spirv_at(spirv, load->type);
    const Instruction *source = spirv_at(spirv, load->operands[0]);
    uint32_t count = spirv_part_count(spirv, type);
    if (is_small(spirv, type) && is_element(spirv, source)) {
        spirv_change(spirv, load, SpvOpCopyObject, OPERANDS(repeat(spirv, load, load)->id));
    } else if (type->op == SpvOpTypeArray && count && source->op == SpvOpAccessChain &&
               is_small(spirv, spirv_element_type(spirv, type))) {
        uint32_t *parts = NEW_ARRAY(spirv->arena, uint32_t, count);
        uint32_t pointer =
            spirv_pointer_type(spirv, spirv_storage(spirv, source->id), type->operands[0]);
        for (uint32_t i = 0; i < count; i++) {
            uint32_t number = spirv_constant(spirv, spirv_int_type(spirv, true), i);
            uint32_t element =
                spirv_compute(spirv, load, SpvOpAccessChain, pointer, OPERANDS(source->id, number));
            Instruction *part =
                spirv_insert(spirv, load, SpvOpLoad, type->operands[0], OPERANDS(element));
            copy_read(spirv, part);
            parts[i] = part->id;
        }
        spirv_change(spirv, load, SpvOpCompositeConstruct, (Operands){parts, count});
    }
}

void spirv_copy_padded_reads(Spirv *spirv) {
    EACH_INSTRUCTION(one, spirv->functions) {
        SpvStorageClass storage =
            one->op == SpvOpLoad ? spirv_storage(spirv, one->operands[0]) : SpvStorageClassMax;
        if (storage == SpvStorageClassUniform || storage == SpvStorageClassPushConstant ||
            storage == SpvStorageClassStorageBuffer)
            copy_read(spirv, one);
    }
}

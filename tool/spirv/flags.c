#include "spirv/facts.h"
#include "spirv/passes.h"

static bool is_flags(const Spirv *spirv, const Instruction *type) {
    const Instruction *element = spirv_element_type(spirv, type);
    return element->op == SpvOpTypeVector ? spirv_part_type(spirv, element, 0)->op == SpvOpTypeBool
                                          : element != type && element->op == SpvOpTypeBool;
}

static bool has_flags_member(const Spirv *spirv, const Instruction *type) {
    type = spirv_element_type(spirv, type);
    for (uint32_t i = 0; type->op == SpvOpTypeStruct && i < type->count; i++) {
        const Instruction *member = spirv_part_type(spirv, type, i);
        if (is_flags(spirv, member) || has_flags_member(spirv, member))
            return true;
    }
    return false;
}

static uint32_t point_into(Spirv *spirv, Instruction *before, uint32_t pointer, uint32_t index) {
    uint32_t part = spirv_part_type(spirv, spirv_pointee(spirv, pointer), index)->id;
    return spirv_compute(
        spirv, before, SpvOpAccessChain,
        spirv_pointer_type(spirv, spirv_storage(spirv, pointer), part),
        OPERANDS(pointer, spirv_constant(spirv, spirv_int_type(spirv, true), index)));
}

static bool is_flags_array(const Spirv *spirv, const Instruction *type) {
    return type->op == SpvOpTypeArray && is_flags(spirv, type);
}

// Stores part by part whatever would be written out as a list, and any array of flags.
static void store(Spirv *spirv, Instruction *before, uint32_t pointer, const Instruction *value) {
    const Instruction *type = spirv_at(spirv, value->type);
    bool is_list = value->op == SpvOpCompositeConstruct || value->op == SpvOpConstantComposite;
    bool is_null = value->op == SpvOpConstantNull;
    if (!is_flags_array(spirv, type) && !((is_list || is_null) && has_flags_member(spirv, type))) {
        spirv_insert(spirv, before, SpvOpStore, 0, OPERANDS(pointer, value->id));
        return;
    }
    for (uint32_t i = 0; i < spirv_part_count(spirv, type); i++) {
        uint32_t part_type = spirv_part_type(spirv, type, i)->id;
        uint32_t part = is_list ? value->operands[i]
                        : is_null
                            ? spirv_declare(spirv, SpvOpConstantNull, part_type, (Operands){0})
                            : spirv_compute(spirv, before, SpvOpCompositeExtract, part_type,
                                            OPERANDS(value->id, i));
        store(spirv, before, point_into(spirv, before, pointer, i), spirv_at(spirv, part));
    }
}

static uint32_t copy_to_variable(Spirv *spirv, Instruction *before, const Instruction *value) {
    uint32_t variable = spirv_add_local(spirv, before, value->type);
    store(spirv, before, variable, value);
    return variable;
}

// Makes `one` a read through the pointer, of an array of flags element by element.
static void become_load(Spirv *spirv, Instruction *one, uint32_t pointer) {
    const Instruction *type = spirv_at(spirv, one->type);
    if (!is_flags_array(spirv, type)) {
        spirv_change(spirv, one, SpvOpLoad, OPERANDS(pointer));
        return;
    }
    uint32_t count = spirv_part_count(spirv, type);
    uint32_t *parts = NEW_ARRAY(spirv->arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t element = point_into(spirv, one, pointer, i);
        parts[i] = spirv_compute(spirv, one, SpvOpLoad, spirv_part_type(spirv, type, i)->id,
                                 OPERANDS(element));
        become_load(spirv, spirv_at(spirv, parts[i]), element);
    }
    spirv_change(spirv, one, SpvOpCompositeConstruct, (Operands){parts, count});
}

static void build_constants(Spirv *spirv, Instruction *one) {
    for (uint32_t i = 0; i < one->count && one->op != SpvOpVariable && one->op != SpvOpPhi; i++) {
        const Instruction *value =
            spirv_operand_is_id(one, i) ? spirv_at(spirv, one->operands[i]) : NULL;
        if (value && (value->op == SpvOpConstantComposite || value->op == SpvOpConstantNull) &&
            has_flags_member(spirv, spirv_at(spirv, value->type)))
            one->operands[i] = spirv_compute(spirv, one, SpvOpLoad, value->type,
                                             OPERANDS(copy_to_variable(spirv, one, value)));
    }
}

// SPIRV-Cross writes out every constant list, used or not.
static void drop_constants(Spirv *spirv) {
    for (Instruction *one = spirv->first; one != spirv->functions; one = one->next)
        if ((one->op == SpvOpConstantComposite || one->op == SpvOpConstantNull) &&
            has_flags_member(spirv, spirv_at(spirv, one->type)))
            spirv_remove(spirv, one);
}

void spirv_convert_flags_in_memory(Spirv *spirv) {
    bool has_any = false;
    for (const Instruction *one = spirv->first; one != spirv->functions; one = one->next)
        has_any = has_any || (one->op == SpvOpTypeStruct && has_flags_member(spirv, one));
    EACH_INSTRUCTION(one, has_any ? spirv->functions : NULL) {
        build_constants(spirv, one);
        if (one->op == SpvOpCompositeConstruct &&
            has_flags_member(spirv, spirv_at(spirv, one->type))) {
            become_load(spirv, one, copy_to_variable(spirv, one, one));
        } else if (one->op == SpvOpCompositeExtract &&
                   has_flags_member(spirv, spirv_type_of(spirv, one->operands[0]))) {
            uint32_t pointer = copy_to_variable(spirv, one, spirv_at(spirv, one->operands[0]));
            for (uint32_t i = 1; i < one->count; i++)
                pointer = point_into(spirv, one, pointer, one->operands[i]);
            become_load(spirv, one, pointer);
        } else if (one->op == SpvOpLoad && is_flags_array(spirv, spirv_at(spirv, one->type))) {
            become_load(spirv, one, one->operands[0]);
        } else if (one->op == SpvOpStore &&
                   is_flags_array(spirv, spirv_pointee(spirv, one->operands[0]))) {
            store(spirv, one, one->operands[0], spirv_at(spirv, one->operands[1]));
            spirv_remove(spirv, one);
        }
    }
    if (has_any)
        drop_constants(spirv);
}

#include "spirv/names.h"

#include "spirv/facts.h"

// A function's name is followed by its parameters' types.
static const char *name_at(Arena *arena, const uint32_t *words) {
    const char *text = (const char *)words;
    return string_from(arena, (Text){text, strcspn(text, "(")});
}

static NameKind kind_of(const Instruction *named) {
    if (named->op == SpvOpVariable && named->operands[0] != SpvStorageClassFunction)
        return named->operands[0] == SpvStorageClassPrivate ? NAME_GLOBAL : NAME_INTERFACE;
    return named->op == SpvOpTypeStruct ? NAME_STRUCT
           : named->op == SpvOpFunction ? NAME_FUNCTION
                                        : NAME_LOCAL;
}

SpirvNames spirv_names(Arena *arena, const Spirv *spirv) {
    uint32_t *owners = NEW_ARRAY(arena, uint32_t, spirv->definitions.count);
    uint32_t function = 0;
    EACH_INSTRUCTION(one, spirv->functions) {
        function = one->op == SpvOpFunction ? one->id : function;
        owners[one->id] = function;
    }
    SpirvNames names = {0};
    for (const Instruction *one = spirv->first; one != spirv->functions; one = one->next) {
        bool is_member = one->op == SpvOpMemberName;
        // glslang names the functions that it leaves out, too.
        if ((!is_member && one->op != SpvOpName) || !spirv_at(spirv, one->operands[0]))
            continue;
        uint32_t id = one->operands[0];
        uint32_t member = is_member ? one->operands[1] : 0;
        PUSH(arena, names,
             (SpirvName){is_member ? NAME_MEMBER : kind_of(spirv_at(spirv, id)), id, member,
                         owners[id], name_at(arena, one->operands + 1 + is_member),
                         spirv_decoration(spirv, id, is_member ? (int32_t)member : WHOLE,
                                          SpvDecorationRelaxedPrecision) != NULL});
    }
    return names;
}

static void flatten(Arena *arena, const Spirv *spirv, uint32_t value, NumberList *numbers) {
    const Instruction *constant = spirv_at(spirv, value);
    double number;
    if (spirv_number(spirv, value, &number))
        PUSH(arena, *numbers, number);
    for (uint32_t i = 0; constant->op == SpvOpConstantComposite && i < constant->count; i++)
        flatten(arena, spirv, constant->operands[i], numbers);
}

NumberList spirv_stored_constant(Arena *arena, const Spirv *spirv, const char *name) {
    NumberList numbers = {0};
    EACH_INSTRUCTION(one, spirv->functions)
        if (one->op == SpvOpStore && string_is(spirv_name(spirv, one->operands[0]), name))
            flatten(arena, spirv, one->operands[1], &numbers);
    return numbers;
}

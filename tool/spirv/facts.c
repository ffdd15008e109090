#include "spirv/facts.h"

const Instruction *spirv_type_of(const Spirv *spirv, uint32_t value) {
    return spirv_at(spirv, spirv_at(spirv, value)->type);
}

const Instruction *spirv_pointee(const Spirv *spirv, uint32_t pointer) {
    return spirv_at(spirv, spirv_type_of(spirv, pointer)->operands[1]);
}

const Instruction *spirv_part_type(const Spirv *spirv, const Instruction *type, uint32_t index) {
    return spirv_at(spirv, type->operands[type->op == SpvOpTypeStruct ? index : 0]);
}

uint32_t spirv_part_count(const Spirv *spirv, const Instruction *type) {
    double length = 0;
    switch (type->op) {
    case SpvOpTypeStruct: return type->count;
    case SpvOpTypeVector:
    case SpvOpTypeMatrix: return type->operands[1];
    case SpvOpTypeArray:
        return spirv_number(spirv, type->operands[1], &length) ? (uint32_t)length : 0;
    default: return 0;
    }
}

const Instruction *spirv_element_type(const Spirv *spirv, const Instruction *type) {
    while (type->op == SpvOpTypeArray || type->op == SpvOpTypeRuntimeArray)
        type = spirv_part_type(spirv, type, 0);
    return type;
}

bool spirv_type_holds(const Spirv *spirv, const Instruction *type, SpvOp kind, uint32_t bits) {
    type = spirv_element_type(spirv, type);
    uint32_t kinds_of_part =
        type->op == SpvOpTypeStruct ? type->count : spirv_part_count(spirv, type) > 0;
    for (uint32_t i = 0; i < kinds_of_part; i++)
        if (spirv_type_holds(spirv, spirv_part_type(spirv, type, i), kind, bits))
            return true;
    return type->op == kind && type->operands[0] == bits;
}

bool spirv_number(const Spirv *spirv, uint32_t value, double *number) {
    const Instruction *constant = spirv_at(spirv, value);
    if (constant->op == SpvOpConstantTrue || constant->op == SpvOpConstantFalse) {
        *number = constant->op == SpvOpConstantTrue;
        return true;
    }
    if (constant->op != SpvOpConstant)
        return false;
    const Instruction *type = spirv_at(spirv, constant->type);
    uint32_t bits = constant->operands[0];
    float single;
    memcpy(&single, &bits, sizeof single);
    if (type->op == SpvOpTypeInt)
        *number = type->operands[1] ? (double)(int32_t)bits : (double)bits;
    else if (constant->count == 2)
        memcpy(number, constant->operands, sizeof *number);
    else
        *number = single;
    return true;
}

bool spirv_is_zero(const Spirv *spirv, uint32_t value) {
    const Instruction *constant = spirv_at(spirv, value);
    double number = 1;
    if (constant->op != SpvOpConstantComposite)
        return spirv_number(spirv, value, &number) && number == 0;
    for (uint32_t i = 0; i < constant->count; i++)
        if (!spirv_is_zero(spirv, constant->operands[i]))
            return false;
    return true;
}

const Instruction *spirv_root(const Spirv *spirv, uint32_t pointer) {
    const Instruction *root = spirv_at(spirv, pointer);
    while (root->op == SpvOpAccessChain || root->op == SpvOpImageTexelPointer)
        root = spirv_at(spirv, root->operands[0]);
    return root;
}

SpvStorageClass spirv_storage(const Spirv *spirv, uint32_t pointer) {
    return (SpvStorageClass)spirv_type_of(spirv, pointer)->operands[0];
}

bool spirv_is_in_buffer(const Spirv *spirv, uint32_t pointer) {
    SpvStorageClass storage = spirv_storage(spirv, pointer);
    if (storage != SpvStorageClassUniform)
        return storage == SpvStorageClassStorageBuffer;
    const Instruction *block =
        spirv_element_type(spirv, spirv_pointee(spirv, spirv_root(spirv, pointer)->id));
    return spirv_decoration(spirv, block->id, WHOLE, SpvDecorationBufferBlock) != NULL;
}

SpvBuiltIn spirv_built_in(const Spirv *spirv, uint32_t pointer) {
    SpvStorageClass storage = spirv_storage(spirv, pointer);
    if (storage != SpvStorageClassInput && storage != SpvStorageClassOutput)
        return SpvBuiltInMax;
    const Instruction *chain = spirv_at(spirv, pointer);
    const Instruction *root = spirv_root(spirv, pointer);
    const Instruction *type = spirv_pointee(spirv, root->id);
    const Instruction *found = spirv_decoration(spirv, root->id, WHOLE, SpvDecorationBuiltIn);
    double member = 0;
    if (!found && chain != root && type->op == SpvOpTypeStruct &&
        spirv_number(spirv, chain->operands[1], &member))
        found = spirv_decoration(spirv, type->id, (int32_t)member, SpvDecorationBuiltIn);
    return found ? (SpvBuiltIn)found->operands[found->count - 1] : SpvBuiltInMax;
}

bool spirv_uses_built_in(const Spirv *spirv, SpvBuiltIn built_in) {
    EACH_INSTRUCTION(one, spirv->functions)
        if ((one->op == SpvOpLoad || one->op == SpvOpStore) &&
            spirv_built_in(spirv, one->operands[0]) == built_in)
            return true;
    return false;
}

Instruction *spirv_find(const Spirv *spirv, SpvOp op) {
    EACH_INSTRUCTION(one, spirv->first)
        if (one->op == op)
            return one;
    return NULL;
}

const char *spirv_name(const Spirv *spirv, uint32_t id) {
    for (const Instruction *one = spirv->first; one != spirv->functions; one = one->next)
        if (one->op == SpvOpName && one->operands[0] == id)
            return (const char *)(one->operands + 1);
    return "";
}

uint32_t spirv_glsl_function(const Spirv *spirv, const Instruction *instruction) {
    bool is_glsl = instruction->op == SpvOpExtInst &&
                   string_is((const char *)spirv_at(spirv, instruction->operands[0])->operands,
                             "GLSL.std.450");
    return is_glsl ? instruction->operands[1] : 0;
}

bool spirv_operand_is_id(const Instruction *instruction, uint32_t index) {
    switch (instruction->op) {
    case SpvOpLoad:
    case SpvOpSwitch:
    case SpvOpArrayLength:
    case SpvOpBranchConditional:
    case SpvOpCompositeExtract: return index == 0;
    case SpvOpStore:
    case SpvOpVectorShuffle:
    case SpvOpCompositeInsert: return index < 2;
    case SpvOpExtInst: return index > 1;
    case SpvOpImageFetch:
    case SpvOpImageRead:
    case SpvOpImageSampleExplicitLod: return index != 2;
    default:
        // The rest that hold plain numbers are control flow, and operations on images and groups.
        return instruction->op == SpvOpFunctionCall || instruction->op == SpvOpPhi ||
               (instruction->op >= SpvOpImageTexelPointer && instruction->op < SpvOpDecorate) ||
               (instruction->op >= SpvOpVectorExtractDynamic &&
                instruction->op <= SpvOpSampledImage) ||
               (instruction->op > SpvOpSampledImage && instruction->op < SpvOpImage && index < 2) ||
               (instruction->op >= SpvOpImage && instruction->op < SpvOpPhi) ||
               instruction->op == SpvOpReturnValue;
    }
}

void spirv_workgroup_size(const Spirv *spirv, uint32_t size[3]) {
    memset(size, 0, 3 * sizeof *size);
    for (const Instruction *one = spirv->first; one != spirv->functions; one = one->next) {
        bool has_numbers =
            one->op == SpvOpExecutionMode && one->operands[1] == SpvExecutionModeLocalSize;
        bool has_ids =
            one->op == SpvOpExecutionModeId && one->operands[1] == SpvExecutionModeLocalSizeId;
        for (size_t i = 0; i < 3 && (has_numbers || has_ids); i++)
            size[i] =
                has_ids ? spirv_at(spirv, one->operands[2 + i])->operands[0] : one->operands[2 + i];
    }
}

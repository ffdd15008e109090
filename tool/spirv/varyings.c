#include "spirv/facts.h"
#include "spirv/passes.h"

static const SpvDecoration INTERPOLATIONS[] = {SpvDecorationFlat, SpvDecorationNoPerspective,
                                               SpvDecorationCentroid, SpvDecorationSample};

static uint32_t value_of(const Spirv *spirv, uint32_t id, int32_t member, SpvDecoration which,
                         uint32_t otherwise) {
    const Instruction *decoration = spirv_decoration(spirv, id, member, which);
    return decoration ? decoration->operands[decoration->count - 1] : otherwise;
}

// Null for a variable that is no block.
static const Instruction *block_of(const Spirv *spirv, const Instruction *variable) {
    const Instruction *type = spirv_element_type(spirv, spirv_pointee(spirv, variable->id));
    return spirv_decoration(spirv, type->id, WHOLE, SpvDecorationBlock) ? type : NULL;
}

// Its location and component as one number; UINT32_MAX for any other instruction, or a built-in.
static uint32_t slot_of(const Spirv *spirv, const Instruction *one, SpvStorageClass storage) {
    if (one->op != SpvOpVariable || one->operands[0] != storage)
        return UINT32_MAX;
    const Instruction *block = block_of(spirv, one);
    uint32_t location = value_of(
        spirv, one->id, WHOLE, SpvDecorationLocation,
        block ? value_of(spirv, block->id, 0, SpvDecorationLocation, UINT32_MAX) : UINT32_MAX);
    return location == UINT32_MAX
               ? location
               : 4 * location + value_of(spirv, one->id, WHOLE, SpvDecorationComponent, 0);
}

static void copy_qualifiers(Spirv *writer, uint32_t output, const Spirv *reader, uint32_t input,
                            int32_t member) {
    for (size_t i = 0; i < COUNT_OF(INTERPOLATIONS); i++) {
        SpvDecoration which = INTERPOLATIONS[i];
        Instruction *present = spirv_decoration(writer, output, member, which);
        bool is_wanted = spirv_decoration(reader, input, member, which) != NULL;
        if (present && !is_wanted)
            spirv_remove(writer, present);
        else if (!present && is_wanted)
            spirv_insert(writer, spirv_find(writer, SpvOpTypeVoid),
                         member == WHOLE ? SpvOpDecorate : SpvOpMemberDecorate, 0,
                         member == WHOLE ? OPERANDS(output, which)
                                         : OPERANDS(output, (uint32_t)member, which));
    }
}

void spirv_match_interpolation(Spirv *writer, const Spirv *reader) {
    for (const Instruction *output = writer->first; output != writer->functions;
         output = output->next) {
        uint32_t slot = slot_of(writer, output, SpvStorageClassOutput);
        for (const Instruction *input = reader->first;
             slot != UINT32_MAX && input != reader->functions; input = input->next) {
            if (slot_of(reader, input, SpvStorageClassInput) != slot)
                continue;
            const Instruction *written = block_of(writer, output);
            const Instruction *read = block_of(reader, input);
            if (!written == !read)
                copy_qualifiers(writer, output->id, reader, input->id, WHOLE);
            for (uint32_t i = 0; written && read && i < written->count && i < read->count; i++)
                copy_qualifiers(writer, written->id, reader, read->id, (int32_t)i);
        }
    }
}

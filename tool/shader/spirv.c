#include "shader/spirv.h"

#include <spirv.h>

enum { HEADER_WORDS = 5, BOUND_WORD = 3 };

typedef struct Module {
    const uint32_t *first, *end;
    uint32_t bound;
} Module;

// An instruction's first word holds its length and its opcode.
#define EACH_INSTRUCTION(words, module)                                                            \
    for (const uint32_t *words = (module).first; words < (module).end && *words >> 16;             \
         words += *words >> 16)

static Module module_of(Text spirv) {
    const uint32_t *words = (const void *)spirv.data;
    return (Module){words + HEADER_WORDS, words + spirv.size / sizeof *words, words[BOUND_WORD]};
}

static SpvOp opcode(const uint32_t *words) {
    return (SpvOp)(*words & 0xffff);
}

// A function's name is followed by its parameters' types.
static const char *name_at(Arena *arena, const uint32_t *words) {
    const char *text = (const char *)words;
    return string_from(arena, (Text){text, strcspn(text, "(")});
}

static void classify(SpirvName *facts, const uint32_t *words, uint32_t *function) {
    switch (opcode(words)) {
    case SpvOpDecorate:
        facts[words[1]].is_relaxed =
            facts[words[1]].is_relaxed || words[2] == SpvDecorationRelaxedPrecision;
        break;
    case SpvOpTypeStruct: facts[words[1]].kind = NAME_STRUCT; break;
    case SpvOpFunction:
        *function = words[2];
        facts[words[2]].kind = NAME_FUNCTION;
        break;
    case SpvOpFunctionParameter: facts[words[2]].function = *function; break;
    case SpvOpVariable:
        facts[words[2]].function = *function;
        if (words[3] != SpvStorageClassFunction)
            facts[words[2]].kind =
                words[3] == SpvStorageClassPrivate ? NAME_GLOBAL : NAME_INTERFACE;
        break;
    default: break;
    }
}

SpirvNames spirv_names(Arena *arena, Text spirv) {
    Module module = module_of(spirv);
    SpirvName *facts = NEW_ARRAY(arena, SpirvName, module.bound);
    SpirvNames names = {0};
    uint32_t function = 0;
    EACH_INSTRUCTION(words, module) {
        if (opcode(words) == SpvOpName) {
            PUSH(arena, names, (SpirvName){.id = words[1], .text = name_at(arena, words + 2)});
        } else if (opcode(words) == SpvOpMemberName) {
            PUSH(arena, names,
                 (SpirvName){NAME_MEMBER, words[1], words[2], .text = name_at(arena, words + 3)});
        } else if (opcode(words) == SpvOpMemberDecorate &&
                   words[3] == SpvDecorationRelaxedPrecision) {
            EACH(SpirvName, name, names)
                name->is_relaxed =
                    name->is_relaxed ||
                    (name->kind == NAME_MEMBER && name->id == words[1] && name->member == words[2]);
        }
        classify(facts, words, &function);
    }
    EACH(SpirvName, name, names) {
        const SpirvName *fact = &facts[name->id];
        if (name->kind != NAME_MEMBER)
            *name =
                (SpirvName){fact->kind, name->id, 0, fact->function, name->text, fact->is_relaxed};
    }
    return names;
}

uint32_t spirv_source_version(Text spirv) {
    Module module = module_of(spirv);
    EACH_INSTRUCTION(words, module)
        if (opcode(words) == SpvOpSource)
            return words[2];
    return 0;
}

// `definitions` holds, by id, the instruction that defines each type and constant.
static void flatten(Arena *arena, const uint32_t *const *definitions, uint32_t id,
                    NumberList *numbers) {
    const uint32_t *words = definitions[id];
    if (!words)
        return;
    if (opcode(words) == SpvOpConstantComposite) {
        for (uint32_t i = 3; i < *words >> 16; i++)
            flatten(arena, definitions, words[i], numbers);
        return;
    }
    double value = opcode(words) == SpvOpConstantTrue;
    const uint32_t *type = definitions[words[1]];
    if (opcode(words) == SpvOpConstant && type && opcode(type) == SpvOpTypeInt) {
        value = type[3] ? (double)(int32_t)words[3] : (double)words[3];
    } else if (opcode(words) == SpvOpConstant && type && type[2] == 64) {
        memcpy(&value, &words[3], sizeof value);
    } else if (opcode(words) == SpvOpConstant) {
        float single;
        memcpy(&single, &words[3], sizeof single);
        value = single;
    }
    PUSH(arena, *numbers, value);
}

NumberList spirv_stored_constant(Arena *arena, Text spirv, const char *name) {
    Module module = module_of(spirv);
    const uint32_t **definitions = NEW_ARRAY(arena, const uint32_t *, module.bound);
    uint32_t variable = 0;
    NumberList numbers = {0};
    EACH_INSTRUCTION(words, module) {
        SpvOp op = opcode(words);
        if (op == SpvOpName && string_is((const char *)(words + 2), name))
            variable = words[1];
        else if (op == SpvOpTypeInt || op == SpvOpTypeFloat)
            definitions[words[1]] = words;
        else if (op >= SpvOpConstantTrue && op <= SpvOpConstantComposite)
            definitions[words[2]] = words;
        else if (op == SpvOpStore && words[1] == variable)
            flatten(arena, definitions, words[2], &numbers);
    }
    return numbers;
}

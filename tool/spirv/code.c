#define SPV_ENABLE_UTILITY_CODE
#include "spirv/code.h"

// The header has only an inline definition; this line makes it an external one.
extern void SpvHasResultAndType(SpvOp opcode, bool *hasResult, bool *hasResultType); // NOLINT

enum { HEADER_WORDS = 5, BOUND_WORD = 3, LONGEST_DECLARATION = 8 };

static Hash declaration_key(SpvOp op, uint32_t type, Operands operands) {
    return hash_pair((Hash){op, type}, hash_text((Text){(const char *)operands.words,
                                                        operands.count * sizeof(uint32_t)}));
}

static Hash decoration_key(uint32_t id, uint32_t member, uint32_t which) {
    return hash_pair((Hash){id, member}, (Hash){which, 0});
}

static void index_instruction(Spirv *spirv, Instruction *one) {
    const uint32_t *words = one->operands;
    if (one->id)
        spirv->definitions.items[one->id] = one;
    if (one->op == SpvOpDecorate)
        map_put(spirv->arena, &spirv->decorations,
                decoration_key(words[0], (uint32_t)WHOLE, words[1]), one);
    if (one->op == SpvOpMemberDecorate)
        map_put(spirv->arena, &spirv->decorations, decoration_key(words[0], words[1], words[2]),
                one);
}

Instruction *spirv_decoration(const Spirv *spirv, uint32_t id, int32_t member,
                              SpvDecoration which) {
    Instruction *found = map_get(&spirv->decorations, decoration_key(id, (uint32_t)member, which));
    return found && found->op != SpvOpNop ? found : NULL;
}

static Spirv *start_module(Arena *arena, const uint32_t *header, size_t bound) {
    Spirv *spirv = NEW(arena, Spirv);
    spirv->arena = arena;
    memcpy(spirv->header, header, sizeof spirv->header);
    spirv->definitions.items = NEW_ARRAY(arena, Instruction *, bound);
    spirv->definitions.count = spirv->definitions.capacity = bound;
    return spirv;
}

static Instruction *append(Spirv *spirv, Instruction *last, Instruction contents) {
    Instruction *added = arena_copy(spirv->arena, &contents, sizeof contents);
    added->operands = arena_copy(spirv->arena, added->operands, added->count * sizeof(uint32_t));
    added->previous = last;
    added->next = NULL;
    *(last ? &last->next : &spirv->first) = added;
    index_instruction(spirv, added);
    if (added->op == SpvOpFunction && !spirv->functions)
        spirv->functions = added;
    return added;
}

static Instruction decode(const uint32_t *words, uint32_t line) {
    bool has_id = false;
    bool has_type = false;
    SpvOp op = (SpvOp)(*words & SpvOpCodeMask);
    SpvHasResultAndType(op, &has_id, &has_type);
    uint32_t skipped = 1U + has_type + has_id;
    return (Instruction){.op = op,
                         .type = has_type ? words[1] : 0,
                         .id = has_id ? words[1 + has_type] : 0,
                         .operands = (uint32_t *)words + skipped,
                         .count = (*words >> SpvWordCountShift) - skipped,
                         .line = line};
}

Spirv *spirv_read(Arena *arena, Text words) {
    const uint32_t *at = (const void *)words.data;
    const uint32_t *end = at + words.size / sizeof *at;
    Spirv *spirv = start_module(arena, at, at[BOUND_WORD]);
    Instruction *last = NULL;
    uint32_t line = 0;
    uint32_t file_name = 0;
    for (at += HEADER_WORDS; at < end; at += *at >> SpvWordCountShift) {
        Instruction one = decode(at, line);
        if (one.op == SpvOpSource && one.count > 2) {
            file_name = one.operands[2];
            one.count = 2;
        }
        if (one.op == SpvOpLine)
            line = one.operands[1];
        else if (one.op != SpvOpNoLine && one.op != SpvOpModuleProcessed &&
                 one.op != SpvOpSourceContinued)
            last = append(spirv, last, one);
    }
    if (file_name)
        spirv_remove(spirv, spirv_at(spirv, file_name));
    return spirv;
}

Spirv *spirv_copy(Arena *arena, const Spirv *spirv) {
    Spirv *copy = start_module(arena, spirv->header, spirv->definitions.count);
    Instruction *last = NULL;
    EACH_INSTRUCTION(one, spirv->first)
        last = append(copy, last, *one);
    return copy;
}

static uint32_t word_count(const Instruction *one) {
    return 1U + (one->type != 0) + (one->id != 0) + one->count;
}

Text spirv_write(Arena *arena, const Spirv *spirv) {
    size_t total = HEADER_WORDS;
    EACH_INSTRUCTION(one, spirv->first)
        total += word_count(one);
    uint32_t *words = arena_take(arena, total * sizeof *words);
    memcpy(words, spirv->header, sizeof spirv->header);
    words[BOUND_WORD] = (uint32_t)spirv->definitions.count;
    uint32_t *at = words + HEADER_WORDS;
    EACH_INSTRUCTION(one, spirv->first) {
        *at++ = word_count(one) << SpvWordCountShift | one->op;
        if (one->type)
            *at++ = one->type;
        if (one->id)
            *at++ = one->id;
        memcpy(at, one->operands, one->count * sizeof *at);
        at += one->count;
    }
    return (Text){(const char *)words, total * sizeof *words};
}

static uint32_t new_id(Spirv *spirv) {
    PUSH(spirv->arena, spirv->definitions, NULL);
    return (uint32_t)spirv->definitions.count - 1;
}

// Nothing is ever put before a module's first instruction, or after its last.
static void link_before(Spirv *spirv, Instruction *instruction, Instruction *before) {
    instruction->previous = before->previous;
    instruction->next = before;
    before->previous = before->previous->next = instruction;
    spirv->is_edited = true;
}

// It keeps its `next`, so that a loop which stands on it can go on.
static void unlink_instruction(const Instruction *instruction) {
    instruction->previous->next = instruction->next;
    instruction->next->previous = instruction->previous;
}

void spirv_remove(Spirv *spirv, Instruction *instruction) {
    unlink_instruction(instruction);
    instruction->op = SpvOpNop;
    spirv->is_edited = true;
}

void spirv_move(Spirv *spirv, Instruction *instruction, Instruction *before) {
    unlink_instruction(instruction);
    link_before(spirv, instruction, before);
}

void spirv_change(Spirv *spirv, Instruction *instruction, SpvOp op, Operands operands) {
    instruction->op = op;
    instruction->operands =
        arena_copy(spirv->arena, operands.words, operands.count * sizeof(uint32_t));
    instruction->count = (uint32_t)operands.count;
    spirv->is_edited = true;
}

Instruction *spirv_insert(Spirv *spirv, Instruction *before, SpvOp op, uint32_t type,
                          Operands operands) {
    bool has_id = false;
    SpvHasResultAndType(op, &has_id, &(bool){false});
    Instruction *added = NEW(spirv->arena, Instruction);
    *added = (Instruction){.type = type, .id = has_id ? new_id(spirv) : 0, .line = before->line};
    spirv_change(spirv, added, op, operands);
    index_instruction(spirv, added);
    link_before(spirv, added, before);
    return added;
}

uint32_t spirv_compute(Spirv *spirv, Instruction *before, SpvOp op, uint32_t type,
                       Operands operands) {
    return spirv_insert(spirv, before, op, type, operands)->id;
}

static void index_declarations(Spirv *spirv) {
    for (Instruction *one = spirv->first; one != spirv->functions; one = one->next)
        if (one->id && one->count <= LONGEST_DECLARATION)
            map_put(spirv->arena, &spirv->declared,
                    declaration_key(one->op, one->type, (Operands){one->operands, one->count}),
                    one);
}

uint32_t spirv_declare(Spirv *spirv, SpvOp op, uint32_t type, Operands operands) {
    if (!spirv->declared.count)
        index_declarations(spirv);
    Hash key = declaration_key(op, type, operands);
    const Instruction *found = map_get(&spirv->declared, key);
    if (!found) {
        found = spirv_insert(spirv, spirv->functions, op, type, operands);
        map_put(spirv->arena, &spirv->declared, key, found);
    }
    return found->id;
}

uint32_t spirv_bool_type(Spirv *spirv) {
    return spirv_declare(spirv, SpvOpTypeBool, 0, (Operands){0});
}

uint32_t spirv_int_type(Spirv *spirv, bool is_signed) {
    return spirv_declare(spirv, SpvOpTypeInt, 0, OPERANDS(32, is_signed));
}

uint32_t spirv_vector_type(Spirv *spirv, uint32_t scalar, uint32_t width) {
    return width == 1 ? scalar : spirv_declare(spirv, SpvOpTypeVector, 0, OPERANDS(scalar, width));
}

uint32_t spirv_pointer_type(Spirv *spirv, SpvStorageClass storage, uint32_t pointee) {
    return spirv_declare(spirv, SpvOpTypePointer, 0, OPERANDS(storage, pointee));
}

uint32_t spirv_constant(Spirv *spirv, uint32_t type, uint32_t bits) {
    const Instruction *shape = spirv_at(spirv, type);
    if (shape->op != SpvOpTypeVector)
        return spirv_declare(spirv, SpvOpConstant, type, OPERANDS(bits));
    uint32_t part = spirv_constant(spirv, shape->operands[0], bits);
    const uint32_t parts[] = {part, part, part, part};
    return spirv_declare(spirv, SpvOpConstantComposite, type,
                         (Operands){parts, shape->operands[1]});
}

uint32_t spirv_add_local(Spirv *spirv, Instruction *within, uint32_t type) {
    while (within->op != SpvOpFunction)
        within = within->previous;
    while (within->op != SpvOpLabel)
        within = within->next;
    return spirv_compute(spirv, within->next, SpvOpVariable,
                         spirv_pointer_type(spirv, SpvStorageClassFunction, type),
                         OPERANDS(SpvStorageClassFunction));
}

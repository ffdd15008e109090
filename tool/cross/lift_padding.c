// HLSL packs a struct's members tighter than std140 does, and has no way to give them offsets.
// Filling the gaps with members of our own makes the two agree.
#include "cross/lift.h"

#include "shader/reflection.h"

enum { ROW = 16 };

// The bytes in use of the row that a member ends in. After an array, a matrix or a struct, std140
// starts a new row and HLSL does not: such a row is `closed`.
typedef struct Row {
    uint32_t used;
    bool closed;
} Row;

typedef struct Padder {
    Lifter *lifter;
    Map in_uniforms, in_users_blocks; // the names of structs
    Map last_rows;                    // of Row, by struct name
} Padder;

static void mark_structs(Arena *arena, const Shader *shader, const Declaration *holder,
                         Map *names) {
    EACH(const Declaration, member, holder->members) {
        const Declaration *compound = declaration_struct(shader, member);
        if (compound && set_add(arena, names, compound->type->text))
            mark_structs(arena, shader, compound, names);
    }
}

// Of a vector, or of one column of a matrix.
static uint32_t row_bytes(Text type) {
    char last = type.data[type.size - 1];
    return is_digit(last) && !text_contains(type, "_t") ? 4 * (uint32_t)(last - '0') : 4;
}

// The types of the members to put before one of `bytes`, which also moves `row` past it.
static StringList fill_before(Arena *arena, Row *row, uint32_t bytes, bool may_move) {
    StringList fillers = {0};
    uint32_t alignment = bytes > 8 ? ROW : bytes;
    uint32_t start = row->closed ? 0 : (row->used + alignment - 1) / alignment * alignment;
    // Nothing can stand in a closed row's gap, so a whole row is added, and that moves the member.
    if (row->closed && row->used && may_move)
        PUSH(arena, fillers, "vec4[1]");
    // Even a gap that HLSL would skip by itself: SPIRV-Cross misjudges the struct's size otherwise.
    for (uint32_t at = row->used; !row->closed && at < start; at += 4)
        PUSH(arena, fillers, "float");
    *row = (Row){(start + bytes) % ROW, false};
    return fillers;
}

static void pad_constructors(LiftedStage *stage, Text name, size_t position, const char *argument) {
    for (const Token *token = stage->shader.tokens.first; token < stage->shader.tokens.end;
         token++) {
        if (!text_equal(token->text, name) || !token_is(token + 1, "("))
            continue;
        const Token *close = token_skip(token + 1) - 1;
        const Token *comma = token + 1;
        for (size_t i = 0; i < position && comma < close; i++)
            comma = token_find(comma + 1, close, ",");
        if (comma < close)
            rewrite_after(&stage->rewrite, comma, argument);
    }
}

static void insert(LiftedStage *stage, const Declaration *compound, const Declaration *member,
                   const Variable *variable, size_t position, const StringList *fillers) {
    Arena *arena = stage->rewrite.arena;
    Buffer members = {.arena = arena};
    for (size_t i = 0; i < fillers->count; i++) {
        buffer_format(&members, "%s " PADDING_PREFIX "%zu_%zu; ", fillers->items[i], position, i);
        pad_constructors(stage, compound->type->text, position,
                         string_is(fillers->items[i], "float") ? " 0.0," : " vec4[1](vec4(0.0)),");
    }
    if (variable == member->variables.items)
        rewrite_before(&stage->rewrite, member->first, members.data);
    else
        rewrite_replace(&stage->rewrite, variable->name - 1,
                        string_format(arena, "; %s%.*s ", members.data,
                                      TEXT_ARGS(tokens_text(member->type, member->type_end))));
}

static void pad_struct(Padder *padder, LiftedStage *stage, const Declaration *compound) {
    Arena *arena = padder->lifter->arena;
    bool may_move = !set_has(&padder->in_users_blocks, compound->type->text);
    Row row = {0};
    size_t position = 0;
    EACH(const Declaration, member, compound->members) {
        const Row *inner = map_get(&padder->last_rows, hash_text(member->type->text));
        EACH(const Variable, variable, member->variables) {
            uint32_t bytes = row_bytes(member->type->text);
            StringList fillers = {0};
            if (inner || token_in(member->type, "mat*") ||
                variable_dimensions(arena, &stage->shader, member, variable).count)
                row = (Row){inner ? inner->used : bytes % ROW, true};
            else
                fillers = fill_before(arena, &row, bytes, may_move);
            if (fillers.count)
                insert(stage, compound, member, variable, position, &fillers);
            position++;
        }
    }
    map_put(arena, &padder->last_rows, hash_text(compound->type->text),
            arena_copy(arena, &row, sizeof row));
}

void lift_padding(Lifter *lifter) {
    Padder padder = {.lifter = lifter};
    EACH(const LiftedStage, stage, lifter->stages) {
        EACH(const Declaration, block, stage->shader.declarations) {
            if (block->is_block && declaration_has(block, "uniform"))
                mark_structs(lifter->arena, &stage->shader, block, &padder.in_uniforms);
            if (block->is_block && !(lifter->globals.count && token_is(block->type, GLOBALS_BLOCK)))
                mark_structs(lifter->arena, &stage->shader, block, &padder.in_users_blocks);
        }
    }
    EACH(LiftedStage, stage, lifter->stages)
        EACH(const Declaration, declaration, stage->shader.declarations)
            if (declaration->body && !declaration->is_block &&
                set_has(&padder.in_uniforms, declaration->type->text))
                pad_struct(&padder, stage, declaration);
}

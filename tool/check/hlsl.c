#include "check/hlsl.h"

#include <stdlib.h>

enum { DEEPEST_STRUCT = 8, MOST_SEMANTICS = 256 };

typedef struct Reader {
    Arena *arena;
    const Outline *outline;
} Reader;

static const char *semantic_word(Arena *arena, const Token *colon) {
    if (!token_is(colon, ":") || colon[1].kind != TOKEN_WORD ||
        token_in(colon + 1, "register packoffset"))
        return NULL;
    Text word = colon[1].text;
    return string_upper(arena, string_format(arena, "%.*s%s", TEXT_ARGS(word),
                                             is_digit(word.data[word.size - 1]) ? "" : "0"));
}

static int32_t location_in(const Token *first, const Token *end) {
    for (const Token *token = first; token < end; token++)
        if (token_is(token, "location") && token_is(token - 1, "::"))
            return (int32_t)strtol(token[2].text.data, NULL, 0);
    return -1;
}

static void add_list(const Reader *reader, const Token *first, const Token *end,
                     const char *separator, int depth, Semantics lists[2]);

static void add_value(const Reader *reader, Semantic value, int depth, Semantics *list) {
    EACH(const Item, item, *reader->outline) {
        if (item->kind != ITEM_STRUCT || !text_equal(item->name->text, value.type->text) ||
            value.word || depth == DEEPEST_STRUCT)
            continue;
        const Token *body = token_find(item->name, item->end, "{");
        Semantics members[2] = {*list};
        if (token_is(item->name + 1, ":")) // what it inherits
            add_value(reader, (Semantic){item->name + 2, value.name, NULL, -1}, depth + 1, members);
        add_list(reader, body + 1, body + body->to_partner, ";", depth + 1, members);
        *list = members[0];
        return;
    }
    PUSH(reader->arena, *list, value);
}

// One parameter, or one member with any others that share its type.
static void add_declaration(const Reader *reader, const Token *first, const Token *end, int depth,
                            Semantics lists[2]) {
    const Token *type = NULL;
    const Token *name = NULL;
    bool goes_in = true;
    bool goes_out = false;
    for (const Token *token = first; token < end && !token_is(token, ":") &&
                                     !token_is(token, "=") && !(name && token_is(token, ","));
         token = token_skip(token)) {
        if (token_in(token, "uniform static") || token_is(token, "(") ||
            token_in(token, "InputPatch OutputPatch PointStream LineStream TriangleStream"))
            return;
        goes_in = goes_in && !token_is(token, "out");
        goes_out = goes_out || token_in(token, "out inout");
        if (token_is(token, "<")) {
            token = token_find(token, end, ">");
        } else if (token->kind == TOKEN_WORD) {
            type = name;
            name = token;
        }
    }
    for (; type && name < end && lists[0].count + lists[1].count < MOST_SEMANTICS;
         name = token_find(name, end, ",") + 1) {
        const Token *colon = token_find(name, token_find(name, end, ","), ":");
        Semantic value = {type, name, semantic_word(reader->arena, colon),
                          location_in(first, type)};
        if (goes_in)
            add_value(reader, value, depth, &lists[0]);
        if (goes_out)
            add_value(reader, value, depth, &lists[1]);
    }
}

static void add_list(const Reader *reader, const Token *first, const Token *end,
                     const char *separator, int depth, Semantics lists[2]) {
    while (first < end) {
        const Token *stop = token_find(first, end, separator);
        add_declaration(reader, first, stop, depth, lists);
        first = stop + 1;
    }
}

static bool any_is(const Semantics *semantics, const char *words) {
    EACH(const Semantic, semantic, *semantics)
        if (semantic->word && text_in_words(text_of(semantic->word), words))
            return true;
    return false;
}

static Stage stage_by_attribute(const Item *function) {
    static const struct {
        const char *attribute;
        Stage stage;
    } signs[] = {{"outputcontrolpoints", STAGE_TESS_CONTROL},
                 {"domain", STAGE_TESS_EVALUATION},
                 {"maxvertexcount", STAGE_GEOMETRY},
                 {"numthreads", STAGE_COMPUTE}};
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        for (const Token *token = function->first; token < function->name; token++)
            if (token_is(token - 1, "[") && text_is_in_any_case(token->text, signs[i].attribute))
                return signs[i].stage;
    return STAGE_UNKNOWN;
}

static HlslEntry read_entry(Arena *arena, const Outline *outline, const Item *function) {
    Reader reader = {arena, outline};
    const Token *open = function->name + 1;
    Semantics lists[2] = {{0}};
    add_list(&reader, open + 1, open + open->to_partner, ",", 0, lists);
    if (!token_is(function->name - 1, "void"))
        add_value(&reader,
                  (Semantic){function->name - 1, function->name,
                             semantic_word(arena, token_skip(open)), -1},
                  0, &lists[1]);
    HlslEntry entry = {string_from(arena, function->name->text), function,
                       stage_by_attribute(function), lists[0], lists[1]};
    if (entry.stage != STAGE_UNKNOWN || any_is(&entry.outputs, "SV_TESSFACTOR*"))
        return entry;
    if (any_is(&entry.outputs, "SV_POSITION* POSITION*"))
        entry.stage = STAGE_VERTEX;
    else if (any_is(&entry.outputs, "SV_TARGET* SV_DEPTH* COLOR* DEPTH*") ||
             (!entry.outputs.count && any_is(&entry.inputs, "SV_POSITION*")))
        entry.stage = STAGE_FRAGMENT;
    return entry;
}

// A helper may take and give the same structs, but it has a plain parameter, or is called.
static bool is_entry(const HlslEntry *entry, const Tokens *tokens) {
    if (entry->stage == STAGE_UNKNOWN)
        return false;
    EACH(const Semantic, input, entry->inputs)
        if (!input->word && input->name > entry->function->name &&
            stage_by_attribute(entry->function) == STAGE_UNKNOWN)
            return false;
    for (const Token *token = tokens->first; token < tokens->end; token++)
        if (text_equal(token->text, entry->function->name->text) && token_is(token + 1, "(") &&
            (token[-1].kind == TOKEN_SYMBOL || token_is(token - 1, "return")))
            return token_is(token - 4, "CompileShader");
    return true;
}

HlslEntries hlsl_entries(Arena *arena, const Tokens *tokens) {
    Outline outline = outline_of(arena, tokens);
    HlslEntries entries = {0};
    EACH(const Item, item, outline) {
        HlslEntry entry = item->kind == ITEM_FUNCTION ? read_entry(arena, &outline, item)
                                                      : (HlslEntry){.stage = STAGE_UNKNOWN};
        if (is_entry(&entry, tokens))
            PUSH(arena, entries, entry);
    }
    return entries;
}

bool hlsl_entry_called(Arena *arena, const Outline *outline, const char *name, HlslEntry *entry) {
    for (size_t i = outline->count; i-- > 0;) {
        if (outline->items[i].kind == ITEM_FUNCTION && token_is(outline->items[i].name, name)) {
            *entry = read_entry(arena, outline, &outline->items[i]);
            return true;
        }
    }
    return false;
}

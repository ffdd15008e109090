#include "syntax/outline.h"

static bool is_function_name(const Token *first, const Token *token) {
    bool follows_type = token > first && (token[-1].kind == TOKEN_WORD ||
                                          token_is(token - 1, "]") || token_is(token - 1, ">"));
    return follows_type && token->kind == TOKEN_WORD && token_is(token + 1, "(") &&
           !token_in(token, "layout register");
}

static Item read_item(const Token *first, const Token *end) {
    Item item = {.first = first, .end = first + 1};
    if (first->kind == TOKEN_DIRECTIVE) {
        item.kind = ITEM_DIRECTIVE;
        return item;
    }
    if (token_is(first, "struct") && first[1].kind == TOKEN_WORD) {
        item.kind = ITEM_STRUCT;
        item.name = first + 1;
    }
    bool has_value = false;
    const Token *token = first;
    for (; token < end && !token_is(token, ";"); token = token_skip(token)) {
        has_value = has_value || token_is(token, "=");
        if (!has_value && !item.name && is_function_name(first, token)) {
            item.kind = ITEM_PROTOTYPE;
            item.name = token;
        }
        // HLSL needs no semicolon after these.
        if (token_is(token, "{") && token->to_partner &&
            token_in(first, "cbuffer tbuffer technique technique10 technique11") &&
            first[1].kind == TOKEN_WORD && !item.name) {
            item.end = token_skip(token);
            return item;
        }
        if (item.kind == ITEM_PROTOTYPE && token_is(token, "{")) {
            item.kind = ITEM_FUNCTION;
            item.end = token->to_partner ? token_skip(token) : end;
            return item;
        }
    }
    item.end = token < end ? token + 1 : end;
    return item;
}

Outline outline_of(Arena *arena, const Tokens *tokens) {
    Outline outline = {0};
    for (const Token *token = tokens->first; token < tokens->end; token = LAST(outline).end)
        PUSH(arena, outline, read_item(token, tokens->end));
    return outline;
}

// The function or macro that an item defines; empty for any other item.
static Text defined_name(const Item *item) {
    if (item->kind == ITEM_FUNCTION)
        return item->name->text;
    size_t at = 1;
    if (item->kind == ITEM_DIRECTIVE && text_is(lex_next(item->first->text, &at).text, "define"))
        return lex_next(item->first->text, &at).text;
    return (Text){0};
}

void outline_reach(Arena *arena, const Outline *outline, Map *roots) {
    bool *reached = NEW_ARRAY(arena, bool, outline->count);
    // Callees stand before their callers, so going backwards mostly needs one round.
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t i = outline->count; i-- > 0;) {
            const Item *item = &outline->items[i];
            Text name = reached[i] ? (Text){0} : defined_name(item);
            if (name.size && set_has(roots, name)) {
                tokens_add_words(arena, roots, item->first, item->end);
                reached[i] = grew = true;
            }
        }
    }
}

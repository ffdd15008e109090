#include "syntax/rewrite.h"

// Told apart from each other, and from any other empty replacement, by their addresses.
static const char REMOVED[2];
#define WITH_SPACE (&REMOVED[0])
#define WITH_LINES (&REMOVED[1])

static const char **slot(const Rewrite *rewrite, const Token *token) {
    return &rewrite->replacements[token - rewrite->tokens.first];
}

Rewrite rewrite_start(Arena *arena, Tokens tokens) {
    return (Rewrite){arena, tokens,
                     NEW_ARRAY(arena, const char *, (size_t)(tokens.end - tokens.first) + 1)};
}

void rewrite_replace(Rewrite *rewrite, const Token *token, const char *replacement) {
    *slot(rewrite, token) = replacement;
}

void rewrite_remove(Rewrite *rewrite, const Token *first, const Token *end) {
    for (const Token *token = first; token < end; token++)
        *slot(rewrite, token) = token == first ? "" : WITH_SPACE;
}

void rewrite_remove_lines(Rewrite *rewrite, const Token *first, const Token *end) {
    for (const Token *token = first; token < end; token++)
        *slot(rewrite, token) = WITH_LINES;
}

void rewrite_before(Rewrite *rewrite, const Token *token, const char *text) {
    Text now = rewrite_token(rewrite, token);
    *slot(rewrite, token) = string_format(rewrite->arena, "%s%.*s", text, TEXT_ARGS(now));
}

void rewrite_after(Rewrite *rewrite, const Token *token, const char *text) {
    Text now = rewrite_token(rewrite, token);
    *slot(rewrite, token) = string_format(rewrite->arena, "%.*s%s", TEXT_ARGS(now), text);
}

bool rewrite_is_edited(const Rewrite *rewrite, const Token *token) {
    return *slot(rewrite, token) != NULL;
}

Text rewrite_token(const Rewrite *rewrite, const Token *token) {
    return rewrite_is_edited(rewrite, token) ? text_of(*slot(rewrite, token)) : token->text;
}

// Adds the text from `from`, which is at or before `first`, to the end of the last token.
static const char *add_range(Buffer *out, const Rewrite *rewrite, const char *from,
                             const Token *first, const Token *end) {
    for (const Token *token = first; token < end; token++) {
        const char *replacement = *slot(rewrite, token);
        if (!replacement)
            continue;
        Text kept = {from, (size_t)(token->text.data - from)};
        while (kept.size && is_space(kept.data[kept.size - 1]) &&
               (replacement == WITH_LINES ||
                (replacement == WITH_SPACE && kept.data[kept.size - 1] != '\n')))
            kept.size--;
        buffer_add(out, kept);
        buffer_add_string(out, replacement);
        from = token->text.data + token->text.size;
    }
    return from;
}

const char *rewrite_range(const Rewrite *rewrite, const Token *first, const Token *end) {
    Buffer out = {.arena = rewrite->arena};
    Text whole = tokens_text(first, end);
    const char *rest = add_range(&out, rewrite, whole.data, first, end);
    buffer_add(&out, text_slice(whole, (size_t)(rest - whole.data), whole.size));
    return out.data;
}

const char *rewrite_flat(const Rewrite *rewrite, const Token *first, const Token *end) {
    Buffer out = {.arena = rewrite->arena};
    for (const Token *token = first; token < end; token++) {
        buffer_add_string(&out, token > first ? " " : "");
        buffer_add(&out, rewrite_token(rewrite, token));
    }
    return buffer_string(&out);
}

Text rewrite_finish(const Rewrite *rewrite) {
    Text whole = rewrite->tokens.text;
    Buffer out = {.arena = rewrite->arena};
    buffer_reserve(&out, whole.size);
    const char *rest =
        add_range(&out, rewrite, whole.data, rewrite->tokens.first, rewrite->tokens.end);
    buffer_add(&out, text_slice(whole, (size_t)(rest - whole.data), whole.size));
    return buffer_text(&out);
}

MappedText rewrite_finish_mapped(Arena *arena, const Rewrite *rewrite, const MappedText *from) {
    MappedText out = {.buffer.arena = arena};
    Text all = rewrite->tokens.text;
    size_t copied = 0;
    for (const Token *token = rewrite->tokens.first; token < rewrite->tokens.end; token++) {
        if (!rewrite_is_edited(rewrite, token))
            continue;
        size_t start = (size_t)(token->text.data - all.data);
        mapped_add_part(&out, from, text_slice(all, copied, start));
        mapped_add_made(&out, rewrite_token(rewrite, token), mapped_place(from, token->text.data));
        copied = start + token->text.size;
    }
    mapped_add_part(&out, from, text_slice(all, copied, all.size));
    return out;
}

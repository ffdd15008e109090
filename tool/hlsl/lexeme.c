#include "hlsl/lexeme.h"

uint64_t word_key(Text word) {
    return hash_text(word).low;
}

static void add(Arena *arena, Lexemes *lexemes, const Source *source, Token token,
                bool is_foreign) {
    PUSH(arena, *lexemes,
         (Lexeme){token.text, place_at(source, token.text.data),
                  token.kind == TOKEN_WORD ? word_key(token.text) : 0, token.kind, is_foreign});
}

void lexemes_add(Arena *arena, Lexemes *lexemes, const Source *source, Text text, bool is_foreign) {
    for (size_t at = 0; at < text.size;) {
        Token token = lex_next(text, &at);
        if (token.kind == TOKEN_END ||
            (token.kind == TOKEN_COMMENT && !token_is_open_comment(&token)))
            continue;
        size_t length = token_is(&token, "'") && at < text.size ? 3U + (text.data[at] == '\\') : 0;
        if (length && at + length - 2 < text.size && text.data[at + length - 2] == '\'') {
            token = (Token){{token.text.data, length}, TOKEN_STRING}; // a character
            at += length - 1;
        }
        size_t head = lexemes->count;
        add(arena, lexemes, source, token, is_foreign);
        for (size_t inside = 1; token.kind == TOKEN_DIRECTIVE && inside < token.text.size;) {
            Token part = lex_next(token.text, &inside);
            if (part.kind == TOKEN_DIRECTIVE) { // a # or ## that starts a continued line
                part =
                    (Token){{part.text.data, 1 + text_starts_with(part.text, "##")}, TOKEN_SYMBOL};
                inside = (size_t)(part.text.data - token.text.data) + part.text.size;
            }
            if (part.kind != TOKEN_COMMENT && part.kind != TOKEN_END)
                add(arena, lexemes, source, part, is_foreign);
            lexemes->items[head].key = lexemes->count - head - 1;
        }
    }
}

int lexeme_precedence(const Lexeme *lexeme) {
    static const char *const levels[] = {"||",    "&&",        "|",     "^",   "&",
                                         "== !=", "< > <= >=", "<< >>", "+ -", "/ %"};
    if (lexeme->kind != TOKEN_SYMBOL || !strchr("|&^=!<>+-*/%", lexeme->text.data[0]))
        return 0;
    if (lexeme_is(lexeme, "*"))
        return COUNT_OF(levels);
    for (size_t level = 0; level < COUNT_OF(levels); level++)
        if (text_in_words(lexeme->text, levels[level]))
            return (int)level + 1;
    return 0;
}

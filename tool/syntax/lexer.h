// Splits GLSL, HLSL or Metal into tokens. It rejects nothing: judging is the compiler's job.
#ifndef SHADEGEN_SYNTAX_LEXER_H
#define SHADEGEN_SYNTAX_LEXER_H

#include "base/hash.h"

typedef enum TokenKind {
    TOKEN_END,
    TOKEN_WORD,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_SYMBOL,
    TOKEN_DIRECTIVE, // a whole preprocessor line
    TOKEN_COMMENT,
} TokenKind;

typedef struct Token {
    Text text;
    TokenKind kind;
    int32_t to_partner; // from a bracket to the one that matches it; 0 when none does
} Token;

// The tokens of `text`, without comments. Several END tokens stand before `first` and from `end`
// on, so that looking a few tokens either way needs no bounds check.
typedef struct Tokens {
    Text text;
    const Token *first, *end;
} Tokens;

// The next token at or after `*offset`, which it advances. Comments are tokens here.
Token lex_next(Text text, size_t *offset);

// Stops early after LIMIT_SHADER_TOKENS + 1 tokens, which guard_size refuses.
Tokens lex(Arena *arena, Text text);
// The tokens after the # of a directive.
Tokens lex_directive(Arena *arena, const Token *directive);

static inline bool token_is(const Token *token, const char *text) {
    return token->text.size && token->text.data[0] == text[0] && text_is(token->text, text);
}

// Whether the token is one of the space-separated `words`.
static inline bool token_in(const Token *token, const char *words) {
    return token->kind == TOKEN_WORD && text_in_words(token->text, words);
}

// The token after this one, or after its partner if it opens a bracket.
static inline const Token *token_skip(const Token *token) {
    return token + 1 + (token->to_partner > 0 ? token->to_partner : 0);
}

// The first token from `token` on that is part of no `.member` or `[index]`.
static inline const Token *token_skip_selectors(const Token *token) {
    while (token_is(token, ".") || token_is(token, "["))
        token = token_is(token, ".") ? token + 2 : token_skip(token);
    return token;
}

// The first `symbol` from `token` on that is in no deeper bracket; `end` when there is none.
const Token *token_find(const Token *token, const Token *end, const char *symbol);
// The text from `first` up to `end`, with what stands between the tokens.
Text tokens_text(const Token *first, const Token *end);
// How many of the tokens are `word`.
size_t tokens_count(const Token *first, const Token *end, Text word);
// Adds the tokens' words to a set, those inside directives too.
void tokens_add_words(Arena *arena, Map *words, const Token *first, const Token *end);

// Whether it is a name that SPIRV-Cross made from an id, as in _65.
bool token_is_numbered(const Token *token);
// Whether it is a /* comment that is never closed. Only lex_next gives comments.
bool token_is_open_comment(const Token *token);

#endif

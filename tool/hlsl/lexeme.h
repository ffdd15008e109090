// A token of HLSL that remembers its place, through includes and macros.
#ifndef SHADEGEN_HLSL_LEXEME_H
#define SHADEGEN_HLSL_LEXEME_H

#include "base/source.h"
#include "syntax/lexer.h"

typedef struct Lexeme {
    Text text;
    Place place;  // for one that a macro made, where the macro was called
    uint64_t key; // a word's hash; for a directive, the number of lexemes in its line after it
    TokenKind kind;
    bool is_foreign;  // its place is in a header that is not the user's
    bool is_made;     // by a macro
    bool is_finished; // a macro's name that must not expand again
} Lexeme;

typedef LIST(Lexeme) Lexemes;

// `text` is a part of the source's. A directive is one lexeme, followed by those of its line.
void lexemes_add(Arena *arena, Lexemes *lexemes, const Source *source, Text text, bool is_foreign);

uint64_t word_key(Text word);

static inline Hash lexeme_hash(const Lexeme *word) {
    return (Hash){0, word->key};
}

static inline bool lexeme_is(const Lexeme *lexeme, const char *text) {
    return lexeme->text.size && lexeme->text.data[0] == text[0] && text_is(lexeme->text, text);
}

static inline bool lexeme_in(const Lexeme *lexeme, const char *words) {
    return lexeme->kind == TOKEN_WORD && text_in_words(lexeme->text, words);
}

// How tightly a binary operator binds, from 1 for || on; 0 for anything else.
int lexeme_precedence(const Lexeme *lexeme);

#endif

// Edits to a run of tokens. What is not edited stays as it was, spacing and comments included.
#ifndef SHADEGEN_SYNTAX_REWRITE_H
#define SHADEGEN_SYNTAX_REWRITE_H

#include "base/mapped.h"
#include "syntax/lexer.h"

typedef struct Rewrite {
    Arena *arena;
    Tokens tokens;
    const char **replacements; // one a token; null keeps it
} Rewrite;

Rewrite rewrite_start(Arena *arena, Tokens tokens);

void rewrite_replace(Rewrite *rewrite, const Token *token, const char *replacement);
// Removes tokens, and the space before each but the first. Line breaks stay.
void rewrite_remove(Rewrite *rewrite, const Token *first, const Token *end);
// Removes tokens together with all the space before them, so that their lines go too.
void rewrite_remove_lines(Rewrite *rewrite, const Token *first, const Token *end);
void rewrite_before(Rewrite *rewrite, const Token *token, const char *text);
void rewrite_after(Rewrite *rewrite, const Token *token, const char *text);

bool rewrite_is_edited(const Rewrite *rewrite, const Token *token);
// A token as it reads now.
Text rewrite_token(const Rewrite *rewrite, const Token *token);
// The tokens from `first` up to `end` as they read now.
const char *rewrite_range(const Rewrite *rewrite, const Token *first, const Token *end);
// The same, with one space between tokens and no line breaks.
const char *rewrite_flat(const Rewrite *rewrite, const Token *first, const Token *end);
// The whole text as it reads now.
Text rewrite_finish(const Rewrite *rewrite);
// The same for a text with origins, which the tokens must be those of. An edit stands where its
// token did.
MappedText rewrite_finish_mapped(Arena *arena, const Rewrite *rewrite, const MappedText *from);

#endif

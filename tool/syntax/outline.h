// The top-level items of a shader: its functions, structs, declarations and directives.
#ifndef SHADEGEN_SYNTAX_OUTLINE_H
#define SHADEGEN_SYNTAX_OUTLINE_H

#include "syntax/lexer.h"

typedef enum ItemKind {
    ITEM_DECLARATION,
    ITEM_DIRECTIVE,
    ITEM_STRUCT,
    ITEM_PROTOTYPE,
    ITEM_FUNCTION,
} ItemKind;

typedef struct Item {
    ItemKind kind;
    const Token *first, *end;
    const Token *name; // of a function, prototype or struct; its bracket is the next token
} Item;

typedef LIST(Item) Outline;

Outline outline_of(Arena *arena, const Tokens *tokens);

// The words of `roots`, and of every function and macro that they lead to, added to `roots`.
void outline_reach(Arena *arena, const Outline *outline, Map *roots);

#endif

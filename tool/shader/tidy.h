// Makes SPIRV-Cross's output read as a person would write it. What it computes stays the same.
#ifndef SHADEGEN_SHADER_TIDY_H
#define SHADEGEN_SHADER_TIDY_H

#include "syntax/lexer.h"

// Shortens literals, folds away single-use temporaries, names the rest, and drops idle brackets.
Text tidy(Arena *arena, Text code);

// Whether SPIRV-Cross made this name from an id, as in _65.
bool tidy_is_numbered(const Token *token);

#endif

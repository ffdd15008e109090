// Works out whole-number arithmetic on literals and a shader's earlier constants.
#ifndef SHADEGEN_SYNTAX_CONSTANT_H
#define SHADEGEN_SYNTAX_CONSTANT_H

#include "syntax/declarations.h"

// -1 when the expression is negative, or beyond this arithmetic.
int32_t constant_value(const Shader *shader, const Token *first, const Token *end);

#endif

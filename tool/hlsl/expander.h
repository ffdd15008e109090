// What the preprocessor's two halves share: directives in preprocess.c, macros in macros.c.
#ifndef SHADEGEN_HLSL_EXPANDER_H
#define SHADEGEN_HLSL_EXPANDER_H

#include "hlsl/preprocess.h"

typedef struct Macro {
    const Lexeme *parameters; // every other lexeme from here; null for a macro that takes none
    size_t parameter_count;
    const Lexeme *body, *end;
    bool is_defined, is_variadic, is_open;
} Macro;

// Lexemes that are being read: a file, or what a macro became.
typedef struct Frame {
    const Lexeme *at, *end;
    Macro *macro;
    bool is_file, keeps_pragmas;
    bool is_wall; // reading stops at its end
} Frame;

typedef struct Expander {
    Arena *arena;
    HlslFaults *faults;
    Map macros;
    LIST(Frame) frames;
    size_t made, depth;
    bool is_in_condition;
    struct Directives *directives;
} Expander;

// The next lexeme, with directives obeyed but no macro expanded; null at a wall.
const Lexeme *expander_next(Expander *expander);
// Ends the reading.
void expander_fail(Expander *expander, DiagnosticKind kind, const Lexeme *at, const char *message);

// `line` is what follows #define.
void macros_define(Expander *expander, const Lexeme *line, const Lexeme *end);
Macro *macros_find(const Expander *expander, const Lexeme *name);
// Reads the frame to its end.
Lexemes macros_expand(Expander *expander, Frame frame);

#endif

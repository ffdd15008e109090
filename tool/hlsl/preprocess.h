// The preprocessor, as Unity's behaves: it expands a macro's arguments before ## too.
#ifndef SHADEGEN_HLSL_PREPROCESS_H
#define SHADEGEN_HLSL_PREPROCESS_H

#include "hlsl/fault.h"

// Gives the lexemes of the file that an #include names. Null stops the reading; the callee says
// why.
typedef const Lexemes *IncludeOpener(void *context, const Lexeme *name_at, const char *name);

typedef struct Pragma {
    const Lexeme *words; // after `pragma`
    size_t count;
} Pragma;

typedef struct Preprocessed {
    Lexemes code;         // with END lexemes after it, which it does not count
    LIST(Pragma) pragmas; // of the text itself, and of what #include_with_pragmas brings
} Preprocessed;

// Its memory is that of `faults`.
Preprocessed preprocess(HlslFaults *faults, const Lexemes *text, IncludeOpener *open,
                        void *context);

// The value of the expression of an #if, whose macros have been expanded.
bool condition_holds(HlslFaults *faults, const Lexeme *directive, const Lexemes *expression);

#endif

// Judges preprocessed HLSL by FXC's rules for syntax, names, types and semantics. It makes no code,
// and reads only the declarations of headers that are not the user's.
#ifndef SHADEGEN_HLSL_HLSL_H
#define SHADEGEN_HLSL_HLSL_H

#include "hlsl/fault.h"
#include "hlsl/types.h"

typedef struct HlslFunction {
    HlslField result; // with the function's name
    HlslFields parameters;
    bool has_body, has_thread_count;
    const Lexeme *gradient; // where its body first needs neighbouring pixels
    LIST(const struct HlslFunction *) callees;
    struct HlslFunction *overload;
} HlslFunction;

typedef struct HlslChecker HlslChecker;

// `constants` are names that need no declaration.
HlslChecker *hlsl_check(HlslFaults *faults, const Lexemes *code, const StringList *constants);

// The last of its overloads. Null after a fault at `named_at`, with the nearest name that there is.
const HlslFunction *hlsl_function(HlslChecker *checker, Text name, const Lexeme *named_at);
bool hlsl_has_function(const HlslChecker *checker, Text name);

typedef enum EntryKind { ENTRY_VERTEX, ENTRY_PIXEL, ENTRY_COMPUTE, ENTRY_OTHER } EntryKind;

void hlsl_check_entry(HlslFaults *faults, const HlslFunction *entry, EntryKind kind);

#endif

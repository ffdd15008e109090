// What reading HLSL found wrong.
#ifndef SHADEGEN_HLSL_FAULT_H
#define SHADEGEN_HLSL_FAULT_H

#include "base/diagnostic.h"
#include "hlsl/lexeme.h"

typedef struct HlslFault {
    DiagnosticKind kind;
    Place place;
    bool is_foreign;
    const char *message;
} HlslFault;

typedef struct HlslFaults {
    Arena *arena;
    LIST(HlslFault) list;
    bool is_survey; // #error means nothing, since the macros are not the real ones yet
    bool is_final;  // what follows the last one cannot be read
} HlslFaults;

void fault_add(HlslFaults *faults, DiagnosticKind kind, const Lexeme *at, const char *format, ...)
    PRINTF_LIKE(4, 5);

#endif

#include "hlsl/fault.h"

#include "base/limits.h"

void fault_add(HlslFaults *faults, DiagnosticKind kind, const Lexeme *at, const char *format, ...) {
    if (faults->is_final || faults->list.count == LIMIT_DIAGNOSTICS)
        return;
    Buffer message = {.arena = faults->arena};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&message, format, arguments);
    va_end(arguments);
    PUSH(faults->arena, faults->list,
         (HlslFault){kind, at->place, at->is_foreign, buffer_string(&message)});
}

// Notices when many shaders fail alike, which means that their host supplies something.
#ifndef SHADEGEN_PIPELINE_HOST_HINT_H
#define SHADEGEN_PIPELINE_HOST_HINT_H

#include "base/task.h"

typedef struct Lack {
    const char *word;
    bool is_directive;
    size_t files;
    Map seen_in;
} Lack;

// Starts as {.arena = ...}.
typedef struct HostHint {
    Arena *arena;
    Map by_word;
    LIST(Lack *) lacks;
} HostHint;

void host_hint_add(HostHint *hint, const DiagnosticList *diagnostics);
void host_hint_report(const HostHint *hint, Task *task);

#endif

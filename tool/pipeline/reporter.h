// Gathers a run's diagnostics, in input order and each once. Only the main thread uses it.
#ifndef SHADEGEN_PIPELINE_REPORTER_H
#define SHADEGEN_PIPELINE_REPORTER_H

#include "base/task.h"

// A zeroed Reporter prints to standard error as it goes.
typedef struct Reporter {
    Arena arena;
    bool quiet;    // no warnings, progress or summary
    bool collects; // into `diagnostics`, and prints only what is about the whole run
    DiagnosticList diagnostics;
    Map seen;
    size_t errors, warnings;
    Status status;
    bool shows_progress;
} Reporter;

void reporter_add(Reporter *reporter, const DiagnosticList *diagnostics);
// Adds the task's diagnostics and removes them from it.
void reporter_drain(Reporter *reporter, Task *task);

// A line that rewrites itself, on a terminal only.
void reporter_progress(Reporter *reporter, size_t done, size_t total);
// The run's last line, on standard output, followed by the counts of errors and warnings.
void reporter_summary(Reporter *reporter, const char *format, ...) PRINTF_LIKE(2, 3);

// "1 file", "2 files".
const char *counted(Arena *arena, size_t count, const char *noun);

#endif

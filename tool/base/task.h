// The work on one input: its memory, its diagnostics and the files that it read.
#ifndef SHADEGEN_BASE_TASK_H
#define SHADEGEN_BASE_TASK_H

#include "base/diagnostic.h"
#include "base/hash.h"
#include "base/source.h"

typedef struct Dependency {
    const char *path;
    Hash signature;  // from before it was read; zero when it was looked for and not found
    bool is_settled; // see file_is_settled
} Dependency;

typedef LIST(Dependency) DependencyList;

// A zeroed Task is ready. It must not move once it is in use.
typedef struct Task {
    Arena arena;
    DiagnosticList diagnostics;
    DependencyList dependencies;
    bool warnings_are_errors;
    bool keeps_all;     // its diagnostics are about many things, not one input, so none is left out
    size_t error_count; // repeats included, so that a step can tell whether it failed
    bool takes_note, has_left_out;
} Task;

static inline bool task_failed(const Task *task) {
    return task->error_count > 0;
}

// Records a diagnostic, unless the same one is already there. Returns false, for `return
// report(...)`.
bool report(Task *task, DiagnosticKind kind, Place place, const char *format, ...)
    PRINTF_LIKE(4, 5);
// Gives the diagnostic just reported a second place.
void report_note(Task *task, Place place, const char *format, ...) PRINTF_LIKE(3, 4);
// Has each diagnostic from number `first` on that lies in another file say that `path` led there.
void report_trail(Task *task, size_t first, const char *path);
// The kind with this id; DIAG_COUNT after reporting a `complaint`.
DiagnosticKind diagnostic_kind_named(Task *task, DiagnosticKind complaint, Place place,
                                     const char *id);
// Reports an errno value from reading or writing `path`.
bool report_read_error(Task *task, Place place, const char *path, int error);
bool report_write_error(Task *task, const char *path, int error);

// Adds the diagnostics of a part of the task's input, which had memory of its own.
void task_adopt(Task *task, const Task *part);

// Whether the task has as many diagnostics as it will keep, so that looking for more is wasted.
bool task_is_full(const Task *task);

// Notes that the result depends on `path`, whether or not it exists.
void task_depend_on(Task *task, const char *path);

// Reads and normalises a text file. On failure, reports at `asked_at` and returns null.
const Source *task_read_source(Task *task, const char *path, Place asked_at);
// Warns if a name or a path, which stands at `place`, seems garbled by a wrong guess at its
// encoding.
void task_check_encoding(Task *task, Place place, Text text);

#endif

// Replaces #include lines with the files' text, so that a shader stands alone.
#ifndef SHADEGEN_SYNTAX_INCLUDE_H
#define SHADEGEN_SYNTAX_INCLUDE_H

#include "base/mapped.h"
#include "base/task.h"

// Searches beside the including file, then in `folders`. Conditions are not evaluated here, so a
// missing file or a cycle becomes an #error line, which counts only if the compiler reaches it.
// `continues_lines` says whether a backslash does so until a #version decides; where it does not,
// one that ends a comment is dropped. Returns false after reporting.
bool include_expand(Task *task, const MappedText *text, const StringList *folders,
                    bool continues_lines, MappedText *expanded);

// If `directive` is such an #error line, reports what it stands for at `place` and returns true.
bool include_report_deferred(Task *task, Text directive, Place place);

#endif

// Replaces #include lines with the files' text, so that a shader stands alone.
#ifndef SHADEGEN_SYNTAX_INCLUDE_H
#define SHADEGEN_SYNTAX_INCLUDE_H

#include "base/mapped.h"
#include "base/task.h"

// A file that a host adds to its shaders.
typedef struct HostFile {
    const char *path;
    const Source *built_in; // in place of a file
    Place place;            // where it is named
} HostFile;

// Returns null after reporting.
const Source *host_file_read(Task *task, const HostFile *host_file);

typedef struct Splice {
    const char *line;
    HostFile host_file;
} Splice;

typedef struct IncludeRules {
    StringList folders;
    StringList words; // other spellings of `include`
    LIST(Splice) splices;
} IncludeRules;

// Searches beside the including file, then in the folders; for "/name", also from each folder
// above. Conditions are not evaluated here, so a missing file or a cycle becomes an #error line,
// which counts only if the compiler reaches it. `continues_lines` says whether a backslash does so
// until a #version decides; where it does not, one that ends a comment is dropped. Returns false
// after reporting.
bool include_expand(Task *task, const MappedText *text, const IncludeRules *rules,
                    bool continues_lines, MappedText *expanded);

// Whether the text holds such an #error line.
bool include_has_deferred(Text expanded);
// If `directive` is such an #error line, reports what it stands for at `place` and returns true.
bool include_report_deferred(Task *task, Text directive, Place place);

#endif

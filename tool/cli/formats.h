// The reports that `check` writes for other programs.
#ifndef SHADEGEN_CLI_FORMATS_H
#define SHADEGEN_CLI_FORMATS_H

#include "base/diagnostic.h"
#include "check/skip.h"

#define FORMAT_NAMES "text json sarif junit github"
typedef enum Format { FORMAT_TEXT, FORMAT_JSON, FORMAT_SARIF, FORMAT_JUNIT, FORMAT_GITHUB } Format;

// `checked` holds the files that were checked. Paths come out relative to the working folder.
Text format_report(Arena *arena, Format format, const StringList *checked, const Skips *skipped,
                   const DiagnosticList *diagnostics);

#endif

// A hand-written shader file, read and scanned but not yet compiled.
#ifndef SHADEGEN_CHECK_FILE_H
#define SHADEGEN_CHECK_FILE_H

#include "base/mapped.h"
#include "base/task.h"
#include "check/options.h"
#include "check/skip.h"
#include "project/project.h"

typedef struct ShaderFile ShaderFile;

// One stage of a file. Most files hold one; some hold several, under #ifdef or in sections.
typedef struct Unit {
    const ShaderFile *file;
    Stage stage;
    MappedText text;    // with its includes expanded
    const char *define; // the macro that selects it; may be null
    const char *entry;
    bool is_alone;        // one of several entry points of a stage, so its partner is unknown
    size_t prelude_lines; // the lines up to here are #version and the host's
    bool has_own_version;
    uint32_t version; // 0 when there is no #version
    bool is_es;
    bool looks_vulkan, names_set;
    uint32_t vulkan_minor;
    Place main, subroutine; // the latter is nowhere unless it uses one
} Unit;

// `// shadegen: ignore ID`
typedef struct Silence {
    DiagnosticKind kind;
    const char *path;
    uint32_t line; // 0 for the whole file
} Silence;

struct ShaderFile {
    Task task;
    const char *path;
    const char *stem; // the path without what names the stage
    const char *name; // the same, below the folder on the command line
    const Source *source;
    bool is_hlsl;
    bool has_errors; // already in loading
    SkipReason skip;
    Scope scope;
    Rules rules;           // the project's and the command line's
    ShaderOptions options; // likewise
    MappedText prelude, epilogue;
    LIST(Unit) units; // none for a file with no main
    LIST(Silence) silences;
    ProgramLines programs; // from `// shadegen: program FILE...` and from the project
};

typedef struct ScanOptions {
    const ShaderOptions *shaders;
    const StringList *include_folders, *defines;
    RulesList dialects;
    bool pairs_families; // WaveVert with WaveFrag
} ScanOptions;

// `file` is zeroed but for its task's settings and its scope. A file that `was_named` must be text;
// one that was only found may be something else with the same extension, such as a .mesh model.
void shader_file_load(ShaderFile *file, const char *path, const char *relative, bool was_named,
                      const ScanOptions *options);
// Scans a source that is already in the file's `source`.
void shader_file_scan(ShaderFile *file, const ScanOptions *options);

// For a file that is not scanned, because it is in another language.
void shader_file_read_silences(ShaderFile *file);
void shader_file_drop_silenced(const ShaderFile *file, Task *task);
bool shader_file_silences(const ShaderFile *file, const Diagnostic *diagnostic);

#endif

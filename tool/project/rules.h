// What a host adds to its shaders: one entry of a project file's `shaders`, or several merged.
#ifndef SHADEGEN_PROJECT_RULES_H
#define SHADEGEN_PROJECT_RULES_H

#include "material/keywords.h"
#include "project/pattern.h"
#include "shader/stage.h"
#include "syntax/include.h"

typedef enum Environment { ENV_UNSAID, ENV_OPENGL, ENV_VULKAN, ENV_WEBGL } Environment;
#define ENVIRONMENT_NAMES "auto opengl vulkan webgl"

typedef LIST(HostFile) HostFiles;

// Stages that belong together.
typedef struct ProgramLine {
    StringList paths;
    Place place;
} ProgramLine;

typedef LIST(ProgramLine) ProgramLines;

typedef struct Rules {
    Patterns files;
    StringList contains;
    const char *dialect; // null unless given
    const char *version; // "300 es"
    const char *stage;
    Environment env;
    HostFiles prelude, epilogue;
    StringList siblings;
    StringList defines, guesses; // "NAME VALUE"
    KeywordGroups variants;
    IncludeRules includes;
    StringList entries;
    ProgramLines programs;
    LIST(DiagnosticKind) ignore;
} Rules;

typedef LIST(Rules) RulesList;

// Reads a RulesList.
extern const KeyForm RULES_FORM;
// Reads a StringList of "NAME VALUE".
extern const KeyForm DEFINES_FORM;

// The files under dialects/, embedded by the build. NAME.yaml is one entry.
extern const Source DIALECT_FILES[];
extern const size_t DIALECT_FILE_COUNT;

// The built-in dialects, each with its own name as its `dialect`.
RulesList rules_of_dialects(Task *task);

// Lays `later` over `rules`: its lists add to theirs, and its other values replace theirs.
void rules_add(Arena *arena, Rules *rules, const Rules *later);

// NAME, NAME=VALUE or NAME(a,b)=VALUE as what follows #define; null if it is none of them.
const char *define_parse(Arena *arena, const char *written);
// Adds those of `more`, which replace any of the same name.
void defines_add(Arena *arena, StringList *defines, const StringList *more);
Text define_name(const char *define);

#endif

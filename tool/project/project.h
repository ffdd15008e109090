// The project file. The nearest one at or above a file applies to it.
#ifndef SHADEGEN_PROJECT_PROJECT_H
#define SHADEGEN_PROJECT_PROJECT_H

#include "project/rules.h"
#include "target/target.h"

#define PROJECT_NAME ".shadegen.yaml"

typedef struct Project {
    const char *path;   // null for a folder that has none
    const char *folder; // absolute
    bool has_errors;
    Patterns exclude;
    struct {
        StringList paths, include_folders, defines;
        const char *output, *templates, *unity_namespace, *host;
        bool copy_textures;
        TargetSet targets;
    } build;
    RulesList shaders;
    StringList unity_includes;
} Project;

// Reports what is wrong, and then returns one that `has_errors`.
Project *project_parse(Task *task, const Source *source);
Text project_schema(Arena *arena);

// The project files of one run. For the main thread; what it returns, any thread may read.
typedef struct Projects {
    Task *task;
    const char *named; // by --config, for every file
    Map by_folder;
    LIST(const Project *) all;
} Projects;

// A folder's project, and the way down to the folder from the project's own.
typedef struct Scope {
    const Project *project;
    const char *below;
} Scope;

// The project file becomes a dependency of the task.
Scope projects_scope(Projects *projects, const char *folder);
bool projects_failed(const Projects *projects);
// Warns of globs that match nothing: those of `shaders` too, if asked.
void projects_check(const Projects *projects, bool with_shaders);

bool scope_excludes(Arena *arena, Scope scope, const char *name);
// Whether a glob names this file's extension, which makes it a shader.
bool scope_claims(Arena *arena, Scope scope, const char *name);
// The entries whose `files` match, in order.
RulesList scope_entries(Arena *arena, Scope scope, const char *name);

#endif

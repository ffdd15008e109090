#include "project/project.h"

#include "base/file.h"
#include "base/path.h"

static const Project NO_PROJECT;

static const Project *load(Projects *projects, const char *path) {
    Task *task = projects->task;
    Project *project = project_parse(task, task_read_source(task, path, (Place){0}));
    project->path = path;
    project->folder = path_absolute(&task->arena, path_folder(&task->arena, path));
    PUSH(&task->arena, projects->all, project);
    return project;
}

// `shown` is the same folder as the user would write it.
static const Project *nearest(Projects *projects, const char *absolute, const char *shown) {
    Arena *arena = &projects->task->arena;
    const Project *project = map_get(&projects->by_folder, hash_string(absolute));
    if (project)
        return project;
    if (file_exists(path_join(arena, absolute, PROJECT_NAME))) {
        bool leads_there = string_is(path_absolute(arena, shown), absolute);
        project = load(projects, path_join(arena, leads_there ? shown : absolute, PROJECT_NAME));
    } else if (path_file_name(absolute)[0] && path_is_absolute(absolute)) {
        project = nearest(projects, path_folder(arena, absolute),
                          path_tidy(arena, path_join(arena, shown, "..")));
    } else {
        project = &NO_PROJECT;
    }
    map_put(arena, &projects->by_folder, hash_string(absolute), project);
    return project;
}

Scope projects_scope(Projects *projects, const char *folder) {
    Arena *arena = &projects->task->arena;
    const char *absolute = path_absolute(arena, folder);
    const Project *project = !projects->named      ? nearest(projects, absolute, folder)
                             : projects->all.count ? projects->all.items[0]
                                                   : load(projects, projects->named);
    return (Scope){project, project->path ? path_between(arena, project->folder, absolute) : "."};
}

bool projects_failed(const Projects *projects) {
    EACH(const Project *const, project, projects->all)
        if ((*project)->has_errors)
            return true;
    return false;
}

void projects_check(const Projects *projects, bool with_shaders) {
    EACH(const Project *const, project, projects->all) {
        patterns_check(projects->task, &(*project)->exclude, (*project)->folder);
        for (size_t i = 0; with_shaders && i < (*project)->shaders.count; i++)
            patterns_check(projects->task, &(*project)->shaders.items[i].files, (*project)->folder);
    }
}

bool scope_excludes(Arena *arena, Scope scope, const char *name) {
    return scope.project->exclude.count &&
           patterns_match(&scope.project->exclude, path_join(arena, scope.below, name));
}

bool scope_claims(Arena *arena, Scope scope, const char *name) {
    const char *extension = path_extension(name);
    EACH(const Rules, entry, scope.project->shaders)
        EACH(Pattern, pattern, entry->files)
            EACH(const char *const, form, pattern->forms)
                if (extension[0] && text_ends_with(text_of(*form), extension) &&
                    patterns_match(&(Patterns){pattern, 1, 1}, path_join(arena, scope.below, name)))
                    return true;
    return false;
}

RulesList scope_entries(Arena *arena, Scope scope, const char *name) {
    RulesList entries = {0};
    EACH(const Rules, entry, scope.project->shaders)
        if (!entry->files.count ||
            patterns_match(&entry->files, path_join(arena, scope.below, name)))
            PUSH(arena, entries, *entry);
    return entries;
}

#include "pipeline/inputs.h"

#include "base/file.h"
#include "base/glob.h"
#include "base/limits.h"
#include "base/path.h"
#include "material/recognise.h"
#include "pipeline/ledger.h"
#include "shader/file_name.h"
#include "shaderlab/headers.h"
#include "shaderlab/shaderlab.h"
#include "system/names.h"

#include <errno.h>

typedef struct Walker {
    Task *task;
    const Settings *settings;
    uint32_t kinds;
    Inputs inputs;
    Map folders_seen; // by identity, below the current root
    Map files_seen;
    StringList links; // to folders, relative to the root; walked last, so that real paths win
    const char *root;
} Walker;

static uint32_t kind_of(Arena *arena, const char *path) {
    const char *extension = string_lower(arena, path_extension(path));
    if (string_is(extension, ".yaml") || string_is(extension, ".yml"))
        return INPUT_MATERIAL;
    if (string_is(extension, ".mtl"))
        return INPUT_WAVEFRONT;
    return shader_name_of(arena, path).is_shader ? INPUT_SHADER : 0;
}

static bool is_unitys(Arena *arena, const char *path) {
    const char *extension = string_lower(arena, path_extension(path));
    if (!string_is(extension, ".shader") && !string_is(extension, ".compute"))
        return false;
    Task quiet = {0};
    const Source *source = task_read_source(&quiet, path, (Place){0});
    bool is =
        source && (string_is(extension, ".shader") ? shaderlab_recognise(source->text)
                                                   : text_contains(source->text, "kernel") ||
                                                         text_contains(source->text, "numthreads"));
    arena_free(&quiet.arena);
    return is;
}

// Unity compiles these only through a .shader file.
static bool is_unity_include(Arena *arena, const char *path) {
    const char *extension = string_lower(arena, path_extension(path));
    if (!string_is(extension, ".hlsl"))
        return string_is(extension, ".cginc");
    Arena scratch = {0};
    Text text;
    file_read(&scratch, path, LIMIT_FILE_BYTES, &text);
    bool has_signs = text_contains(text, "\"Packages/") || text_contains(text, "UNITY_") ||
                     file_exists(string_format(&scratch, "%s.meta", path)) ||
                     unity_project_of(&scratch, path_folder(&scratch, path));
    bool is_include = has_signs && !text_contains(text, " main(");
    arena_free(&scratch);
    return is_include;
}

static bool is_other_language(Arena *arena, const char *path) {
    return text_in_words(text_of(string_lower(arena, path_extension(path))),
                         ".shader .compute .metal .wgsl .slang .cg .gdshader .sksl .usf .osl");
}

static void add_file(Walker *walker, Input input, const FileFacts *about) {
    if (input.scope.project->has_errors)
        return;
    Hash key = hash_pair(file_identity(about), hash_string(input.relative));
    if (map_get(&walker->files_seen, key))
        return;
    map_put(&walker->task->arena, &walker->files_seen, key, "");
    PUSH(&walker->task->arena, walker->inputs.files, input);
}

// A pattern may match the name, the path below the root, or the whole path.
static bool is_excluded(const Walker *walker, const char *path, const char *relative) {
    Arena *arena = &walker->task->arena;
    EACH(const char *, written, walker->settings->excludes) {
        const char *pattern = path_tidy(arena, *written);
        const char *anywhere = text_starts_with(text_of(pattern), "**/") ? pattern + 3 : pattern;
        if (glob_matches(pattern, path) || glob_matches(anywhere, relative) ||
            glob_matches(anywhere, path_file_name(path)))
            return true;
    }
    return false;
}

static bool is_material(const Walker *walker, const char *path, const FileFacts *about) {
    const Map *known = walker->settings->known_materials;
    return (known && map_get(known, file_signature_of(about))) || material_recognise(path);
}

static void walk(Walker *walker, const char *relative, const FileFacts *about);

static void visit(Walker *walker, const char *relative, Scope scope, bool is_in_output_folder) {
    Arena *arena = &walker->task->arena;
    const char *path = path_join(arena, walker->root, relative);
    const char *name = path_file_name(relative);
    if (name[0] == '.' || string_is(name, "node_modules") || is_excluded(walker, path, relative) ||
        scope_excludes(arena, scope, name))
        return;
    FileFacts about = system_facts(path);
    if (about.kind == FILE_FOLDER) {
        if (is_in_output_folder && target_called(text_of(name)) != TARGET_COUNT)
            return;
        if (text_in_words(text_of(name), "Library Temp") &&
            unity_is_project(arena, path_folder(arena, path)))
            return;
        if (about.is_link)
            PUSH(arena, walker->links, relative);
        else
            walk(walker, relative, &about);
        return;
    }
    uint32_t kind = kind_of(arena, path);
    kind = (kind || !scope_claims(arena, scope, name) ? kind : INPUT_SHADER) & walker->kinds;
    if (about.kind == FILE_SPECIAL || (kind == INPUT_MATERIAL && name[0] == '_'))
        return;
    if (walker->kinds & INPUT_UNITY && is_unitys(arena, path)) {
        add_file(walker, (Input){INPUT_UNITY, path, relative, false, scope}, &about);
    } else if (walker->kinds & INPUT_UNITY && is_unity_include(arena, path)) {
        PUSH(arena, walker->inputs.skipped, (Skip){path, SKIP_NO_MAIN});
    } else if (kind == INPUT_MATERIAL && !is_material(walker, path, &about)) {
        task_depend_on(walker->task, path);
        PUSH(arena, walker->inputs.skipped, (Skip){path, SKIP_NOT_A_MATERIAL});
    } else if (kind) {
        add_file(walker, (Input){(InputKind)kind, path, relative, false, scope}, &about);
    } else if (walker->kinds & INPUT_SHADER && is_other_language(arena, path)) {
        PUSH(arena, walker->inputs.skipped, (Skip){path, SKIP_OTHER_LANGUAGE});
    }
}

static void walk(Walker *walker, const char *relative, const FileFacts *about) {
    Task *task = walker->task;
    const char *path = relative[0] ? path_join(&task->arena, walker->root, relative) : walker->root;
    if (map_get(&walker->folders_seen, file_identity(about)))
        return;
    map_put(&task->arena, &walker->folders_seen, file_identity(about), "");
    StringList names;
    task_depend_on(task, path);
    int error = folder_list(&task->arena, path, &names);
    if (error)
        report_read_error(task, (Place){0}, path, error);
    bool is_output_folder = strings_contain(&names, LEDGER_NAME);
    Scope scope = projects_scope(&walker->inputs.projects, path);
    EACH(const char *, name, names)
        visit(walker, path_join(&task->arena, relative, *name), scope, is_output_folder);
}

// The output and template folders hold nothing to work on, unless they are the root itself.
static void skip_folder(Walker *walker, const char *path, const FileFacts *root) {
    FileFacts about = path ? system_facts(path) : (FileFacts){0};
    if (about.kind == FILE_FOLDER && !hash_equal(file_identity(&about), file_identity(root)))
        map_put(&walker->task->arena, &walker->folders_seen, file_identity(&about), "");
}

static void walk_root(Walker *walker, const char *root, const FileFacts *about) {
    Arena *arena = &walker->task->arena;
    PUSH(arena, walker->inputs.roots, root);
    walker->root = root;
    walker->folders_seen = (Map){0};
    walker->links = (StringList){0};
    skip_folder(walker, walker->settings->output, about);
    skip_folder(walker, walker->settings->template_folder, about);
    walk(walker, "", about);
    const char *absolute_root = path_absolute(arena, root);
    for (size_t i = 0; i < walker->links.count; i++) {
        const char *path = path_join(arena, root, walker->links.items[i]);
        FileFacts target = system_facts(path);
        // A link to a folder above the root would bring in everything beside it.
        if (target.kind == FILE_FOLDER &&
            !path_is_within(absolute_root, path_absolute(arena, path)))
            walk(walker, walker->links.items[i], &target);
    }
}

static void add_path(Walker *walker, const char *given) {
    Arena *arena = &walker->task->arena;
    const char *path = strstr(given, "..") || !given[0] ? given : path_tidy(arena, given);
    FileFacts about = system_facts(path);
    if (about.kind == FILE_ABSENT) {
        if (about.error == ENOENT || about.error == ENOTDIR)
            report(walker->task, DIAG_NO_SUCH_PATH, (Place){0}, "'%s' does not exist", given);
        else
            report_read_error(walker->task, (Place){0}, path, about.error);
    } else if (about.kind == FILE_FOLDER) {
        walk_root(walker, path, &about);
    } else if (!is_excluded(walker, path, path)) {
        uint32_t kind = walker->kinds & INPUT_UNITY && is_unitys(arena, path)
                            ? INPUT_UNITY
                            : kind_of(arena, path);
        if (kind && !(kind & walker->kinds)) {
            report(walker->task, DIAG_USAGE, (Place){0}, "'%s' is for '%s'", path,
                   kind == INPUT_MATERIAL ? "shadegen build"
                   : kind == INPUT_SHADER ? "shadegen cross"
                                          : "shadegen import");
            return;
        }
        if (!kind)
            kind = walker->kinds & INPUT_SHADER ? INPUT_SHADER : walker->kinds;
        add_file(walker,
                 (Input){(InputKind)kind, path, path_file_name(path), true,
                         projects_scope(&walker->inputs.projects, path_folder(arena, path))},
                 &about);
    }
}

Inputs inputs_find(Task *task, const Settings *settings, uint32_t kinds) {
    Walker walker = {.task = task,
                     .settings = settings,
                     .kinds = kinds,
                     .inputs.projects = {task, settings->config}};
    if (settings->leading_project)
        task_depend_on(task, settings->leading_project);
    EACH(const char *, given, settings->paths) {
        StringList matches =
            system_leaves_wildcards() ? glob_expand(task, *given) : (StringList){0};
        EACH(const char *, path, matches)
            add_path(&walker, *path);
        if (!matches.count)
            add_path(&walker, *given);
    }
    if (kinds != INPUT_WAVEFRONT)
        projects_check(&walker.inputs.projects, kinds & INPUT_SHADER);
    return walker.inputs;
}

InputList inputs_of_kind(Arena *arena, const InputList *inputs, InputKind kind) {
    InputList chosen = {0};
    EACH(const Input, input, *inputs)
        if (input->kind == kind)
            PUSH(arena, chosen, *input);
    return chosen;
}

const char *input_name(Arena *arena, const Input *input) {
    return path_without_extension(arena, input->relative);
}

InputList inputs_without_clashes(Task *task, const InputList *materials) {
    Arena *arena = &task->arena;
    Map first_by_name = {0};
    Map clashing = {0};
    EACH(const Input, input, *materials) {
        const char *name = input_name(arena, input);
        const Input *first = map_get(&first_by_name, path_key(name));
        if (!first) {
            map_put(arena, &first_by_name, path_key(name), input);
            continue;
        }
        map_put(arena, &clashing, path_key(name), input);
        report(task, DIAG_OUTPUT_CLASH, place_of_file(arena, input->path),
               "this and '%s' would both write '%s.json'; rename one", first->path, name);
    }
    InputList kept = {0};
    EACH(const Input, input, *materials)
        if (!map_get(&clashing, path_key(input_name(arena, input))))
            PUSH(arena, kept, *input);
    return kept;
}

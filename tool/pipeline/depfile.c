#include "pipeline/depfile.h"

#include "base/path.h"
#include "system/names.h"

#include <errno.h>

// The escapes that both Make and Ninja read.
static void add_path(Buffer *out, const char *path) {
    for (const char *c = path; *c; c++) {
        if (*c == ' ' || *c == '#' || (*c == ':' && c >= path + system_root_size(path)))
            buffer_add_char(out, '\\');
        if (*c == '$')
            buffer_add_char(out, '$');
        buffer_add_char(out, *c);
    }
}

// For these, neither tool has an escape that the other reads.
#define UNSAYABLE "\n\r\t\\;|=%"
// A file that never exists makes every run due, which is safer than missing an edit.
#define ALWAYS_DUE "shadegen-always-runs"

static StringList prerequisites(Arena *arena, const DependencyList *dependencies) {
    StringList paths = {0};
    Map seen = {0};
    EACH(const Dependency, dependency, *dependencies) {
        const char *path = dependency->path;
        bool exists = !hash_equal(dependency->signature, (Hash){0});
        while (!string_is(path, ".") && path[system_root_size(path)] && !exists) {
            path = path_folder(arena, path);
            exists = folder_exists(path);
        }
        // To Make, name(word) is a member of an archive.
        if (text_ends_with(text_of(path), ")"))
            path = folder_exists(path) ? string_format(arena, "%s/.", path) : ALWAYS_DUE;
        path = strpbrk(path, UNSAYABLE) ? ALWAYS_DUE : path;
        if (set_add(arena, &seen, text_of(path)))
            PUSH(arena, paths, path);
    }
    strings_sort(&paths); // their order would depend on which materials were due
    return paths;
}

static const char *escaped(Arena *arena, const char *path) {
    Buffer out = {.arena = arena};
    add_path(&out, path);
    return buffer_string(&out);
}

// No ledger lists it, since that may be committed. It is ours if it has no recipe, and its first
// rule is for the stamp or for a manifest in the output folder.
static bool is_ours(Arena *arena, const Settings *settings, Text present) {
    Text first = text_line_at(present, 0);
    bool is_for_stamp =
        settings->stamp &&
        text_starts_with(first, string_format(arena, "%s:", escaped(arena, settings->stamp)));
    bool is_for_manifest =
        text_starts_with(first, escaped(arena, path_join(arena, settings->output, ""))) &&
        text_contains(first, ".json:");
    return (is_for_stamp || is_for_manifest || text_is(first, ": \\")) &&
           !text_contains(present, "\n\t");
}

static void replace(Task *task, const Settings *settings, Text contents) {
    Arena *arena = &task->arena;
    const char *path = settings->depfile;
    Text present = {0};
    bool has_contents = file_has_contents(path);
    if (has_contents && !file_read(arena, path, SIZE_MAX, &present) &&
        text_equal(present, contents))
        return;
    if (has_contents && !settings->force && !is_ours(arena, settings, present)) {
        report(
            task, DIAG_FILE_EXISTS, place_of_file(arena, path),
            "this is no depfile for this run's target, so it is kept; delete it, or name another");
        return;
    }
    int error = file_write(arena, path, contents);
    if (error)
        report_write_error(task, path, error);
}

void depfile_write(Task *task, const Settings *settings, const StringList *targets,
                   const DependencyList *dependencies, bool is_due) {
    Arena *arena = &task->arena;
    const char *path = settings->depfile;
    Hash signature = file_signature(path);
    bool is_file = file_exists(path);
    for (size_t i = 0; is_file && i < dependencies->count; i++) {
        if (hash_equal(dependencies->items[i].signature, signature)) {
            report(task, DIAG_USAGE, (Place){0}, "the depfile would overwrite the input '%s'",
                   path);
            return;
        }
    }
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < targets->count; i++) {
        buffer_add_string(&out, i ? " " : "");
        add_path(&out, targets->items[i]);
    }
    buffer_add_char(&out, ':');
    StringList paths = prerequisites(arena, dependencies);
    if (is_due && !strings_contain(&paths, ALWAYS_DUE))
        PUSH(arena, paths, ALWAYS_DUE);
    EACH(const char *, prerequisite, paths) {
        buffer_add_string(&out, " \\\n  ");
        add_path(&out, *prerequisite);
    }
    buffer_add_char(&out, '\n');
    // An empty rule each, or Make would stop at a file that has since been deleted.
    EACH(const char *, prerequisite, paths) {
        buffer_add_char(&out, '\n');
        add_path(&out, *prerequisite);
        buffer_add_string(&out, ":\n");
    }
    replace(task, settings, buffer_text(&out));
}

bool stamp_set(Task *task, const char *path, const FileTime *time) {
    int error = file_exists(path) ? 0 : file_create(&task->arena, path, text_of(""));
    if (!error || error == EEXIST)
        error = system_set_time(path, time);
    return !error || report_write_error(task, path, error);
}

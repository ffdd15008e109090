#include "pipeline/depfile.h"

#include "base/file.h"
#include "base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>

// The escapes that both Make and Ninja read.
static void add_path(Buffer *out, const char *path) {
    for (const char *c = path; *c; c++) {
        if (*c == ' ' || *c == '#' || *c == ':')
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
        while (!string_is(path, ".") && !string_is(path, "/") && !exists) {
            path = path_folder(arena, path);
            exists = folder_exists(path);
        }
        path = strpbrk(path, UNSAYABLE) ? ALWAYS_DUE : path;
        if (set_add(arena, &seen, text_of(path)))
            PUSH(arena, paths, path);
    }
    return paths;
}

void depfile_write(Task *task, const char *path, const StringList *targets,
                   const DependencyList *dependencies) {
    Arena *arena = &task->arena;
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
    Text present;
    struct stat about;
    if (stat(path, &about) == 0 && S_ISREG(about.st_mode) &&
        file_read(arena, path, out.size, &present) == 0 && text_equal(present, buffer_text(&out)))
        return;
    int error = file_write(arena, path, buffer_text(&out));
    if (error)
        report_write_error(task, path, error);
}

void stamp_touch(Task *task, const char *path) {
    int error = file_exists(path) ? 0 : file_create(&task->arena, path, text_of(""));
    if ((!error || error == EEXIST) && utimensat(AT_FDCWD, path, NULL, 0) == 0)
        return;
    report_write_error(task, path, error && error != EEXIST ? error : errno);
}

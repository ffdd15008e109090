#include "base/path.h"

#include "system/names.h"

#include <stdlib.h>

bool path_is_absolute(const char *path) {
    return system_root_size(path) > 0;
}

const char *path_typed(Arena *arena, const char *typed) {
    char *path = string_from(arena, text_of(typed));
    system_adopt_path(path);
    return path;
}

Hash path_key(const char *path) {
    char *folded = system_fold(path);
    Hash key = hash_string(folded ? folded : path);
    free(folded);
    return key;
}

const char *path_file_name(const char *path) {
    path += system_root_size(path);
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_folder(Arena *arena, const char *path) {
    size_t size = (size_t)(path_file_name(path) - path);
    size -= size > system_root_size(path);
    return size ? string_from(arena, (Text){path, size}) : ".";
}

const char *path_extension(const char *path) {
    const char *name = path_file_name(path);
    const char *dot = strrchr(name, '.');
    return dot && dot != name ? dot : name + strlen(name);
}

const char *path_without_extension(Arena *arena, const char *path) {
    return string_from(arena, (Text){path, (size_t)(path_extension(path) - path)});
}

const char *path_join(Arena *arena, const char *folder, const char *name) {
    Buffer path = {.arena = arena};
    buffer_reserve(&path, strlen(folder) + 1 + strlen(name));
    if (!path_is_absolute(name) && folder[0] && !string_is(folder, ".")) {
        buffer_add_string(&path, folder);
        buffer_add_string(&path, text_ends_with(text_of(folder), "/") ? "" : "/");
    }
    buffer_add_string(&path, name);
    return path.data;
}

static StringList split(Arena *arena, const char *path) {
    StringList parts = {0};
    for (Text rest = text_of(path + system_root_size(path)); rest.size;) {
        Text part = text_cut(&rest, '/');
        if (text_is(part, "..") && parts.count && !string_is(LAST(parts), ".."))
            parts.count--;
        else if (part.size && !text_is(part, "."))
            PUSH(arena, parts, string_from(arena, part));
    }
    return parts;
}

const char *path_tidy(Arena *arena, const char *path) {
    StringList parts = split(arena, path);
    const char *joined = strings_join(arena, &parts, "/");
    if (path_is_absolute(path))
        return path_join(arena, string_from(arena, (Text){path, system_root_size(path)}), joined);
    return joined[0] ? joined : ".";
}

const char *path_beside(Arena *arena, const char *file, const char *written) {
    const char *slashed = path_typed(arena, string_replace(arena, text_of(written), "\\", "/"));
    const char *joined = path_join(arena, path_folder(arena, file), slashed);
    const char *tidy = path_tidy(arena, joined);
    // Below a symbolic link, ".." leads somewhere else than it reads.
    bool misleads = strstr(slashed, "..") &&
                    !string_is(path_absolute(arena, joined), path_absolute(arena, tidy));
    return misleads ? joined : tidy;
}

const char *path_absolute(Arena *arena, const char *path) {
    for (const char *head = path;; head = path_folder(arena, head)) {
        bool is_here = string_is(head, ".");
        char *resolved = system_resolve(head);
        if (resolved) {
            const char *tail = is_here && head != path ? path : path + strlen(head);
            const char *whole = string_format(arena, "%s/%s", resolved, tail);
            free(resolved);
            return path_tidy(arena, whole);
        }
        if (is_here || (head[0] && !head[system_root_size(head)]))
            return path_tidy(arena, path);
    }
}

const char *path_between(Arena *arena, const char *folder, const char *path) {
    size_t root = system_root_size(path);
    if (root != system_root_size(folder) || strncmp(folder, path, root) != 0)
        return path;
    StringList from = split(arena, folder);
    StringList to = split(arena, path);
    size_t shared = 0;
    while (shared < from.count && shared < to.count &&
           string_is(from.items[shared], to.items[shared]))
        shared++;
    StringList steps = {0};
    for (size_t i = shared; i < from.count; i++)
        PUSH(arena, steps, "..");
    for (size_t i = shared; i < to.count; i++)
        PUSH(arena, steps, to.items[i]);
    return steps.count ? strings_join(arena, &steps, "/") : ".";
}

bool path_is_within(const char *path, const char *folder) {
    size_t size = strlen(folder);
    return strncmp(path, folder, size) == 0 &&
           (path[size] == '/' || path[size] == '\0' || size == system_root_size(folder));
}

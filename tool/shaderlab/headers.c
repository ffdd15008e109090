#include "shaderlab/headers.h"

#include "base/file.h"
#include "base/path.h"

void headers_open(HeaderStore *store) {
    monitor_open(&store->monitor);
}

void headers_close(HeaderStore *store) {
    monitor_close(&store->monitor);
    arena_free(&store->task.arena);
}

// Most projects are written where case is ignored.
static const char *in_any_case(Arena *arena, const char *path) {
    if (system_facts(path).kind != FILE_ABSENT || !path_file_name(path)[0] || string_is(path, "."))
        return path;
    const char *folder = in_any_case(arena, path_folder(arena, path));
    StringList names;
    folder_list(arena, folder, &names);
    EACH(const char *, name, names)
        if (text_is_in_any_case(text_of(*name), path_file_name(path)))
            return path_join(arena, folder, *name);
    return path;
}

static StringList candidates(Arena *arena, const UnityPlaces *places, const char *includer,
                             const char *name, const char **missing) {
    StringList paths = {0};
    Text rest = text_of(name);
    PUSH(arena, paths, path_beside(arena, includer, name));
    if (text_is(text_cut(&rest, '/'), "Packages")) {
        Text package = text_cut(&rest, '/');
        const char *folder = map_get(&places->packages, hash_text(package));
        if (folder)
            PUSH(arena, paths, path_tidy(arena, path_join(arena, folder, rest.data)));
        else
            *missing = string_from(arena, package);
    } else if (places->built_in) {
        PUSH(arena, paths, path_join(arena, places->built_in, name));
    } else if (!strchr(name, '/') && text_ends_with(text_of(name), ".cginc")) {
        *missing = BUILT_IN_HEADERS;
    }
    if (places->root)
        PUSH(arena, paths, path_tidy(arena, path_join(arena, places->root, name)));
    return paths;
}

static bool is_unitys(const UnityPlaces *places, const char *path) {
    return (places->built_in && path_is_within(path, places->built_in)) ||
           strstr(path, "com.unity.") || strstr(path, "Library/PackageCache/");
}

static Header *find(HeaderStore *store, const UnityPlaces *places, const char *includer,
                    const char *name) {
    Arena *arena = &store->task.arena;
    Header *header = NEW(arena, Header);
    name = string_replace(arena, text_of(name + strspn(name, "/")), "\\", "/");
    StringList paths = candidates(arena, places, includer, name, &header->missing);
    for (size_t i = 0; i < 2 * paths.count && !header->path; i++) {
        header->differs_in_case = i >= paths.count;
        const char *path =
            i < paths.count ? paths.items[i] : in_any_case(arena, paths.items[i - paths.count]);
        header->path = file_exists(path) ? path : NULL;
    }
    if (!header->path)
        return header;
    Hash key = hash_string(path_absolute(arena, header->path));
    const Header *read = map_get(&store->by_path, key);
    const Source *source = read ? NULL : task_read_source(&store->task, header->path, (Place){0});
    if (source) {
        lexemes_add(arena, &header->lexemes, source, source->text, is_unitys(places, header->path));
        map_put(arena, &store->by_path, key, header);
    }
    header->lexemes = read ? read->lexemes : header->lexemes;
    header->path = read || source ? header->path : NULL;
    return header;
}

const Header *headers_find(HeaderStore *store, const UnityPlaces *places, const char *includer,
                           const char *name) {
    Text folder = {includer, (size_t)(path_file_name(includer) - includer)};
    Hash question =
        hash_pair(hash_pair(hash_text(folder), hash_string(name)), (Hash){0, (uintptr_t)places});
    monitor_enter(&store->monitor);
    const Header *header = map_get(&store->by_question, question);
    if (!header) {
        header = find(store, places, includer, name);
        map_put(&store->task.arena, &store->by_question, question, header);
    }
    monitor_leave(&store->monitor);
    return header;
}

bool headers_have_read(const HeaderStore *store, const char *path) {
    Arena scratch = {0};
    bool has = store->by_path.count &&
               map_get(&store->by_path, hash_string(path_absolute(&scratch, path)));
    arena_free(&scratch);
    return has;
}

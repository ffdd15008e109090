// Entries are spread over shelves, each with an equal share of the bound. Trimming looks only at
// the shelves that grew, so its cost does not depend on how full the cache is.
#include "pipeline/cache.h"

#include "base/file.h"
#include "base/path.h"
#include "system/process.h"

#include <errno.h>
#include <stdlib.h>

enum { DEFAULT_MEGABYTES = 1024, LARGEST_ENTRY = 1 << 30 };

typedef struct Entry {
    const char *path;
    uint64_t size;
    FileTime used;
} Entry;

void cache_open(Cache *cache, Arena *arena, bool is_read_only) {
    const char *below = NULL;
    const char *home = system_cache_home(&below);
    const char *xdg = system_variable("XDG_CACHE_HOME");
    const char *megabytes = system_variable("SHADEGEN_CACHE_MB");
    if (xdg && path_is_absolute(path_typed(arena, xdg)))
        cache->folder = path_join(arena, path_typed(arena, xdg), "shadegen");
    else if (home)
        cache->folder =
            path_join(arena, path_join(arena, path_typed(arena, home), below), "shadegen");
    cache->is_read_only = is_read_only;
    cache->most_bytes =
        (uint64_t)(megabytes && is_digit(megabytes[0]) ? strtoull(megabytes, NULL, 10)
                                                       : DEFAULT_MEGABYTES)
        << 20;
}

static const char *entry_path(const Cache *cache, Arena *arena, Hash key) {
    const char *hex = hash_hex(arena, key);
    return string_format(arena, "%s/%.2s/%s", cache->folder, hex, hex + 2);
}

static Hash checksum(Hash key, Text value) {
    return hash_pair(key, hash_text(value));
}

bool cache_get(const Cache *cache, Arena *arena, Hash key, Text *value) {
    const char *path = cache->folder ? entry_path(cache, arena, key) : NULL;
    Text entry;
    Hash stored;
    if (!path || file_read(arena, path, LARGEST_ENTRY, &entry) != 0 || entry.size < sizeof stored)
        return false;
    memcpy(&stored, entry.data, sizeof stored);
    *value = text_slice(entry, sizeof stored, entry.size);
    if (!cache->is_read_only)
        system_set_time(path, NULL);
    return hash_equal(stored, checksum(key, *value));
}

void cache_put(Cache *cache, Hash key, Text value) {
    if (!cache->folder || cache->is_read_only)
        return;
    Arena scratch = {0};
    Hash sum = checksum(key, value);
    Buffer entry = {.arena = &scratch};
    buffer_add(&entry, (Text){(const char *)&sum, sizeof sum});
    buffer_add(&entry, value);
    const char *path = entry_path(cache, &scratch, key);
    // A new entry needs no renaming, since its checksum tells a reader whether it is whole.
    if (file_create(&scratch, path, buffer_text(&entry)) == EEXIST)
        file_write_through(&scratch, path,
                           string_format(&scratch, "%s.%ld", path, system_process_number()),
                           buffer_text(&entry));
    cache->grew[key.high >> 56] = true;
    arena_free(&scratch);
}

static int newest_first(const void *a, const void *b) {
    FileTime first = ((const Entry *)a)->used;
    FileTime second = ((const Entry *)b)->used;
    return (first < second) - (first > second);
}

static void trim_shelf(Arena *arena, const char *shelf, uint64_t most_bytes) {
    StringList names;
    folder_list(arena, shelf, &names);
    LIST(Entry) entries = {0};
    EACH(const char *, name, names) {
        const char *path = path_join(arena, shelf, *name);
        FileFacts facts = system_facts(path);
        if (facts.kind != FILE_ABSENT)
            PUSH(arena, entries, (Entry){path, facts.size, facts.written});
    }
    if (entries.count)
        qsort(entries.items, entries.count, sizeof *entries.items, newest_first);
    uint64_t total = 0;
    EACH(const Entry, entry, entries) {
        total += entry->size;
        if (total > most_bytes)
            system_remove(entry->path);
    }
}

void cache_trim(Cache *cache) {
    for (unsigned shelf = 0; shelf < CACHE_SHELVES; shelf++) {
        Arena scratch = {0};
        if (atomic_exchange(&cache->grew[shelf], false))
            trim_shelf(&scratch, string_format(&scratch, "%s/%02x", cache->folder, shelf),
                       cache->most_bytes / CACHE_SHELVES);
        arena_free(&scratch);
    }
}

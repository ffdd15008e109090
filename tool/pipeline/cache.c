// Entries are spread over shelves, each with an equal share of the bound. Trimming looks only at
// the shelves that grew, so its cost does not depend on how full the cache is.
#include "pipeline/cache.h"

#include "base/file.h"
#include "base/path.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { DEFAULT_MEGABYTES = 1024, LARGEST_ENTRY = 1 << 30 };

typedef struct Entry {
    const char *path;
    uint64_t size;
    time_t used;
} Entry;

void cache_open(Cache *cache, Arena *arena, bool is_read_only) {
    const char *xdg = getenv("XDG_CACHE_HOME");
    const char *home = getenv("HOME");
    const char *megabytes = getenv("SHADEGEN_CACHE_MB");
    if (xdg && xdg[0] == '/')
        cache->folder = path_join(arena, xdg, "shadegen");
    else if (home && home[0])
        cache->folder = path_join(arena, home, ".cache/shadegen");
    cache->is_read_only = is_read_only;
    cache->most_bytes =
        (uint64_t)(megabytes && is_digit(megabytes[0]) ? strtoul(megabytes, NULL, 10)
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
        utimensat(AT_FDCWD, path, NULL, 0);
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
    file_write_through(&scratch, path, string_format(&scratch, "%s.%ld", path, (long)getpid()),
                       buffer_text(&entry));
    cache->grew[key.high >> 56] = true;
    arena_free(&scratch);
}

static int newest_first(const void *a, const void *b) {
    time_t first = ((const Entry *)a)->used;
    time_t second = ((const Entry *)b)->used;
    return (first < second) - (first > second);
}

static void trim_shelf(Arena *arena, const char *shelf, uint64_t most_bytes) {
    StringList names;
    folder_list(arena, shelf, &names);
    LIST(Entry) entries = {0};
    EACH(const char *, name, names) {
        const char *path = path_join(arena, shelf, *name);
        struct stat about;
        if (stat(path, &about) == 0)
            PUSH(arena, entries, (Entry){path, (uint64_t)about.st_size, about.st_mtime});
    }
    if (entries.count)
        qsort(entries.items, entries.count, sizeof *entries.items, newest_first);
    uint64_t total = 0;
    EACH(const Entry, entry, entries) {
        total += entry->size;
        if (total > most_bytes)
            unlink(entry->path);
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

// Compiled stages on disk, by the hash of all that went into them. It never reports: whatever goes
// wrong here only costs the time to compile again. Safe across threads and processes.
#ifndef SHADEGEN_PIPELINE_CACHE_H
#define SHADEGEN_PIPELINE_CACHE_H

#include "base/hash.h"

#include <stdatomic.h>

enum { CACHE_SHELVES = 256 };

typedef struct Cache {
    const char *folder; // null for no cache
    bool is_read_only;
    uint64_t most_bytes;
    atomic_bool grew[CACHE_SHELVES];
} Cache;

// The folder and the size bound come from the environment; docs/pipelines.md says how.
void cache_open(Cache *cache, Arena *arena, bool is_read_only);
bool cache_get(const Cache *cache, Arena *arena, Hash key, Text *value);
void cache_put(Cache *cache, Hash key, Text value);
// Removes the entries that were used longest ago, until the size is within the bound.
void cache_trim(Cache *cache);

#endif

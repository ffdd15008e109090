// 128-bit content hashes, and a map keyed by them.
#ifndef SHADEGEN_BASE_HASH_H
#define SHADEGEN_BASE_HASH_H

#include "base/text.h"

// Wide enough that equal hashes are taken for equal contents.
typedef struct Hash {
    uint64_t high, low;
} Hash;

Hash hash_text(Text text);
Hash hash_string(const char *string);
Hash hash_pair(Hash a, Hash b);
// 32 lower-case hex digits.
const char *hash_hex(Arena *arena, Hash hash);
bool hash_from_hex(Text hex, Hash *hash);

static inline bool hash_equal(Hash a, Hash b) {
    return a.high == b.high && a.low == b.low;
}

// A zeroed Map is empty. Values are never null.
typedef struct Map {
    struct MapSlot *slots;
    size_t count, capacity;
} Map;

void *map_get(const Map *map, Hash key);
void map_put(Arena *arena, Map *map, Hash key, const void *value);

// A Map used as a set of texts. `set_add` returns whether the text is new.
bool set_add(Arena *arena, Map *set, Text text);
bool set_has(const Map *set, Text text);

#endif

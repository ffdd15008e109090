#include "base/hash.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

static const char HEX_DIGITS[] = "0123456789abcdef";

typedef struct MapSlot {
    Hash key;
    const void *value;
} MapSlot;

Hash hash_text(Text text) {
    XXH128_hash_t hash = XXH3_128bits(text.data ? text.data : "", text.size);
    return (Hash){hash.high64, hash.low64};
}

Hash hash_string(const char *string) {
    return hash_text(text_of(string));
}

Hash hash_pair(Hash a, Hash b) {
    const Hash both[] = {a, b};
    return hash_text((Text){(const char *)both, sizeof both});
}

const char *hash_hex(Arena *arena, Hash hash) {
    char *hex = arena_alloc(arena, 33);
    for (unsigned i = 0; i < 32; i++)
        hex[i] = HEX_DIGITS[((i < 16 ? hash.high : hash.low) >> (60 - i % 16 * 4)) & 15];
    return hex;
}

bool hash_from_hex(Text hex, Hash *hash) {
    *hash = (Hash){0};
    for (size_t i = 0; i < hex.size; i++) {
        const char *digit = strchr(HEX_DIGITS, to_lower(hex.data[i]));
        if (!digit || !*digit)
            return false;
        uint64_t *half = i < 16 ? &hash->high : &hash->low;
        *half = *half << 4 | (uint64_t)(digit - HEX_DIGITS);
    }
    return hex.size == 32;
}

static MapSlot *find_slot(const Map *map, Hash key) {
    size_t at = (size_t)key.low & (map->capacity - 1);
    while (map->slots[at].value && !hash_equal(map->slots[at].key, key))
        at = (at + 1) & (map->capacity - 1);
    return &map->slots[at];
}

void *map_get(const Map *map, Hash key) {
    return map->count ? (void *)find_slot(map, key)->value : NULL;
}

void map_put(Arena *arena, Map *map, Hash key, const void *value) {
    if (map->count * 4 >= map->capacity * 3) {
        Map larger = {.count = map->count, .capacity = map->capacity ? map->capacity * 2 : 16};
        larger.slots = NEW_ARRAY(arena, MapSlot, larger.capacity);
        for (size_t i = 0; i < map->capacity; i++)
            if (map->slots[i].value)
                *find_slot(&larger, map->slots[i].key) = map->slots[i];
        *map = larger;
    }
    MapSlot *slot = find_slot(map, key);
    map->count += !slot->value;
    *slot = (MapSlot){key, value};
}

bool set_add(Arena *arena, Map *set, Text text) {
    size_t before = set->count;
    map_put(arena, set, hash_text(text), "");
    return set->count > before;
}

bool set_has(const Map *set, Text text) {
    return set->count && map_get(set, hash_text(text));
}

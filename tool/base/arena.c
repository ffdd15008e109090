#include "base/arena.h"

#include "base/failure.h"
#include "system/compiler.h"

#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

enum { SMALLEST_CHUNK = 4 * 1024, LARGEST_CHUNK = 256 * 1024 };

typedef struct ArenaChunk {
    struct ArenaChunk *older;
    size_t size;
    alignas(max_align_t) unsigned char bytes[];
} ArenaChunk;

static void add_chunk(Arena *arena, size_t wanted) {
    size_t size = arena->total < SMALLEST_CHUNK ? SMALLEST_CHUNK : arena->total;
    size = size > LARGEST_CHUNK ? LARGEST_CHUNK : size;
    // AddressSanitizer should see the end of every allocation.
    size = size < wanted || IS_SANITIZED ? wanted : size;
    ArenaChunk *chunk = malloc(sizeof *chunk + size);
    if (!chunk)
        failure_end(FAILURE_MEMORY);
    chunk->older = arena->chunk;
    chunk->size = size;
    *arena = (Arena){.chunk = chunk, .total = arena->total + size};
}

void *arena_take(Arena *arena, size_t size) {
    size_t start = (arena->used + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    if (!arena->chunk || start + size > arena->chunk->size) {
        add_chunk(arena, size);
        start = 0;
    }
    arena->used = start + size;
    return arena->chunk->bytes + start;
}

void *arena_alloc(Arena *arena, size_t size) {
    return memset(arena_take(arena, size), 0, size);
}

void *arena_copy(Arena *arena, const void *data, size_t size) {
    void *copy = arena_take(arena, size);
    return size ? memcpy(copy, data, size) : copy;
}

void arena_free(Arena *arena) {
    for (ArenaChunk *chunk = arena->chunk; chunk;) {
        ArenaChunk *older = chunk->older;
        free(chunk);
        chunk = older;
    }
    *arena = (Arena){0};
}

void *arena_grow(Arena *arena, const void *items, size_t item_size, size_t count,
                 size_t *capacity) {
    *capacity = count < 4 ? 4 : count * 2;
    void *larger = arena_take(arena, *capacity * item_size);
    return count ? memcpy(larger, items, count * item_size) : larger;
}

// Memory that is freed all at once, and lists that grow in it.
#ifndef SHADEGEN_BASE_ARENA_H
#define SHADEGEN_BASE_ARENA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// A zeroed Arena is empty and ready. One thread uses it at a time.
typedef struct Arena {
    struct ArenaChunk *chunk;
    size_t used;  // of the newest chunk
    size_t total; // of all chunks
} Arena;

// Returns zeroed memory. Running out of memory ends the run.
void *arena_alloc(Arena *arena, size_t size);
// The same, but not zeroed.
void *arena_take(Arena *arena, size_t size);
void *arena_copy(Arena *arena, const void *data, size_t size);
void arena_free(Arena *arena);

void *arena_grow(Arena *arena, const void *items, size_t item_size, size_t count, size_t *capacity);

// Returns `items`, or a larger copy of it, with room for one more than `count`.
static inline void *arena_make_room(Arena *arena, void *items, size_t item_size, size_t count,
                                    size_t *capacity) {
    return count < *capacity ? items : arena_grow(arena, items, item_size, count, capacity);
}

#define NEW(arena, Type) ((Type *)arena_alloc(arena, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_alloc(arena, sizeof(Type) * (count)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#define LIST(Type)                                                                                 \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

// Appends a value. Earlier items may move.
#define PUSH(arena, list, ...)                                                                     \
    ((list).items = arena_make_room(arena, (void *)(list).items, sizeof *(list).items,             \
                                    (list).count, &(list).capacity),                               \
     (list).items[(list).count] = (__VA_ARGS__), (void)(list).count++)

#define EACH(Type, item, list)                                                                     \
    for (Type *item = (list).items; item && item < (list).items + (list).count; item++)

#define LAST(list) ((list).items[(list).count - 1])

#endif

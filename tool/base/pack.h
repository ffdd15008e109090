// Values as bytes, for the cache and for talk between processes on one machine. One function
// serves both directions, so that what is written and what is read cannot drift apart.
#ifndef SHADEGEN_BASE_PACK_H
#define SHADEGEN_BASE_PACK_H

#include "base/diagnostic.h"

typedef struct Pack {
    Buffer written;
    Text unread;
    bool reading;
    bool failed; // the bytes ran out; everything read since is zero or empty
} Pack;

static inline Pack pack_writer(Arena *arena) {
    return (Pack){.written.arena = arena};
}

// Texts that are read point into `bytes`.
static inline Pack pack_reader(Arena *arena, Text bytes) {
    return (Pack){.written.arena = arena, .unread = bytes, .reading = true};
}

void pack_bytes(Pack *pack, void *bytes, size_t size);
// A text or string may be null.
void pack_text(Pack *pack, Text *text);
void pack_string(Pack *pack, const char **string);
void pack_diagnostics(Pack *pack, DiagnosticList *diagnostics);
// A copy that outlives the task that the diagnostics came from.
DiagnosticList diagnostics_copy(Arena *arena, DiagnosticList diagnostics);
// Packs a list's length and returns its items, which are made afresh when reading.
void *pack_items(Pack *pack, void *items, size_t item_size, size_t *count, size_t *capacity);

#define PACK_VALUE(pack, value) pack_bytes(pack, &(value), sizeof(value))
#define PACK_LENGTH(pack, list)                                                                    \
    ((list).items = pack_items(pack, (void *)(list).items, sizeof *(list).items, &(list).count,    \
                               &(list).capacity))

#endif

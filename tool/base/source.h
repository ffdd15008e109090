// A text file that the user can be pointed into.
#ifndef SHADEGEN_BASE_SOURCE_H
#define SHADEGEN_BASE_SOURCE_H

#include "base/text.h"

enum { SOURCE_BLOCK = 1024 };

typedef struct Source {
    const char *path;
    Text text;
    const uint32_t
        *lines_before; // the newlines before each block of SOURCE_BLOCK bytes; may be null
    bool built_in;     // ours, so never the place of a user's error
    bool encoding_is_guess;
} Source;

// A zeroed Place is nowhere.
typedef struct Place {
    const Source *source;
    size_t offset;
} Place;

// `at` points into the source's text.
static inline Place place_at(const Source *source, const char *at) {
    return (Place){source, (size_t)(at - source->text.data)};
}

static inline Place place_after(Place place, size_t bytes) {
    return (Place){place.source, place.offset + bytes};
}

// Indexes the lines, so that finding a place does not mean reading the file from the top.
Source *source_make(Arena *arena, const char *path, Text text);

// Both count from 1; the column counts characters.
void place_locate(Place place, uint32_t *line, uint32_t *column);

// The start of a file that has not been read.
Place place_of_file(Arena *arena, const char *path);

#endif

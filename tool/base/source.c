#include "base/source.h"

static uint32_t count_newlines(Text text, size_t start, size_t end) {
    uint32_t count = 0;
    for (size_t i = start; i < end && i < text.size; i++)
        count += text.data[i] == '\n';
    return count;
}

Source *source_make(Arena *arena, const char *path, Text text) {
    uint32_t *lines_before = NEW_ARRAY(arena, uint32_t, text.size / SOURCE_BLOCK + 1);
    for (size_t block = 1; block <= text.size / SOURCE_BLOCK; block++)
        lines_before[block] =
            lines_before[block - 1] +
            count_newlines(text, (block - 1) * SOURCE_BLOCK, block * SOURCE_BLOCK);
    Source source = {.path = path, .text = text, .lines_before = lines_before};
    return arena_copy(arena, &source, sizeof source);
}

void place_locate(Place place, uint32_t *line, uint32_t *column) {
    const Source *source = place.source;
    size_t offset = place.offset < source->text.size ? place.offset : source->text.size;
    size_t block = source->lines_before ? offset / SOURCE_BLOCK : 0;
    *line = 1 + (block ? source->lines_before[block] : 0) +
            count_newlines(source->text, block * SOURCE_BLOCK, offset);
    *column = 1;
    for (; offset > 0 && source->text.data[offset - 1] != '\n'; offset--)
        *column += !is_continuation(source->text.data[offset - 1]);
}

Place place_of_file(Arena *arena, const char *path) {
    return (Place){source_make(arena, path, text_of("")), 0};
}

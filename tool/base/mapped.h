// Generated text that remembers where each of its bytes came from.
#ifndef SHADEGEN_BASE_MAPPED_H
#define SHADEGEN_BASE_MAPPED_H

#include "base/source.h"

// From `start` until the next span, the text was made from what stands at `origin`.
typedef struct Span {
    size_t start;
    Place origin;
    bool verbatim; // copied byte for byte, so that offsets carry over
} Span;

// Starts as {.buffer.arena = ...}.
typedef struct MappedText {
    Buffer buffer;
    LIST(Span) spans;
} MappedText;

static inline Text mapped_text(const MappedText *mapped) {
    return buffer_text(&mapped->buffer);
}

MappedText mapped_from_source(Arena *arena, const Source *source);
// Makes it a copy in `arena`, with no room to spare.
void mapped_move(Arena *arena, MappedText *mapped);
// Adds text that stands, byte for byte, at `origin`.
void mapped_add_verbatim(MappedText *mapped, Text text, Place origin);
// Adds text that was made for what stands at `origin`.
void mapped_add_made(MappedText *mapped, Text text, Place origin);
// Adds `part`, which lies within the text of `from`, with its origins.
void mapped_add_part(MappedText *mapped, const MappedText *from, Text part);

// The origin of the byte that `at` points to.
Place mapped_place(const MappedText *mapped, const char *at);
// The same, but for built-in text the end of the user's text before it. Nowhere if there is none.
Place mapped_user_place(const MappedText *mapped, const char *at);
// Where the user's own text first has `word`; nowhere if it does not.
Place mapped_find_user_word(const MappedText *mapped, Text word);
// Whether any of the text is the user's.
bool mapped_has_user_text(const MappedText *mapped);

#endif

#include "base/mapped.h"

MappedText mapped_from_source(Arena *arena, const Source *source) {
    MappedText mapped = {.buffer.arena = arena};
    mapped_add_verbatim(&mapped, source->text, (Place){source, 0});
    return mapped;
}

void mapped_move(Arena *arena, MappedText *mapped) {
    size_t size = mapped->buffer.size;
    mapped->buffer = (Buffer){arena, string_from(arena, mapped_text(mapped)), size, size + 1};
    mapped->spans.capacity = mapped->spans.count;
    mapped->spans.items =
        arena_copy(arena, mapped->spans.items, mapped->spans.count * sizeof(Span));
}

static bool is_built_in(Place place) {
    return !place.source || place.source->built_in;
}

static bool continues_last_span(const MappedText *mapped, Span span) {
    if (!mapped->spans.count)
        return false;
    Span last = LAST(mapped->spans);
    // Nobody is pointed into built-in text, so one span serves a whole run of it.
    if (is_built_in(last.origin) && is_built_in(span.origin))
        return true;
    size_t advance = last.verbatim ? span.start - last.start : 0;
    return last.verbatim == span.verbatim && last.origin.source == span.origin.source &&
           last.origin.offset + advance == span.origin.offset;
}

static void add(MappedText *mapped, Text text, Place origin, bool verbatim) {
    Span span = {mapped->buffer.size, origin, verbatim};
    if (text.size && !continues_last_span(mapped, span))
        PUSH(mapped->buffer.arena, mapped->spans, span);
    buffer_add(&mapped->buffer, text);
}

void mapped_add_verbatim(MappedText *mapped, Text text, Place origin) {
    add(mapped, text, origin, true);
}

void mapped_add_made(MappedText *mapped, Text text, Place origin) {
    add(mapped, text, origin, false);
}

static size_t span_at(const MappedText *mapped, size_t offset) {
    size_t low = 0;
    for (size_t high = mapped->spans.count; high - low > 1;) {
        size_t middle = (low + high) / 2;
        if (mapped->spans.items[middle].start <= offset)
            low = middle;
        else
            high = middle;
    }
    return low;
}

static Place place_in_span(const Span *span, size_t offset) {
    return span->verbatim ? place_after(span->origin, offset - span->start) : span->origin;
}

void mapped_add_part(MappedText *mapped, const MappedText *from, Text part) {
    if (!part.size)
        return;
    size_t start = (size_t)(part.data - from->buffer.data);
    size_t end = start + part.size;
    for (size_t i = span_at(from, start); start < end; i++) {
        const Span *span = &from->spans.items[i];
        size_t stop = i + 1 < from->spans.count && span[1].start < end ? span[1].start : end;
        add(mapped, text_slice(mapped_text(from), start, stop), place_in_span(span, start),
            span->verbatim);
        start = stop;
    }
}

Place mapped_place(const MappedText *mapped, const char *at) {
    if (!mapped->spans.count)
        return (Place){0};
    size_t offset = (size_t)(at - mapped->buffer.data);
    return place_in_span(&mapped->spans.items[span_at(mapped, offset)], offset);
}

Place mapped_user_place(const MappedText *mapped, const char *at) {
    Place place = mapped_place(mapped, at);
    while (is_built_in(place) && mapped->spans.count && at > mapped->buffer.data) {
        at--;
        if (!is_space(*at))
            place = mapped_place(mapped, at);
    }
    return is_built_in(place) ? (Place){0} : place;
}

Place mapped_find_user_word(const MappedText *mapped, Text word) {
    Text text = mapped_text(mapped);
    for (size_t at = text_find(text, 0, word); at < text.size; at = text_find(text, at + 1, word)) {
        bool is_whole = (at == 0 || !is_word_char(text.data[at - 1])) &&
                        !is_word_char(text.data[at + word.size]);
        Place place = mapped_place(mapped, text.data + at);
        if (is_whole && !is_built_in(place))
            return place;
    }
    return (Place){0};
}

bool mapped_has_user_text(const MappedText *mapped) {
    EACH(const Span, span, mapped->spans)
        if (!is_built_in(span->origin))
            return true;
    return false;
}

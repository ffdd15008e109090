// Slices of text, a growing buffer, and helpers for C strings. Only ASCII has a case here.
#ifndef SHADEGEN_BASE_TEXT_H
#define SHADEGEN_BASE_TEXT_H

#include "base/arena.h"
#include "system/compiler.h"

#include <stdarg.h>
#include <string.h>

// Bytes that someone else owns. They need not end in a zero.
typedef struct Text {
    const char *data;
    size_t size;
} Text;

typedef LIST(const char *) StringList;

// The arguments that "%.*s" takes.
#define TEXT_ARGS(text) (int)(text).size, (text).data

static inline Text text_of(const char *string) {
    Text text = {string, strlen(string)};
    return text;
}

static inline Text text_slice(Text text, size_t start, size_t end) {
    Text slice = {text.data + start, end - start};
    return slice;
}

static inline bool text_equal(Text a, Text b) {
    return a.size == b.size && (a.size == 0 || memcmp(a.data, b.data, a.size) == 0);
}

static inline bool text_is(Text text, const char *string) {
    return text_equal(text, text_of(string));
}

static inline bool string_is(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool is_upper(char c) {
    return c >= 'A' && c <= 'Z';
}

static inline bool is_lower(char c) {
    return c >= 'a' && c <= 'z';
}

static inline bool is_word_char(char c) {
    return is_lower(c) || is_upper(c) || is_digit(c) || c == '_';
}

static inline bool is_space(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline bool is_control(char c) {
    return (unsigned char)c < ' ' || c == 0x7f;
}

// True for the bytes of a UTF-8 character after its first.
static inline bool is_continuation(char c) {
    return ((unsigned char)c & 0xc0) == 0x80;
}

static inline char to_lower(char c) {
    return (char)(is_upper(c) ? c - 'A' + 'a' : c);
}

static inline char to_upper(char c) {
    return (char)(is_lower(c) ? c - 'a' + 'A' : c);
}

bool text_starts_with(Text text, const char *prefix);
bool text_ends_with(Text text, const char *suffix);
bool text_is_in_any_case(Text text, const char *string);
bool text_is_identifier(Text text);
Text text_trim(Text text);
// The offset of the first `needle` at or after `start`; text.size when there is none.
size_t text_find(Text text, size_t start, Text needle);
bool text_contains(Text text, const char *needle);
// Removes and returns the part of `rest` before the first `separator`, which is dropped.
Text text_cut(Text *rest, char separator);
// Whether `word` is among the space-separated `words`. An entry that ends in * is a prefix.
bool text_in_words(Text word, const char *words);
// The line that holds `offset`, without its newline.
Text text_line_at(Text text, size_t offset);

char *string_from(Arena *arena, Text text);
char *string_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
char *string_lower(Arena *arena, const char *string);
char *string_upper(Arena *arena, const char *string);
char *string_replace(Arena *arena, Text text, const char *old, const char *replacement);
// Control characters and Unicode's line separators become spaces.
char *string_one_line(Arena *arena, const char *string);
bool strings_contain(const StringList *list, const char *string);
char *strings_join(Arena *arena, const StringList *list, const char *separator);
void strings_sort(StringList *list);

// Starts as {.arena = ...}.
typedef struct Buffer {
    Arena *arena;
    char *data;
    size_t size, capacity;
} Buffer;

void buffer_reserve(Buffer *buffer, size_t more);
void buffer_add(Buffer *buffer, Text text);
void buffer_add_string(Buffer *buffer, const char *string);
void buffer_add_char(Buffer *buffer, char c);
void buffer_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_vformat(Buffer *buffer, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
// The contents so far, followed by a zero.
Text buffer_text(const Buffer *buffer);
const char *buffer_string(const Buffer *buffer);

#endif

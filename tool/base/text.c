#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>

bool text_starts_with(Text text, const char *prefix) {
    size_t size = strlen(prefix);
    return text.size >= size && text_is(text_slice(text, 0, size), prefix);
}

bool text_ends_with(Text text, const char *suffix) {
    size_t size = strlen(suffix);
    return text.size >= size && text_is(text_slice(text, text.size - size, text.size), suffix);
}

bool text_is_in_any_case(Text text, const char *string) {
    size_t same = 0;
    while (same < text.size && string[same] && to_lower(text.data[same]) == to_lower(string[same]))
        same++;
    return same == text.size && !string[same];
}

bool text_is_identifier(Text text) {
    for (size_t i = 0; i < text.size; i++)
        if (!is_word_char(text.data[i]))
            return false;
    return text.size > 0 && !is_digit(text.data[0]);
}

Text text_trim(Text text) {
    while (text.size && is_space(text.data[0]))
        text = text_slice(text, 1, text.size);
    while (text.size && is_space(text.data[text.size - 1]))
        text.size--;
    return text;
}

size_t text_find(Text text, size_t start, Text needle) {
    while (needle.size && start + needle.size <= text.size) {
        const char *at =
            memchr(text.data + start, needle.data[0], text.size - needle.size - start + 1);
        if (!at)
            break;
        start = (size_t)(at - text.data);
        if (memcmp(at, needle.data, needle.size) == 0)
            return start;
        start++;
    }
    return text.size;
}

bool text_contains(Text text, const char *needle) {
    return text_find(text, 0, text_of(needle)) < text.size;
}

Text text_cut(Text *rest, char separator) {
    size_t end = text_find(*rest, 0, (Text){&separator, 1});
    Text part = {rest->data, end};
    if (rest->size)
        *rest = text_slice(*rest, end + (end < rest->size), rest->size);
    return part;
}

// Some lists are long and asked often, so it leaps from one first letter to the next.
bool text_in_words(Text word, const char *words) {
    if (!word.size || !word.data[0])
        return false;
    for (const char *entry = strchr(words, word.data[0]); entry;
         entry = strchr(entry + 1, word.data[0])) {
        if (entry > words && entry[-1] != ' ')
            continue;
        size_t same = 0;
        while (same < word.size && entry[same] == word.data[same] && entry[same] &&
               entry[same] != ' ' && entry[same] != '*')
            same++;
        if (entry[same] == '*' || (same == word.size && (!entry[same] || entry[same] == ' ')))
            return true;
    }
    return false;
}

Text text_line_at(Text text, size_t offset) {
    size_t start = offset;
    while (start > 0 && text.data[start - 1] != '\n')
        start--;
    return text_slice(text, start, text_find(text, offset, text_of("\n")));
}

char *string_from(Arena *arena, Text text) {
    char *string = arena_alloc(arena, text.size + 1);
    return text.size ? memcpy(string, text.data, text.size) : string;
}

char *string_format(Arena *arena, const char *format, ...) {
    Buffer buffer = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&buffer, format, arguments);
    va_end(arguments);
    return buffer.data;
}

static char *string_map(Arena *arena, const char *string, char (*change)(char)) {
    char *copy = string_from(arena, text_of(string));
    for (char *c = copy; *c; c++)
        *c = change(*c);
    return copy;
}

char *string_lower(Arena *arena, const char *string) {
    return string_map(arena, string, to_lower);
}

char *string_upper(Arena *arena, const char *string) {
    return string_map(arena, string, to_upper);
}

char *string_replace(Arena *arena, Text text, const char *old, const char *replacement) {
    Buffer buffer = {.arena = arena};
    buffer_reserve(&buffer, text.size);
    for (size_t start = 0; start < text.size;) {
        size_t at = text_find(text, start, text_of(old));
        buffer_add(&buffer, text_slice(text, start, at));
        if (at < text.size)
            buffer_add_string(&buffer, replacement);
        start = at + strlen(old);
    }
    return buffer.data;
}

static char control_to_space(char c) {
    return (char)(is_control(c) ? ' ' : c);
}

char *string_one_line(Arena *arena, const char *string) {
    static const char *const separators[] = {"\xc2\x85", "\xe2\x80\xa8", "\xe2\x80\xa9"};
    char *line = string_map(arena, string, control_to_space);
    for (size_t i = 0; i < COUNT_OF(separators); i++)
        if (strstr(line, separators[i]))
            line = string_replace(arena, text_of(line), separators[i], " ");
    return line;
}

bool strings_contain(const StringList *list, const char *string) {
    EACH(const char *, item, *list)
        if (string_is(*item, string))
            return true;
    return false;
}

char *strings_join(Arena *arena, const StringList *list, const char *separator) {
    Buffer buffer = {.arena = arena};
    buffer_reserve(&buffer, 0);
    for (size_t i = 0; i < list->count; i++) {
        buffer_add_string(&buffer, i ? separator : "");
        buffer_add_string(&buffer, list->items[i]);
    }
    return buffer.data;
}

static int compare_strings(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

void strings_sort(StringList *list) {
    if (list->count)
        qsort((void *)list->items, list->count, sizeof *list->items, compare_strings);
}

void buffer_reserve(Buffer *buffer, size_t more) {
    size_t needed = buffer->size + more + 1;
    if (buffer->data && needed <= buffer->capacity)
        return;
    buffer->capacity = needed > buffer->capacity * 2 ? needed : buffer->capacity * 2;
    char *larger = arena_take(buffer->arena, buffer->capacity);
    buffer->data = buffer->data ? memcpy(larger, buffer->data, buffer->size) : larger;
    buffer->data[buffer->size] = '\0';
}

void buffer_add(Buffer *buffer, Text text) {
    buffer_reserve(buffer, text.size);
    if (text.size)
        memcpy(buffer->data + buffer->size, text.data, text.size);
    buffer->size += text.size;
    buffer->data[buffer->size] = '\0';
}

void buffer_add_string(Buffer *buffer, const char *string) {
    buffer_add(buffer, text_of(string));
}

void buffer_add_char(Buffer *buffer, char c) {
    buffer_add(buffer, (Text){&c, 1});
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(buffer, format, arguments);
    va_end(arguments);
}

void buffer_vformat(Buffer *buffer, const char *format, va_list arguments) {
    char brief[256];
    va_list again;
    va_copy(again, arguments);
    int written = vsnprintf(brief, sizeof brief, format, arguments);
    size_t size = written < 0 ? 0 : (size_t)written;
    if (size < sizeof brief) {
        buffer_add(buffer, (Text){brief, size});
    } else {
        buffer_reserve(buffer, size);
        vsnprintf(buffer->data + buffer->size, size + 1, format, again);
        buffer->size += size;
    }
    va_end(again);
}

Text buffer_text(const Buffer *buffer) {
    return (Text){buffer_string(buffer), buffer->size};
}

const char *buffer_string(const Buffer *buffer) {
    return buffer->data ? buffer->data : "";
}

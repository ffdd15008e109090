// libyaml gives a scalar's value and where the scalar starts. Everything but white space stands in
// the file in the same order as in the value, so walking both together recovers each place.
#include "document/node.h"

typedef struct Cursor {
    Text file;
    size_t at;
    char quote; // ' or ", or zero
} Cursor;

static char peek(const Cursor *cursor, size_t ahead) {
    return (char)(cursor->at + ahead < cursor->file.size ? cursor->file.data[cursor->at + ahead]
                                                         : '\0');
}

static void skip_space(Cursor *cursor) {
    for (;;) {
        if (is_space(peek(cursor, 0)))
            cursor->at++;
        else if (cursor->quote == '"' && peek(cursor, 0) == '\\' && peek(cursor, 1) &&
                 strchr("ntrfv \t\n", peek(cursor, 1)))
            cursor->at += 2;
        else
            return;
    }
}

static Cursor start_of_content(const Node *node) {
    Cursor cursor = {node->place.source->text, node->place.offset, 0};
    while (peek(&cursor, 0) == '&' || peek(&cursor, 0) == '!') {
        while (peek(&cursor, 0) && !is_space(peek(&cursor, 0)))
            cursor.at++;
        skip_space(&cursor);
    }
    char first = peek(&cursor, 0);
    if (first == '|' || first == '>')
        cursor.at = text_find(cursor.file, cursor.at, text_of("\n"));
    if (first == '"' || first == '\'') {
        cursor.quote = first;
        cursor.at++;
    }
    return cursor;
}

// The bytes that the file spends on the character at the cursor; 0 when it stands as itself.
static size_t escape_size(const Cursor *cursor) {
    if (cursor->quote == '\'' && peek(cursor, 0) == '\'')
        return 2;
    if (cursor->quote != '"' || peek(cursor, 0) != '\\')
        return 0;
    switch (peek(cursor, 1)) {
    case 'x': return 4;
    case 'u': return 6;
    case 'U': return 10;
    default: return 2;
    }
}

MappedText node_mapped_text(Arena *arena, const Node *node) {
    MappedText mapped = {.buffer.arena = arena};
    Cursor cursor = start_of_content(node);
    for (const char *value = node->text; *value;) {
        Text character = {value, 1};
        while (is_continuation(value[character.size]))
            character.size++;
        if (!is_space(*value))
            skip_space(&cursor);
        Place place = {node->place.source, cursor.at};
        size_t escaped = is_space(*value) ? 0 : escape_size(&cursor);
        if (!escaped && peek(&cursor, 0) == *value) {
            mapped_add_verbatim(&mapped, character, place);
            cursor.at += character.size;
        } else {
            mapped_add_made(&mapped, character, place);
            cursor.at += escaped;
        }
        cursor.at = cursor.at < cursor.file.size ? cursor.at : cursor.file.size;
        value += character.size;
    }
    return mapped;
}

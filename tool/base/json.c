#include "base/json.h"

#include "base/encoding.h"
#include "base/number.h"

#include <inttypes.h>
#include <math.h>

// The character at `c` if it needs an escape, with its length in `size`; else -1. YAML refuses some
// that JSON allows, or takes them for line ends: U+0080 to U+009F, U+2028, U+2029, U+FFFE, U+FFFF.
static int32_t to_escape(const char *c, size_t *size) {
    const unsigned char *bytes = (const unsigned char *)c;
    *size = 1;
    if (bytes[0] < 0x80)
        return is_control(*c) || *c == '"' || *c == '\\' || *c == '<' ? *c : -1;
    *size = 2;
    if (bytes[0] == 0xc2)
        return bytes[1] < 0xa0 ? bytes[1] : -1;
    *size = 3;
    if (bytes[0] == 0xe2 && bytes[1] == 0x80 && (bytes[2] | 1) == 0xa9)
        return 0x2028 + (bytes[2] & 1);
    return bytes[0] == 0xef && bytes[1] == 0xbf && bytes[2] >= 0xbe ? 0xfffe + (bytes[2] & 1) : -1;
}

static void add_quoted(Buffer *buffer, const char *string) {
    for (const char *c = string; *c; c++) {
        if ((unsigned char)*c >= 0x80) {
            string = encoding_repair(buffer->arena, string);
            break;
        }
    }
    buffer_add_char(buffer, '"');
    while (*string) {
        size_t plain = 0;
        size_t size = 0;
        int32_t special = to_escape(string, &size);
        while (special < 0)
            special = to_escape(string + ++plain, &size);
        buffer_add(buffer, (Text){string, plain});
        if (special == '\n')
            buffer_add_string(buffer, "\\n");
        else if (special == '"' || special == '\\')
            buffer_format(buffer, "\\%c", special);
        else if (special)
            buffer_format(buffer, "\\u%04x", (unsigned)special);
        string += plain + (special ? size : 0);
    }
    buffer_add_char(buffer, '"');
}

const char *json_quote(Arena *arena, const char *string) {
    Buffer buffer = {.arena = arena};
    add_quoted(&buffer, string);
    return buffer.data;
}

static void break_line(Json *json) {
    buffer_add_char(&json->buffer, '\n');
    for (unsigned i = 0; i < json->depth; i++)
        buffer_add_string(&json->buffer, "  ");
}

static void start_item(Json *json, const char *key) {
    if (json->has_items)
        buffer_add_string(&json->buffer, json->one_line_depth ? ", " : ",");
    if (json->depth && !json->one_line_depth)
        break_line(json);
    if (key) {
        add_quoted(&json->buffer, key);
        buffer_add_string(&json->buffer, ": ");
    }
    json->has_items = true;
}

void json_open(Json *json, const char *key, char bracket) {
    start_item(json, key);
    buffer_add_char(&json->buffer, bracket);
    json->depth++;
    json->has_items = false;
}

void json_open_line(Json *json, const char *key, char bracket) {
    json_open(json, key, bracket);
    if (!json->one_line_depth)
        json->one_line_depth = json->depth;
}

void json_close(Json *json, char bracket) {
    json->depth--;
    if (json->has_items && !json->one_line_depth)
        break_line(json);
    if (json->one_line_depth > json->depth)
        json->one_line_depth = 0;
    buffer_add_char(&json->buffer, bracket);
    json->has_items = true;
    if (!json->depth)
        buffer_add_char(&json->buffer, '\n');
}

void json_raw(Json *json, const char *key, const char *raw) {
    start_item(json, key);
    buffer_add_string(&json->buffer, raw);
}

void json_string(Json *json, const char *key, const char *string) {
    json_raw(json, key, string ? "" : "null");
    if (string)
        add_quoted(&json->buffer, string);
}

void json_integer(Json *json, const char *key, int64_t value) {
    start_item(json, key);
    buffer_format(&json->buffer, "%" PRId64, value);
}

void json_float(Json *json, const char *key, float value) {
    json_raw(json, key, isfinite(value) ? number_format(json->buffer.arena, value) : "null");
}

void json_bool(Json *json, const char *key, bool value) {
    json_raw(json, key, value ? "true" : "false");
}

void json_floats(Json *json, const char *key, const float *values, size_t count) {
    json_open_line(json, key, '[');
    for (size_t i = 0; i < count; i++)
        json_float(json, NULL, values[i]);
    json_close(json, ']');
}

void json_strings(Json *json, const char *key, const StringList *strings) {
    json_open_line(json, key, '[');
    EACH(const char *, string, *strings)
        json_string(json, NULL, *string);
    json_close(json, ']');
}

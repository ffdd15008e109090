#include "base/json.h"

#include "base/encoding.h"
#include "base/number.h"

#include <inttypes.h>
#include <math.h>

static bool needs_escape(char c) {
    return is_control(c) || c == '"' || c == '\\' || c == '<';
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
        while (!needs_escape(string[plain]))
            plain++;
        buffer_add(buffer, (Text){string, plain});
        string += plain;
        if (*string == '\n')
            buffer_add_string(buffer, "\\n");
        else if (*string == '"' || *string == '\\')
            buffer_format(buffer, "\\%c", *string);
        else if (*string)
            buffer_format(buffer, "\\u%04x", (unsigned)*string);
        string += *string != '\0';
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

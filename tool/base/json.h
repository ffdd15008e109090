// Writes JSON, indented. Every function takes the member's key, or null inside an array.
#ifndef SHADEGEN_BASE_JSON_H
#define SHADEGEN_BASE_JSON_H

#include "base/text.h"

// Starts as {.buffer.arena = ...}.
typedef struct Json {
    Buffer buffer;
    unsigned depth;
    unsigned one_line_depth; // from this depth on there are no line breaks; 0 for none
    bool has_items;
} Json;

// `bracket` is '{' or '[' to open, and its partner to close.
void json_open(Json *json, const char *key, char bracket);
void json_open_line(Json *json, const char *key, char bracket);
void json_close(Json *json, char bracket);

// A null string is written as null. The result is safe inside an HTML script element.
void json_string(Json *json, const char *key, const char *string);
void json_integer(Json *json, const char *key, int64_t value);
void json_float(Json *json, const char *key, float value);
void json_bool(Json *json, const char *key, bool value);
void json_floats(Json *json, const char *key, const float *values, size_t count);
void json_strings(Json *json, const char *key, const StringList *strings);
// Writes text that is JSON already.
void json_raw(Json *json, const char *key, const char *raw);

// A string in double quotes, which YAML reads as JSON does.
const char *json_quote(Arena *arena, const char *string);

#endif

#include "document/schema.h"

#include "base/spelling.h"

#include <float.h>

#define HEX_COLOR                                                                                  \
    "{\"type\": \"string\", \"pattern\": \"^#([0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})$\"}"

static void write_key(Json *json, const KeyTable *table, const Key *key);

static void write_number(Json *json, const char *name, const Key *key) {
    json_open_line(json, name, '{');
    json_string(json, "type", key->type == KEY_INTEGER ? "integer" : "number");
    if (key->least > -FLT_MAX)
        json_float(json, "minimum", key->least);
    if (key->most < FLT_MAX)
        json_float(json, "maximum", key->most);
    json_close(json, '}');
}

void schema_choices(Json *json, const char *name, const char *choices, const char *description) {
    StringList words = choices_list(json->buffer.arena, choices);
    json_open_line(json, name, '{');
    if (description)
        json_string(json, "description", description);
    json_strings(json, "enum", &words);
    json_close(json, '}');
}

void schema_sampling(Json *json) {
    schema_choices(json, "wrap", WRAP_NAMES, "What lies beyond the image's edges.");
    schema_choices(json, "filter", FILTER_NAMES, "Whether texels are blended.");
}

void schema_open_mapping(Json *json) {
    json_open(json, NULL, '{');
    json_string(json, "type", "object");
    json_bool(json, "additionalProperties", false);
    json_open(json, "properties", '{');
}

void schema_close_mapping(Json *json) {
    json_close(json, '}');
    json_close(json, '}');
}

static void write_list(Json *json, const Key *key) {
    json_open_line(json, NULL, '{');
    json_string(json, "type", "array");
    if (key->type == KEY_CHOICES) {
        schema_choices(json, "items", key->choices, NULL);
        json_float(json, "minItems", key->least);
    } else {
        write_number(json, "items", key);
        json_integer(json, "minItems", key->type == KEY_PAIR ? 2 : 3);
        json_integer(json, "maxItems", key->type == KEY_PAIR ? 2 : 4);
    }
    json_close(json, '}');
}

static void write_keys_in(Json *json, const KeyTable *table, const Key *section) {
    EACH_KEY(key, table)
        if (key_is_in(key, section))
            write_key(json, table, key);
}

// Each form that the key's value may take, as an item of anyOf.
static void write_forms(Json *json, const KeyTable *table, const Key *key) {
    switch (key->type) {
    case KEY_SECTION:
        schema_open_mapping(json);
        write_keys_in(json, table, key);
        schema_close_mapping(json);
        if (key_shorthand(key))
            write_forms(json, table, key_shorthand(key));
        if (key_is_switch(key))
            json_raw(json, NULL, "{\"type\": \"boolean\"}");
        break;
    case KEY_RANGED_NUMBER:
        write_number(json, NULL, key);
        schema_open_mapping(json);
        write_number(json, "value", key);
        json_raw(json, "range", SCHEMA_NUMBER_PAIR);
        schema_close_mapping(json);
        break;
    case KEY_INTEGER:
    case KEY_NUMBER: write_number(json, NULL, key); break;
    case KEY_RGB:
    case KEY_RGBA:
    case KEY_PAIR:
        write_list(json, key);
        write_number(json, NULL, key);
        if (key->type != KEY_PAIR)
            json_raw(json, NULL, HEX_COLOR);
        break;
    case KEY_CHOICES:
    case KEY_CHOICE:
        if (key->type == KEY_CHOICES)
            write_list(json, key);
        schema_choices(json, NULL, key->choices, NULL);
        break;
    case KEY_BOOL: json_raw(json, NULL, "{\"type\": \"boolean\"}"); break;
    case KEY_IMAGE:
        json_raw(json, NULL, "{\"type\": [\"string\", \"boolean\"]}");
        schema_open_mapping(json);
        json_raw(json, "file", "{\"type\": [\"string\", \"boolean\"]}");
        schema_sampling(json);
        schema_close_mapping(json);
        break;
    case KEY_TEXT: json_raw(json, NULL, SCHEMA_TEXT); break;
    case KEY_TEXTS:
    case KEY_PATHS: json_raw(json, NULL, SCHEMA_TEXTS); break;
    case KEY_PATH:
    case KEY_CODE: json_raw(json, NULL, "{\"type\": \"string\"}"); break;
    case KEY_OTHER:
        if (key->form->describe)
            key->form->describe(json);
        else
            json_raw(json, NULL, key->form->schema);
        break;
    }
}

static void write_default(Json *json, const Key *key) {
    Arena *arena = json->buffer.arena;
    const char *value = key_default(arena, key);
    if (key->type == KEY_CHOICE)
        value = json_quote(arena, value);
    if (key->type == KEY_CHOICES && value) {
        const char *words =
            string_replace(arena, (Text){value + 1, strlen(value) - 2}, ", ", "\", \"");
        value = string_format(arena, "[\"%s\"]", words);
    }
    if (value)
        json_raw(json, "default", value);
}

static void write_key(Json *json, const KeyTable *table, const Key *key) {
    json_open(json, key_name(key), '{');
    json_string(json, "description", key->help);
    write_default(json, key);
    json_open(json, "anyOf", '[');
    write_forms(json, table, key);
    json_raw(json, NULL, "{\"type\": \"null\"}");
    json_close(json, ']');
    json_close(json, '}');
}

void schema_mapping(Json *json, const KeyTable *table) {
    schema_open_mapping(json);
    write_keys_in(json, table, NULL);
    schema_close_mapping(json);
}

Text schema_of(Arena *arena, const KeyTable *table, const char *title, const char *description) {
    Json json = {.buffer.arena = arena};
    json_open(&json, NULL, '{');
    json_string(&json, "$schema", "http://json-schema.org/draft-07/schema#");
    json_string(&json, "title", title);
    json_string(&json, "description", description);
    json_raw(&json, "type", "[\"object\", \"null\"]");
    json_bool(&json, "additionalProperties", false);
    json_open(&json, "properties", '{');
    write_keys_in(&json, table, NULL);
    schema_close_mapping(&json);
    return buffer_text(&json.buffer);
}

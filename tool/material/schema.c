#include "base/json.h"
#include "material/describe.h"
#include "material/keys.h"

#include <float.h>

#define HEX_COLOR                                                                                  \
    "{\"type\": \"string\", \"pattern\": \"^#([0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})$\"}"
#define NUMBER_PAIR                                                                                \
    "{\"type\": \"array\", \"items\": {\"type\": \"number\"}, \"minItems\": 2, \"maxItems\": 2}"
#define KEYWORD "{\"type\": \"string\", \"pattern\": \"^[A-Z_][A-Z0-9_]*$\"}"

static void write_key(Json *json, const Key *key);

static void write_number(Json *json, const char *name, const Key *key) {
    json_open_line(json, name, '{');
    json_string(json, "type", key->type == KEY_INTEGER ? "integer" : "number");
    if (key->least > -FLT_MAX)
        json_float(json, "minimum", key->least);
    if (key->most < FLT_MAX)
        json_float(json, "maximum", key->most);
    json_close(json, '}');
}

static void write_choices(Json *json, const char *name, const char *choices,
                          const char *description) {
    StringList words = choices_list(json->buffer.arena, choices);
    json_open_line(json, name, '{');
    if (description)
        json_string(json, "description", description);
    json_strings(json, "enum", &words);
    json_close(json, '}');
}

static void open_mapping(Json *json) {
    json_open(json, NULL, '{');
    json_string(json, "type", "object");
    json_bool(json, "additionalProperties", false);
    json_open(json, "properties", '{');
}

static void close_mapping(Json *json) {
    json_close(json, '}');
    json_close(json, '}');
}

static void write_list(Json *json, const Key *key) {
    json_open_line(json, NULL, '{');
    json_string(json, "type", "array");
    if (key->type == KEY_CHOICES) {
        write_choices(json, "items", key->choices, NULL);
        json_float(json, "minItems", key->least);
    } else {
        write_number(json, "items", key);
        json_integer(json, "minItems", key->type == KEY_PAIR ? 2 : 3);
        json_integer(json, "maxItems", key->type == KEY_PAIR ? 2 : 4);
    }
    json_close(json, '}');
}

static void write_parameters(Json *json) {
    json_open(json, NULL, '{');
    json_string(json, "type", "object");
    json_raw(json, "propertyNames", "{\"pattern\": \"^[A-Za-z][A-Za-z0-9_]*$\"}");
    json_open(json, "additionalProperties", '{');
    json_open(json, "anyOf", '[');
    open_mapping(json);
    write_choices(json, "type", PARAMETER_TYPES, "Its type. A color is a vec4.");
    json_raw(json, "default",
             "{\"description\": \"Its value; for a texture, an image's path.\", \"type\": "
             "[\"number\", \"boolean\", \"string\", \"array\"]}");
    json_raw(json, "range", NUMBER_PAIR);
    json_raw(json, "label",
             "{\"description\": \"Shown beside its control.\", \"type\": \"string\"}");
    write_choices(json, "color_space", COLOR_SPACES, "Whether a texture holds colours or data.");
    json_raw(json, "fallback",
             "{\"description\": \"The colour of a texture that has no image.\", \"type\": "
             "[\"number\", \"string\", \"array\"]}");
    close_mapping(json);
    json_raw(json, NULL, "{\"type\": [\"number\", \"boolean\", \"string\", \"array\"]}");
    json_close(json, ']');
    json_close(json, '}');
    json_close(json, '}');
}

static void write_keys_in(Json *json, const Key *section) {
    for (const Key *key = KEYS; key < KEYS + KEY_COUNT; key++)
        if (key_is_in(key, section))
            write_key(json, key);
}

// Each form that the key's value may take, as an item of anyOf.
static void write_forms(Json *json, const Key *key) {
    switch (key->type) {
    case KEY_SECTION:
        open_mapping(json);
        write_keys_in(json, key);
        close_mapping(json);
        if (key_shorthand(key))
            write_forms(json, key_shorthand(key));
        break;
    case KEY_RANGED_NUMBER:
        write_number(json, NULL, key);
        open_mapping(json);
        write_number(json, "value", key);
        json_raw(json, "range", NUMBER_PAIR);
        close_mapping(json);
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
        write_choices(json, NULL, key->choices, NULL);
        break;
    case KEY_BOOL: json_raw(json, NULL, "{\"type\": \"boolean\"}"); break;
    case KEY_IMAGE: json_raw(json, NULL, "{\"type\": [\"string\", \"boolean\"]}"); break;
    case KEY_TEXT:
    case KEY_QUEUE: json_raw(json, NULL, "{\"type\": [\"string\", \"number\"]}"); break;
    case KEY_PARENT:
    case KEY_HOOK: json_raw(json, NULL, "{\"type\": \"string\"}"); break;
    case KEY_PARAMETERS: write_parameters(json); break;
    case KEY_KEYWORDS:
        json_raw(json, NULL,
                 "{\"type\": \"array\", \"items\": {\"anyOf\": [" KEYWORD
                 ", {\"type\": \"array\", \"minItems\": 2, \"items\": " KEYWORD "}]}}");
        break;
    case KEY_UNITY_NAMES:
        json_raw(json, NULL,
                 "{\"type\": \"object\", \"additionalProperties\": {\"type\": \"string\", "
                 "\"pattern\": \"^_[A-Za-z][A-Za-z0-9_]*$\"}}");
        break;
    }
}

static void write_default(Json *json, const Key *key) {
    Arena *arena = json->buffer.arena;
    const char *value = key_default(arena, key);
    if (key->type == KEY_CHOICE)
        value = json_quote(arena, value);
    if (key->type == KEY_CHOICES) {
        const char *words =
            string_replace(arena, (Text){value + 1, strlen(value) - 2}, ", ", "\", \"");
        value = string_format(arena, "[\"%s\"]", words);
    }
    if (value)
        json_raw(json, "default", value);
}

static void write_key(Json *json, const Key *key) {
    json_open(json, key_name(key), '{');
    json_string(json, "description", key->help);
    write_default(json, key);
    json_open(json, "anyOf", '[');
    write_forms(json, key);
    json_raw(json, NULL, "{\"type\": \"null\"}");
    json_close(json, ']');
    json_close(json, '}');
}

Text material_schema(Arena *arena) {
    Json json = {.buffer.arena = arena};
    json_open(&json, NULL, '{');
    json_string(&json, "$schema", "http://json-schema.org/draft-07/schema#");
    json_string(&json, "title", "shadegen material");
    json_string(&json, "description", "A Phong-family material. Every key is optional.");
    json_raw(&json, "type", "[\"object\", \"null\"]");
    json_bool(&json, "additionalProperties", false);
    json_open(&json, "properties", '{');
    write_keys_in(&json, NULL);
    close_mapping(&json);
    return buffer_text(&json.buffer);
}

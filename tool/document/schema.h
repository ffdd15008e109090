// A table of keys as a JSON Schema (draft 7), in its canonical spellings, for editors.
#ifndef SHADEGEN_DOCUMENT_SCHEMA_H
#define SHADEGEN_DOCUMENT_SCHEMA_H

#include "document/keys.h"

Text schema_of(Arena *arena, const KeyTable *table, const char *title, const char *description);

// Parts from which a KeyForm describes itself.
#define SCHEMA_TEXT "{\"type\": [\"string\", \"number\"]}"
#define SCHEMA_TEXTS "{\"type\": [\"string\", \"array\"], \"items\": {\"type\": \"string\"}}"
#define SCHEMA_NUMBER_PAIR                                                                         \
    "{\"type\": \"array\", \"items\": {\"type\": \"number\"}, \"minItems\": 2, \"maxItems\": 2}"
void schema_choices(Json *json, const char *name, const char *choices, const char *description);
void schema_mapping(Json *json, const KeyTable *table);
void schema_open_mapping(Json *json);
void schema_close_mapping(Json *json);
// The properties `wrap` and `filter`.
void schema_sampling(Json *json);

#endif

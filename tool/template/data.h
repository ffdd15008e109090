// The values that a template is filled from.
#ifndef SHADEGEN_TEMPLATE_DATA_H
#define SHADEGEN_TEMPLATE_DATA_H

#include "base/mapped.h"

typedef enum DataKind { DATA_FLAG, DATA_TEXT, DATA_BLOCK, DATA_LIST, DATA_MAP } DataKind;

typedef struct Data Data;

typedef struct DataField {
    uint32_t hash;
    const char *name; // null in a list
    const Data *value;
} DataField;

struct Data {
    DataKind kind;
    bool is_true; // of a flag, text or block: whether a section on it shows
    Text text;
    const MappedText *block;
    LIST(DataField) fields;
    const Data *base; // a map that supplies the names that this one lacks
    Arena *arena;
};

// `base` may be null.
Data *data_new_map(Arena *arena, const Data *base);

// Each adds to a map under `name`, or to a list if `name` is null.
void data_flag(Data *parent, const char *name, bool value);
void data_text(Data *parent, const char *name, const char *value); // null is empty, and false
void data_integer(Data *parent, const char *name, int64_t value);
// Lines of code: each is indented as the tag is, and keeps its origin. Null is empty.
void data_block(Data *parent, const char *name, const MappedText *value);
void data_code(Data *parent, const char *name, Text code);
Data *data_list(Data *parent, const char *name);
Data *data_map(Data *parent, const char *name);
// A map with a flag for each of the space-separated `names`, set by `bits`. '-' becomes '_'.
Data *data_flags(Data *parent, const char *name, const char *names, uint32_t bits);

uint32_t data_hash(Text name);
// Null when `map` is not a map or has no such name.
const Data *data_find(const Data *map, Text name, uint32_t hash);
bool data_is_true(const Data *data);

#endif

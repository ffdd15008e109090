// A table of keys describes one kind of file. Loading, "did you mean", its schema and its
// reference page all come from the table.
#ifndef SHADEGEN_DOCUMENT_KEYS_H
#define SHADEGEN_DOCUMENT_KEYS_H

#include "base/json.h"
#include "document/value.h"

// Each with the type of its field.
typedef enum KeyType {
    KEY_SECTION,       // none, or a bool for one that is on when it is present
    KEY_INTEGER,       // uint32_t
    KEY_NUMBER,        // float
    KEY_RANGED_NUMBER, // RangedNumber
    KEY_PAIR,          // float[2]
    KEY_RGB,           // float[3]
    KEY_RGBA,          // float[4]
    KEY_BOOL,          // bool
    KEY_CHOICE,        // uint32_t, an index
    KEY_CHOICES,       // uint32_t, a bit each
    KEY_TEXT,          // const char *
    KEY_TEXTS,         // StringList
    KEY_PATH,          // const char *, as seen from the working folder
    KEY_PATHS,         // StringList, likewise
    KEY_IMAGE,         // Image
    KEY_CODE,          // MappedText
    KEY_OTHER,         // whatever its form reads
} KeyType;

// A value with a shape of its own.
typedef struct KeyForm {
    void (*read)(Field field, void *value); // null for a key that the caller reads
    const char *schema;                     // as JSON, or else written by `describe`
    void (*describe)(Json *json);
} KeyForm;

typedef struct Key {
    const char *path; // "specular.shininess"
    KeyType type;
    size_t offset; // of its field in the record
    const char *help;
    float initial;     // the default: of every component, the choice's index, or the choices' bits
    float least, most; // of a number
    const char *choices; // separated by spaces
    const char *example; // YAML, for a key whose default shows nothing
    const KeyForm *form;
} Key;

// What to write in place of keys that other tools have.
typedef struct KeyAdvice {
    const char *keys, *advice;
} KeyAdvice;

typedef struct KeyTable {
    const char *noun; // "a material"
    const Key *keys;  // a section stands before its keys
    size_t count;
    const KeyAdvice *advice;
    size_t advice_count;
} KeyTable;

#define EACH_KEY(key, table)                                                                       \
    for (const Key *key = (table)->keys; key < (table)->keys + (table)->count; key++)

// Null when there is none.
const Key *key_at(const KeyTable *table, const char *path);
// The key of this name, however it is spelt, directly in `section`; that is null for the top level.
const Key *key_called(const KeyTable *table, const Key *section, const char *name);
static inline bool key_is_switch(const Key *key) {
    return key->type == KEY_SECTION && key->offset;
}
// The last part of the path.
const char *key_name(const Key *key);
bool key_is_in(const Key *key, const Key *section);
// The key that a lone value stands for: `diffuse: red` is `diffuse: {color: red}`. Null for none.
const Key *key_shorthand(const Key *section);
// The default as YAML; null when the key is unset by default.
const char *key_default(Arena *arena, const Key *key);

void keys_set_defaults(const KeyTable *table, void *record);
// Reads a mapping over what `record` holds. `places` gets each value's, in the table's order.
void keys_read(Task *task, const KeyTable *table, const Node *node, void *record, Place *places);

#endif

// Reads one YAML node as a typed value. Each function returns false after reporting, and then
// leaves its result alone.
#ifndef SHADEGEN_DOCUMENT_VALUE_H
#define SHADEGEN_DOCUMENT_VALUE_H

#include "document/node.h"

// A node, and what to call it in a message.
typedef struct Field {
    Task *task;
    const char *name;
    const Node *node;
} Field;

typedef struct Bounds {
    float least, most;
} Bounds;

#define WRAP_NAMES "repeat clamp mirror"
#define FILTER_NAMES "linear nearest"
typedef enum Wrap { WRAP_REPEAT, WRAP_CLAMP, WRAP_MIRROR } Wrap;
typedef enum Filter { FILTER_LINEAR, FILTER_NEAREST } Filter;

typedef struct Image {
    bool has_slot;
    uint32_t wrap, filter;
    const char *path; // to open; null for a slot with no default image
    const char *file; // the same, relative to the document's file
    Place place;
} Image;

typedef struct Range {
    bool given;
    float least, most;
} Range;

typedef struct RangedNumber {
    float value;
    Range range;
} RangedNumber;

extern const Bounds ANY_FLOAT;

static inline Field field_with(Field field, const Node *node) {
    return (Field){field.task, field.name, node};
}

// Reports that the field should be `wanted`: "a number".
bool value_mismatch(Field field, const char *wanted);

// Whether the node gives a value. `color: #c79a3b` does, though YAML sees only a comment.
bool value_is_given(const Node *node);
// Whether the node reads as a boolean or a number; neither reports.
bool value_is_bool(const Node *node);
bool value_is_number(const Node *node);

bool value_text(Field field, const char **text);
// Text that names a file or a word, where curly quotes are surely a slip.
bool value_word(Field field, const char **word);
// A path that is written relative to the document.
bool value_path(Field field, const char **path);
// The items of a list. Anything else stands for a list of itself.
EntryList value_items(Field field);
bool value_bool(Field field, bool *value);
bool value_number(Field field, Bounds bounds, float *value);
bool value_whole_number(Field field, Bounds bounds, float *value);
// A list of `count` numbers, at most 16, or one number for all of them.
bool value_vector(Field field, size_t count, float *values);
// One number, or a list of from `least` to `most`. Returns how many there were, or 0.
size_t value_numbers(Field field, size_t least, size_t most, const char *wanted, float *values);
bool value_choice(Field field, const char *choices, uint32_t *index);
bool value_choices(Field field, const char *choices, uint32_t *bits);
bool value_range(Field field, Bounds bounds, Range *range);
// A path, a boolean, or {file, wrap, filter}. What it leaves out stays as it was.
bool value_image(Field field, Image *image);

// Sorts a mapping's values into `nodes` by the space-separated `keys`; absent ones stay as they
// are.
bool value_fields(Field field, const char *keys, const Node **nodes);

// Report a key that is not among `known`, and one that repeats `first`.
void value_unknown_key(Task *task, const Node *key, const char *parent, const StringList *known,
                       const char *hint);
void value_duplicate_key(Task *task, const Node *key, const Node *first);

#endif

// The one table of a material's keys. Loading, "did you mean", the schema, the starter file and
// the reference page all come from it.
#ifndef SHADEGEN_MATERIAL_KEYS_H
#define SHADEGEN_MATERIAL_KEYS_H

#include "material/material.h"

typedef enum KeyType {
    KEY_SECTION,
    KEY_INTEGER,
    KEY_NUMBER,
    KEY_RANGED_NUMBER,
    KEY_PAIR,
    KEY_RGB,
    KEY_RGBA,
    KEY_BOOL,
    KEY_CHOICE,
    KEY_CHOICES,
    KEY_TEXT,
    KEY_IMAGE,
    KEY_PARENT,
    KEY_HOOK,
    KEY_PARAMETERS,
    KEY_KEYWORDS,
    KEY_QUEUE,
    KEY_UNITY_NAMES,
} KeyType;

typedef struct Key {
    const char *path; // "specular.shininess"
    KeyType type;
    size_t offset; // of its field in Material
    const char *help;
    float initial;     // the default: of every component, the choice's index, or the choices' bits
    float least, most; // of a number
    const char *choices; // separated by spaces
    const char *example; // YAML, for a key whose default shows nothing
} Key;

// A section stands before its keys.
extern const Key KEYS[];
extern const size_t KEY_COUNT;

// Choices of values that lie inside a key, in the order of their enums.
#define PARAMETER_TYPES "float int bool vec2 vec3 vec4 color texture"
#define COLOR_SPACES "srgb linear"
#define UNITY_QUEUES "Background Geometry AlphaTest Transparent Overlay"

const Key *key_at(const char *path);
// The last part of the path.
const char *key_name(const Key *key);
// Whether `key` stands directly in `section`, which is null for the top level.
bool key_is_in(const Key *key, const Key *section);
// The key that a lone value stands for: `diffuse: red` is `diffuse: {color: red}`. Null for none.
const Key *key_shorthand(const Key *section);
// For a key that other tools have, "; " and what to write here; otherwise an empty string.
const char *key_advice(Arena *arena, const char *unknown);
// The default as YAML; null when the key is unset by default.
const char *key_default(Arena *arena, const Key *key);

StringList choices_list(Arena *arena, const char *choices);
const char *choices_at(Arena *arena, const char *choices, uint32_t index);

// Gives every field its default.
void material_set_defaults(Material *material);

#endif

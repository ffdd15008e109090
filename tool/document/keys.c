#include "document/keys.h"

#include "base/number.h"
#include "base/spelling.h"

const Key *key_at(const KeyTable *table, const char *path) {
    EACH_KEY(key, table)
        if (string_is(key->path, path))
            return key;
    return NULL;
}

const char *key_name(const Key *key) {
    const char *dot = strrchr(key->path, '.');
    return dot ? dot + 1 : key->path;
}

bool key_is_in(const Key *key, const Key *section) {
    size_t prefix = (size_t)(key_name(key) - key->path);
    return section ? prefix > 0 && text_is((Text){key->path, prefix - 1}, section->path)
                   : prefix == 0;
}

const Key *key_shorthand(const Key *section) {
    const Key *first = section + 1;
    return first->type == KEY_RGB || first->type == KEY_RGBA || first->type == KEY_IMAGE ? first
                                                                                         : NULL;
}

static size_t float_count(KeyType type) {
    switch (type) {
    case KEY_NUMBER:
    case KEY_RANGED_NUMBER: return 1;
    case KEY_PAIR: return 2;
    case KEY_RGB: return 3;
    case KEY_RGBA: return 4;
    default: return 0;
    }
}

const char *key_default(Arena *arena, const Key *key) {
    const char *number = number_format(arena, key->initial);
    StringList items = {0};
    if (key->type == KEY_BOOL)
        return key->initial != 0 ? "true" : "false";
    if (key->type == KEY_CHOICE)
        return choices_at(arena, key->choices, (uint32_t)key->initial);
    if (key->type == KEY_INTEGER || float_count(key->type) == 1)
        return number;
    for (size_t i = 0; i < float_count(key->type); i++)
        PUSH(arena, items, number);
    for (uint32_t bit = 0; key->type == KEY_CHOICES && (uint32_t)key->initial >> bit; bit++)
        if ((uint32_t)key->initial >> bit & 1U)
            PUSH(arena, items, choices_at(arena, key->choices, bit));
    return items.count ? string_format(arena, "[%s]", strings_join(arena, &items, ", ")) : NULL;
}

void keys_set_defaults(const KeyTable *table, void *record) {
    EACH_KEY(key, table) {
        void *field = (char *)record + key->offset;
        for (size_t i = 0; i < float_count(key->type); i++)
            ((float *)field)[i] = key->initial;
        if (key->type == KEY_BOOL)
            *(bool *)field = key->initial != 0;
        if (key->type == KEY_INTEGER || key->type == KEY_CHOICE || key->type == KEY_CHOICES)
            *(uint32_t *)field = (uint32_t)key->initial;
    }
}

const Key *key_called(const KeyTable *table, const Key *section, const char *name) {
    EACH_KEY(key, table)
        if (spelling_same(text_of(name), text_of(key_name(key))) && key_is_in(key, section))
            return key;
    return NULL;
}

#include "material/traits.h"

#include "material/keys.h"

// Unity has no use for these, or reads them from the .mat file.
#define NOT_IN_SHADER                                                                              \
    "format name extends max_lights features max_joints unity.material unity.shader"

static const char *listed(Arena *arena, StringList words) {
    return string_format(arena, "[%s]", strings_join(arena, &words, ", "));
}

static const char *chosen(Arena *arena, const Key *key, uint32_t bits) {
    StringList words = {0};
    for (uint32_t i = 0; bits >> i; i++)
        if (bits >> i & 1U)
            PUSH(arena, words, choices_at(arena, key->choices, i));
    return listed(arena, words);
}

// Their order changes nothing but the inspector.
static const char *parameters_text(Arena *arena, const Material *material) {
    StringList words = {0};
    EACH(const Parameter, parameter, material->parameters)
        PUSH(arena, words,
             string_format(arena, "%s: %s%s%s", parameter->name,
                           parameter->is_global ? "global " : "",
                           parameter->color_space == SPACE_NORMAL ? "normal " : "",
                           choices_at(arena, PARAMETER_TYPES, parameter->type)));
    strings_sort(&words);
    return listed(arena, words);
}

static const char *other_text(Arena *arena, const Material *material, const Key *key) {
    StringList words = {0};
    if (string_is(key->path, "parameters"))
        return parameters_text(arena, material);
    if (string_is(key->path, "unity.queue"))
        return material->unity.queue ? material->unity.queue : "unset";
    if (string_is(key->path, "varyings")) {
        EACH(const UserVarying, varying, material->varyings)
            PUSH(arena, words, string_format(arena, "%s: %u", varying->name, varying->width));
    } else if (string_is(key->path, "keywords")) {
        EACH(const KeywordGroup, group, material->keywords)
            PUSH(arena, words,
                 group->is_one_of ? listed(arena, group->names) : group->names.items[0]);
    } else {
        EACH(const UnityName, name, material->unity.names)
            PUSH(arena, words, string_format(arena, "%s: %s", name->member, name->property));
        strings_sort(&words);
    }
    return listed(arena, words);
}

// Null for a key that holds only a value.
static const char *trait_text(Arena *arena, const Material *material, const Key *key) {
    const void *field = (const char *)material + key->offset;
    if (string_is(key->path, "ambient.source"))
        return choices_at(arena, key->choices, material_unity_ambient(material));
    if (string_is(key->path, "depth.offset"))
        return string_format(arena, "[%g, %g]", (double)material->depth.offset[0],
                             (double)material->depth.offset[1]);
    if (key_is_switch(key))
        return *(const bool *)field ? "on" : "off";
    switch (key->type) {
    case KEY_BOOL: return *(const bool *)field ? "true" : "false";
    case KEY_INTEGER: return string_format(arena, "%u", *(const uint32_t *)field);
    case KEY_CHOICE: return choices_at(arena, key->choices, *(const uint32_t *)field);
    case KEY_CHOICES: return chosen(arena, key, *(const uint32_t *)field);
    case KEY_TEXTS: return listed(arena, *(const StringList *)field);
    case KEY_IMAGE: return ((const Image *)field)->has_slot ? "set" : "unset";
    case KEY_CODE: return string_from(arena, text_trim(mapped_text(field)));
    case KEY_OTHER: return other_text(arena, material, key);
    default: return NULL;
    }
}

Traits material_traits(Arena *arena, const Material *material) {
    Traits traits = {0};
    EACH_KEY(key, &MATERIAL_KEYS) {
        const char *text = text_in_words(text_of(key->path), NOT_IN_SHADER)
                               ? NULL
                               : trait_text(arena, material, key);
        if (text)
            PUSH(arena, traits,
                 (Trait){key->path, key->type == KEY_CODE ? NULL : text, hash_string(text),
                         material->places[key - MATERIAL_KEYS.keys]});
    }
    return traits;
}

Hash traits_identity(const Traits *traits) {
    Hash identity = {0};
    EACH(const Trait, trait, *traits)
        identity = hash_pair(identity, trait->identity);
    return identity;
}

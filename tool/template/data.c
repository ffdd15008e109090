#include "template/data.h"

#include "base/hash.h"

#include <inttypes.h>

uint32_t data_hash(Text name) {
    return (uint32_t)hash_text(name).low;
}

Data *data_new_map(Arena *arena, const Data *base) {
    Data *map = NEW(arena, Data);
    *map = (Data){.kind = DATA_MAP, .base = base, .arena = arena};
    return map;
}

static void attach(Data *parent, const char *name, const Data *value) {
    PUSH(parent->arena, parent->fields,
         (DataField){name ? data_hash(text_of(name)) : 0, name, value});
}

static Data *add(Data *parent, const char *name, Data value) {
    value.arena = parent->arena;
    Data *child = arena_copy(parent->arena, &value, sizeof value);
    attach(parent, name, child);
    return child;
}

void data_flag(Data *parent, const char *name, bool value) {
    static const Data yes = {.kind = DATA_FLAG, .is_true = true, .text = {"true", 4}};
    static const Data no = {.kind = DATA_FLAG, .text = {"false", 5}};
    attach(parent, name, value ? &yes : &no);
}

void data_text(Data *parent, const char *name, const char *value) {
    add(parent, name,
        (Data){
            .kind = DATA_TEXT, .is_true = value && value[0], .text = text_of(value ? value : "")});
}

void data_integer(Data *parent, const char *name, int64_t value) {
    data_text(parent, name, string_format(parent->arena, "%" PRId64, value));
}

void data_block(Data *parent, const char *name, const MappedText *value) {
    Text text = value ? text_trim(mapped_text(value)) : text_of("");
    add(parent, name,
        (Data){.kind = DATA_BLOCK, .is_true = text.size > 0, .text = text, .block = value});
}

void data_code(Data *parent, const char *name, Text code) {
    Text text = text_trim(code);
    add(parent, name, (Data){.kind = DATA_BLOCK, .is_true = text.size > 0, .text = text});
}

Data *data_list(Data *parent, const char *name) {
    return add(parent, name, (Data){.kind = DATA_LIST});
}

Data *data_map(Data *parent, const char *name) {
    return add(parent, name, (Data){.kind = DATA_MAP});
}

Data *data_flags(Data *parent, const char *name, const char *names, uint32_t bits) {
    Data *map = data_map(parent, name);
    char *copy = string_from(parent->arena, text_of(names));
    for (char *hyphen = strchr(copy, '-'); hyphen; hyphen = strchr(hyphen, '-'))
        *hyphen = '_';
    for (char *word = copy; *word; bits >>= 1) {
        char *end = word + strcspn(word, " ");
        char *next = end + (*end != '\0');
        *end = '\0';
        data_flag(map, word, bits & 1U);
        word = next;
    }
    return map;
}

const Data *data_find(const Data *map, Text name, uint32_t hash) {
    for (; map && map->kind == DATA_MAP; map = map->base)
        EACH(const DataField, field, map->fields)
            if (field->hash == hash && text_is(name, field->name))
                return field->value;
    return NULL;
}

bool data_is_true(const Data *data) {
    return data->kind == DATA_MAP ||
           (data->kind == DATA_LIST ? data->fields.count > 0 : data->is_true);
}

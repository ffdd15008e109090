#include "material/varyings.h"

#include "base/limits.h"
#include "material/parameters.h"

static void read_varyings(Field field, void *value) {
    UserVaryings *varyings = value;
    if (field.node->kind != NODE_MAPPING) {
        value_mismatch(field, "a mapping of names to types, as in {height: float}");
        return;
    }
    Map seen = {0};
    EACH(const Entry, entry, field.node->entries) {
        UserVarying read = {entry->key->text, .place = entry->key->place};
        const Node *first = map_get(&seen, hash_string(read.name));
        if (first)
            value_duplicate_key(field.task, entry->key, first);
        map_put(&field.task->arena, &seen, hash_string(read.name), entry->key);
        if (first || !name_is_usable(field.task, entry->key, "a varying") ||
            !value_choice((Field){field.task, read.name, entry->value}, "float vec2 vec3 vec4",
                          &read.width))
            continue;
        read.width++;
        size_t at = 0;
        while (at < varyings->count && !string_is(varyings->items[at].name, read.name))
            at++;
        if (at == LIMIT_VARYINGS) {
            report(field.task, DIAG_LIMIT, read.place, "a material has a limit of %d varyings",
                   LIMIT_VARYINGS);
            return;
        }
        if (at == varyings->count)
            PUSH(&field.task->arena, *varyings, read);
        varyings->items[at] = read;
    }
}

const KeyForm VARYINGS_FORM = {read_varyings,
                               "{\"type\": \"object\", \"additionalProperties\": {\"enum\": "
                               "[\"float\", \"vec2\", \"vec3\", \"vec4\"]}}"};

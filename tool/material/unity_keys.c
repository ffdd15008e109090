#include "material/unity_keys.h"

#include "base/limits.h"
#include "document/schema.h"
#include "material/keys.h"
#include "syntax/unity_words.h"

static void read_queue(Field field, void *result) {
    const char **queue = result;
    static const int starts[] = {1000, 2000, 2450, 3000, 4000}; // of UNITY_QUEUES
    Arena *arena = &field.task->arena;
    uint32_t index = 0;
    float offset = 0;
    if (value_is_number(field.node)) {
        if (!value_whole_number(field, (Bounds){0, 5000}, &offset))
            return;
        while (index + 1 < COUNT_OF(starts) && (float)starts[index + 1] <= offset)
            index++;
        offset -= (float)starts[index];
    } else {
        const char *text = string_replace(arena, text_of(field.node->text), " ", "");
        size_t sign = strlen(text);
        while (sign > 0 && is_digit(text[sign - 1]))
            sign--;
        sign = sign > 0 && text[sign] && strchr("+-", text[sign - 1]) ? sign - 1 : strlen(text);
        Node name = *field.node;
        Node number = *field.node;
        name.text = string_from(arena, (Text){text, sign});
        number.text = text[sign] ? text + sign : "0";
        if (!value_choice(field_with(field, &name), UNITY_QUEUES, &index))
            return;
        Bounds bounds = {(float)-starts[index], (float)(5000 - starts[index])};
        if (!value_whole_number(field_with(field, &number), bounds, &offset))
            return;
    }
    const char *name = choices_at(arena, UNITY_QUEUES, index);
    *queue = offset != 0 ? string_format(arena, "%s%+d", name, (int)offset) : name;
}

// Unity's own functions, types and macros never start with an underscore and a mixed-case word.
static bool check_property(Field field, const char *property) {
    Text name = text_of(property);
    Place place = field.node->place;
    if (!text_is_identifier(name) || name.size < 2 || name.data[0] != '_' || name.data[1] == '_' ||
        is_digit(name.data[1]))
        return report(field.task, DIAG_BAD_NAME, place,
                      "'%.60s' cannot name a Unity property: start with an underscore and a "
                      "letter, as in _Gloss",
                      property);
    bool is_upper_case = string_is(property, string_upper(&field.task->arena, property));
    if (unity_owns_property(name) || (is_upper_case && unity_owns_keyword(name)))
        return report(field.task, DIAG_BAD_NAME, place,
                      "'%s' cannot name a Unity property: Unity uses that name itself", property);
    return true;
}

static void read_names(Field field, void *result) {
    UnityNames *names = result;
    if (field.node->kind != NODE_MAPPING) {
        value_mismatch(field, "a mapping, as in {shininess: _Gloss}");
        return;
    }
    Map seen = {0};
    EACH(const Entry, entry, field.node->entries) {
        UnityName name = {.member = entry->key->text,
                          .member_place = entry->key->place,
                          .property_place = entry->value->place};
        const Node *first = map_get(&seen, hash_string(name.member));
        if (first)
            value_duplicate_key(field.task, entry->key, first);
        map_put(&field.task->arena, &seen, hash_string(name.member), entry->key);
        Field value = field_with(field, entry->value);
        if (first || !value_word(value, &name.property) || !check_property(value, name.property))
            continue;
        size_t at = 0;
        while (at < names->count && !string_is(names->items[at].member, name.member))
            at++;
        if (at == (size_t)2 * LIMIT_PARAMETERS) {
            report(field.task, DIAG_LIMIT, name.member_place,
                   "unity.names has a limit of %zu names", at);
            return;
        }
        if (at == names->count)
            PUSH(&field.task->arena, *names, name);
        names->items[at] = name;
    }
}

const KeyForm UNITY_QUEUE_FORM = {read_queue, SCHEMA_TEXT};
const KeyForm UNITY_NAMES_FORM = {
    read_names, "{\"type\": \"object\", \"additionalProperties\": {\"type\": \"string\", "
                "\"pattern\": \"^_[A-Za-z][A-Za-z0-9_]*$\"}}"};

#include "material/keywords.h"

#include "base/limits.h"
#include "syntax/reserved.h"
#include "syntax/unity_words.h"

// Upper case keeps a keyword's macro away from every variable, and keeps output paths distinct
// on file systems that ignore case.
static bool check_name(Task *task, const Node *node) {
    Text name = text_of(node->text);
    const char *upper = string_upper(&task->arena, node->text);
    if (!text_is_identifier(name) || name.size > 64)
        return report(
            task, DIAG_BAD_NAME, node->place,
            "'%.70s' cannot name a keyword: use up to 64 capitals, digits and underscores",
            node->text);
    if (!string_is(upper, node->text))
        return report(task, DIAG_BAD_NAME, node->place, "keywords are written in capitals: '%s'",
                      upper);
    if (unity_defuse(&task->arena, node->text) != node->text)
        return report(
            task, DIAG_BAD_NAME, node->place,
            "'%s' cannot name a keyword: ShaderLab would take it for the edge of a program",
            node->text);
    return !reserved_in_glsl(name) ||
           report(task, DIAG_BAD_NAME, node->place,
                  "'%s' cannot name a keyword: it is reserved in GLSL", node->text);
}

static bool check_macro(Task *task, const Node *node) {
    return text_is_identifier(text_of(node->text)) ||
           report(task, DIAG_BAD_NAME, node->place, "'%.60s' cannot name a macro", node->text);
}

typedef bool NameCheck(Task *task, const Node *node);

static void add_name(Field field, NameCheck *check, Map *seen, KeywordGroup *group) {
    Task *task = field.task;
    const char *name = NULL;
    if (!value_word(field, &name) || !check(task, field.node))
        return;
    const Node *first = map_get(seen, hash_string(name));
    if (first) {
        value_duplicate_key(task, field.node, first);
        return;
    }
    map_put(&task->arena, seen, hash_string(name), field.node);
    PUSH(&task->arena, group->names, name);
}

static void read_groups(Field field, NameCheck *check, KeywordGroups *groups) {
    if (field.node->kind != NODE_LIST) {
        value_mismatch(field, "a list, as in [RIM, [LOW, HIGH]]");
        return;
    }
    *groups = (KeywordGroups){0};
    field.name = "a keyword";
    Map seen = {0};
    EACH(const Entry, entry, field.node->entries) {
        const Node *node = entry->value;
        KeywordGroup group = {.is_one_of = node->kind == NODE_LIST, .place = node->place};
        if (!group.is_one_of)
            add_name(field_with(field, node), check, &seen, &group);
        else if (node->entries.count < 2)
            report(field.task, DIAG_WRONG_TYPE, node->place,
                   "a one-of list needs at least two keywords");
        for (size_t i = 0; group.is_one_of && i < node->entries.count; i++)
            add_name(field_with(field, node->entries.items[i].value), check, &seen, &group);
        if (group.names.count)
            PUSH(&field.task->arena, *groups, group);
    }
}

static void read_keywords(Field field, void *value) {
    read_groups(field, check_name, value);
}

static void read_macros(Field field, void *value) {
    read_groups(field, check_macro, value);
}

#define NAME(pattern) "{\"type\": \"string\", \"pattern\": \"" pattern "\"}"
#define GROUPS(pattern)                                                                            \
    "{\"type\": \"array\", \"items\": {\"anyOf\": [" NAME(                                         \
        pattern) ", {\"type\": \"array\", \"minItems\": 2, \"items\": " NAME(pattern) "}]}}"

const KeyForm KEYWORDS_FORM = {read_keywords, GROUPS("^[A-Z_][A-Z0-9_]*$")};
const KeyForm MACRO_GROUPS_FORM = {read_macros, GROUPS("^[A-Za-z_][A-Za-z0-9_]*$")};

size_t keywords_set_count(const KeywordGroups *groups) {
    size_t count = 1;
    for (size_t i = 0; i < groups->count && count <= LIMIT_PROGRAMS; i++)
        count *= keywords_state_count(&groups->items[i]);
    return count;
}

size_t keywords_state(const KeywordGroups *groups, size_t group, size_t set) {
    for (size_t i = 0; i < group; i++)
        set /= keywords_state_count(&groups->items[i]);
    return set % keywords_state_count(&groups->items[group]);
}

StringList keywords_in_set(Arena *arena, const KeywordGroups *groups, size_t set) {
    StringList names = {0};
    for (size_t i = 0; i < groups->count; i++) {
        const KeywordGroup *group = &groups->items[i];
        size_t state = keywords_state(groups, i, set);
        if (group->is_one_of || state)
            PUSH(arena, names, group->names.items[group->is_one_of ? state : 0]);
    }
    return names;
}

static void add_lone(Arena *arena, KeywordGroups *groups, const char *name, Place place) {
    EACH(const KeywordGroup, group, *groups)
        if (strings_contain(&group->names, name))
            return;
    KeywordGroup group = {.place = place};
    PUSH(arena, group.names, name);
    PUSH(arena, *groups, group);
}

KeywordGroups keywords_with_features(Arena *arena, const Material *material) {
    KeywordGroups groups = {0};
    Place place = material_place_or_start(material, "features");
    EACH(const KeywordGroup, group, material->keywords)
        PUSH(arena, groups, *group);
    if (material_has_feature(material, FEATURE_SKINNING))
        add_lone(arena, &groups, "SKINNED", place);
    if (material_has_feature(material, FEATURE_INSTANCING))
        add_lone(arena, &groups, "INSTANCED", place);
    return groups;
}

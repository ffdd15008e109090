#include "document/value.h"

#include "base/number.h"
#include "base/path.h"
#include "base/spelling.h"
#include "document/color.h"

#include <float.h>
#include <math.h>

#define TRUE_WORDS "true yes on"
#define FALSE_WORDS "false no off"

const Bounds ANY_FLOAT = {-FLT_MAX, FLT_MAX};

static bool is_curly_quoted(const Node *node) {
    return node->is_plain &&
           text_in_words(text_of(node->text),
                         "\xe2\x80\x9c* \xe2\x80\x9d* \xe2\x80\x9e* \xe2\x80\x98* \xe2\x80\x99*");
}

static bool report_curly_quotes(Task *task, const Node *node) {
    return report(task, DIAG_CURLY_QUOTES, node->place,
                  "curly quotes are not quotes to YAML; use straight ones (\")");
}

bool value_mismatch(Field field, const char *wanted) {
    static const char *const kinds[] = {
        [NODE_EMPTY] = "nothing", [NODE_LIST] = "a list", [NODE_MAPPING] = "a mapping"};
    const Node *node = field.node;
    if (is_curly_quoted(node))
        return report_curly_quotes(field.task, node);
    const char *found = node->kind == NODE_SCALAR
                            ? string_format(&field.task->arena, "'%.60s'", node->text)
                            : kinds[node->kind];
    return report(field.task, DIAG_WRONG_TYPE, node->place, "%s should be %s, not %s", field.name,
                  wanted, found);
}

static bool is_one_of(const Node *node, const char *words, uint32_t *index) {
    Text rest = text_of(words);
    for (uint32_t i = 0; node->kind == NODE_SCALAR && rest.size; i++) {
        if (spelling_same(text_of(node->text), text_cut(&rest, ' '))) {
            *index = i;
            return true;
        }
    }
    return false;
}

bool value_is_given(const Node *node) {
    return node->kind != NODE_EMPTY || color_is_hex(node);
}

bool value_is_bool(const Node *node) {
    uint32_t index;
    return is_one_of(node, TRUE_WORDS " " FALSE_WORDS, &index);
}

bool value_is_number(const Node *node) {
    double number;
    return number_parse(text_trim(text_of(node->text)), &number);
}

bool value_text(Field field, const char **text) {
    if (field.node->kind != NODE_SCALAR)
        return value_mismatch(field, "text");
    *text = field.node->text;
    task_check_encoding(field.task, field.node->place, text_of(*text));
    return true;
}

bool value_word(Field field, const char **word) {
    return is_curly_quoted(field.node) ? report_curly_quotes(field.task, field.node)
                                       : value_text(field, word);
}

bool value_path(Field field, const char **path) {
    const char *written = "";
    if (!value_word(field, &written))
        return false;
    *path = path_beside(&field.task->arena, field.node->place.source->path, written);
    return true;
}

EntryList value_items(Field field) {
    EntryList itself = {0};
    PUSH(&field.task->arena, itself, (Entry){.value = field.node});
    return field.node->kind == NODE_LIST ? field.node->entries : itself;
}

bool value_bool(Field field, bool *value) {
    uint32_t index;
    if (!value_is_bool(field.node))
        return value_mismatch(field, "true or false");
    *value = is_one_of(field.node, TRUE_WORDS, &index);
    return true;
}

static bool report_not_a_number(Field field) {
    Arena *arena = &field.task->arena;
    const Node *node = field.node;
    const char *pointed = string_replace(arena, text_of(node->text), ",", ".");
    double number;
    if (number_parse(text_of(pointed), &number))
        return report(field.task, DIAG_DECIMAL_COMMA, node->place,
                      "a number takes a decimal point, not a comma: write %s", pointed);
    const char *bare = string_lower(arena, node->text + strspn(node->text, "+-."));
    if (text_in_words(text_of(bare), "nan inf infinity"))
        return report(field.task, DIAG_OUT_OF_RANGE, node->place, "%s must be a finite number",
                      field.name);
    return value_mismatch(field, "a number");
}

bool value_number(Field field, Bounds bounds, float *value) {
    Arena *arena = &field.task->arena;
    const Node *node = field.node;
    double number;
    if (!number_parse(text_trim(text_of(node->text)), &number))
        return report_not_a_number(field);
    if (fabs(number) > FLT_MAX)
        return report(field.task, DIAG_OUT_OF_RANGE, node->place, "%s is beyond a 32-bit float",
                      node->text);
    if ((float)number < bounds.least || (float)number > bounds.most) {
        const char *least = number_format(arena, bounds.least);
        const char *wanted =
            bounds.most == FLT_MAX
                ? string_format(arena, "%s or more", least)
                : string_format(arena, "from %s to %s", least, number_format(arena, bounds.most));
        return report(field.task, DIAG_OUT_OF_RANGE, node->place, "%s must be %s, not %s",
                      field.name, wanted, node->text);
    }
    *value = (float)number + 0.0f; // -0 becomes 0
    return true;
}

bool value_whole_number(Field field, Bounds bounds, float *value) {
    float number = 0;
    if (!value_number(field, bounds, &number))
        return false;
    if (number != truncf(number))
        return value_mismatch(field, "a whole number");
    double exact = 0;
    if (number_parse(text_trim(text_of(field.node->text)), &exact) && exact != number)
        return report(field.task, DIAG_OUT_OF_RANGE, field.node->place,
                      "%s must be a whole number of at most 16777216", field.name);
    *value = number;
    return true;
}

// [0,5, 0,2] is four numbers to YAML. Its mark is a comma with no space beside commas with one.
static const Node *decimal_comma_in(const Node *list) {
    size_t first_tight = 0;
    bool has_spaced = false;
    for (size_t i = 1; i < list->entries.count; i++) {
        const Node *item = list->entries.items[i].value;
        const char *at = item->place.source->text.data + item->place.offset;
        bool is_tight =
            item->place.offset >= 2 && at[-1] == ',' && is_digit(at[-2]) && is_digit(at[0]);
        first_tight = is_tight && !first_tight ? i : first_tight;
        has_spaced = has_spaced || !is_tight;
    }
    if (!has_spaced || !first_tight)
        return NULL;
    const Node *whole_part = list->entries.items[first_tight - 1].value;
    return strchr(whole_part->text, '.') ? NULL : whole_part;
}

size_t value_numbers(Field field, size_t least, size_t most, const char *wanted, float *values) {
    const Node *node = field.node;
    if (node->kind == NODE_SCALAR &&
        (value_is_number(node) || strchr("0123456789.-+", node->text[0])))
        return value_number(field, ANY_FLOAT, values);
    if (node->kind != NODE_LIST)
        return value_mismatch(field, wanted);
    const Node *slip = decimal_comma_in(node);
    bool fits = node->entries.count >= least && node->entries.count <= most;
    if (slip && (!fits || (string_is(slip->text, "0") && node->entries.count > least)))
        return report(field.task, DIAG_DECIMAL_COMMA, slip->place,
                      "a number takes a decimal point, not a comma, as in [0.5, 0.25]");
    if (!fits)
        return report(field.task, DIAG_WRONG_TYPE, node->place,
                      "%s should be %s, not a list of %zu", field.name, wanted,
                      node->entries.count);
    bool fine = true;
    for (size_t i = 0; i < node->entries.count; i++)
        fine =
            value_number(field_with(field, node->entries.items[i].value), ANY_FLOAT, &values[i]) &&
            fine;
    return fine ? node->entries.count : 0;
}

bool value_vector(Field field, size_t count, float *values) {
    float numbers[16] = {0};
    const char *wanted = string_format(&field.task->arena, "a list of %zu numbers", count);
    size_t given = value_numbers(field, count, count, wanted, numbers);
    for (size_t i = 0; given && i < count; i++)
        values[i] = numbers[given == 1 ? 0 : i];
    return given > 0;
}

bool value_choice(Field field, const char *choices, uint32_t *index) {
    if (is_one_of(field.node, choices, index))
        return true;
    Arena *arena = &field.task->arena;
    StringList words = choices_list(arena, choices);
    const char *wanted = spelling_choices(arena, &words);
    if (field.node->kind != NODE_SCALAR || is_curly_quoted(field.node))
        return value_mismatch(field, wanted);
    return report(field.task, DIAG_UNKNOWN_VALUE, field.node->place, "%s takes %s, not '%.60s'%s",
                  field.name, wanted, field.node->text,
                  spelling_hint(arena, field.node->text, &words));
}

bool value_choices(Field field, const char *choices, uint32_t *bits) {
    bool is_list = field.node->kind == NODE_LIST;
    uint32_t chosen = 0;
    bool fine = true;
    for (size_t i = 0; i < (is_list ? field.node->entries.count : 1); i++) {
        uint32_t index = 0;
        const Node *node = is_list ? field.node->entries.items[i].value : field.node;
        fine = value_choice(field_with(field, node), choices, &index) && fine;
        chosen |= 1U << index;
    }
    if (fine)
        *bits = chosen;
    return fine;
}

bool value_range(Field field, Bounds bounds, Range *range) {
    const Node *node = field.node;
    field.name = string_format(&field.task->arena, "the range of %s", field.name);
    float ends[2] = {0};
    if (node->kind != NODE_LIST)
        return value_mismatch(field, "a list of 2 numbers");
    if (!value_vector(field, 2, ends) ||
        !value_number(field_with(field, node->entries.items[0].value), bounds, &ends[0]) ||
        !value_number(field_with(field, node->entries.items[1].value), bounds, &ends[1]))
        return false;
    if (ends[0] >= ends[1])
        return report(field.task, DIAG_OUT_OF_RANGE, node->place, "%s must go from less to more",
                      field.name);
    *range = (Range){true, ends[0], ends[1]};
    return true;
}

static bool read_image_fields(Field field, Image *image) {
    const Node *nodes[3] = {0};
    Image read = *image;
    read.has_slot = true;
    read.place = read.path ? read.place : field.node->place;
    bool fine = value_fields(field, "file wrap filter", nodes);
    if (nodes[0] && nodes[0]->kind == NODE_MAPPING)
        return value_mismatch(field_with(field, nodes[0]), "an image's path");
    fine = (!nodes[0] || value_image(field_with(field, nodes[0]), &read)) && fine;
    fine = (!nodes[1] ||
            value_choice((Field){field.task, "wrap", nodes[1]}, WRAP_NAMES, &read.wrap)) &&
           fine;
    fine = (!nodes[2] ||
            value_choice((Field){field.task, "filter", nodes[2]}, FILTER_NAMES, &read.filter)) &&
           fine;
    *image = fine ? read : *image;
    return fine;
}

bool value_image(Field field, Image *image) {
    if (field.node->kind == NODE_MAPPING)
        return read_image_fields(field, image);
    const Node *node = field.node;
    Image read = {true, image->wrap, image->filter, .place = node->place};
    if (value_is_bool(node))
        value_bool(field, &read.has_slot);
    else if (!node->text[0] || is_curly_quoted(node))
        return value_mismatch(field, "an image's path, or true");
    else
        read.path = path_beside(&field.task->arena, node->place.source->path, node->text);
    task_check_encoding(field.task, node->place, text_of(node->text));
    *image = read;
    return true;
}

void value_unknown_key(Task *task, const Node *key, const char *parent, const StringList *known,
                       const char *hint) {
    Arena *arena = &task->arena;
    const char *at = key->place.source->text.data + key->place.offset;
    if (is_curly_quoted(key)) {
        report_curly_quotes(task, key);
    } else if (key->kind != NODE_SCALAR) {
        value_mismatch((Field){task, "a key", key}, "a word");
    } else if (is_digit(key->text[0]) && key->place.offset >= 2 && at[-1] == ',' &&
               is_digit(at[-2])) {
        report(task, DIAG_DECIMAL_COMMA, (Place){key->place.source, key->place.offset - 1},
               "a number takes a decimal point, not a comma");
    } else {
        hint = hint[0] ? hint : spelling_hint(arena, key->text, known);
        if (strchr(key->text, ':'))
            hint = "; a colon needs a space after it";
        if (!hint[0] && parent)
            hint = string_format(arena, "; it takes %s", spelling_choices(arena, known));
        report(task, DIAG_UNKNOWN_KEY, key->place, "unknown key '%.60s'%s%s%s", key->text,
               parent ? " in " : "", parent ? parent : "", hint);
    }
}

void value_duplicate_key(Task *task, const Node *key, const Node *first) {
    report(task, DIAG_DUPLICATE_KEY, key->place, "'%.60s' is given twice", key->text);
    report_note(task, first->place, "it is first given here");
}

bool value_fields(Field field, const char *keys, const Node **nodes) {
    StringList names = choices_list(&field.task->arena, keys);
    const Node **seen = NEW_ARRAY(&field.task->arena, const Node *, names.count);
    size_t errors = field.task->error_count;
    EACH(const Entry, entry, field.node->entries) {
        uint32_t index = 0;
        if (!is_one_of(entry->key, keys, &index)) {
            value_unknown_key(field.task, entry->key, field.name, &names, "");
        } else if (seen[index]) {
            value_duplicate_key(field.task, entry->key, seen[index]);
        } else {
            seen[index] = entry->key;
            nodes[index] = value_is_given(entry->value) ? entry->value : nodes[index];
        }
    }
    return field.task->error_count == errors;
}

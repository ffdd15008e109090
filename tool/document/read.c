// Reads a mapping into a record, by a table of keys.
#include "base/path.h"
#include "base/spelling.h"
#include "document/color.h"
#include "document/keys.h"

typedef struct Reader {
    Task *task;
    const KeyTable *table;
    void *record;
    Place *places;
} Reader;

static void read_section(Reader *reader, const Key *section, const Node *node);

static void read_ranged_number(Field field, Bounds bounds, RangedNumber *number) {
    if (field.node->kind != NODE_MAPPING) {
        if (value_number(field, bounds, &number->value))
            number->range = (Range){0};
        return;
    }
    const Node *nodes[2] = {0};
    value_fields(field, "value range", nodes);
    if (nodes[0])
        value_number(field_with(field, nodes[0]), bounds, &number->value);
    if (nodes[1])
        value_range(field_with(field, nodes[1]), bounds, &number->range);
}

static void read_each(Field field, bool (*read)(Field, const char **), StringList *list) {
    EntryList items = value_items(field);
    EACH(const Entry, item, items) {
        const char *text = NULL;
        if (read(field_with(field, item->value), &text))
            PUSH(&field.task->arena, *list, text);
    }
}

static void read_code(Field field, MappedText *code) {
    if (field.node->kind != NODE_SCALAR)
        value_mismatch(field, "text");
    else
        *code = text_trim(text_of(field.node->text)).size
                    ? node_mapped_text(&field.task->arena, field.node)
                    : (MappedText){0};
}

// Outside a | block or quotes, YAML drops a directive as a comment, and the code under an #ifdef
// would always run.
static void check_lost_directives(Task *task, const Entry *entry) {
    const Source *source = entry->key->place.source;
    Text rest = text_slice(source->text, entry->key->place.offset, source->text.size);
    size_t key_indent = strspn(text_line_at(source->text, entry->key->place.offset).data, " ");
    for (bool is_first = true; rest.size; is_first = false) {
        Text line = text_cut(&rest, '\n');
        if (is_first)
            text_cut(&line, ':');
        Text code = text_trim(line);
        bool is_below = is_first || (size_t)(code.data - line.data) > key_indent;
        if (!is_below && code.size && code.data[0] != '#')
            return;
        Text words = code;
        Text word = text_cut(&words, ' ');
        if ((is_below
                 ? text_in_words(
                       word, "#if #if(* #ifdef #ifndef #elif #else #endif #define #undef #include*")
                 : text_is(word, "#endif")) &&
            !strstr(entry->value->text, string_from(&task->arena, word))) {
            report(task, DIAG_WRONG_TYPE, place_at(source, code.data),
                   "YAML reads this as a comment; write '%s: |' and indent the whole hook below it",
                   entry->key->text);
            return;
        }
    }
}

static void read_value(Reader *reader, const Key *key, const Node *node) {
    Field field = {reader->task, key->path, node};
    void *target = (char *)reader->record + key->offset;
    Bounds bounds = {key->least, key->most};
    float whole = 0;
    reader->places[key - reader->table->keys] = node->place;
    switch (key->type) {
    case KEY_SECTION:
        if (key_is_switch(key) && value_is_bool(node) && !value_is_number(node)) {
            value_bool(field, target);
            break;
        }
        if (key_is_switch(key))
            *(bool *)target = true;
        if (node->kind != NODE_EMPTY)
            read_section(reader, key, node);
        break;
    case KEY_INTEGER:
        if (value_whole_number(field, bounds, &whole))
            *(uint32_t *)target = (uint32_t)whole;
        break;
    case KEY_NUMBER: value_number(field, bounds, target); break;
    case KEY_RANGED_NUMBER: read_ranged_number(field, bounds, target); break;
    case KEY_PAIR: value_vector(field, 2, target); break;
    case KEY_RGB: color_read(field, 3, key->most, target); break;
    case KEY_RGBA: color_read(field, 4, key->most, target); break;
    case KEY_BOOL: value_bool(field, target); break;
    case KEY_CHOICE: value_choice(field, key->choices, target); break;
    case KEY_CHOICES:
        if (value_choices(field, key->choices, target) && key->least > 0 && !node->entries.count &&
            node->kind == NODE_LIST)
            report(field.task, DIAG_OUT_OF_RANGE, node->place, "%s cannot be empty", key->path);
        break;
    case KEY_TEXT: value_text(field, target); break;
    case KEY_TEXTS: read_each(field, value_word, target); break;
    case KEY_PATH: value_path(field, target); break;
    case KEY_PATHS: read_each(field, value_path, target); break;
    case KEY_IMAGE: value_image(field, target); break;
    case KEY_CODE: read_code(field, target); break;
    case KEY_OTHER:
        if (key->form->read)
            key->form->read(field, target);
        break;
    }
}

// YAML takes `color: #c79a3b` for a key with only a comment.
static void read_empty_value(Reader *reader, const Key *key, const Node *node) {
    const Key *meant = key->type == KEY_SECTION ? key_shorthand(key) : key;
    bool wants_color = meant && (meant->type == KEY_RGB || meant->type == KEY_RGBA);
    Text comment = node_comment(node);
    if (key_is_switch(key))
        read_value(reader, key, node);
    bool is_tight = comment.size > 1 && is_word_char(comment.data[1]);
    if (wants_color && (color_is_hex(node) || (is_tight && meant == key)))
        read_value(reader, meant, node);
}

// `specular: #ffe2a0` may stand above further keys, where it is a comment on the whole mapping.
static void read_color_after_key(Reader *reader, const Key *key, const Entry *entry) {
    const Key *meant = key->type == KEY_SECTION ? key_shorthand(key) : NULL;
    Node gap = {.place = place_after(entry->key->place, strlen(entry->key->text) + 1), .text = ""};
    if (meant && meant->type != KEY_IMAGE && entry->key->is_plain &&
        entry->value->kind == NODE_MAPPING && gap.place.offset < gap.place.source->text.size &&
        gap.place.source->text.data[gap.place.offset] == ' ' && color_is_hex(&gap))
        read_value(reader, meant, &gap);
}

static const char *advice_for(Arena *arena, const KeyTable *table, const char *unknown) {
    for (size_t i = 0; i < table->advice_count; i++)
        for (Text rest = text_of(table->advice[i].keys); rest.size;)
            if (spelling_same(text_of(unknown), text_cut(&rest, ' ')))
                return string_format(arena, "; %s", table->advice[i].advice);
    return "";
}

static void report_unknown_key(Task *task, const KeyTable *table, const Key *section,
                               const Node *name) {
    StringList known = {0};
    StringList elsewhere = {0};
    EACH_KEY(key, table) {
        if (key_is_in(key, section))
            PUSH(&task->arena, known, key_name(key));
        else if (spelling_same(text_of(name->text), text_of(key_name(key))) ||
                 string_is(name->text, key->path))
            PUSH(&task->arena, elsewhere, key->path);
    }
    const char *hint = advice_for(&task->arena, table, name->text);
    if (elsewhere.count && !hint[0]) {
        const char *path = elsewhere.items[0];
        const char *dot = strrchr(path, '.');
        hint = dot ? string_format(&task->arena, "; did you mean '%s', indented under '%.*s:'?",
                                   dot + 1, (int)(dot - path), path)
                   : "; did you mean it at the top level, not indented?";
    }
    value_unknown_key(task, name, section ? section->path : NULL, &known, hint);
}

static bool names_image(Arena *arena, const Node *node) {
    return text_in_words(
        text_of(string_lower(arena, path_extension(node->text))),
        ".png .jpg .jpeg .tga .bmp .gif .psd .tif .tiff .exr .hdr .dds .ktx .ktx2 .webp");
}

static void read_section(Reader *reader, const Key *section, const Node *node) {
    Task *task = reader->task;
    const KeyTable *table = reader->table;
    // `normal: {file: bumps.png, wrap: clamp}` is short too.
    bool is_image = section && key_shorthand(section) &&
                    key_shorthand(section)->type == KEY_IMAGE && node->kind == NODE_MAPPING &&
                    node_value(node, "file");
    if (node->kind != NODE_MAPPING || is_image) {
        if (section && key_shorthand(section) && key_shorthand(section)->type != KEY_IMAGE &&
            names_image(&task->arena, node))
            report(task, DIAG_WRONG_TYPE, node->place,
                   "%s by itself takes a colour; for an image, write '%s: {texture: %.100s}'",
                   section->path,
                   text_in_words(text_of(section->path), "ambient outline") ? "diffuse"
                                                                            : section->path,
                   node->text);
        else if (section && key_shorthand(section))
            read_value(reader, key_shorthand(section), node);
        else
            value_mismatch((Field){task, section ? section->path : table->noun, node},
                           "a mapping of keys to values, as in 'key: value'");
        return;
    }
    const Node **seen = NEW_ARRAY(&task->arena, const Node *, table->count);
    EACH(const Entry, entry, node->entries) {
        if (task_is_full(task))
            return;
        const Key *key = key_called(table, section, entry->key->text);
        if (key)
            read_color_after_key(reader, key, entry);
        if (key && key->type == KEY_CODE)
            check_lost_directives(task, entry);
        if (!key)
            report_unknown_key(task, table, section, entry->key);
        else if (seen[key - table->keys])
            value_duplicate_key(task, entry->key, seen[key - table->keys]);
        else if (entry->value->kind == NODE_EMPTY)
            read_empty_value(reader, key, entry->value);
        else
            read_value(reader, key, entry->value);
        if (key && !seen[key - table->keys])
            seen[key - table->keys] = entry->key;
    }
}

void keys_read(Task *task, const KeyTable *table, const Node *node, void *record, Place *places) {
    if (node->kind != NODE_EMPTY)
        read_section(&(Reader){task, table, record, places}, NULL, node);
}

// Reads a material's files, the furthest parent first, each on top of the one before.
#include "base/limits.h"
#include "base/path.h"
#include "base/spelling.h"
#include "material/color.h"
#include "material/keys.h"
#include "material/keywords.h"
#include "material/parameters.h"
#include "material/unity_keys.h"
#include "material/validate.h"

typedef struct Loader {
    Task *task;
    Material *material;
    ParameterDrafts drafts;
    StringList chain; // the files being read, the child first
} Loader;

static void read_section(Loader *loader, const Key *section, const Node *node);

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

static void read_hook(Field field, MappedText *hook) {
    if (field.node->kind != NODE_SCALAR)
        value_mismatch(field, "text");
    else
        *hook = text_trim(text_of(field.node->text)).size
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

static void read_value(Loader *loader, const Key *key, const Node *node) {
    Field field = {loader->task, key->path, node};
    void *target = (char *)loader->material + key->offset;
    Bounds bounds = {key->least, key->most};
    float whole = 0;
    loader->material->places[key - KEYS] = node->place;
    switch (key->type) {
    case KEY_SECTION: read_section(loader, key, node); break;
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
    case KEY_IMAGE: value_image(field, target); break;
    case KEY_HOOK: read_hook(field, target); break;
    case KEY_PARAMETERS: parameters_gather(field, &loader->drafts); break;
    case KEY_KEYWORDS: keywords_read(field, target); break;
    case KEY_QUEUE: unity_queue_read(field, target); break;
    case KEY_UNITY_NAMES: unity_names_read(field, target); break;
    case KEY_PARENT: break; // read before the rest
    }
}

// YAML takes `color: #c79a3b` for a key with only a comment.
static void read_empty_value(Loader *loader, const Key *key, const Node *node) {
    const Key *meant = key->type == KEY_SECTION ? key_shorthand(key) : key;
    bool wants_color = meant && (meant->type == KEY_RGB || meant->type == KEY_RGBA);
    Text comment = node_comment(node);
    bool is_tight = comment.size > 1 && is_word_char(comment.data[1]);
    if (wants_color && (color_is_hex(node) || (is_tight && meant == key)))
        read_value(loader, meant, node);
}

// `specular: #ffe2a0` may stand above further keys, where it is a comment on the whole mapping.
static void read_color_after_key(Loader *loader, const Key *key, const Entry *entry) {
    const Key *meant = key->type == KEY_SECTION ? key_shorthand(key) : NULL;
    Node gap = {.place = place_after(entry->key->place, strlen(entry->key->text) + 1), .text = ""};
    if (meant && meant->type != KEY_IMAGE && entry->key->is_plain &&
        entry->value->kind == NODE_MAPPING && gap.place.offset < gap.place.source->text.size &&
        gap.place.source->text.data[gap.place.offset] == ' ' && color_is_hex(&gap))
        read_value(loader, meant, &gap);
}

static const Key *find_key(const Key *section, const char *name) {
    for (const Key *key = KEYS; key < KEYS + KEY_COUNT; key++)
        if (spelling_same(text_of(name), text_of(key_name(key))) && key_is_in(key, section))
            return key;
    return NULL;
}

static void report_unknown_key(Task *task, const Key *section, const Node *name) {
    StringList known = {0};
    StringList elsewhere = {0};
    for (const Key *key = KEYS; key < KEYS + KEY_COUNT; key++) {
        if (key_is_in(key, section))
            PUSH(&task->arena, known, key_name(key));
        else if (spelling_same(text_of(name->text), text_of(key_name(key))) ||
                 string_is(name->text, key->path))
            PUSH(&task->arena, elsewhere, key->path);
    }
    const char *hint = key_advice(&task->arena, name->text);
    if (elsewhere.count) {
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

static void read_section(Loader *loader, const Key *section, const Node *node) {
    Task *task = loader->task;
    if (node->kind != NODE_MAPPING) {
        if (section && key_shorthand(section) && key_shorthand(section)->type != KEY_IMAGE &&
            names_image(&task->arena, node))
            report(task, DIAG_WRONG_TYPE, node->place,
                   "%s by itself takes a colour; for an image, write '%s: {texture: %.100s}'",
                   section->path, string_is(section->path, "ambient") ? "diffuse" : section->path,
                   node->text);
        else if (section && key_shorthand(section))
            read_value(loader, key_shorthand(section), node);
        else
            value_mismatch((Field){task, section ? section->path : "a material", node},
                           "a mapping of keys to values, as in 'key: value'");
        return;
    }
    const Node **seen = NEW_ARRAY(&task->arena, const Node *, KEY_COUNT);
    EACH(const Entry, entry, node->entries) {
        if (task_is_full(task))
            return;
        const Key *key = find_key(section, entry->key->text);
        if (key)
            read_color_after_key(loader, key, entry);
        if (key && key->type == KEY_HOOK)
            check_lost_directives(task, entry);
        if (!key)
            report_unknown_key(task, section, entry->key);
        else if (seen[key - KEYS])
            value_duplicate_key(task, entry->key, seen[key - KEYS]);
        else if (entry->value->kind == NODE_EMPTY)
            read_empty_value(loader, key, entry->value);
        else
            read_value(loader, key, entry->value);
        if (key && !seen[key - KEYS])
            seen[key - KEYS] = entry->key;
    }
}

static const Node *top_level_value(const Node *root, const char *name) {
    EACH(const Entry, entry, root->entries)
        if (entry->key && spelling_same(text_of(entry->key->text), text_of(name)) &&
            entry->value->kind != NODE_EMPTY)
            return entry->value;
    return NULL;
}

static const Source *read_parent(Loader *loader, const Node *extends) {
    Task *task = loader->task;
    Arena *arena = &task->arena;
    const char *written = NULL;
    if (!value_word((Field){task, "extends", extends}, &written))
        return NULL;
    const char *path = path_beside(arena, extends->place.source->path, written);
    const char *absolute = path_absolute(arena, path);
    EACH(const char *, child, loader->chain) {
        if (string_is(absolute, path_absolute(arena, *child))) {
            report(task, DIAG_EXTENDS_CYCLE, extends->place,
                   "a material cannot extend itself: %s -> %s",
                   strings_join(arena, &loader->chain, " -> "), path);
            return NULL;
        }
    }
    if (loader->chain.count > LIMIT_DEPTH) {
        report(task, DIAG_LIMIT, extends->place, "extends goes past the limit of %d levels",
               LIMIT_DEPTH);
        return NULL;
    }
    return task_read_source(task, path, extends->place);
}

// Keys of a later format would each be an error of their own, so the format is judged first.
static bool check_format(Task *task, const Node *node) {
    float format = MATERIAL_FORMAT;
    if (node && !value_whole_number((Field){task, "format", node},
                                    (Bounds){1, key_at("format")->most}, &format))
        return false;
    return (int)format <= MATERIAL_FORMAT ||
           report(task, DIAG_NEWER_FORMAT, node->place,
                  "this is format %s; this release of shadegen reads format %d", node->text,
                  MATERIAL_FORMAT);
}

// Returns whether every file could be read, whatever errors its values had.
static bool read_file(Loader *loader, const Source *source) {
    const Node *root = source ? node_parse(loader->task, source) : NULL;
    if (!root || !check_format(loader->task, top_level_value(root, "format")))
        return false;
    PUSH(&loader->task->arena, loader->chain, source->path);
    const Node *extends = top_level_value(root, "extends");
    bool is_whole = !extends || read_file(loader, read_parent(loader, extends));
    // Two shaders of one name hide each other in Unity, so a name is not inherited.
    loader->material->name = NULL;
    if (root->kind != NODE_EMPTY)
        read_section(loader, NULL, root);
    return is_whole;
}

const Material *material_parse(Task *task, const Source *source,
                               const StringList *include_folders) {
    Material *material = NEW(&task->arena, Material);
    material_set_defaults(material);
    material->source = source;
    material->places = NEW_ARRAY(&task->arena, Place, KEY_COUNT);
    Loader loader = {.task = task, .material = material};
    if (!read_file(&loader, source))
        return NULL;
    material->parameters = parameters_read(task, &loader.drafts);
    material_validate(task, material, include_folders);
    return task_failed(task) ? NULL : material;
}

const Material *material_load(Task *task, const char *path, const StringList *include_folders) {
    return material_parse(task, task_read_source(task, path, (Place){0}), include_folders);
}

#include "document/node.h"

#include "base/limits.h"
#include "base/spelling.h"

#include <yaml.h>

typedef struct Parser {
    Task *task;
    const Source *source;
    yaml_parser_t yaml;
    yaml_event_t event;
    Map anchors;
    size_t nodes;
    // libyaml counts characters and places count bytes; these two mark the same spot.
    size_t character, byte;
} Parser;

static const Node *parse_node(Parser *parser, uint32_t depth);

static Place place_of_mark(Parser *parser, yaml_mark_t mark) {
    Text text = parser->source->text;
    for (; parser->character < mark.index && parser->byte < text.size; parser->character++)
        while (++parser->byte < text.size && is_continuation(text.data[parser->byte])) {
        }
    for (; parser->character > mark.index; parser->character--)
        while (--parser->byte > 0 && is_continuation(text.data[parser->byte])) {
        }
    return (Place){parser->source, parser->byte};
}

// In {color: #c79a3b} the comment swallows the bracket, which is missed only lines later.
static Place color_in_brackets(Place end) {
    Text text = end.source->text;
    for (size_t at = text_find(text, 0, text_of(" #")); at < end.offset;
         at = text_find(text, at + 1, text_of(" #"))) {
        size_t digits = strspn(text.data + at + 2, "0123456789abcdefABCDEF");
        const char *after = text.data + at + 2 + digits;
        after += strspn(after, " ");
        if (digits >= 3 && at && strchr(":,", text.data[at - 1]) && *after && strchr(",]}", *after))
            return (Place){end.source, at + 1};
    }
    return (Place){0};
}

// Names the usual causes, for which libyaml's own words help little.
static bool report_known_cause(Task *task, Place place) {
    Text text = place.source->text;
    Text line = text_line_at(text, place.offset);
    size_t indent = 0;
    while (indent < line.size && line.data[indent] == ' ')
        indent++;
    if (indent < line.size && line.data[indent] == '\t') {
        Place tab = {place.source, (size_t)(line.data - text.data) + indent};
        return !report(task, DIAG_YAML_TAB, tab,
                       "YAML does not allow a tab as indentation; use spaces");
    }
    if (text_contains(line, "\xe2\x80\x9c") || text_contains(line, "\xe2\x80\x98"))
        return !report(task, DIAG_CURLY_QUOTES, place,
                       "curly quotes are not quotes to YAML; use straight ones (\")");
    Place color =
        color_in_brackets((Place){place.source, text_find(text, place.offset, text_of("\n"))});
    return color.source &&
           !report(task, DIAG_YAML_SYNTAX, color,
                   "# starts a comment in YAML; put a colour in quotes, as in \"#c79a3b\"");
}

static bool report_syntax(Parser *parser) {
    const yaml_parser_t *yaml = &parser->yaml;
    if (yaml->error == YAML_MEMORY_ERROR)
        return report(parser->task, DIAG_OUT_OF_MEMORY, (Place){parser->source, 0},
                      "out of memory");
    Place place = yaml->error == YAML_READER_ERROR ? (Place){parser->source, yaml->problem_offset}
                                                   : place_of_mark(parser, yaml->problem_mark);
    Place start = yaml->context ? place_of_mark(parser, yaml->context_mark) : place;
    // The end of the file, or the line after a key with no colon, is where libyaml noticed.
    if (place.offset >= parser->source->text.size || strstr(yaml->problem, "expected ':'"))
        place = start;
    if (report_known_cause(parser->task, place))
        return false;
    const char *hint = "";
    if (strstr(yaml->problem, "mapping values are not allowed"))
        hint = "; check the indentation, and quote text that holds ': '";
    else if (text_starts_with(text_line_at(parser->source->text, place.offset), "```"))
        hint = "; remove the Markdown fence";
    else if (strstr(yaml->problem, "escape") || strstr(yaml->problem, "hexdecimal"))
        hint = "; a path with backslashes needs single quotes or none";
    report(parser->task, DIAG_YAML_SYNTAX, place, "%s%s%s%s", yaml->problem,
           yaml->context ? " " : "", yaml->context ? yaml->context : "", hint);
    return false;
}

static bool advance(Parser *parser) {
    yaml_event_delete(&parser->event);
    return yaml_parser_parse(&parser->yaml, &parser->event) || report_syntax(parser);
}

static bool within_limits(Parser *parser, Place place, uint32_t depth) {
    if (parser->nodes > LIMIT_YAML_NODES)
        return report(
            parser->task, DIAG_LIMIT, place,
            "the file grows past the limit of 1,000,000 YAML nodes, counting aliases in full");
    if (depth > LIMIT_DEPTH)
        return report(parser->task, DIAG_LIMIT, place, "YAML is nested past the limit of %d levels",
                      LIMIT_DEPTH);
    return true;
}

static bool is_merge(const Entry *entry) {
    return entry->key->is_plain && string_is(entry->key->text, "<<");
}

// Adds the entries of a merged mapping, or of a list of them, whose keys are not there yet.
static bool merge(Parser *parser, Node *into, Map *keys, const Node *from, bool may_be_list) {
    Arena *arena = &parser->task->arena;
    if (from->kind != NODE_MAPPING && !(may_be_list && from->kind == NODE_LIST))
        return report(parser->task, DIAG_WRONG_TYPE, from->place,
                      "<< takes a mapping, or a list of mappings");
    EACH(const Entry, entry, from->entries) {
        if (!entry->key && !merge(parser, into, keys, entry->value, false))
            return false;
        if (entry->key && set_add(arena, keys, text_of(entry->key->text)))
            PUSH(arena, into->entries, *entry);
    }
    return true;
}

static bool resolve_merges(Parser *parser, Node *node) {
    Arena *arena = &parser->task->arena;
    EntryList merges = {0};
    size_t kept = 0;
    EACH(const Entry, entry, node->entries) {
        if (is_merge(entry))
            PUSH(arena, merges, *entry);
        else
            node->entries.items[kept++] = *entry;
    }
    node->entries.count = kept;
    Map keys = {0};
    for (size_t i = 0; merges.count && i < kept; i++)
        set_add(arena, &keys, text_of(node->entries.items[i].key->text));
    EACH(const Entry, entry, merges)
        if (!merge(parser, node, &keys, entry->value, true))
            return false;
    return true;
}

static bool parse_entries(Parser *parser, Node *node, uint32_t depth) {
    while (advance(parser)) {
        if (parser->event.type == YAML_SEQUENCE_END_EVENT)
            return true;
        if (parser->event.type == YAML_MAPPING_END_EVENT)
            return resolve_merges(parser, node);
        Entry entry = {0};
        if (node->kind == NODE_MAPPING) {
            entry.key = parse_node(parser, depth + 1);
            if (!entry.key || !advance(parser))
                return false;
        }
        entry.value = parse_node(parser, depth + 1);
        if (!entry.value)
            return false;
        if (entry.value->height >= node->height)
            node->height = entry.value->height + 1;
        PUSH(&parser->task->arena, node->entries, entry);
    }
    return false;
}

static const Node *parse_alias(Parser *parser, Place place, uint32_t depth) {
    const char *name = (const char *)parser->event.data.alias.anchor;
    const Node *node = map_get(&parser->anchors, hash_string(name));
    if (!node) {
        report(parser->task, DIAG_YAML_SYNTAX, place,
               "no anchor '&%s' is complete before this alias", name);
        return NULL;
    }
    parser->nodes += node->weight;
    return within_limits(parser, place, depth + node->height) ? node : NULL;
}

static bool read_scalar(Parser *parser, Node *node) {
    Text text = {(const char *)parser->event.data.scalar.value, parser->event.data.scalar.length};
    node->text = string_from(&parser->task->arena, text);
    node->is_plain = parser->event.data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    bool is_null = node->is_plain && (!text.size || text_in_words(text, "~ null Null NULL"));
    node->kind = is_null ? NODE_EMPTY : NODE_SCALAR;
    return strlen(node->text) == text.size ||
           report(parser->task, DIAG_NOT_TEXT, node->place, "this text holds a zero byte");
}

static const Node *parse_node(Parser *parser, uint32_t depth) {
    Arena *arena = &parser->task->arena;
    const yaml_event_t *event = &parser->event;
    Place place = place_of_mark(parser, event->start_mark);
    if (event->type == YAML_ALIAS_EVENT)
        return parse_alias(parser, place, depth);

    bool is_scalar = event->type == YAML_SCALAR_EVENT;
    bool is_list = event->type == YAML_SEQUENCE_START_EVENT;
    size_t nodes_before = parser->nodes++;
    if (!within_limits(parser, place, depth + !is_scalar))
        return NULL;
    const yaml_char_t *anchor =
        is_list ? event->data.sequence_start.anchor : event->data.mapping_start.anchor;
    anchor = is_scalar ? event->data.scalar.anchor : anchor;
    Hash anchor_key = anchor ? hash_string((const char *)anchor) : (Hash){0};

    Node *node = NEW(arena, Node);
    *node = (Node){.kind = is_list ? NODE_LIST : NODE_MAPPING,
                   .place = place,
                   .text = "",
                   .height = !is_scalar};
    if (!(is_scalar ? read_scalar(parser, node) : parse_entries(parser, node, depth)))
        return NULL;
    node->weight = (uint32_t)(parser->nodes - nodes_before);
    if (anchor)
        map_put(arena, &parser->anchors, anchor_key, node);
    return node;
}

// Documents that hold nothing, as after a stray `---`, do not count.
static const Node *parse_stream(Parser *parser) {
    static const Node nothing = {.text = ""};
    const Node *root = &nothing;
    while (advance(parser)) {
        if (parser->event.type == YAML_STREAM_END_EVENT)
            return root;
        if (parser->event.type != YAML_DOCUMENT_START_EVENT)
            continue;
        Place start = place_of_mark(parser, parser->event.start_mark);
        const Node *document = advance(parser) ? parse_node(parser, 0) : NULL;
        if (!document)
            return NULL;
        if (document->kind != NODE_EMPTY && root->kind != NODE_EMPTY) {
            report(parser->task, DIAG_YAML_DOCUMENTS, start,
                   "a second YAML document starts here; give each material a file of its own");
            return NULL;
        }
        root = document->kind == NODE_EMPTY ? root : document;
    }
    return NULL;
}

const Node *node_parse(Task *task, const Source *source) {
    Parser parser = {.task = task, .source = source};
    if (!yaml_parser_initialize(&parser.yaml)) {
        report(task, DIAG_OUT_OF_MEMORY, (Place){source, 0}, "out of memory");
        return NULL;
    }
    yaml_parser_set_input_string(&parser.yaml, (const unsigned char *)source->text.data,
                                 source->text.size);
    yaml_parser_set_encoding(&parser.yaml, YAML_UTF8_ENCODING);
    const Node *root = parse_stream(&parser);
    yaml_event_delete(&parser.event);
    yaml_parser_delete(&parser.yaml);
    return root;
}

Text node_comment(const Node *node) {
    if (node->kind != NODE_EMPTY || !node->place.source)
        return (Text){0};
    Text all = node->place.source->text;
    Text after = text_slice(all, node->place.offset, all.size);
    Text rest = text_trim(text_cut(&after, '\n'));
    if (text_starts_with(rest, "&")) // an anchor
        text_cut(&rest, ' ');
    bool is_continued =
        strspn(after.data, " ") > strspn(text_line_at(all, node->place.offset).data, " ");
    rest = text_trim(!rest.size && after.size && is_continued ? text_cut(&after, '\n') : rest);
    return text_starts_with(rest, "#") ? rest : (Text){0};
}

const char *node_library_version(void) {
    return yaml_get_version_string();
}

const Node *node_value(const Node *mapping, const char *key) {
    EACH(const Entry, entry, mapping->entries)
        if (entry->key && spelling_same(text_of(entry->key->text), text_of(key)) &&
            entry->value->kind != NODE_EMPTY)
            return entry->value;
    return NULL;
}

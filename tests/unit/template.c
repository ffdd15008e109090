#include "unit.h"

#include "base/file.h"
#include "base/number.h"
#include "document/node.h"
#include "template/mustache.h"

#include <stdlib.h>

// JSON is YAML, so the tool's own reader serves.
static const Node *read_yaml(Task *task, Text text) {
    const Node *root = node_parse(task, source_make(&task->arena, "data", text));
    assert_non_null(root);
    return root;
}

static const Node *member(const Node *mapping, const char *name) {
    static const Node nothing = {.text = ""};
    EACH(const Entry, entry, mapping->entries)
        if (string_is(entry->key->text, name))
            return entry->value;
    return &nothing;
}

static void add_data(Data *parent, const char *name, const Node *node) {
    double number = 0;
    if (node->kind == NODE_LIST || node->kind == NODE_MAPPING) {
        Data *data = node->kind == NODE_LIST ? data_list(parent, name) : data_map(parent, name);
        EACH(const Entry, entry, node->entries)
            add_data(data, entry->key ? entry->key->text : NULL, entry->value);
    } else if (node->is_plain && text_in_words(text_of(node->text), "true false")) {
        data_flag(parent, name, node->text[0] == 't');
    } else if (node->is_plain && number_parse(text_of(node->text), &number)) {
        data_text(parent, name, number_format(parent->arena, (float)number));
    } else {
        data_text(parent, name, node->kind == NODE_EMPTY ? NULL : node->text);
    }
}

// `test` has a template, data and partials, as the specification's cases do.
static MappedText expanded(Task *task, const Node *test, bool is_lenient) {
    Arena *arena = &task->arena;
    Partials partials = {.is_lenient = is_lenient};
    EACH(const Entry, entry, member(test, "partials")->entries)
        map_put(arena, &partials.by_name, hash_string(entry->key->text),
                mustache_parse(task,
                               source_make(arena, entry->key->text, text_of(entry->value->text))));
    Data *holder = data_new_map(arena, NULL);
    add_data(holder, "data", member(test, "data"));
    const Template *template = mustache_parse(
        task, source_make(arena, "template", text_of(member(test, "template")->text)));
    MappedText out = {.buffer.arena = arena};
    if (template)
        mustache_expand(task, template, &partials, holder->fields.items[0].value, &out);
    return out;
}

static void sections_partials_and_delimiters(void **state) {
    const Node *test = read_yaml(
        *state,
        text_of("data: {list: [a, <b>], map: {off: false}}\n"
                "partials: {p: \"{{#list}}\\n{{.}}{{^last}},{{/last}}\\n{{/list}}\\n\"}\n"
                "template: \"{{! c }}\\n  {{> p}}\\n{{=| |=}}|^map.off|{{x}}|/map.off|\"\n"));
    MappedText out = expanded(*state, test, false);
    assert_string_equal(mapped_text(&out).data, "  a,\n  <b>\n{{x}}");
    Place place = mapped_place(&out, strchr(mapped_text(&out).data, ','));
    assert_true(string_is(place.source->path, "p") && place.source->text.data[place.offset] == ',');
}

static void faults_are_reported_by_id(void **state) {
    static const struct {
        const char *template;
        DiagnosticKind kind;
    } faults[] = {{"{{a", DIAG_TEMPLATE_SYNTAX},      {"{{#a}}{{/b}}", DIAG_TEMPLATE_SYNTAX},
                  {"{{=x=}}", DIAG_TEMPLATE_SYNTAX},  {"{{b}}", DIAG_TEMPLATE_VARIABLE},
                  {"{{> q}}", DIAG_TEMPLATE_PARTIAL}, {"{{> p}}", DIAG_LIMIT}};
    Task *task = *state;
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        const char *test = string_format(
            &task->arena, "{data: {a: 1}, partials: {p: '{{> p}}'}, template: '%s'}\n",
            faults[i].template);
        task->diagnostics.count = 0;
        expanded(task, read_yaml(task, text_of(test)), false);
        assert_true(task->diagnostics.count == 1 &&
                    task->diagnostics.items[0].kind == faults[i].kind);
    }
}

int run_template_tests(void) {
    const struct CMUnitTest tests[] = {TEST(sections_partials_and_delimiters),
                                       TEST(faults_are_reported_by_id)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

static void the_specification_holds_but_for_escaping(void **state) {
    Task *task = *state;
    size_t count = 0;
    for (Text rest = text_of("comments delimiters interpolation inverted partials sections");
         rest.size;) {
        Text name = text_cut(&rest, ' ');
        const char *path =
            string_format(&task->arena, "%s/%.*s.json", getenv("MUSTACHE_SPEC"), TEXT_ARGS(name));
        Text json;
        assert_int_equal(file_read(&task->arena, path, SIZE_MAX, &json), 0);
        const Node *tests = member(read_yaml(task, json), "tests");
        EACH(const Entry, test, tests->entries) {
            const char *expected = member(test->value, "expected")->text;
            if (strstr(expected, "&amp;"))
                continue;
            MappedText out = expanded(task, test->value, true);
            assert_string_equal(mapped_text(&out).data, expected);
            count++;
        }
    }
    assert_true(count > 120);
}

int run_specification_tests(void) {
    const struct CMUnitTest tests[] = {TEST(the_specification_holds_but_for_escaping)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "unit.h"

#include "base/contain.h"
#include "base/encoding.h"
#include "base/json.h"
#include "base/number.h"
#include "base/pack.h"
#include "base/path.h"
#include "base/spelling.h"

#include <math.h>
#include <stdlib.h>

static Arena *arena_of(void **state) {
    return &((Task *)*state)->arena;
}

static void floats_print_short_and_read_back(void **state) {
    assert_string_equal(number_format(arena_of(state), 0.1f), "0.1");
    assert_string_equal(number_literal(arena_of(state), 32), "32.0");
    assert_string_equal(number_plain(arena_of(state), 1e-8f), "0.00000001");
    for (uint32_t bits = 1, i = 0; i < 20000; i++, bits = bits * 1664525U + 1013904223U) {
        float value = 0;
        double read = 0;
        memcpy(&value, &bits, sizeof value);
        if (isfinite(value))
            assert_true(number_parse(text_of(number_format(arena_of(state), value)), &read) &&
                        (float)read == value);
    }
}

static void only_whole_decimal_numbers_parse(void **state) {
    (void)state;
    const char *wrong[] = {"", ".", "1e", "0x10", "nan", "1,5", "1 2", "--1"};
    for (size_t i = 0; i < COUNT_OF(wrong); i++)
        assert_false(number_parse(text_of(wrong[i]), &(double){0}));
}

static void words_match_whole_or_by_prefix(void **state) {
    (void)state;
    assert_true(text_in_words(text_of("b"), "a b c") && text_in_words(text_of("gl_x"), "a gl_*"));
    assert_true(text_in_words(text_of("\xc3\xa9t\xc3\xa9"), "a \xc3\xa9*"));
    assert_false(text_in_words(text_of("a"), "ab a\xc3\xa9") ||
                 text_in_words(text_of("a b"), "a b"));
}

static void paths_need_no_file_system(void **state) {
    Arena *arena = arena_of(state);
    assert_string_equal(path_tidy(arena, "./a//b/../../../c/."), "../c");
    assert_string_equal(path_beside(arena, "a/b/m.yaml", "..\\t\\x.png"), "a/t/x.png");
    assert_string_equal(path_between(arena, "/a/b/c", "/a/bb"), "../../bb");
    assert_string_equal(path_extension("a.b/c"), "");
    assert_true(path_is_within("a/b", "a") && !path_is_within("ab", "a"));
}

static void text_is_normalised_at_the_door(void **state) {
    Text utf16 = {"\xff\xfe"
                  "a\0\r\0\x3d\xd8\x00\xde",
                  10};
    assert_string_equal(encoding_normalise(arena_of(state), utf16, &(bool){0}).data,
                        "a\n\xf0\x9f\x98\x80\n");
    assert_string_equal(encoding_repair(arena_of(state), "\x80 \xc3\xa9"), "\xe2\x82\xac \xc3\xa9");
}

static void places_count_characters_in_long_files(void **state) {
    Buffer text = {.arena = arena_of(state)};
    for (size_t i = 0; i < 3000; i++)
        buffer_add_string(&text, "\xc3\xa9x\n");
    uint32_t line = 0;
    uint32_t column = 0;
    place_locate((Place){source_make(text.arena, "f", buffer_text(&text)), 4 * 2500 + 2}, &line,
                 &column);
    assert_true(line == 2501 && column == 2);
}

static void hints_are_near_or_absent(void **state) {
    (void)state;
    StringList words = {(const char *[]){"shininess", "tint"}, 2, 2};
    assert_string_equal(spelling_nearest("shinyness", &words), "shininess");
    assert_null(spelling_nearest("roughness", &words));
}

static void json_is_safe_in_a_script(void **state) {
    assert_string_equal(json_quote(arena_of(state), "</\"\\\n\1"),
                        "\"\\u003c/\\\"\\\\\\n\\u0001\"");
}

static void quoted_text_is_safe_in_yaml(void **state) {
    assert_string_equal(json_quote(arena_of(state), "\xc2\x8d\xc2\xa0\xe2\x80\xa9\xef\xbf\xbe"),
                        "\"\\u008d\xc2\xa0\\u2029\\ufffe\"");
}

static void a_cut_pack_fails_cleanly(void **state) {
    Task *task = *state;
    report(task, DIAG_LIMIT, place_of_file(&task->arena, "f"), "too much");
    Pack writer = pack_writer(&task->arena);
    pack_diagnostics(&writer, &task->diagnostics);
    for (size_t size = 0; size <= writer.written.size; size++) {
        Pack reader = pack_reader(&task->arena, (Text){writer.written.data, size});
        pack_diagnostics(&reader, &(DiagnosticList){0});
        assert_true(reader.failed == (size < writer.written.size));
    }
}

static Text crash_on_odd(void *context, size_t index, Arena *arena, Steps *steps) {
    (void)context;
    Task task = {0};
    bool may_run = step_begin(steps, &task, (Place){0}, "testing");
    arena_free(&task.arena);
    if (may_run && index % 2)
        abort();
    return text_of(string_format(arena, "%zu %s", index, may_run ? "ran" : "skipped"));
}

static void a_crash_costs_only_its_own_step(void **state) {
    const Outcome *results = contain_run(arena_of(state), &(ContainedJobs){2, 6, crash_on_odd});
    for (size_t i = 0; i < 6; i++)
        assert_true(text_is(results[i].result, string_format(arena_of(state), "%zu %s", i,
                                                             i % 2 ? "skipped" : "ran")));
}

int run_base_tests(void) {
    const struct CMUnitTest tests[] = {
        TEST(floats_print_short_and_read_back), TEST(only_whole_decimal_numbers_parse),
        TEST(words_match_whole_or_by_prefix),   TEST(paths_need_no_file_system),
        TEST(text_is_normalised_at_the_door),   TEST(places_count_characters_in_long_files),
        TEST(hints_are_near_or_absent),         TEST(json_is_safe_in_a_script),
        TEST(quoted_text_is_safe_in_yaml),      TEST(a_cut_pack_fails_cleanly),
        TEST(a_crash_costs_only_its_own_step),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

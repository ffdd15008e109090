#include "unit.h"

#include "generate/recipe.h"
#include "syntax/outline.h"
#include "syntax/reserved.h"

static void an_outline_sees_through_comments_and_nesting(void **state) {
    Arena *arena = &((Task *)*state)->arena;
    Tokens tokens =
        lex(arena, text_of("#define A }\n/* { */ struct S { int a; };\n"
                           "float g();\nfloat f() { if (true) { return g(); } } // }\n"));
    Outline outline = outline_of(arena, &tokens);
    assert_int_equal(outline.count, 4);
    assert_true(outline.items[0].kind == ITEM_DIRECTIVE && outline.items[2].kind == ITEM_PROTOTYPE);
    assert_true(outline.items[3].kind == ITEM_FUNCTION && token_is(outline.items[3].name, "f"));
    Map words = {0};
    set_add(arena, &words, text_of("f"));
    outline_reach(arena, &outline, &words);
    assert_true(set_has(&words, text_of("g")));
}

static void reserved_words_name_their_language(void **state) {
    (void)state;
    assert_non_null(strstr(reserved_where(text_of("cbuffer")), "HLSL"));
    assert_non_null(strstr(reserved_where(text_of("kernel")), "Metal"));
    assert_non_null(reserved_where(text_of("float3x4")));
    assert_null(reserved_where(text_of("floaty")));
}

static void different_names_give_different_identifiers(void **state) {
    Arena *arena = &((Task *)*state)->arena;
    const char *names[] = {"a-b",  "a_b", "aB",  "a/b", "a b",      "a.b",     "A-b",
                           "a__b", "1a",  "m1a", "a/B", "\xc3\xa9", "\xc3\xa8"};
    Map seen = {0};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Text identifier = text_of(name_as_identifier(arena, names[i]));
        assert_true(text_is_identifier(identifier) && !text_contains(identifier, "__"));
        assert_true(set_add(arena, &seen, identifier));
    }
    assert_string_equal(name_as_identifier(arena, "walls/red-brick"), "walls_RedBrick");
}

int run_syntax_tests(void) {
    const struct CMUnitTest tests[] = {TEST(an_outline_sees_through_comments_and_nesting),
                                       TEST(reserved_words_name_their_language),
                                       TEST(different_names_give_different_identifiers)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

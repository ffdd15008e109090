#include "unit.h"

#include "pipeline/ledger.h"

static void any_path_survives_the_ledger(void **state) {
    Arena *arena = &((Task *)*state)->arena;
    Record record = {"glsl/a\tb\n%41.vert", hash_string("contents")};
    Account account = {"../in/a\r.yaml", "a", {&record, 1, 1}};
    Ledger read = {0};
    ledger_split(arena, ledger_format(arena, &(Ledger){&account, 1, 1}), &read);
    ledger_read_records(arena, read.items);
    assert_true(read.count == 1 && read.items[0].records.count == 1);
    assert_string_equal(read.items[0].source, account.source);
    assert_string_equal(read.items[0].records.items[0].path, record.path);
    assert_true(hash_equal(read.items[0].records.items[0].contents, record.contents));
}

static void a_ledger_cannot_point_outside_its_folder(void **state) {
    Arena *arena = &((Task *)*state)->arena;
    const char *hash = hash_hex(arena, hash_string(""));
    Ledger read = {0};
    ledger_split(
        arena,
        text_of(string_format(
            arena, "input\tm.yaml\tm\n%s\t../a\n%s\t/b\n%s\tc/../../d\nnoise\n%s\tfine\r\n", hash,
            hash, hash, hash)),
        &read);
    ledger_read_records(arena, read.items);
    assert_int_equal(read.items[0].records.count, 1);
    assert_string_equal(read.items[0].records.items[0].path, "fine");
}

int run_ledger_tests(void) {
    const struct CMUnitTest tests[] = {TEST(any_path_survives_the_ledger),
                                       TEST(a_ledger_cannot_point_outside_its_folder)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

// Each file holds one group of tests; main.c runs the group that it is asked for.
#ifndef SHADEGEN_TESTS_UNIT_H
#define SHADEGEN_TESTS_UNIT_H

#include "base/task.h"

#include <setjmp.h>

#include <cmocka.h>

// A test's state is a fresh Task.
#define TEST(name) cmocka_unit_test_setup_teardown(name, task_set_up, task_tear_down)

int task_set_up(void **state);
int task_tear_down(void **state);

int run_base_tests(void);
int run_syntax_tests(void);
int run_template_tests(void);
int run_specification_tests(void);
int run_ledger_tests(void);

#endif

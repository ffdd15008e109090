#include "unit.h"

#include <stdlib.h>

int task_set_up(void **state) {
    *state = calloc(1, sizeof(Task));
    return !*state;
}

int task_tear_down(void **state) {
    arena_free(&((Task *)*state)->arena);
    free(*state);
    return 0;
}

int main(int count, char **arguments) {
    static const struct {
        const char *name;
        int (*run)(void);
    } groups[] = {{"base", run_base_tests},
                  {"syntax", run_syntax_tests},
                  {"template", run_template_tests},
                  {"ledger", run_ledger_tests},
                  {"specification", run_specification_tests}};
    for (size_t i = 0; i < COUNT_OF(groups); i++)
        if (count == 2 && string_is(arguments[1], groups[i].name))
            return groups[i].run() != 0;
    return 2;
}

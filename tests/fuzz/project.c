#include "fuzz.h"

#include "project/project.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Task task = {0};
    Scope scope = {project_parse(&task, fuzz_source(&task, PROJECT_NAME, bytes, size)), "a/b"};
    scope_excludes(&task.arena, scope, "c.frag");
    scope_entries(&task.arena, scope, "c.frag");
    arena_free(&task.arena);
    return 0;
}

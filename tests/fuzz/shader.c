#include "fuzz.h"

#include "check/file.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    ShaderFile file = {.path = "s.glsl", .stem = "s", .name = "s", .scope = {&(Project){0}, "."}};
    file.source = fuzz_source(&file.task, file.path, bytes, size);
    if (file.source)
        shader_file_scan(&file, &(ScanOptions){&(ShaderOptions){0}, &(StringList){0},
                                               &(StringList){0}, rules_of_dialects(&file.task)});
    arena_free(&file.task.arena);
    return 0;
}

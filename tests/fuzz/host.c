#include "fuzz.h"

#include "host/host.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Task task = {0};
    const Source *source = fuzz_source(&task, "host.yaml", bytes, size);
    if (source)
        host_parse(&task, source);
    arena_free(&task.arena);
    return 0;
}

#include "fuzz.h"

#include "shaderlab/programs.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Task task = {0};
    HeaderStore store = {0};
    ShaderLab shader;
    const Source *source = fuzz_source(&task, "none/s.shader", bytes, size);
    headers_open(&store);
    if (source && shaderlab_parse(&task, source, &shader)) {
        shaderlab_lint(&task, &shader);
        programs_check(&task, &shader,
                       &(LabWork){&store, &(UnityPlaces){.built_in = "none"}, &(StringList){0}});
    }
    headers_close(&store);
    arena_free(&task.arena);
    return 0;
}

#include "fuzz.h"

#include "import/mtl.h"
#include "material/material.h"

#include <stdlib.h>

// Whatever is imported must load.
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Task task = {0};
    Map names = {0};
    const Source *source = fuzz_source(&task, "m.mtl", bytes, size);
    MtlMaterials materials = source ? mtl_parse(&task, source) : (MtlMaterials){0};
    EACH(const MtlMaterial, material, materials) {
        if (material->has_errors)
            continue;
        mtl_file_name(&task, material, &task.arena, &names);
        Text yaml = mtl_to_yaml(&task, material, ".");
        Task loader = {0};
        if (!material_parse(&loader, source_make(&loader.arena, "m.yaml", yaml), &(StringList){0}))
            abort();
        arena_free(&loader.arena);
    }
    arena_free(&task.arena);
    return 0;
}

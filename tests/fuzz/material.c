#include "fuzz.h"

#include "generate/glsl.h"
#include "unity/names.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static Task keeper;
    static const Templates *templates;
    templates = templates ? templates : templates_load(&keeper, NULL);
    Task task = {0};
    const StringList none = {0};
    const Material *material =
        material_parse(&task, fuzz_source(&task, "m.yaml", bytes, size), &none);
    const Recipe *recipe = material ? recipe_make(&task, material, "m", &none) : NULL;
    if (recipe && recipe->programs.count < 16) {
        glsl_for_programs(&task, templates, recipe);
        unity_naming(&task, recipe, false);
    }
    arena_free(&task.arena);
    return 0;
}

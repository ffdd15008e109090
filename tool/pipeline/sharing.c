#include "pipeline/sharing.h"

#include "base/file.h"
#include "base/limits.h"
#include "base/path.h"
#include "material/traits.h"

static bool is_same_file(Arena *arena, const char *a, const char *b) {
    return hash_equal(path_key(path_absolute(arena, a)), path_key(path_absolute(arena, b)));
}

// A material may name itself, as when it and its sharers have the key from one parent.
static const Material *last_of_chain(Task *task, const Material *material,
                                     const StringList *include_folders) {
    Place first = material_place(material, "unity.shader");
    for (size_t links = 0; material && material->unity.shader; links++) {
        if (is_same_file(&task->arena, material->unity.shader, material->source->path))
            break;
        if (links == LIMIT_DEPTH) {
            report(task, DIAG_CONFLICT, first,
                   "these materials each use another's shader, so none writes one");
            return NULL;
        }
        material = material_parse(task,
                                  task_read_source(task, material->unity.shader,
                                                   material_place(material, "unity.shader")),
                                  include_folders);
    }
    return material;
}

static void compare_traits(Task *task, const Material *material, const Material *owner) {
    Traits ours = material_traits(&task->arena, material);
    Traits theirs = material_traits(&task->arena, owner);
    for (size_t i = 0; i < ours.count; i++) {
        const Trait *our = &ours.items[i];
        const Trait *their = &theirs.items[i];
        if (hash_equal(our->identity, their->identity))
            continue;
        const char *how = our->value ? string_format(&task->arena, "is %.200s here but %.200s",
                                                     our->value, their->value)
                                     : "is not the same as";
        report(task, DIAG_CONFLICT,
               our->place.source ? our->place : material_place(material, "unity.shader"),
               "%s %s in '%s'; materials that share a shader may differ only in values", our->name,
               how, owner->source->path);
        if (their->place.source)
            report_note(task, their->place, "it is set here");
    }
}

static const char *name_in_run(Arena *arena, const InputList *inputs, const char *path) {
    EACH(const Input, input, *inputs)
        if (text_is_in_any_case(text_of(path_file_name(input->path)), path_file_name(path)) &&
            is_same_file(arena, input->path, path))
            return input_name(arena, input);
    return NULL;
}

// An earlier build may have written the shader, under the name that its folder suggests.
static const char *name_in_output(Task *task, const MaterialRun *run, const Recipe *recipe,
                                  const char *path) {
    Arena *arena = &task->arena;
    const char *folder = path_absolute(arena, path_folder(arena, recipe->material->source->path));
    const char *way = path_between(arena, folder, path_absolute(arena, path));
    const char *name = path_without_extension(
        arena, path_tidy(arena, path_join(arena, path_folder(arena, recipe->name), way)));
    for (TargetId id = TARGET_UNITY; id <= TARGET_URP && run->options.output_folder; id++) {
        const char *shader = path_join(arena, run->options.output_folder,
                                       target_file_path(arena, &TARGETS[id], name));
        if (!(run->options.targets >> id & 1U))
            continue;
        task_depend_on(task, shader);
        task_depend_on(task, string_format(arena, "%s.meta", shader));
        if (!file_exists(shader))
            report(task, DIAG_CONFLICT, material_place(recipe->material, "unity.shader"),
                   "'%s' is not part of this build, so its shader is missing; build it too", path);
    }
    return name;
}

void sharing_find_owner(Task *task, const MaterialRun *run, const InputList *inputs,
                        const StringList *include_folders, Recipe *recipe) {
    const Material *material = recipe->material;
    const Material *owner = last_of_chain(task, material, include_folders);
    if (!owner || owner == material)
        return;
    compare_traits(task, material, owner);
    if (!material->unity.material)
        report(task, DIAG_NO_EFFECT, material_place(material, "unity.shader"),
               "with unity.material off too, nothing is written for Unity");
    const char *name = name_in_run(&task->arena, inputs, owner->source->path);
    name = name ? name : name_in_output(task, run, recipe, owner->source->path);
    const Recipe *made = recipe_make(task, owner, name, &recipe->defines);
    recipe->unity_owner = made ? made : recipe;
}

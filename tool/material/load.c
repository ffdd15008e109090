// Reads a material's files, the furthest parent first, each on top of the one before.
#include "base/limits.h"
#include "base/path.h"
#include "material/keys.h"
#include "material/parameters.h"
#include "material/validate.h"

typedef struct Loader {
    Task *task;
    Material *material;
    StringList chain; // the files being read, the child first
} Loader;

static const Source *read_parent(Loader *loader, const Node *extends) {
    Task *task = loader->task;
    Arena *arena = &task->arena;
    const char *written = NULL;
    if (!value_word((Field){task, "extends", extends}, &written))
        return NULL;
    const char *path = path_beside(arena, extends->place.source->path, written);
    const char *absolute = path_absolute(arena, path);
    EACH(const char *, child, loader->chain) {
        if (string_is(absolute, path_absolute(arena, *child))) {
            report(task, DIAG_EXTENDS_CYCLE, extends->place,
                   "a material cannot extend itself: %s -> %s",
                   strings_join(arena, &loader->chain, " -> "), path);
            return NULL;
        }
    }
    if (loader->chain.count > LIMIT_DEPTH) {
        report(task, DIAG_LIMIT, extends->place, "extends goes past the limit of %d levels",
               LIMIT_DEPTH);
        return NULL;
    }
    return task_read_source(task, path, extends->place);
}

// Keys of a later format would each be an error of their own, so the format is judged first.
static bool check_format(Task *task, const Node *node) {
    float format = MATERIAL_FORMAT;
    if (!node)
        return true;
    if (!value_whole_number((Field){task, "format", node},
                            (Bounds){1, material_key("format")->most}, &format))
        return false;
    return (int)format <= MATERIAL_FORMAT ||
           report(task, DIAG_NEWER_FORMAT, node->place,
                  "this is format %s; this release of shadegen reads format %d", node->text,
                  MATERIAL_FORMAT);
}

// Returns whether every file could be read, whatever errors its values had.
static bool read_file(Loader *loader, const Source *source) {
    const Node *root = source ? node_parse(loader->task, source) : NULL;
    if (!root || !check_format(loader->task, node_value(root, "format")))
        return false;
    PUSH(&loader->task->arena, loader->chain, source->path);
    const Node *extends = node_value(root, "extends");
    bool is_whole = !extends || read_file(loader, read_parent(loader, extends));
    // Two shaders of one name hide each other in Unity, so a name is not inherited.
    loader->material->name = NULL;
    keys_read(loader->task, &MATERIAL_KEYS, root, loader->material, loader->material->places);
    return is_whole;
}

const Material *material_parse(Task *task, const Source *source,
                               const StringList *include_folders) {
    Material *material = NEW(&task->arena, Material);
    keys_set_defaults(&MATERIAL_KEYS, material);
    material->source = source;
    material->places = NEW_ARRAY(&task->arena, Place, MATERIAL_KEYS.count);
    Loader loader = {.task = task, .material = material};
    if (!read_file(&loader, source))
        return NULL;
    material->parameters = parameters_read(task, &material->parameter_drafts);
    material_validate(task, material, include_folders);
    return task_failed(task) ? NULL : material;
}

const Material *material_load(Task *task, const char *path, const StringList *include_folders) {
    return material_parse(task, task_read_source(task, path, (Place){0}), include_folders);
}

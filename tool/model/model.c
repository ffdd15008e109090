#include "model/model.h"

#include "base/contain.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/pack.h"
#include "model/assimp.h"

typedef struct Reading {
    const StringList *paths;
    bool wants_mesh;
} Reading;

static void pack_model(Pack *pack, ModelFile *model, DiagnosticList *diagnostics) {
    Mesh *mesh = &model->mesh;
    pack_diagnostics(pack, diagnostics);
    PACK_VALUE(pack, model->is_read);
    PACK_LENGTH(pack, mesh->vertices);
    pack_bytes(pack, mesh->vertices.items, mesh->vertices.count * sizeof(MeshVertex));
    PACK_LENGTH(pack, mesh->indices);
    pack_bytes(pack, mesh->indices.items, mesh->indices.count * sizeof(uint32_t));
    PACK_LENGTH(pack, mesh->parts);
    EACH(MeshPart, part, mesh->parts) {
        pack_string(pack, &part->material);
        PACK_VALUE(pack, part->first);
        PACK_VALUE(pack, part->count);
    }
    PACK_LENGTH(pack, model->materials);
    EACH(ModelMaterial, material, model->materials) {
        pack_string(pack, &material->name);
        PACK_VALUE(pack, material->values);
        for (size_t i = 0; i < MODEL_MAP_COUNT; i++) {
            pack_string(pack, &material->maps[i].file);
            pack_text(pack, &material->maps[i].embedded);
            PACK_VALUE(pack, material->maps[i].sampling);
        }
        pack_string(pack, &material->other_maps);
    }
}

static bool is_small_enough(Task *task, const char *path) {
    return system_facts(path).size <= LIMIT_MODEL_BYTES ||
           report(task, DIAG_LIMIT, place_of_file(&task->arena, path),
                  "this model is past the limit of 256 MiB");
}

static Text read_one(void *context, size_t index, Arena *arena, Steps *steps) {
    const Reading *reading = context;
    Task task = {0};
    ModelFile model = {reading->paths->items[index]};
    (void)steps;
    model.is_read =
        is_small_enough(&task, model.path) && assimp_read(&task, &model, reading->wants_mesh);
    Pack pack = pack_writer(arena);
    pack_model(&pack, &model, &task.diagnostics);
    arena_free(&task.arena);
    return buffer_text(&pack.written);
}

ModelFile *models_read(Task *task, const StringList *paths, bool wants_mesh) {
    Arena *arena = &task->arena;
    ModelFile *models = NEW_ARRAY(arena, ModelFile, paths->count);
    if (!paths->count || !assimp_open(task))
        return models;
    // One thread, since assimp keeps its last error in one place.
    const Outcome *outcomes = contain_run(
        arena, &(ContainedJobs){1, paths->count, read_one, &(Reading){paths, wants_mesh},
                                hash_string(strings_join(arena, paths, "\n"))});
    for (size_t i = 0; i < paths->count; i++) {
        Task part = {0};
        Pack pack = pack_reader(arena, outcomes[i].result);
        models[i].path = paths->items[i];
        if (outcomes[i].result.size)
            pack_model(&pack, &models[i], &part.diagnostics);
        else
            report(task, DIAG_BAD_MODEL, place_of_file(arena, paths->items[i]),
                   "assimp crashed or gave up while reading this model");
        task_adopt(task, &part);
    }
    return models;
}

#include "base/file.h"
#include "base/json.h"
#include "base/path.h"
#include "cli/commands.h"
#include "import/mtl.h"
#include "material/traits.h"
#include "pipeline/inputs.h"
#include "pipeline/reporter.h"

typedef struct Importer {
    const Settings *settings;
    Reporter reporter;
    bool shares_shaders;
    Map names_taken, shader_owners; // the second has a file's name for each set of traits
    size_t written;
} Importer;

// Null when the text is no valid material, which a build will say.
static const Hash *identity_of(Arena *arena, const char *path, Text yaml) {
    Task trial = {0};
    const Material *material =
        material_parse(&trial, &(Source){.path = path, .text = yaml}, &(StringList){0});
    Traits traits = material ? material_traits(&trial.arena, material) : (Traits){0};
    Hash identity = traits_identity(&traits);
    arena_free(&trial.arena);
    return material ? arena_copy(arena, &identity, sizeof identity) : NULL;
}

static void import_material(Importer *importer, Task *file, const MtlMaterial *material) {
    const Settings *settings = importer->settings;
    Task task = {.warnings_are_errors = settings->warnings_are_errors};
    const char *name =
        mtl_file_name(&task, material, &importer->reporter.arena, &importer->names_taken);
    Text yaml = mtl_to_yaml(&task, material, settings->output);
    const char *path =
        path_join(&task.arena, settings->output, string_format(&task.arena, "%s.yaml", name));
    const Hash *identity = importer->shares_shaders ? identity_of(&task.arena, path, yaml) : NULL;
    const char *owner = identity ? map_get(&importer->shader_owners, *identity) : NULL;
    if (owner)
        yaml = text_of(string_format(&task.arena, "%.*sunity:\n  shader: %s\n", TEXT_ARGS(yaml),
                                     json_quote(&task.arena, owner)));
    bool is_written = !task_failed(&task) && create_for_user(&task, path, yaml, settings->force);
    if (is_written && identity && !owner)
        map_put(&importer->reporter.arena, &importer->shader_owners, *identity,
                string_from(&importer->reporter.arena, text_of(path_file_name(path))));
    importer->written += is_written;
    task_adopt(file, &task);
    arena_free(&task.arena);
}

static void import_file(Importer *importer, const char *path) {
    Task task = {.warnings_are_errors = importer->settings->warnings_are_errors};
    const Source *source = task_read_source(&task, path, (Place){0});
    MtlMaterials materials = source ? mtl_parse(&task, source) : (MtlMaterials){0};
    if (!materials.count && !task_failed(&task))
        report(&task, DIAG_NO_INPUT, (Place){source, 0}, "this file has no newmtl statement");
    EACH(const MtlMaterial, material, materials)
        if (!material->has_errors)
            import_material(importer, &task, material);
    reporter_drain(&importer->reporter, &task);
    arena_free(&task.arena);
}

// An embedded image is written out, as textures/MODEL_NUMBER.png or the like.
static const char *image_path(const Importer *importer, Task *task, const char *model,
                              const ModelMap *map) {
    Arena *arena = &task->arena;
    if (!map->embedded.size)
        return map->file;
    const char *name = string_format(
        arena, "textures/%s_%s", path_without_extension(arena, path_file_name(model)), map->file);
    const char *path = path_join(arena, importer->settings->output, name);
    return create_for_user(task, path, map->embedded, importer->settings->force)
               ? path_absolute(arena, path)
               : NULL;
}

static void import_model(Importer *importer, const ModelFile *model) {
    Task task = {.warnings_are_errors = importer->settings->warnings_are_errors};
    const Source *source = place_of_file(&task.arena, model->path).source;
    EACH(const ModelMaterial, material, model->materials) {
        size_t errors = task.error_count;
        const char *images[MODEL_MAP_COUNT];
        if (!material->values.is_used)
            continue;
        for (size_t i = 0; i < MODEL_MAP_COUNT; i++)
            images[i] = image_path(importer, &task, model->path, &material->maps[i]);
        MtlMaterial converted = mtl_from_model(&task, source, material, images);
        if (task.error_count == errors)
            import_material(importer, &task, &converted);
    }
    reporter_drain(&importer->reporter, &task);
    arena_free(&task.arena);
}

// A model counts only when it is named, since in a folder an .obj lies beside its own .mtl.
static void sort_paths(Task *task, const Settings *settings, StringList *wavefront,
                       StringList *models) {
    Arena *arena = &task->arena;
    StringList others = {0};
    EACH(const char *, path, settings->paths) {
        Text extension =
            text_of(string_lower(arena, file_exists(*path) ? path_extension(*path) : ""));
        StringList libraries =
            text_is(extension, ".obj") ? mtl_files_of_obj(task, *path) : (StringList){0};
        EACH(const char *, library, libraries)
            PUSH(arena, others, *library);
        if (text_in_words(extension, ".gltf .glb .fbx .dae .zae .3ds .blend .x .ply .3mf .lwo"))
            PUSH(arena, *models, *path);
        else if (!text_is(extension, ".obj"))
            PUSH(arena, others, *path);
    }
    InputList files =
        others.count
            ? inputs_find(task, &(Settings){.paths = others, .excludes = settings->excludes},
                          INPUT_WAVEFRONT)
                  .files
            : (InputList){0};
    EACH(const Input, input, files)
        PUSH(arena, *wavefront, input->path);
}

Status command_import(Task *task, Options *options) {
    Settings *settings = &options->settings;
    StringList wavefront = {0};
    StringList model_paths = {0};
    sort_paths(task, settings, &wavefront, &model_paths);
    const ModelFile *models = models_read(task, &model_paths, false);
    size_t count = wavefront.count + model_paths.count;
    if (!count && !task_failed(task))
        report(task, DIAG_NO_INPUT, (Place){0}, "found no .mtl file or model to import");
    settings->output = settings->output ? settings->output : ".";
    Importer importer = {settings, .reporter.quiet = settings->quiet,
                         .shares_shaders = options->share_shaders};
    reporter_drain(&importer.reporter, task);
    EACH(const char *, path, wavefront)
        import_file(&importer, *path);
    for (size_t i = 0; i < model_paths.count; i++)
        if (models[i].is_read)
            import_model(&importer, &models[i]);
    if (count)
        reporter_summary(&importer.reporter, "Imported %s into %s",
                         counted(&task->arena, importer.written, "material"), settings->output);
    arena_free(&importer.reporter.arena);
    return importer.reporter.status;
}

#include "base/file.h"
#include "base/path.h"
#include "cli/commands.h"
#include "model/model.h"
#include "pipeline/materials.h"
#include "preview/gallery.h"
#include "preview/gl.h"
#include "preview/sheet.h"
#include "preview/studio.h"

enum { USUAL_SIZE = 512, USUAL_SIZE_ON_SHEET = 256, MOST_PIXELS = 1 << 27 };

typedef struct Preview {
    Task *task;
    Wishes wishes;
    bool is_page;
    Gallery gallery;
    Studio studio;
    Tiles tiles;
    const char *output;
    Figure figure;
    const char *model;
    // Where each part has its own material, these wait until all are built.
    bool is_cast;
    LIST(Subject) troupe;
    LIST(Arena) kept;
} Preview;

// `preview brick.yaml -o brick.png` is easily typed, and brick.png may be the texture.
static void guard_textures(Preview *preview, const Subject *subject) {
    if (!file_exists(preview->output))
        return;
    Hash output = file_signature(preview->output);
    EACH(const Parameter, texture, subject->textures)
        if (texture->image.path && hash_equal(file_signature(texture->image.path), output))
            report(preview->task, DIAG_USAGE, (Place){0},
                   "'%s' is a texture of this material; give -o another name", preview->output);
}

// A reflection's names are the compiler's, which will not last.
static const ArtifactPair *keep_programs(Arena *arena, const Emitter *emitter) {
    size_t count = emitter->recipe->programs.count;
    ArtifactPair *pairs = arena_copy(arena, emitter->programs, count * sizeof *pairs);
    for (size_t i = 0; i < 2 * count; i++) {
        Reflection *reflection = &pairs[i / 2].stages[i % 2].reflection;
        Pack writer = pack_writer(arena);
        reflection_pack(&writer, reflection);
        Pack reader = pack_reader(arena, buffer_text(&writer.written));
        *reflection = (Reflection){0};
        reflection_pack(&reader, reflection);
    }
    return pairs;
}

// Takes the job's memory over, which the subject points into.
static void keep(Preview *preview, MaterialJob *job, Subject subject) {
    Arena *arena = &preview->task->arena;
    Emitter *emitter = arena_copy(arena, &job->emitter, sizeof job->emitter);
    emitter->task = preview->task;
    emitter->programs = keep_programs(arena, emitter);
    subject.emitter = emitter;
    PUSH(arena, preview->troupe, subject);
    PUSH(arena, preview->kept, job->task.arena);
    job->task.arena = (Arena){0};
}

static const Subject **choose_cast(Preview *preview) {
    const Mesh *mesh = &preview->figure.mesh;
    Arena *arena = &preview->task->arena;
    const Subject **cast = NEW_ARRAY(arena, const Subject *, mesh->parts.count);
    bool has_any = false;
    for (size_t i = 0; i < mesh->parts.count; i++) {
        const char *name = mesh->parts.items[i].material;
        EACH(const Subject, subject, preview->troupe)
            if (string_is(name, subject->emitter->recipe->title) ||
                (!cast[i] && subject_is_called(subject, name)))
                cast[i] = subject;
        has_any = has_any || cast[i];
        if (!cast[i])
            report(preview->task, DIAG_NO_EFFECT, place_of_file(arena, preview->model),
                   "no material is called '%s', so that part is plain grey",
                   string_one_line(arena, name));
    }
    if (!has_any)
        report(
            preview->task, DIAG_NO_INPUT, place_of_file(arena, preview->model),
            "none of the materials has the name of a part; `shadegen import` writes ones that do");
    return cast;
}

static void draw(Preview *preview, const Subject *const *cast, const char *label) {
    Arena *arena = &preview->task->arena;
    Tile tile = {.label = string_one_line(arena, label)};
    if (studio_draw(&preview->studio, cast, arena, &tile.picture))
        PUSH(arena, preview->tiles, tile);
}

static void show(void *context, MaterialJob *job) {
    Preview *preview = context;
    if (task_failed(&job->task))
        return;
    Subject subject = subject_make(&preview->wishes, &job->emitter);
    guard_textures(preview, &subject);
    if (preview->is_page)
        gallery_add(&preview->gallery, &subject, job->input->relative);
    else if (!preview->is_cast)
        draw(preview, (const Subject *[]){&subject}, job->emitter.recipe->title);
    if (preview->is_cast)
        keep(preview, job, subject);
}

static bool open_studio(Preview *preview, const PreviewOptions *options, size_t count) {
    size_t usual = count > 1 ? USUAL_SIZE_ON_SHEET : USUAL_SIZE;
    size_t width = options->width ? options->width : usual;
    size_t height = options->height ? options->height : usual;
    if (width * height * count > MOST_PIXELS)
        return report(
            preview->task, DIAG_LIMIT, (Place){0},
            "this sheet would be past the limit of 128 megapixels; give a smaller --size");
    if (!gl_open(preview->task))
        return false;
    preview->studio = studio_open(&preview->figure, width, height);
    return true;
}

static void show_all(Preview *preview, const Settings *settings, const Templates *templates,
                     Reporter *reporter, const InputList *materials) {
    Compiler compiler = {0};
    compiler_open(&compiler, settings, true);
    TargetOptions targets = {preview->is_page ? GALLERY_TARGETS : 1U << TARGET_GLSL, NULL,
                             settings->unity_namespace};
    materials_run(&(MaterialRun){settings, templates, targets, &compiler, reporter, .finish = show,
                                 .context = preview},
                  materials);
    compiler_close(&compiler);
}

static Text page_of(Preview *preview, const Templates *templates, const Subject *const *cast) {
    size_t count = cast ? preview->figure.mesh.parts.count : 0;
    float *numbers = NEW_ARRAY(&preview->task->arena, float, count);
    for (size_t i = 0; i < count; i++)
        numbers[i] = cast[i] ? (float)(cast[i] - preview->troupe.items) : -1;
    return gallery_page(&preview->gallery, preview->task, templates, numbers, count);
}

// A single material covers a model, whose parts are then one.
static bool choose_figure(Preview *preview, const PreviewOptions *options, const ModelFile *model,
                          size_t material_count) {
    if (options->model && !model->is_read)
        return false;
    preview->figure = options->model ? figure_of_model(model->mesh)
                                     : figure_of_shape(&preview->task->arena, options->shape);
    preview->is_cast = options->model && material_count > 1;
    Mesh *mesh = &preview->figure.mesh;
    if (!preview->is_cast) {
        mesh->parts.count = 1;
        mesh->parts.items[0].count = mesh->indices.count;
    }
    return true;
}

static void save(Preview *preview, const Templates *templates, const Subject *const *cast,
                 Reporter *reporter) {
    const char *path = preview->output;
    Task *task = preview->task;
    Arena *arena = &task->arena;
    const Tiles *tiles = &preview->tiles;
    size_t count = preview->is_page ? preview->gallery.material_count : tiles->count;
    if (!count)
        return;
    wishes_check(&preview->wishes);
    if (task_failed(task))
        return;
    Text contents = preview->is_page ? page_of(preview, templates, cast)
                                     : picture_as_png(arena, count > 1 ? sheet_compose(arena, tiles)
                                                                       : tiles->items[0].picture);
    if (task_failed(task))
        return;
    int error = file_write(arena, path, contents);
    if (error)
        report_write_error(task, path, error);
    else
        reporter_summary(reporter, "Drew %s in %s",
                         counted(arena, cast ? preview->troupe.count : count, "material"), path);
}

Status command_preview(Task *task, Options *options) {
    Settings *settings = &options->settings;
    take_project_defaults(task, settings);
    const char *extension =
        string_lower(&task->arena, settings->output ? path_extension(settings->output) : "");
    if (!text_in_words(text_of(extension), ".png .html .htm")) {
        report(task, DIAG_USAGE, (Place){0}, "say what to write: -o FILE.png or -o FILE.html");
        return STATUS_BAD_CALL;
    }
    const char *model_path = options->preview.model;
    const ModelFile *model =
        models_read(task, &(StringList){&model_path, model_path != NULL, 0}, true);
    const Templates *templates = templates_load(task, settings->template_folder);
    InputList materials = inputs_find(task, settings, INPUT_MATERIAL).files;
    if (!materials.count && !task_failed(task))
        report(task, DIAG_NO_INPUT, (Place){0}, "found no material (.yaml or .yml) to draw");
    Preview preview = {task,
                       {task, &options->preview},
                       .is_page = !string_is(extension, ".png"),
                       .output = settings->output,
                       .model = model_path};
    if (task_failed(task) || !choose_figure(&preview, &options->preview, model, materials.count) ||
        (!preview.is_page &&
         !open_studio(&preview, &options->preview, model_path ? 1 : materials.count)))
        return STATUS_FINE;
    if (preview.is_page)
        preview.gallery =
            gallery_open(&task->arena, options->preview.shape, model_path ? &preview.figure : NULL);

    Reporter reporter = {.quiet = settings->quiet};
    show_all(&preview, settings, templates, &reporter, &materials);
    const Subject **cast = preview.troupe.count ? choose_cast(&preview) : NULL;
    if (cast && !preview.is_page && !task_failed(task))
        draw(&preview, cast, "");
    if (!preview.is_page)
        gl_close();
    save(&preview, templates, cast, &reporter);
    reporter_drain(&reporter, task);
    EACH(Arena, kept, preview.kept)
        arena_free(kept);
    arena_free(&reporter.arena);
    return reporter.status;
}

#include "base/file.h"
#include "base/path.h"
#include "cli/commands.h"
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

static void show(void *context, MaterialJob *job) {
    Preview *preview = context;
    Arena *arena = &preview->task->arena;
    if (task_failed(&job->task))
        return;
    Subject subject = subject_make(&preview->wishes, &job->emitter);
    guard_textures(preview, &subject);
    Tile tile = {.label = string_one_line(arena, job->emitter.recipe->title)};
    if (preview->is_page)
        gallery_add(&preview->gallery, &subject, job->input->relative);
    else if (studio_draw(&preview->studio, &subject, arena, &tile.picture))
        PUSH(arena, preview->tiles, tile);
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
    preview->studio = studio_open(options->shape, width, height);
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

static void save(Preview *preview, const Templates *templates, Reporter *reporter) {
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
    Text contents = preview->is_page ? gallery_page(&preview->gallery, task, templates)
                                     : picture_as_png(arena, count > 1 ? sheet_compose(arena, tiles)
                                                                       : tiles->items[0].picture);
    if (task_failed(task))
        return;
    int error = file_write(arena, path, contents);
    if (error)
        report_write_error(task, path, error);
    else
        reporter_summary(reporter, "Drew %s in %s", counted(arena, count, "material"), path);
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
    const Templates *templates = templates_load(task, settings->template_folder);
    InputList materials = inputs_find(task, settings, INPUT_MATERIAL).files;
    if (!materials.count && !task_failed(task))
        report(task, DIAG_NO_INPUT, (Place){0}, "found no material (.yaml or .yml) to draw");
    Preview preview = {task,
                       {task, &options->preview},
                       .is_page = !string_is(extension, ".png"),
                       .output = settings->output};
    if (task_failed(task) ||
        (!preview.is_page && !open_studio(&preview, &options->preview, materials.count)))
        return STATUS_FINE;
    if (preview.is_page)
        preview.gallery = gallery_open(&task->arena, options->preview.shape);

    Reporter reporter = {.quiet = settings->quiet};
    show_all(&preview, settings, templates, &reporter, &materials);
    if (!preview.is_page)
        gl_close();
    save(&preview, templates, &reporter);
    arena_free(&reporter.arena);
    return reporter.status;
}

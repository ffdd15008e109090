#include "base/print.h"
#include "cli/commands.h"
#include "pipeline/materials.h"
#include "pipeline/shaders.h"
#include "system/worker.h"

static void check_materials(const Settings *settings, TargetSet targets, const Templates *templates,
                            Reporter *reporter, const InputList *materials) {
    Compiler compiler = {0};
    compiler_open(&compiler, settings, false);
    TargetOptions options = {targets ? targets : DEFAULT_TARGETS, NULL, settings->unity_namespace};
    materials_run(&(MaterialRun){settings, templates, options, &compiler, reporter}, materials);
    compiler_close(&compiler);
}

Status command_check(Task *task, Options *options) {
    Arena *arena = &task->arena;
    Settings *settings = &options->settings;
    const Project *project = take_project_defaults(task, settings);
    Reporter reporter = {.quiet = settings->quiet, .collects = options->format != FORMAT_TEXT};
    const Templates *templates = templates_load(task, settings->template_folder);
    Inputs inputs = inputs_find(task, settings, INPUT_MATERIAL | INPUT_SHADER);
    reporter_drain(&reporter, task);

    StringList checked = {0};
    InputList materials = inputs_of_kind(arena, &inputs.files, INPUT_MATERIAL);
    if (templates && !worker_is_replay())
        check_materials(settings, settings->targets ? settings->targets : project->build.targets,
                        templates, &reporter, &materials);
    EACH(const Input, input, materials)
        PUSH(arena, checked, input->path);
    InputList shaders = inputs_of_kind(arena, &inputs.files, INPUT_SHADER);
    ShaderRun run = {settings, templates, &reporter, .checked = checked, .skipped = inputs.skipped};
    if (templates)
        shaders_run(task, &run, &shaders);
    checked = run.checked;
    bool has_any = checked.count;
    EACH(const Skip, skip, run.skipped)
        has_any = has_any || skip->reason == SKIP_NOT_CHECKED;
    const char *skips = skips_summary(arena, &run.skipped);
    if (options->format == FORMAT_TEXT)
        list_skipped(settings, &run.skipped);
    if (!has_any && reporter.status == STATUS_FINE)
        report(task, DIAG_NO_INPUT, (Place){0},
               "found no material, and no shader with a main, to check%s", skips);
    else if (has_any)
        reporter_summary(&reporter, "Checked %s%s", counted(arena, checked.count, "file"), skips);
    reporter_drain(&reporter, task);
    stream_write(
        STREAM_OUTPUT,
        format_report(arena, options->format, &checked, &run.skipped, &reporter.diagnostics).data);
    arena_free(&reporter.arena);
    return reporter.status;
}

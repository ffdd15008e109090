#include "base/print.h"
#include "cli/commands.h"
#include "pipeline/shaders.h"
#include "pipeline/unity_shaders.h"
#include "system/worker.h"

static void judge_export(void *context, MaterialJob *job) {
    LabTally tally = unity_run_export(context, job);
    job->delivery = arena_copy(&job->task.arena, &tally, sizeof tally);
}

static void count_export(void *context, MaterialJob *job) {
    if (job->delivery)
        unity_run_count(context, job->input->path, *(LabTally *)job->delivery);
}

// The Unity export is judged only when it is asked for by name.
static void check_materials(UnityRun *unity, const Settings *settings, const Templates *templates,
                            const InputList *materials) {
    TargetSet targets = settings->targets;
    Compiler compiler = {0};
    compiler_open(&compiler, settings, false);
    TargetOptions options = settings_target_options(settings);
    MaterialRun run = {settings,        templates,
                       options,         &compiler,
                       unity->reporter, targets_need_unity(targets) ? judge_export : NULL,
                       count_export,    unity};
    materials_run(&run, materials);
    compiler_close(&compiler);
    EACH(const Input, input, *materials)
        PUSH(&unity->task->arena, *unity->checked, input->path);
}

static void check_all(Task *task, ShaderRun *run, const Settings *for_materials,
                      const InputList *inputs) {
    Arena *arena = &task->arena;
    InputList materials = inputs_of_kind(arena, inputs, INPUT_MATERIAL);
    InputList unity_files = inputs_of_kind(arena, inputs, INPUT_UNITY);
    InputList shaders = inputs_of_kind(arena, inputs, INPUT_SHADER);
    UnityRun unity = {task, run->settings, run->reporter, .checked = &run->checked,
                      .skipped = &run->skipped};
    unity_run_open(&unity, targets_need_unity(for_materials->targets) ? inputs : &unity_files);
    if (!worker_is_replay()) {
        check_materials(&unity, for_materials, run->templates, &materials);
        unity_run_files(&unity, &unity_files);
    }
    shaders_run(task, run, &shaders);
    unity_run_close(&unity);
}

Status command_check(Task *task, Options *options) {
    Arena *arena = &task->arena;
    Settings *settings = &options->settings;
    const Project *project = take_project_defaults(task, settings);
    Reporter reporter = {.quiet = settings->quiet, .collects = options->format != FORMAT_TEXT};
    const Templates *templates = templates_load(task, settings->template_folder);
    // The project's host and targets are those of its materials, not of its hand-written shaders.
    Settings for_materials = *settings;
    take_project_targets(&for_materials, project);
    bool has_conventions = settings_take_host(task, &for_materials);
    if (settings->host_name)
        *settings = for_materials;
    Inputs inputs = inputs_find(task, settings, INPUT_MATERIAL | INPUT_SHADER | INPUT_UNITY);
    reporter_drain(&reporter, task);

    ShaderRun run = {settings, templates, &reporter, .skipped = inputs.skipped};
    if (templates && has_conventions)
        check_all(task, &run, &for_materials, &inputs.files);
    bool has_any = run.checked.count;
    EACH(const Skip, skip, run.skipped)
        has_any = has_any || skip->reason == SKIP_NOT_CHECKED;
    const char *skips = skips_summary(arena, &run.skipped);
    if (options->format == FORMAT_TEXT)
        list_skipped(settings, &run.skipped);
    if (!has_any && reporter.status == STATUS_FINE)
        report(task, DIAG_NO_INPUT, (Place){0},
               "found no material, and no shader with a main, to check%s", skips);
    else if (has_any)
        reporter_summary(&reporter, "Checked %s%s", counted(arena, run.checked.count, "file"),
                         skips);
    reporter_drain(&reporter, task);
    stream_write(STREAM_OUTPUT, format_report(arena, options->format, &run.checked, &run.skipped,
                                              &reporter.diagnostics)
                                    .data);
    arena_free(&reporter.arena);
    return reporter.status;
}

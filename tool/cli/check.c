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
static void check_materials(UnityRun *unity, TargetSet targets, const Templates *templates,
                            const InputList *materials) {
    const Settings *settings = unity->settings;
    Compiler compiler = {0};
    compiler_open(&compiler, settings, false);
    TargetOptions options = {targets ? targets : DEFAULT_TARGETS, NULL, settings->unity_namespace};
    MaterialRun run = {settings,        templates,
                       options,         &compiler,
                       unity->reporter, targets_need_unity(targets) ? judge_export : NULL,
                       count_export,    unity};
    materials_run(&run, materials);
    compiler_close(&compiler);
    EACH(const Input, input, *materials)
        PUSH(&unity->task->arena, *unity->checked, input->path);
}

static void check_all(Task *task, ShaderRun *run, TargetSet targets, const InputList *inputs) {
    Arena *arena = &task->arena;
    InputList materials = inputs_of_kind(arena, inputs, INPUT_MATERIAL);
    InputList unity_files = inputs_of_kind(arena, inputs, INPUT_UNITY);
    InputList shaders = inputs_of_kind(arena, inputs, INPUT_SHADER);
    UnityRun unity = {task, run->settings, run->reporter, .checked = &run->checked,
                      .skipped = &run->skipped};
    unity_run_open(&unity, targets_need_unity(targets) ? inputs : &unity_files);
    if (!worker_is_replay()) {
        check_materials(&unity, targets, run->templates, &materials);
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
    Inputs inputs = inputs_find(task, settings, INPUT_MATERIAL | INPUT_SHADER | INPUT_UNITY);
    reporter_drain(&reporter, task);

    ShaderRun run = {settings, templates, &reporter, .skipped = inputs.skipped};
    if (templates)
        check_all(task, &run, settings->targets ? settings->targets : project->build.targets,
                  &inputs.files);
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

#include "cli/commands.h"
#include "pipeline/shaders.h"
#include "system/worker.h"

Status command_cross(Task *task, Options *options) {
    Settings *settings = &options->settings;
    if (settings->targets != ALL_TARGETS && settings->targets & ~(TargetSet)STAGE_TARGETS) {
        report(task, DIAG_USAGE, (Place){0},
               "the unity, urp and header targets need a material; see 'shadegen cross --help'");
        return STATUS_BAD_CALL;
    }
    if (!settings_take_host(task, settings))
        return STATUS_FINE;
    settings->targets = (settings->targets ? settings->targets : DEFAULT_TARGETS) & STAGE_TARGETS;
    settings->output = settings->output ? settings->output : "out";
    const Templates *templates = templates_load(task, settings->template_folder);
    Inputs inputs = inputs_find(task, settings, INPUT_SHADER);
    Destination destination = {0};
    if (!templates || projects_failed(&inputs.projects) ||
        (!worker_is_replay() && !destination_open(&destination, task, settings)))
        return STATUS_FINE;

    destination_begin(&destination, &(Map){0});
    Reporter reporter = {.quiet = settings->quiet};
    ShaderRun run = {settings, templates, &reporter, .destination = &destination,
                     .skipped = inputs.skipped};
    shaders_run(task, &run, &inputs.files);
    if (!run.programs && reporter.status == STATUS_FINE)
        report(task, DIAG_NO_INPUT, (Place){0}, "found no GLSL shader with a main to convert%s",
               skips_summary(&task->arena, &run.skipped));
    destination_close(&destination, task, &inputs.roots);
    reporter_drain(&reporter, task);
    list_skipped(settings, &run.skipped);
    const char *count = counted(&task->arena, run.programs, "program");
    if (run.converted < run.programs)
        count = string_format(&task->arena, "%zu of %s", run.converted, count);
    if (run.programs && settings->verify)
        reporter_summary(&reporter, "Verified %s against %s", count, settings->output);
    else if (run.programs)
        reporter_summary(&reporter, "Converted %s in %s: %s%s", count, settings->output,
                         destination_summary(&task->arena, &destination),
                         skips_summary(&task->arena, &run.skipped));
    arena_free(&reporter.arena);
    return reporter.status;
}

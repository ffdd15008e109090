#include "pipeline/build.h"

#include "cli/commands.h"

Status command_build(Task *task, Options *options) {
    Settings *settings = &options->settings;
    if (settings->list_outputs + settings->verify + settings->watch > 1) {
        report(task, DIAG_USAGE, (Place){0},
               "give only one of --list-outputs, --verify and --watch");
        return STATUS_BAD_CALL;
    }
    const Project *project = take_project_defaults(task, settings);
    if (project->has_errors)
        return STATUS_BAD_INPUT;
    settings->paths = settings->paths.count ? settings->paths : project->build.paths;
    if (!settings->paths.count) {
        report(task, DIAG_USAGE, (Place){0},
               "say what to build, as in 'shadegen build materials', or under build.paths "
               "in " PROJECT_NAME);
        return STATUS_BAD_CALL;
    }
    settings->output = settings->output ? settings->output : project->build.output;
    settings->output = settings->output ? settings->output : "out";
    settings->copy_textures = settings->copy_textures || project->build.copy_textures;
    take_project_targets(settings, project);
    settings->targets =
        settings->targets || settings->host_name ? settings->targets : DEFAULT_TARGETS;

    Compiler compiler = {0};
    compiler_open(&compiler, settings, !settings->verify);
    if (settings->watch)
        build_forever(settings, &compiler);
    History history = {0};
    Status status = build_round(settings, &compiler, &history);
    arena_free(&history.arena);
    compiler_close(&compiler);
    return status;
}

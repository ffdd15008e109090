#include "pipeline/settings.h"

bool settings_take_host(Task *task, Settings *settings) {
    size_t errors = task->error_count;
    settings->host = settings->host_name ? host_load(task, settings->host_name) : NULL;
    if (settings->host) {
        settings->targets = host_targets(task, settings->host, settings->targets);
        host_check_features(task, settings->host, settings->features, (Place){0});
    }
    return task->error_count == errors;
}

TargetOptions settings_target_options(const Settings *settings) {
    return (TargetOptions){settings->targets ? settings->targets : DEFAULT_TARGETS,
                           settings->output, settings->unity_namespace, settings->host,
                           settings->copy_textures};
}

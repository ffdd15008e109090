// What the user asked for. Zero means the default.
#ifndef SHADEGEN_PIPELINE_SETTINGS_H
#define SHADEGEN_PIPELINE_SETTINGS_H

#include "check/options.h"
#include "host/host.h"
#include "target/target.h"

typedef struct Settings {
    StringList paths, excludes;
    const char *config;          // the project file for every input
    const char *leading_project; // the one that gave the defaults
    const char *output;
    TargetSet targets;
    uint32_t features;          // a bit for each Feature
    const char *host_name;      // of a built-in one, or a path
    const Host *host;           // once settings_take_host has read it
    const Map *known_materials; // by signature: files that need no second look to tell their kind
    size_t threads;
    StringList include_folders, unity_includes;
    StringList defines; // "NAME VALUE"
    const char *template_folder;
    const char *unity_namespace;
    const char *depfile, *stamp;
    bool warnings_are_errors, quiet;
    bool list_skipped, list_outputs, verify, watch, no_cache, force, copy_textures;
    ShaderOptions shaders;
} Settings;

// Reads the host, if there is one, and settles the targets by it. Returns false after reporting.
bool settings_take_host(Task *task, Settings *settings);
TargetOptions settings_target_options(const Settings *settings);

#endif

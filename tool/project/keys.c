// The keys at the top of a project file.
#include "base/file.h"
#include "base/spelling.h"
#include "document/schema.h"
#include "host/host.h"
#include "project/project.h"

static void read_targets(Field field, void *value) {
    uint32_t bits = 0;
    if (value_choices(field, TARGET_CHOICES, &bits))
        *(TargetSet *)value = bits >> TARGET_COUNT ? ALL_TARGETS : bits;
}

static void describe_targets(Json *json) {
    const char *choices = TARGET_CHOICES;
    json_open_line(json, NULL, '{');
    json_string(json, "type", "array");
    schema_choices(json, "items", choices, NULL);
    json_close(json, '}');
    schema_choices(json, NULL, choices, NULL);
}

static const KeyForm TARGETS_FORM = {read_targets, .describe = describe_targets};

static void read_host(Field field, void *value) {
    const char **which = value;
    if (value_word(field, which) && !host_is_built_in(*which) && value_path(field, which) &&
        !file_exists(*which))
        report(field.task, DIAG_FILE_NOT_FOUND, field.node->place,
               "'%s' is neither a file nor a built-in host", *which);
}

static const KeyForm HOST_FORM = {read_host, SCHEMA_TEXT};

#define FIELD(field) offsetof(Project, field)

// clang-format off
static const Key KEYS[] = {
    {"exclude", KEY_OTHER, FIELD(exclude), .form = &PATTERNS_FORM,
     .help = "Globs of what a folder search leaves alone."},

    {"build", KEY_SECTION, .help = "Defaults for the options that concern materials."},
    {"build.paths", KEY_PATHS, FIELD(build.paths), .help = "What a bare `shadegen build` builds."},
    {"build.output", KEY_PATH, FIELD(build.output), .help = "As `-o`."},
    {"build.targets", KEY_OTHER, FIELD(build.targets), .form = &TARGETS_FORM, .help = "As `-t`."},
    {"build.host", KEY_OTHER, FIELD(build.host), .form = &HOST_FORM, .help = "As `--host`."},
    {"build.copy_textures", KEY_BOOL, FIELD(build.copy_textures), .help = "As `--copy-textures`."},
    {"build.include_dirs", KEY_PATHS, FIELD(build.include_folders), .help = "As `-I`, for hooks."},
    {"build.defines", KEY_OTHER, FIELD(build.defines), .form = &DEFINES_FORM, .help = "As `-D`, for hooks."},
    {"build.templates", KEY_PATH, FIELD(build.templates), .help = "As `--templates`."},
    {"build.namespace", KEY_TEXT, FIELD(build.unity_namespace), .help = "As `--namespace`."},

    {"shaders", KEY_OTHER, FIELD(shaders), .form = &RULES_FORM,
     .help = "What the host adds to hand-written shaders. Every entry that matches a file applies."},

    {"unity", KEY_SECTION, .help = "Checking Unity's shaders."},
    {"unity.include_dirs", KEY_PATHS, FIELD(unity_includes), .help = "Folders with Unity's own headers."},
};
// clang-format on

static const KeyAdvice ADVICE[] = {
    {"files dialect version stage env prelude epilogue variants include_words splice entries "
     "programs ignore",
     "it belongs in an entry of 'shaders', after '- '"},
};

static const KeyTable TABLE = {"a project file", KEYS, COUNT_OF(KEYS), ADVICE, COUNT_OF(ADVICE)};

Project *project_parse(Task *task, const Source *source) {
    Project *project = NEW(&task->arena, Project);
    size_t errors = task->error_count;
    const Node *root = source ? node_parse(task, source) : NULL;
    Place places[COUNT_OF(KEYS)];
    if (root)
        keys_read(task, &TABLE, root, project, places);
    if (!root || task->error_count > errors)
        *project = (Project){.has_errors = true};
    return project;
}

Text project_schema(Arena *arena) {
    return schema_of(arena, &TABLE, "shadegen project",
                     "What a repository's host adds to its shaders.");
}

#include "cli/commands.h"

#include "base/file.h"
#include "base/path.h"
#include "base/print.h"

#include <errno.h>

// clang-format off
const Command COMMANDS[] = {
    {"build", "[PATH...] [-o DIR] [-t LIST] [OPTION...]", "turn materials into shaders",
     "Turns materials into validated shaders and a manifest each. A PATH is a file, or a\n"
     "folder that is searched for .yaml and .yml files. With none, the project file says.",
     0, SIZE_MAX, command_build},
    {"check", "PATH... [OPTION...]", "validate materials and hand-written shaders",
     "Validates materials and hand-written shaders, and checks that the stages of each\n"
     "program fit together. It writes nothing.",
     1, SIZE_MAX, command_check},
    {"cross", "PATH... [-o DIR] [-t LIST] [OPTION...]", "turn hand-written GLSL into other languages",
     "Converts hand-written GLSL, old or new, and writes a manifest for each program.",
     1, SIZE_MAX, command_cross},
    {"preview", "PATH... -o FILE [OPTION...]", "draw materials as a picture or a web page",
     "Draws materials with their generated shaders. A .png needs neither a display nor a\n"
     "GPU; a .html page is an interactive gallery in one file.",
     1, SIZE_MAX, command_preview},
    {"import", "FILE... [-o DIR] [OPTION...]", "turn the materials of a model into material files",
     "Writes a material file for each material of the .mtl, .obj, glTF, FBX and COLLADA files,\n"
     "and warns about whatever has no counterpart.",
     1, SIZE_MAX, command_import},
    {"new", "NAME", "write a commented starter material",
     "Writes NAME.yaml, a material that builds and explains every key. It never overwrites.",
     1, 1, command_new},
    {"schema", "[material|project|host]", "print the JSON Schema of a kind of file",
     "Prints a JSON Schema with which editors complete and check material files, the\n"
     "project file .shadegen.yaml, or a host file.",
     0, 1, command_schema},
    {"templates", "DIR [OPTION...]", "write out the built-in templates, to edit",
     "Writes the built-in templates into DIR. Edit some, delete the rest, and pass\n"
     "--templates DIR to build.",
     1, 1, command_templates},
};
// clang-format on

const size_t COMMAND_COUNT = COUNT_OF(COMMANDS);

bool create_for_user(Task *task, const char *path, Text contents, bool force) {
    Text present;
    if (file_read(&task->arena, path, contents.size, &present) == 0 &&
        text_equal(present, contents))
        return true;
    int error = force ? file_write(&task->arena, path, contents)
                      : file_create(&task->arena, path, contents);
    if (error == EEXIST)
        return report(task, DIAG_FILE_EXISTS, place_of_file(&task->arena, path),
                      "this file exists and is kept; --force overwrites it");
    return !error || report_write_error(task, path, error);
}

const Project *take_project_defaults(Task *task, Settings *settings) {
    Projects projects = {task, settings->config};
    const char *first = settings->paths.count ? settings->paths.items[0] : ".";
    size_t reported = task->diagnostics.count;
    const Project *project =
        projects_scope(&projects, folder_exists(first) ? first : path_folder(&task->arena, first))
            .project;
    // Warnings come again when the inputs are found.
    task->diagnostics.count = project->has_errors ? task->diagnostics.count : reported;
    settings->leading_project = project->path;
    if (!settings->template_folder)
        settings->template_folder = project->build.templates;
    if (!settings->unity_namespace)
        settings->unity_namespace =
            project->build.unity_namespace ? project->build.unity_namespace : "Shadegen";
    return project;
}

void take_project_targets(Settings *settings, const Project *project) {
    if (settings->host_name)
        return;
    settings->host_name = project->build.host;
    settings->targets = settings->targets ? settings->targets : project->build.targets;
}

void list_skipped(const Settings *settings, const Skips *skips) {
    for (size_t i = 0; settings->list_skipped && i < skips->count; i++)
        print(STREAM_OUTPUT, "%s: %s\n", skips->items[i].path, skip_name(skips->items[i].reason));
}

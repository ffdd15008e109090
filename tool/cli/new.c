#include "base/encoding.h"
#include "base/file.h"
#include "base/path.h"
#include "base/print.h"
#include "cli/commands.h"
#include "material/describe.h"

#include <errno.h>

Status command_new(Task *task, Options *options) {
    Arena *arena = &task->arena;
    const char *path = options->settings.paths.items[0];
    if (!path_file_name(path)[0]) {
        report(task, DIAG_USAGE, (Place){0},
               "give the material a name, as in 'shadegen new brick'");
        return STATUS_BAD_CALL;
    }
    if (!text_in_words(text_of(string_lower(arena, path_extension(path))), ".yaml .yml"))
        path = string_format(arena, "%s.yaml", path);
    const char *name = encoding_repair(arena, path_file_name(path_without_extension(arena, path)));
    int error = file_create(arena, path, material_starter(arena, string_one_line(arena, name)));
    if (error == EEXIST)
        report(task, DIAG_FILE_EXISTS, place_of_file(arena, path),
               "this file exists and is kept; choose another name");
    else if (error)
        report_write_error(task, path, error);
    else if (!options->settings.quiet)
        print(STREAM_OUTPUT,
              "Wrote %s. See it with 'shadegen preview', or make its shaders with 'shadegen "
              "build'.\n",
              path);
    return STATUS_FINE;
}

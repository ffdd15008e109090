#include "base/print.h"
#include "cli/commands.h"
#include "material/describe.h"

Status command_schema(Task *task, Options *options) {
    const StringList *words = &options->settings.paths;
    const char *kind = words->count ? words->items[0] : "material";
    if (string_is(kind, "material"))
        stream_write(STREAM_OUTPUT, material_schema(&task->arena).data);
    else if (string_is(kind, "project"))
        stream_write(STREAM_OUTPUT, project_schema(&task->arena).data);
    else if (string_is(kind, "host"))
        stream_write(STREAM_OUTPUT, host_schema(&task->arena).data);
    else
        report(task, DIAG_USAGE, (Place){0},
               "there is a schema for material, project and host, not for '%s'", kind);
    return STATUS_FINE;
}

#include "base/print.h"
#include "cli/commands.h"
#include "material/describe.h"

Status command_schema(Task *task, Options *options) {
    (void)options;
    stream_write(STREAM_OUTPUT, material_schema(&task->arena).data);
    return STATUS_FINE;
}

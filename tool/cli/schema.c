#include "cli/commands.h"
#include "material/describe.h"

#include <stdio.h>

Status command_schema(Task *task, Options *options) {
    (void)options;
    fputs(material_schema(&task->arena).data, stdout);
    return STATUS_FINE;
}

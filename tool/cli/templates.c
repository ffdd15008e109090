#include "base/path.h"
#include "base/print.h"
#include "cli/commands.h"

Status command_templates(Task *task, Options *options) {
    const Settings *settings = &options->settings;
    const char *folder = settings->paths.items[0];
    size_t written = 0;
    for (const Source *source = BUILT_IN_TEMPLATES;
         source < BUILT_IN_TEMPLATES + BUILT_IN_TEMPLATE_COUNT; source++)
        written += create_for_user(task, path_join(&task->arena, folder, source->path),
                                   source->text, settings->force);
    if (!settings->quiet)
        print(
            STREAM_OUTPUT,
            "Wrote %zu templates in %s. Keep the ones that you change, and pass --templates %s.\n",
            written, folder, folder);
    return STATUS_FINE;
}

// The files that tell Make and Ninja when to run the tool again.
#ifndef SHADEGEN_PIPELINE_DEPFILE_H
#define SHADEGEN_PIPELINE_DEPFILE_H

#include "base/file.h"
#include "pipeline/settings.h"

// Lists each dependency once. For a file that was looked for and not found, it lists the folder.
// `is_due` makes the build system run the tool again whatever the files' times.
void depfile_write(Task *task, const Settings *settings, const StringList *targets,
                   const DependencyList *dependencies, bool is_due);

// Makes the file if need be, and sets its time: to now, for null.
bool stamp_set(Task *task, const char *path, const FileTime *time);

#endif

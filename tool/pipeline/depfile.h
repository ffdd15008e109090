// The files that tell Make and Ninja when to run the tool again.
#ifndef SHADEGEN_PIPELINE_DEPFILE_H
#define SHADEGEN_PIPELINE_DEPFILE_H

#include "base/task.h"

// Lists each dependency once. For a file that was looked for and not found, it lists the folder.
void depfile_write(Task *task, const char *path, const StringList *targets,
                   const DependencyList *dependencies);

// Makes the file if need be, and sets its time to now.
void stamp_touch(Task *task, const char *path);

#endif

// Patterns for file names.
#ifndef SHADEGEN_BASE_GLOB_H
#define SHADEGEN_BASE_GLOB_H

#include "base/task.h"

// As in a shell: *, ?, [a-z], [!a], [[:digit:]] and a backslash. Here * and ? match a slash too.
bool glob_matches(const char *pattern, const char *text);

// The paths that a pattern with * or ? stands for, sorted, as a shell would give them. The folders
// that it lists become the task's dependencies.
StringList glob_expand(Task *task, const char *pattern);

#endif

// How the system spells paths. Text that is returned is the caller's to free.
#ifndef SHADEGEN_SYSTEM_NAMES_H
#define SHADEGEN_SYSTEM_NAMES_H

#include <stdbool.h>
#include <stddef.h>

// The length of "/", "C:/" or "//server/share/"; 0 for a relative path.
size_t system_root_size(const char *path);

// Rewrites a path that the user typed as the rest of the tool spells it.
void system_adopt_path(char *path);
// Whether the shell leaves * and ? to the program.
bool system_leaves_wildcards(void);

// Whether Windows takes a file of this name, such as "con.yaml", for a device. A slash ends it.
bool system_is_device_name(const char *name);

// Absolute, with links resolved; null if it does not exist.
char *system_resolve(const char *path);
// The one spelling that all cases of the path share; null where case counts.
char *system_fold(const char *path);

#endif

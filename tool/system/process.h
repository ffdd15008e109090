// This process and its surroundings. All text is UTF-8.
#ifndef SHADEGEN_SYSTEM_PROCESS_H
#define SHADEGEN_SYSTEM_PROCESS_H

#include <stddef.h>

// Comes first. Returns the words after the program's name, followed by a null.
char **system_start(int count, char **arguments);

// Null when it is unset or empty. On the main thread.
const char *system_variable(const char *name);
// The folder that holds the user's caches is `*below` in the result; null when there is none.
const char *system_cache_home(const char **below);
// Where a font for labels may be, followed by a null.
const char *const *system_fonts(void);

// At once, from any thread, with nothing flushed.
__attribute__((noreturn)) void process_end(int status);

long system_process_number(void);
size_t system_core_count(void);

#endif

#include "system/names.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

size_t system_root_size(const char *path) {
    return path[0] == '/';
}

void system_adopt_path(char *path) {
    (void)path;
}

bool system_leaves_wildcards(void) {
    return false;
}

char *system_resolve(const char *path) {
    return realpath(path, NULL);
}

// On macOS that is up to each disk, and the one that we work in is taken to speak for all.
static bool ignores_case(void) {
#ifdef _PC_CASE_SENSITIVE
    static _Thread_local long answer = -2;
    answer = answer == -2 ? pathconf(".", _PC_CASE_SENSITIVE) : answer;
    return answer == 0;
#else
    return false;
#endif
}

char *system_fold(const char *path) {
    char *folded = ignores_case() ? strdup(path) : NULL;
    for (char *c = folded; c && *c; c++)
        *c = (char)tolower((unsigned char)*c);
    return folded;
}

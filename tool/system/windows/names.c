#include "system/names.h"

#include "system/windows/wide.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static bool has_drive(const char *path) {
    return isalpha((unsigned char)path[0]) && path[1] == ':';
}

size_t system_root_size(const char *path) {
    if (has_drive(path))
        return path[2] == '/' ? 3 : 0;
    if (path[0] != '/' || path[1] != '/')
        return path[0] == '/';
    size_t size = 2;
    for (int part = 0; part < 2; part++) {
        size += strcspn(path + size, "/");
        size += path[size] == '/';
    }
    return size;
}

static void drop_start(char *path, size_t size) {
    memmove(path, path + size, strlen(path + size) + 1);
}

void system_adopt_path(char *path) {
    for (char *c = strchr(path, '\\'); c; c = strchr(c, '\\'))
        *c = '/';
    if (strncmp(path, "//?/UNC/", strlen("//?/UNC/")) == 0)
        drop_start(path + 1, strlen("/?/UNC"));
    else if (strncmp(path, "//?/", strlen("//?/")) == 0 && has_drive(path + strlen("//?/")))
        drop_start(path, strlen("//?/"));
}

bool system_leaves_wildcards(void) {
    return true;
}

char *system_resolve(const char *path) {
    enum { LONGEST_PATH = 32768 };
    wchar_t *name = wide_path(path);
    HANDLE file =
        name ? CreateFileW(name, 0, 0, NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL)
             : INVALID_HANDLE_VALUE;
    char *resolved = NULL;
    if (file != INVALID_HANDLE_VALUE) {
        wchar_t *final = malloc(LONGEST_PATH * sizeof *final);
        // Some virtual disks cannot say.
        resolved = wide_to_utf8(
            final && GetFinalPathNameByHandleW(file, final, LONGEST_PATH, 0) ? final : name);
        free(final);
        CloseHandle(file);
    }
    free(name);
    if (resolved)
        system_adopt_path(resolved);
    return resolved;
}

char *system_fold(const char *path) {
    wchar_t *wide = wide_from(path);
    if (!wide)
        return NULL;
    int size = (int)wcslen(wide);
    LCMapStringW(LOCALE_INVARIANT, LCMAP_LOWERCASE, wide, size, wide, size);
    char *folded = wide_to_utf8(wide);
    free(wide);
    return folded;
}

// Between the tool's UTF-8 and errno, and the UTF-16 and error codes of Windows. Text that is
// returned is the caller's to free.
#ifndef SHADEGEN_SYSTEM_WINDOWS_WIDE_H
#define SHADEGEN_SYSTEM_WINDOWS_WIDE_H

#include "system/files.h"

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

wchar_t *wide_from(const char *utf8);
char *wide_to_utf8(const wchar_t *wide);

// Absolute, in the form that has no limit on its length. Null, with the last error set, for a name
// that Windows does not allow a file to have.
wchar_t *wide_path(const char *path);

// GetLastError as an errno value.
int last_error(void);

static inline HANDLE handle_of(FileHandle file) {
    return (HANDLE)file; // NOLINT(performance-no-int-to-ptr): it was one
}

#endif

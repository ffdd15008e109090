#include "system/windows/wide.h"

#include "system/names.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

wchar_t *wide_from(const char *utf8) {
    int size = MultiByteToWideChar(CP_UTF8, 0, utf8, -1, NULL, 0);
    wchar_t *wide = calloc((size_t)size + 1, sizeof *wide);
    if (wide)
        MultiByteToWideChar(CP_UTF8, 0, utf8, -1, wide, size);
    return wide;
}

char *wide_to_utf8(const wchar_t *wide) {
    int size = WideCharToMultiByte(CP_UTF8, 0, wide, -1, NULL, 0, NULL, NULL);
    char *utf8 = calloc((size_t)size + 1, 1);
    if (utf8)
        WideCharToMultiByte(CP_UTF8, 0, wide, -1, utf8, size, NULL, NULL);
    return utf8;
}

// Windows 11 lets a program make "aux.json", but Explorer, Git and older versions cannot handle it.
static bool has_device_name(const char *path) {
    for (const char *name = path; name; name = strchr(name, '/')) {
        name += *name == '/';
        if (system_is_device_name(name))
            return true;
    }
    return false;
}

static wchar_t *with_long_prefix(const wchar_t *given) {
    static const wchar_t network[] = L"\\\\?\\UNC";
    enum { ROOM = sizeof network / sizeof *network, LOCAL_PREFIX = 4 };
    DWORD size = GetFullPathNameW(given, 0, NULL, NULL);
    wchar_t *whole = size ? calloc(size + ROOM, sizeof *whole) : NULL;
    if (!whole)
        return NULL;
    wchar_t *full = whole + ROOM;
    GetFullPathNameW(given, size, full, NULL);
    bool is_network = full[0] == '\\';
    size_t prefix = wcsncmp(full, L"\\\\.\\", LOCAL_PREFIX) == 0 ? 0
                    : is_network                                 ? ROOM - 1
                                                                 : LOCAL_PREFIX;
    full += prefix && is_network;
    wmemcpy(whole, network, prefix);
    wmemmove(whole + prefix, full, wcslen(full) + 1);
    return whole;
}

wchar_t *wide_path(const char *path) {
    const char *names = path + (path[0] && path[1] == ':' ? 2 : system_root_size(path));
    bool is_device = _stricmp(path, "nul") == 0 || _stricmp(path, "con") == 0;
    // A colon would name a hidden stream of another file.
    if (!is_device && (strpbrk(names, "<>:\"|?*") || has_device_name(names))) {
        SetLastError(ERROR_INVALID_NAME);
        return NULL;
    }
    wchar_t *given = wide_from(path);
    wchar_t *whole = given ? with_long_prefix(given) : NULL;
    free(given);
    if (!path[0])
        SetLastError(ERROR_PATH_NOT_FOUND);
    return whole;
}

int last_error(void) {
    switch (GetLastError()) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME:
    case ERROR_BAD_PATHNAME: return ENOENT;
    case ERROR_INVALID_NAME: return EILSEQ;
    case ERROR_DIRECTORY: return ENOTDIR;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS: return EEXIST;
    case ERROR_ACCESS_DENIED: return EACCES;
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
    case ERROR_USER_MAPPED_FILE: return EBUSY;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL: return ENOSPC;
    case ERROR_WRITE_PROTECT: return EROFS;
    case ERROR_NOT_SAME_DEVICE: return EXDEV;
    case ERROR_DIR_NOT_EMPTY: return ENOTEMPTY;
    case ERROR_FILENAME_EXCED_RANGE: return ENAMETOOLONG;
    case ERROR_CANT_RESOLVE_FILENAME: return ELOOP;
    case ERROR_BROKEN_PIPE:
    case ERROR_NO_DATA: return EPIPE;
    case ERROR_NOT_ENOUGH_MEMORY:
    case ERROR_OUTOFMEMORY: return ENOMEM;
    default: return EIO;
    }
}

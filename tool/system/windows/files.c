#include "system/files.h"

#include "system/windows/wide.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

// Windows counts from 1601, in steps of 100 nanoseconds.
static const int64_t TICKS_TO_1970 = 116444736000000000;
enum { TICK = 100, LARGEST_TRANSFER = 1 << 26 };

// A virus scanner, an indexer or an editor may have the file open just now. Waits, and says whether
// to try again; the waits add up to about two seconds.
static bool wait_for_others(int error, DWORD *pause) {
    enum { LONGEST_PAUSE = 1024 };
    *pause = *pause ? 2 * *pause : 1;
    if (error != EBUSY || *pause > LONGEST_PAUSE)
        return false;
    Sleep(*pause);
    return true;
}

// Windows says "access denied" of a folder, and of a file that is in use, too.
static int failure_at(const wchar_t *name, int if_ordinary) {
    int error = last_error();
    DWORD attributes = error == EACCES ? GetFileAttributesW(name) : INVALID_FILE_ATTRIBUTES;
    if (attributes == INVALID_FILE_ATTRIBUTES)
        return error;
    return attributes & FILE_ATTRIBUTE_DIRECTORY  ? EISDIR
           : attributes & FILE_ATTRIBUTE_READONLY ? EACCES
                                                  : if_ordinary;
}

static int open_wide(const wchar_t *name, DWORD access, DWORD creation, DWORD flags, HANDLE *file) {
    *file = name ? CreateFileW(name, access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                               NULL, creation, flags, NULL)
                 : INVALID_HANDLE_VALUE;
    return *file == INVALID_HANDLE_VALUE ? failure_at(name, EACCES) : 0;
}

// To one who only looks, a name that no file can have is one that no file has.
static int looking(int error) {
    return error == EILSEQ ? ENOENT : error;
}

int system_open(const char *path, OpenMode mode, FileHandle *file) {
    static const DWORD creations[] = {[OPEN_READ] = OPEN_EXISTING,
                                      [OPEN_EMPTIED] = CREATE_ALWAYS,
                                      [OPEN_NEW] = CREATE_NEW,
                                      [OPEN_AS_IT_IS] = OPEN_ALWAYS,
                                      [OPEN_AT_END] = OPEN_ALWAYS};
    DWORD access = mode == OPEN_READ     ? GENERIC_READ
                   : mode == OPEN_AT_END ? FILE_APPEND_DATA
                                         : GENERIC_WRITE;
    wchar_t *name = wide_path(path);
    HANDLE handle = NULL;
    DWORD pause = 0;
    int error = 0;
    do
        error = open_wide(name, access, creations[mode], FILE_ATTRIBUTE_NORMAL, &handle);
    while (wait_for_others(error, &pause));
    free(name);
    *file = (FileHandle)handle;
    return mode == OPEN_READ ? looking(error) : error;
}

static DWORD share_of(size_t size) {
    return size < LARGEST_TRANSFER ? (DWORD)size : LARGEST_TRANSFER;
}

int system_read(FileHandle file, void *bytes, size_t most, size_t *got) {
    DWORD size = 0;
    int error = ReadFile(handle_of(file), bytes, share_of(most), &size, NULL) ? 0 : last_error();
    *got = size;
    return error == EPIPE ? 0 : error;
}

int system_write(FileHandle file, const void *bytes, size_t size) {
    DWORD written = 0;
    for (size_t done = 0; done < size; done += written)
        if (!WriteFile(handle_of(file), (const char *)bytes + done, share_of(size - done), &written,
                       NULL))
            return last_error();
    return 0;
}

int system_close(FileHandle file) {
    return CloseHandle(handle_of(file)) ? 0 : last_error();
}

static FileTime time_of(int64_t ticks) {
    return ticks > TICKS_TO_1970 ? (ticks - TICKS_TO_1970) * TICK : 0;
}

FileFacts system_facts_of(FileHandle file) {
    BY_HANDLE_FILE_INFORMATION about;
    FILE_BASIC_INFO times = {0};
    if (GetFileType(handle_of(file)) != FILE_TYPE_DISK ||
        !GetFileInformationByHandle(handle_of(file), &about))
        return (FileFacts){FILE_SPECIAL};
    GetFileInformationByHandleEx(handle_of(file), FileBasicInfo, &times, sizeof times);
    return (FileFacts){about.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? FILE_FOLDER : FILE_PLAIN,
                       .is_link = about.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT,
                       .identity = {about.dwVolumeSerialNumber,
                                    (uint64_t)about.nFileIndexHigh << 32U | about.nFileIndexLow},
                       .size = (uint64_t)about.nFileSizeHigh << 32U | about.nFileSizeLow,
                       .written = time_of(times.LastWriteTime.QuadPart),
                       .changed = time_of(times.ChangeTime.QuadPart)};
}

// Some network and virtual disks give every file the number 0; there the name has to serve.
static uint64_t number_from_name(const wchar_t *name) {
    uint64_t number = 0;
    for (; *name; name++)
        number = (number ^ towlower(*name)) * 0x9e3779b97f4a7c15U + 1;
    return number;
}

static FileFacts facts_at(const wchar_t *name, DWORD flags) {
    HANDLE file = NULL;
    int error = open_wide(name, FILE_READ_ATTRIBUTES, OPEN_EXISTING,
                          FILE_FLAG_BACKUP_SEMANTICS | flags, &file);
    if (error || !name)
        return (FileFacts){.error = looking(error)};
    FileFacts facts = system_facts_of((FileHandle)file);
    CloseHandle(file);
    facts.identity.number = facts.identity.number ? facts.identity.number : number_from_name(name);
    return facts;
}

FileFacts system_facts(const char *path) {
    wchar_t *name = wide_path(path);
    FileFacts facts = facts_at(name, FILE_FLAG_OPEN_REPARSE_POINT);
    if (facts.is_link) {
        facts = facts_at(name, 0);
        facts.is_link = true;
    }
    free(name);
    return facts;
}

// A program that keeps a file open mostly lets others write to it, though not replace it.
static int pour_into(const char *from, const wchar_t *to) {
    char bytes[1 << 14];
    FileHandle source;
    HANDLE target = NULL;
    if (open_wide(to, GENERIC_WRITE, OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, &target))
        return last_error();
    int error = system_open(from, OPEN_READ, &source);
    for (size_t got = 1; !error && got;)
        if (!(error = system_read(source, bytes, sizeof bytes, &got)))
            error = system_write((FileHandle)target, bytes, got);
    if (!error && !SetEndOfFile(target))
        error = last_error();
    system_close(source);
    CloseHandle(target);
    return error ? error : system_remove(from);
}

int system_rename(const char *from, const char *to) {
    wchar_t *old_name = wide_path(from);
    wchar_t *new_name = old_name ? wide_path(to) : NULL;
    DWORD pause = 0;
    int error = 0;
    do
        error = new_name && MoveFileExW(old_name, new_name, MOVEFILE_REPLACE_EXISTING)
                    ? 0
                    : failure_at(new_name, EBUSY);
    while (wait_for_others(error, &pause));
    if (error == EBUSY && _wcsicmp(old_name, new_name) != 0)
        error = pour_into(from, new_name);
    free(old_name);
    free(new_name);
    return error;
}

int system_remove(const char *path) {
    wchar_t *name = wide_path(path);
    DWORD pause = 0;
    int error = 0;
    do
        error = name && DeleteFileW(name) ? 0 : last_error();
    while (wait_for_others(error, &pause));
    free(name);
    return error;
}

int system_set_time(const char *path, const FileTime *time) {
    uint64_t ticks = time ? (uint64_t)(*time / TICK + TICKS_TO_1970) : 0;
    FILETIME when = {(DWORD)ticks, (DWORD)(ticks >> 32U)};
    if (!time)
        GetSystemTimeAsFileTime(&when);
    wchar_t *name = wide_path(path);
    HANDLE file = NULL;
    int error =
        open_wide(name, FILE_WRITE_ATTRIBUTES, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, &file);
    free(name);
    if (error)
        return error;
    error = SetFileTime(file, NULL, &when, &when) ? 0 : last_error();
    CloseHandle(file);
    return error;
}

FileTime system_time_before_now(void) {
    enum { LONGEST_TICK = 20000000 };
    FILETIME now;
    GetSystemTimeAsFileTime(&now);
    return time_of((int64_t)((uint64_t)now.dwHighDateTime << 32U | now.dwLowDateTime)) -
           LONGEST_TICK;
}

int system_make_folder(const char *path) {
    wchar_t *name = wide_path(path);
    int error = name && CreateDirectoryW(name, NULL) ? 0 : last_error();
    free(name);
    return error;
}

int system_remove_folder(const char *path) {
    wchar_t *name = wide_path(path);
    // This would remove a junction however full its folder is.
    int error = !name                                                     ? last_error()
                : GetFileAttributesW(name) & FILE_ATTRIBUTE_REPARSE_POINT ? ENOTDIR
                : RemoveDirectoryW(name)                                  ? 0
                                                                          : last_error();
    free(name);
    return error;
}

int system_list(const char *path, void (*take)(void *context, const char *name), void *context) {
    wchar_t *folder = wide_path(path);
    size_t size = folder ? wcslen(folder) : 0;
    wchar_t *pattern = size ? calloc(size + 3, sizeof *pattern) : NULL;
    WIN32_FIND_DATAW entry;
    HANDLE search = INVALID_HANDLE_VALUE;
    if (pattern) {
        wmemcpy(pattern, folder, size + 1);
        wmemcpy(pattern + size - (folder[size - 1] == '\\'), L"\\*", 3);
        search = FindFirstFileExW(pattern, FindExInfoBasic, &entry, FindExSearchNameMatch, NULL, 0);
    }
    // An empty drive has not even a "." to find.
    int error = search != INVALID_HANDLE_VALUE || GetLastError() == ERROR_FILE_NOT_FOUND
                    ? 0
                    : looking(last_error());
    for (bool has_entry = search != INVALID_HANDLE_VALUE; has_entry;
         has_entry = FindNextFileW(search, &entry)) {
        char *name = wide_to_utf8(entry.cFileName);
        error = name ? error : ENOMEM;
        if (name)
            take(context, name);
        free(name);
    }
    FindClose(search);
    free(pattern);
    free(folder);
    return error;
}

// A folder cannot be locked, so a mutex stands for it. Windows releases that when its owner dies.
FileHandle system_lock(const char *folder, bool only_reads) {
    (void)only_reads;
    FileFacts facts = system_facts(folder);
    char name[64];
    snprintf(name, sizeof name, "Global\\shadegen-%jx-%jx", facts.identity.device,
             facts.identity.number);
    HANDLE mutex = facts.kind == FILE_FOLDER ? CreateMutexA(NULL, FALSE, name) : NULL;
    if (mutex)
        WaitForSingleObject(mutex, INFINITE);
    return (FileHandle)mutex;
}

void system_unlock(FileHandle lock) {
    if (lock) {
        ReleaseMutex(handle_of(lock));
        system_close(lock);
    }
}

const char *system_error_text(int error) {
    switch (error) {
    case EILSEQ: return "Windows does not allow this name";
    case EBUSY: return "another program has it open";
    case ELOOP: return "Too many levels of symbolic links";
    default: return strerror(error);
    }
}

bool system_error_affects_all(int error) {
    return error == ENOSPC || error == EROFS;
}

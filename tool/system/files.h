// Files and folders. Paths are UTF-8, with forward slashes. A function that returns an int gives 0
// or an errno value.
#ifndef SHADEGEN_SYSTEM_FILES_H
#define SHADEGEN_SYSTEM_FILES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef intptr_t FileHandle;

// Nanoseconds since 1970.
typedef int64_t FileTime;

typedef enum OpenMode {
    OPEN_READ,
    OPEN_EMPTIED,
    OPEN_NEW, // gives EEXIST rather than replace a file
    OPEN_AS_IT_IS,
    OPEN_AT_END,
} OpenMode;

int system_open(const char *path, OpenMode mode, FileHandle *file);
// `*got` is 0 at the end.
int system_read(FileHandle file, void *bytes, size_t most, size_t *got);
int system_write(FileHandle file, const void *bytes, size_t size);
int system_close(FileHandle file);

typedef enum FileKind { FILE_ABSENT, FILE_PLAIN, FILE_FOLDER, FILE_SPECIAL } FileKind;

typedef struct FileIdentity {
    uint64_t device, number;
} FileIdentity;

// Of what a link leads to.
typedef struct FileFacts {
    FileKind kind;
    int error; // why it is absent
    bool is_link;
    FileIdentity identity;
    uint64_t size;
    FileTime written, changed; // no program can set the latter back
} FileFacts;

FileFacts system_facts(const char *path);
FileFacts system_facts_of(FileHandle file);

// Replaces `to`. Gives EXDEV between two disks.
int system_rename(const char *from, const char *to);
int system_remove(const char *path);
// Null for now.
int system_set_time(const char *path, const FileTime *time);
// A time earlier than that of any file that is written from now on, however coarse its clock.
FileTime system_time_before_now(void);

int system_make_folder(const char *path);
// Only an empty one.
int system_remove_folder(const char *path);
// Includes "." and "..", if the system lists them.
int system_list(const char *path, void (*take)(void *context, const char *name), void *context);

// Waits until no other run holds the folder. Where locks do not work, it just returns.
FileHandle system_lock(const char *folder, bool only_reads);
void system_unlock(FileHandle lock);

const char *system_error_text(int error);
// Whether any other write would fail too, as on a full disk.
bool system_error_affects_all(int error);

#endif

#include "system/files.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_ctim st_ctimespec
#define st_mtim st_mtimespec
#endif

enum { NANOSECONDS = 1000000000 };

static int outcome(int result) {
    return result < 0 ? errno : 0;
}

int system_open(const char *path, OpenMode mode, FileHandle *file) {
    static const int flags[] = {
        [OPEN_EMPTIED] = O_TRUNC, [OPEN_NEW] = O_EXCL, [OPEN_AT_END] = O_APPEND};
    *file = open(
        path, O_CLOEXEC | (mode == OPEN_READ ? O_RDONLY : O_WRONLY | O_CREAT | flags[mode]), 0666);
    return outcome((int)*file);
}

int system_read(FileHandle file, void *bytes, size_t most, size_t *got) {
    ssize_t size = 0;
    do
        size = read((int)file, bytes, most);
    while (size < 0 && errno == EINTR);
    *got = size < 0 ? 0 : (size_t)size;
    return size < 0 ? errno : 0;
}

int system_write(FileHandle file, const void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        ssize_t written = write((int)file, (const char *)bytes + done, size - done);
        if (written < 0 && errno != EINTR)
            return errno;
        done += written > 0 ? (size_t)written : 0;
    }
    return 0;
}

int system_close(FileHandle file) {
    return outcome(close((int)file));
}

static FileTime time_of(struct timespec time) {
    return (FileTime)time.tv_sec * NANOSECONDS + time.tv_nsec;
}

static FileFacts facts_from(int result, const struct stat *about, bool is_link) {
    if (result != 0)
        return (FileFacts){.error = errno, .is_link = is_link};
    return (FileFacts){S_ISREG(about->st_mode)   ? FILE_PLAIN
                       : S_ISDIR(about->st_mode) ? FILE_FOLDER
                                                 : FILE_SPECIAL,
                       .is_link = is_link,
                       .identity = {(uint64_t)about->st_dev, (uint64_t)about->st_ino},
                       .size = (uint64_t)about->st_size,
                       .written = time_of(about->st_mtim),
                       .changed = time_of(about->st_ctim)};
}

FileFacts system_facts(const char *path) {
    struct stat about;
    int result = lstat(path, &about);
    bool is_link = result == 0 && S_ISLNK(about.st_mode);
    return facts_from(is_link ? stat(path, &about) : result, &about, is_link);
}

FileFacts system_facts_of(FileHandle file) {
    struct stat about;
    return facts_from(fstat((int)file, &about), &about, false);
}

int system_rename(const char *from, const char *to) {
    return outcome(rename(from, to));
}

int system_remove(const char *path) {
    return outcome(unlink(path));
}

int system_set_time(const char *path, const FileTime *time) {
    struct timespec when =
        time ? (struct timespec){*time / NANOSECONDS, *time % NANOSECONDS} : (struct timespec){0};
    return outcome(utimensat(AT_FDCWD, path, time ? (struct timespec[]){when, when} : NULL, 0));
}

FileTime system_time_before_now(void) {
    enum { LONGEST_TICK = 20000000 };
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return time_of(now) - LONGEST_TICK;
}

int system_make_folder(const char *path) {
    return outcome(mkdir(path, 0777));
}

int system_remove_folder(const char *path) {
    return outcome(rmdir(path));
}

int system_list(const char *path, void (*take)(void *context, const char *name), void *context) {
    DIR *folder = opendir(path);
    if (!folder)
        return errno;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder))
        take(context, entry->d_name);
    closedir(folder);
    return 0;
}

FileHandle system_lock(const char *folder, bool only_reads) {
    int lock = open(folder, O_RDONLY | O_CLOEXEC);
    if (lock >= 0)
        flock(lock, only_reads ? LOCK_SH : LOCK_EX);
    return lock;
}

void system_unlock(FileHandle lock) {
    if (lock >= 0)
        close((int)lock);
}

const char *system_error_text(int error) {
    return strerror(error);
}

bool system_error_affects_all(int error) {
    return error == ENOSPC || error == EDQUOT || error == EROFS;
}

// Waits until something may have changed in a set of folders. The only file that is not POSIX:
// it uses inotify on Linux, and elsewhere, or when that fails, just waits a moment.
#ifndef SHADEGEN_PIPELINE_WATCHER_H
#define SHADEGEN_PIPELINE_WATCHER_H

#include <stdbool.h>

typedef struct Watcher {
    int descriptor; // negative when polling
    bool has_gaps;  // some folder could not be watched
} Watcher;

Watcher watcher_open(void);
void watcher_add(Watcher *watcher, const char *folder);
// May return when nothing changed, so the caller looks for itself.
void watcher_wait(Watcher *watcher);

#endif

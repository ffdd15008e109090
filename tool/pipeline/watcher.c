#include "pipeline/watcher.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/inotify.h>
#endif

// Even with inotify it looks now and then, since network file systems send no events.
enum { POLL_MS = 200, SAFETY_POLL_MS = 2000, SETTLE_MS = 3, MOST_SETTLE_ROUNDS = 100 };

Watcher watcher_open(void) {
    Watcher watcher = {.descriptor = -1};
#ifdef __linux__
    if (!getenv("SHADEGEN_WATCH_POLL"))
        watcher.descriptor = inotify_init1(IN_CLOEXEC);
#endif
    watcher.has_gaps = watcher.descriptor < 0;
    return watcher;
}

void watcher_add(Watcher *watcher, const char *folder) {
#ifdef __linux__
    // Folders, not files: an editor that saves by renaming leaves the old file's watch behind.
    const unsigned events =
        IN_CLOSE_WRITE | IN_MOVE | IN_CREATE | IN_DELETE | IN_ATTRIB | IN_ONLYDIR;
    if (watcher->descriptor >= 0 && inotify_add_watch(watcher->descriptor, folder, events) < 0 &&
        errno != ENOTDIR)
        watcher->has_gaps = true;
#else
    (void)watcher;
    (void)folder;
#endif
}

void watcher_wait(Watcher *watcher) {
    struct pollfd wanted = {.fd = watcher->descriptor, .events = POLLIN};
    int timeout = watcher->has_gaps ? POLL_MS : SAFETY_POLL_MS;
    // One save is several events; go on until they stop.
    for (int round = 0; round < MOST_SETTLE_ROUNDS && poll(&wanted, 1, timeout) > 0; round++) {
        char events[4096];
        if (read(watcher->descriptor, events, sizeof events) <= 0)
            return;
        timeout = SETTLE_MS;
    }
}

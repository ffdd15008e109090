// Linux has inotify. Elsewhere, or when that fails, it polls.
#include "system/watcher.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/inotify.h>
#endif

static int events = -1;
static bool has_gaps; // some folder could not be watched

void watcher_open(bool polls) {
#ifdef __linux__
    events = polls ? -1 : inotify_init1(IN_CLOEXEC);
#endif
    has_gaps = polls || events < 0;
}

void watcher_add(const char *folder) {
#ifdef __linux__
    // Folders, not files: an editor that saves by renaming leaves the old file's watch behind.
    const unsigned kinds =
        IN_CLOSE_WRITE | IN_MOVE | IN_CREATE | IN_DELETE | IN_ATTRIB | IN_ONLYDIR;
    if (events >= 0 && inotify_add_watch(events, folder, kinds) < 0 && errno != ENOTDIR)
        has_gaps = true;
#else
    (void)folder;
#endif
}

void watcher_wait(void) {
    struct pollfd wanted = {.fd = events, .events = POLLIN};
    int timeout = has_gaps ? WATCHER_POLL_MS : WATCHER_SAFETY_POLL_MS;
    for (int round = 0; round < WATCHER_MOST_ROUNDS && poll(&wanted, 1, timeout) > 0; round++) {
        char unread[4096];
        if (read(events, unread, sizeof unread) <= 0)
            return;
        timeout = WATCHER_SETTLE_MS;
    }
}

void watcher_rest(void) {
}

// Waits until something may have changed in a set of folders.
#ifndef SHADEGEN_SYSTEM_WATCHER_H
#define SHADEGEN_SYSTEM_WATCHER_H

#include <stdbool.h>

// A run has one watcher. One that `polls` asks the system for nothing, and just waits a moment.
void watcher_open(bool polls);
void watcher_add(const char *folder);
// May return when nothing changed, so the caller looks for itself.
void watcher_wait(void);
// Comes before changing the folders, which a watch may keep from being deleted. Add them again
// after.
void watcher_rest(void);

// It looks now and then in any case, since network file systems send no events.
enum { WATCHER_POLL_MS = 200, WATCHER_SAFETY_POLL_MS = 2000 };
// One save is several events, so it goes on until they stop.
enum { WATCHER_SETTLE_MS = 3, WATCHER_MOST_ROUNDS = 100 };

#endif

#include "system/watcher.h"

#include "system/windows/wide.h"

#include <stdlib.h>

static HANDLE watches[MAXIMUM_WAIT_OBJECTS];
static DWORD count;
static bool only_polls;
static bool has_gaps; // some folder could not be watched

void watcher_open(bool polls) {
    only_polls = has_gaps = polls;
}

void watcher_add(const char *folder) {
    const DWORD kinds = FILE_NOTIFY_CHANGE_FILE_NAME | FILE_NOTIFY_CHANGE_DIR_NAME |
                        FILE_NOTIFY_CHANGE_SIZE | FILE_NOTIFY_CHANGE_LAST_WRITE;
    wchar_t *name = only_polls || count == MAXIMUM_WAIT_OBJECTS ? NULL : wide_path(folder);
    HANDLE watch = name ? FindFirstChangeNotificationW(name, FALSE, kinds) : INVALID_HANDLE_VALUE;
    free(name);
    if (watch == INVALID_HANDLE_VALUE)
        has_gaps = true;
    else
        watches[count++] = watch;
}

void watcher_wait(void) {
    DWORD timeout = has_gaps ? WATCHER_POLL_MS : WATCHER_SAFETY_POLL_MS;
    if (!count)
        Sleep(timeout);
    for (int round = 0; count && round < WATCHER_MOST_ROUNDS; round++) {
        DWORD index = WaitForMultipleObjects(count, watches, FALSE, timeout) - WAIT_OBJECT_0;
        if (index >= count)
            return;
        if (!FindNextChangeNotification(watches[index])) { // the folder is gone
            FindCloseChangeNotification(watches[index]);
            watches[index] = watches[--count];
            has_gaps = true;
        }
        timeout = WATCHER_SETTLE_MS;
    }
}

void watcher_rest(void) {
    while (count)
        FindCloseChangeNotification(watches[--count]);
    has_gaps = only_polls;
}

// A second process that goes on from where this one is, and sends back what it finds.
//
// Where there is no fork, the worker is the same command run again. Until it comes to worker_start
// it is a replay, which is mute and must change nothing.
#ifndef SHADEGEN_SYSTEM_WORKER_H
#define SHADEGEN_SYSTEM_WORKER_H

#include "system/files.h"

bool worker_is_replay(void);

// Zeroed memory that workers share; in a replay, the same again. Null when there is none. A run has
// one at a time.
void *worker_share(size_t size);
void worker_unshare(void *memory, size_t size);

typedef struct Worker {
    intptr_t process;
    FileHandle pipe; // the worker writes, and its parent reads
} Worker;

typedef enum Role { ROLE_ALONE, ROLE_PARENT, ROLE_WORKER } Role;

// A worker's standard streams lead nowhere.
Role worker_start(Worker *worker);
// In the parent.
void worker_stop(Worker *worker);

#endif

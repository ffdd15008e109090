// Runs numbered jobs on several threads.
#ifndef SHADEGEN_BASE_JOBS_H
#define SHADEGEN_BASE_JOBS_H

#include "base/arena.h"

typedef void JobFunction(void *context, size_t index);

// Threads that stay for several rounds of jobs, and so keep their allocator's memory warm.
typedef struct Crew Crew;

// `threads` counts the caller's, and 0 means one a core. They start only when there is work.
Crew *crew_open(Arena *arena, size_t threads);
size_t crew_size(const Crew *crew);
// Calls `job` once for each index below `count` and waits for all.
void crew_run(Crew *crew, size_t count, JobFunction *job, void *context);
void crew_close(Crew *crew);

// One round with a crew of its own.
void jobs_run(size_t threads, size_t count, JobFunction *job, void *context);

#endif

#include "base/jobs.h"

#include "system/faults.h"
#include "system/process.h"
#include "system/threads.h"

// glslang recurses once for each operator of an expression, and some systems give a thread 512 KiB.
enum { MOST_THREADS = 64, STACK_BYTES = 8 * 1024 * 1024 };

struct Crew {
    size_t most_helpers, helper_count;
    Thread helpers[MOST_THREADS];
    Monitor monitor; // guards all below
    JobFunction *job;
    void *context;
    size_t count, taken, finished;
    bool is_closing;
};

// Called, and returns, inside the monitor.
static void take_jobs(void *argument) {
    Crew *crew = argument;
    while (crew->taken < crew->count) {
        size_t index = crew->taken++;
        monitor_leave(&crew->monitor);
        crew->job(crew->context, index);
        monitor_enter(&crew->monitor);
        if (++crew->finished == crew->count)
            monitor_wake(&crew->monitor);
    }
}

static void *help(void *argument) {
    Crew *crew = argument;
    monitor_enter(&crew->monitor);
    while (!crew->is_closing) {
        faults_guard(take_jobs, crew);
        if (!crew->is_closing)
            monitor_wait(&crew->monitor);
    }
    monitor_leave(&crew->monitor);
    return NULL;
}

// A thread that cannot start only costs time: the caller's works too.
static void hire(Crew *crew, size_t wanted) {
    while (crew->helper_count < wanted && crew->helper_count < crew->most_helpers &&
           thread_start(&crew->helpers[crew->helper_count], STACK_BYTES, help, crew))
        crew->helper_count++;
}

Crew *crew_open(Arena *arena, size_t threads) {
    threads = threads ? threads : system_core_count();
    Crew *crew = NEW(arena, Crew);
    crew->most_helpers = threads < MOST_THREADS ? threads - 1 : MOST_THREADS;
    monitor_open(&crew->monitor);
    return crew;
}

size_t crew_size(const Crew *crew) {
    return crew->most_helpers + 1;
}

void crew_run(Crew *crew, size_t count, JobFunction *job, void *context) {
    hire(crew, count ? count - 1 : 0);
    monitor_enter(&crew->monitor);
    crew->job = job;
    crew->context = context;
    crew->count = count;
    crew->taken = crew->finished = 0;
    monitor_wake(&crew->monitor);
    faults_guard(take_jobs, crew);
    while (crew->finished < count)
        monitor_wait(&crew->monitor);
    monitor_leave(&crew->monitor);
}

void crew_close(Crew *crew) {
    monitor_enter(&crew->monitor);
    crew->is_closing = true;
    monitor_wake(&crew->monitor);
    monitor_leave(&crew->monitor);
    for (size_t i = 0; i < crew->helper_count; i++)
        thread_join(crew->helpers[i]);
    monitor_close(&crew->monitor);
}

void jobs_run(size_t threads, size_t count, JobFunction *job, void *context) {
    Arena scratch = {0};
    Crew *crew = crew_open(&scratch, threads);
    crew_run(crew, count, job, context);
    crew_close(crew);
    arena_free(&scratch);
}

#include "base/jobs.h"

#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

// glslang recurses once for each operator of an expression, and some systems give a thread 512 KiB.
enum { MOST_THREADS = 64, STACK_BYTES = 8 * 1024 * 1024, SIGNAL_STACK_BYTES = 64 * 1024 };

struct Crew {
    size_t most_helpers, helper_count;
    pthread_t helpers[MOST_THREADS];
    pthread_mutex_t lock; // guards all below
    pthread_cond_t has_work, is_done;
    JobFunction *job;
    void *context;
    size_t count, taken, finished;
    bool is_closing;
};

// Called, and returns, with the lock held.
static void take_jobs(Crew *crew) {
    // An overflowed stack has no room for the handler.
    stack_t spare = {.ss_sp = malloc(SIGNAL_STACK_BYTES), .ss_size = SIGNAL_STACK_BYTES};
    stack_t before;
    bool has_spare = spare.ss_sp && sigaltstack(&spare, &before) == 0;
    while (crew->taken < crew->count) {
        size_t index = crew->taken++;
        pthread_mutex_unlock(&crew->lock);
        crew->job(crew->context, index);
        pthread_mutex_lock(&crew->lock);
        if (++crew->finished == crew->count)
            pthread_cond_signal(&crew->is_done);
    }
    if (has_spare)
        sigaltstack(&before, NULL);
    free(spare.ss_sp);
}

static void *help(void *argument) {
    Crew *crew = argument;
    pthread_mutex_lock(&crew->lock);
    while (!crew->is_closing) {
        take_jobs(crew);
        if (!crew->is_closing)
            pthread_cond_wait(&crew->has_work, &crew->lock);
    }
    pthread_mutex_unlock(&crew->lock);
    return NULL;
}

// A thread that cannot start only costs time: the caller's works too.
static void hire(Crew *crew, size_t wanted) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    while (crew->helper_count < wanted && crew->helper_count < crew->most_helpers &&
           pthread_create(&crew->helpers[crew->helper_count], &attributes, help, crew) == 0)
        crew->helper_count++;
    pthread_attr_destroy(&attributes);
}

Crew *crew_open(Arena *arena, size_t threads) {
    long cores = sysconf(_SC_NPROCESSORS_ONLN);
    threads = threads ? threads : cores > 0 ? (size_t)cores : 1;
    Crew *crew = NEW(arena, Crew);
    crew->most_helpers = threads < MOST_THREADS ? threads - 1 : MOST_THREADS;
    pthread_mutex_init(&crew->lock, NULL);
    pthread_cond_init(&crew->has_work, NULL);
    pthread_cond_init(&crew->is_done, NULL);
    return crew;
}

size_t crew_size(const Crew *crew) {
    return crew->most_helpers + 1;
}

void crew_run(Crew *crew, size_t count, JobFunction *job, void *context) {
    hire(crew, count ? count - 1 : 0);
    pthread_mutex_lock(&crew->lock);
    crew->job = job;
    crew->context = context;
    crew->count = count;
    crew->taken = crew->finished = 0;
    pthread_cond_broadcast(&crew->has_work);
    take_jobs(crew);
    while (crew->finished < count)
        pthread_cond_wait(&crew->is_done, &crew->lock);
    pthread_mutex_unlock(&crew->lock);
}

void crew_close(Crew *crew) {
    pthread_mutex_lock(&crew->lock);
    crew->is_closing = true;
    pthread_cond_broadcast(&crew->has_work);
    pthread_mutex_unlock(&crew->lock);
    for (size_t i = 0; i < crew->helper_count; i++)
        pthread_join(crew->helpers[i], NULL);
    pthread_cond_destroy(&crew->has_work);
    pthread_cond_destroy(&crew->is_done);
    pthread_mutex_destroy(&crew->lock);
}

void jobs_run(size_t threads, size_t count, JobFunction *job, void *context) {
    Arena scratch = {0};
    Crew *crew = crew_open(&scratch, threads);
    crew_run(crew, count, job, context);
    crew_close(crew);
    arena_free(&scratch);
}

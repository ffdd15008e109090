#include "base/jobs.h"

#include "base/file.h"
#include "base/status.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

// glslang recurses once for each operator of an expression, and some systems give a thread 512 KiB.
enum { MOST_THREADS = 64, STACK_BYTES = 8 * 1024 * 1024, SIGNAL_STACK_BYTES = 64 * 1024 };

typedef struct Pool {
    atomic_size_t next;
    size_t count;
    JobFunction *job;
    void *context;
} Pool;

// A signal handler has no other way to learn these.
static _Thread_local const char *blamed_path;
static void (*crash_handler)(void);

void jobs_blame(const char *path) {
    blamed_path = path;
}

void jobs_on_crash(void (*handler)(void)) {
    crash_handler = handler;
}

static void on_fatal_signal(int number) {
    if (crash_handler)
        crash_handler();
    if (!blamed_path) {
        signal(number, SIG_DFL);
        raise(number);
        return;
    }
    file_write_all(STDERR_FILENO, text_of(blamed_path));
    file_write_all(STDERR_FILENO, text_of(":1:1: error: the shader compiler crashed or ran out of "
                                          "memory on this file [compiler-crash]\n"));
    _Exit(STATUS_BAD_INPUT);
}

static void catch_fatal_signals(void) {
    static const int fatal[] = {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL};
    struct sigaction action = {.sa_handler = on_fatal_signal, .sa_flags = SA_ONSTACK};
#ifdef SHADEGEN_SANITIZE
    if (!crash_handler)
        return; // a sanitizer's own report says more
#endif
    for (size_t i = 0; i < COUNT_OF(fatal); i++)
        sigaction(fatal[i], &action, NULL);
}

static void *work(void *argument) {
    Pool *pool = argument;
    // An overflowed stack has no room for the handler.
    stack_t spare = {.ss_sp = malloc(SIGNAL_STACK_BYTES), .ss_size = SIGNAL_STACK_BYTES};
    stack_t before;
    bool has_spare = spare.ss_sp && sigaltstack(&spare, &before) == 0;
    for (size_t index = pool->next++; index < pool->count; index = pool->next++)
        pool->job(pool->context, index);
    if (has_spare)
        sigaltstack(&before, NULL);
    free(spare.ss_sp);
    return NULL;
}

void jobs_run(size_t threads, size_t count, JobFunction *job, void *context) {
    if (threads == 0) {
        long cores = sysconf(_SC_NPROCESSORS_ONLN);
        threads = cores > 0 ? (size_t)cores : 1;
    }
    catch_fatal_signals();
    Pool pool = {.count = count, .job = job, .context = context};
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    pthread_t helpers[MOST_THREADS];
    size_t started = 0;
    // A thread that cannot start only costs time: this one works too.
    while (started + 1 < threads && started + 1 < count && started < MOST_THREADS &&
           pthread_create(&helpers[started], &attributes, work, &pool) == 0)
        started++;
    work(&pool);
    for (size_t i = 0; i < started; i++)
        pthread_join(helpers[i], NULL);
    pthread_attr_destroy(&attributes);
}

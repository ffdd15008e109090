#include "base/jobs.h"

#include "base/file.h"
#include "base/limits.h"
#include "base/status.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/time.h>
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

// A signal handler has no other way to learn these.
static _Thread_local const char *blamed_path;
static void (*crash_handler)(void);
static atomic_int blamed_count;

// The timer counts the CPU time of all threads, so a busy or suspended machine trips nothing.
void jobs_blame(const char *path) {
    blamed_path = path;
    time_t threads = path ? ++blamed_count : --blamed_count;
    struct itimerval timer = {.it_value.tv_sec = LIMIT_COMPILER_SECONDS * threads,
                              .it_interval.tv_sec = 1};
    setitimer(ITIMER_VIRTUAL, &timer, NULL);
}

void jobs_on_crash(void (*handler)(void)) {
    crash_handler = handler;
}

static _Noreturn void end_with_blame(const char *message) {
    file_write_all(STDERR_FILENO, text_of(blamed_path));
    file_write_all(STDERR_FILENO, text_of(message));
    _Exit(STATUS_BAD_INPUT);
}

// It may land on an idle thread, and then comes again.
static void on_timer(int number) {
    (void)number;
    if (blamed_path)
        end_with_blame(":1:1: error: the shader compiler hung on this file [compiler-crash]\n");
}

static void on_fatal_signal(int number) {
    if (crash_handler)
        crash_handler();
    if (!blamed_path) {
        signal(number, SIG_DFL);
        raise(number);
        return;
    }
    end_with_blame(":1:1: error: the shader compiler crashed or ran out of memory on this file "
                   "[compiler-crash]\n");
}

static void catch_fatal_signals(void) {
    static const int fatal[] = {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL};
    struct sigaction action = {.sa_handler = on_fatal_signal, .sa_flags = SA_ONSTACK};
    sigaction(SIGVTALRM, &(struct sigaction){.sa_handler = on_timer, .sa_flags = SA_RESTART}, NULL);
#ifdef SHADEGEN_SANITIZE
    if (!crash_handler)
        return; // a sanitizer's own report says more
#endif
    for (size_t i = 0; i < COUNT_OF(fatal); i++)
        sigaction(fatal[i], &action, NULL);
}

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
    catch_fatal_signals();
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

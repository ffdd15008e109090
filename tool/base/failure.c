#include "base/failure.h"

#include "base/file.h"
#include "base/limits.h"
#include "base/status.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

// A signal handler has no other way to learn these.
static _Thread_local const char *blamed_path;
static void (*diversion)(Failure failure);
static atomic_int blamed_count;
static char memory_words[96] = "ran out of memory";

_Static_assert(LIMIT_COMPILER_SECONDS == 30, "failure_words names the limit");

const char *failure_words(Failure failure) {
    switch (failure) {
    case FAILURE_TIME: return "ran past the limit of 30 seconds of processor time";
    case FAILURE_MEMORY: return memory_words;
    case FAILURE_KILLED: return "was killed by the system, as happens when memory runs out";
    default: return "crashed";
    }
}

// The timer counts the CPU time of all threads, so a busy or suspended machine trips nothing.
void failure_blame(const char *path) {
    int change = (path != NULL) - (blamed_path != NULL);
    time_t threads = atomic_fetch_add(&blamed_count, change) + change;
    blamed_path = path;
    struct itimerval timer = {.it_value.tv_sec = LIMIT_COMPILER_SECONDS * threads,
                              .it_interval.tv_sec = 1};
    setitimer(ITIMER_VIRTUAL, &timer, NULL);
}

void failure_divert(void (*handler)(Failure failure)) {
    diversion = handler;
    failure_watch();
}

void failure_end(Failure failure) {
    static atomic_flag is_ending = ATOMIC_FLAG_INIT;
    if (diversion)
        diversion(failure);
    while (atomic_flag_test_and_set(&is_ending))
        pause();
    const char *const parts[] = {
        blamed_path ? blamed_path : "shadegen",
        blamed_path ? ":1:1: error: the shader compiler " : ": error: this run ",
        failure_words(failure),
        failure == FAILURE_MEMORY ? " [out-of-memory]\n" : " [compiler-crash]\n"};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        file_write_all(STDERR_FILENO, text_of(parts[i]));
    _Exit(failure == FAILURE_MEMORY ? STATUS_MACHINE : STATUS_BAD_INPUT);
}

// It may land on an idle thread, and then comes again.
static void on_timer(int number) {
    (void)number;
    if (blamed_path)
        failure_end(FAILURE_TIME);
}

// A library that gets no memory, or a stack that cannot grow, looks like any other crash.
static void on_fatal_signal(int number) {
    enum { PLENTY = 64 * 1024 * 1024 };
    if (mmap(NULL, PLENTY, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) ==
        MAP_FAILED)
        failure_end(FAILURE_MEMORY);
    if (diversion || blamed_path)
        failure_end(FAILURE_CRASH);
    signal(number, SIG_DFL);
    raise(number);
}

static void name_memory_limit(int which, char option) {
    struct rlimit limit;
    if (getrlimit(which, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        snprintf(memory_words, sizeof memory_words,
                 "ran out of memory at the limit of %ju MiB (ulimit -%c)",
                 (uintmax_t)limit.rlim_cur >> 20U, option);
}

void failure_watch(void) {
    static const int fatal[] = {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL};
    name_memory_limit(RLIMIT_DATA, 'd');
    name_memory_limit(RLIMIT_AS, 'v');
    struct sigaction action = {.sa_handler = on_fatal_signal, .sa_flags = SA_ONSTACK};
    sigaction(SIGVTALRM, &(struct sigaction){.sa_handler = on_timer, .sa_flags = SA_RESTART}, NULL);
#ifdef SHADEGEN_SANITIZE
    if (!diversion)
        return; // a sanitizer's own report says more
#endif
    for (size_t i = 0; i < COUNT_OF(fatal); i++)
        sigaction(fatal[i], &action, NULL);
}

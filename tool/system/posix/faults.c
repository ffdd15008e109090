#include "system/faults.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>

// A signal handler has no other way to learn these.
static FaultHandler *on_fault;
static _Thread_local void *current_work;
static atomic_int working_count;
static char memory_limit[64];

// The timer counts the CPU time of all threads, so a busy or suspended machine trips nothing.
void faults_time(void *work, unsigned seconds) {
    int change = (work != NULL) - (current_work != NULL);
    time_t threads = atomic_fetch_add(&working_count, change) + change;
    current_work = work;
    struct itimerval timer = {.it_value.tv_sec = seconds * threads, .it_interval.tv_sec = 1};
    setitimer(ITIMER_VIRTUAL, &timer, NULL);
}

// It may land on an idle thread, and then comes again.
static void on_timer(int number) {
    (void)number;
    if (current_work)
        on_fault(FAULT_TIME, current_work);
}

// A library that gets no memory, or a stack that cannot grow, looks like any other crash.
static void on_fatal_signal(int number) {
    enum { PLENTY = 64 * 1024 * 1024 };
    bool has_memory = mmap(NULL, PLENTY, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1,
                           0) != MAP_FAILED;
    on_fault(has_memory ? FAULT_CRASH : FAULT_MEMORY, current_work);
    signal(number, SIG_DFL);
    raise(number);
}

static void name_memory_limit(int which, char option) {
    struct rlimit limit;
    if (getrlimit(which, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        snprintf(memory_limit, sizeof memory_limit, " at the limit of %ju MiB (ulimit -%c)",
                 (uintmax_t)limit.rlim_cur >> 20U, option);
}

void faults_catch(FaultHandler *handler, bool with_crashes) {
    static const int fatal[] = {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL};
    on_fault = handler;
    name_memory_limit(RLIMIT_DATA, 'd');
    name_memory_limit(RLIMIT_AS, 'v');
    sigaction(SIGVTALRM, &(struct sigaction){.sa_handler = on_timer, .sa_flags = SA_RESTART}, NULL);
    for (size_t i = 0; with_crashes && i < sizeof fatal / sizeof *fatal; i++)
        sigaction(fatal[i],
                  &(struct sigaction){.sa_handler = on_fatal_signal, .sa_flags = SA_ONSTACK}, NULL);
}

void faults_guard(void (*run)(void *), void *argument) {
    enum { SPARE_BYTES = 128 * 1024 };
    stack_t spare = {.ss_sp = malloc(SPARE_BYTES), .ss_size = SPARE_BYTES};
    stack_t before;
    bool has_spare = spare.ss_sp && sigaltstack(&spare, &before) == 0;
    run(argument);
    // If the spare stack cannot be taken back, it has to stay.
    if (!has_spare || sigaltstack(&before, NULL) == 0)
        free(spare.ss_sp);
}

const char *faults_memory_limit(void) {
    return memory_limit;
}

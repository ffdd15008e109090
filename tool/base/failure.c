#include "base/failure.h"

#include "base/limits.h"
#include "base/status.h"
#include "base/text.h"
#include "system/faults.h"
#include "system/process.h"
#include "system/streams.h"

#include <stdatomic.h>
#include <stdio.h>

typedef struct Suspect {
    const char *path;
    volatile Failure *confession;
} Suspect;

// A fault has no other way to learn these.
static _Thread_local Suspect this_thread;
static bool is_mute;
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

void failure_blame(const char *path) {
    this_thread.path = path;
    faults_time(path ? &this_thread : NULL, LIMIT_COMPILER_SECONDS);
}

void failure_confess_to(volatile Failure *confession) {
    this_thread.confession = confession;
}

static _Noreturn void end(Failure failure, const Suspect *suspect) {
    static atomic_flag is_ending = ATOMIC_FLAG_INIT;
    if (is_mute && suspect->confession)
        *suspect->confession = failure;
    if (is_mute)
        process_end(STATUS_BAD_INPUT);
    while (atomic_flag_test_and_set(&is_ending)) {
    }
    const char *const parts[] = {
        suspect->path ? suspect->path : "shadegen",
        suspect->path ? ":1:1: error: the shader compiler " : ": error: this run ",
        failure_words(failure),
        failure == FAILURE_MEMORY ? " [out-of-memory]\n" : " [compiler-crash]\n"};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        system_write(stream_file(STREAM_ERROR), parts[i], strlen(parts[i]));
    process_end(failure == FAILURE_MEMORY ? STATUS_MACHINE : STATUS_BAD_INPUT);
}

void failure_end(Failure failure) {
    end(failure, &this_thread);
}

static void on_fault(Fault fault, void *work) {
    static const Failure failures[] = {[FAULT_CRASH] = FAILURE_CRASH,
                                       [FAULT_TIME] = FAILURE_TIME,
                                       [FAULT_MEMORY] = FAILURE_MEMORY};
    if (work || is_mute || fault == FAULT_MEMORY)
        end(failures[fault], work ? work : &this_thread);
}

void failure_watch(void) {
    faults_catch(on_fault, is_mute || !IS_SANITIZED); // a sanitizer's own report says more
    snprintf(memory_words, sizeof memory_words, "ran out of memory%s", faults_memory_limit());
}

void failure_mute(void) {
    is_mute = true;
    failure_watch();
}

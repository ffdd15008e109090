// What happens when a library crashes, runs on or finds no memory, none of which it can report.
#ifndef SHADEGEN_BASE_FAILURE_H
#define SHADEGEN_BASE_FAILURE_H

typedef enum Failure {
    FAILURE_NONE,
    FAILURE_CRASH,
    FAILURE_TIME,
    FAILURE_MEMORY,
    FAILURE_KILLED
} Failure;

// Has crashes and the time limit lead to failure_end.
void failure_watch(void);

// Names the input that this thread hands to a library, or null when it is back. Naming one starts
// its time limit afresh.
void failure_blame(const char *path);

// Ends the run with an error that names this thread's input.
__attribute__((noreturn)) void failure_end(Failure failure);
// From now on failure_end prints nothing, and writes the failure where its thread has asked.
void failure_mute(void);
void failure_confess_to(volatile Failure *confession);

// What befell the compiler, naming the limit that it met: "crashed", "ran out of memory"...
const char *failure_words(Failure failure);

#endif

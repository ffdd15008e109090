// Notices when a thread crashes or runs on.
#ifndef SHADEGEN_SYSTEM_FAULTS_H
#define SHADEGEN_SYSTEM_FAULTS_H

#include <stdbool.h>

typedef enum Fault { FAULT_CRASH, FAULT_TIME, FAULT_MEMORY } Fault;

// `work` is what the thread at fault last gave to faults_time. If the handler returns from a crash,
// the system ends the process in its usual way.
typedef void FaultHandler(Fault fault, void *work);

void faults_catch(FaultHandler *handler, bool with_crashes);

// Gives this thread so much processor time for its `work`, or with null takes the limit off.
void faults_time(void *work, unsigned seconds);

// Runs `run` with room for the handler even when the stack overflows.
void faults_guard(void (*run)(void *), void *argument);

// " at the limit of 300 MiB (ulimit -v)", or empty. After faults_catch.
const char *faults_memory_limit(void);

#endif

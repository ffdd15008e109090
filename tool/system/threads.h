// Threads, and a lock with which they wait for each other. MinGW has POSIX threads too.
#ifndef SHADEGEN_SYSTEM_THREADS_H
#define SHADEGEN_SYSTEM_THREADS_H

#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>

typedef pthread_t Thread;

bool thread_start(Thread *thread, size_t stack_bytes, void *(*run)(void *), void *argument);
void thread_join(Thread thread);

typedef struct Monitor {
    pthread_mutex_t lock;
    pthread_cond_t news;
} Monitor;

void monitor_open(Monitor *monitor);
void monitor_close(Monitor *monitor);
void monitor_enter(Monitor *monitor);
void monitor_leave(Monitor *monitor);
// From inside: leaves until another thread calls monitor_wake, or perhaps less long.
void monitor_wait(Monitor *monitor);
void monitor_wake(Monitor *monitor);

#endif

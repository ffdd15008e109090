#include "system/threads.h"

bool thread_start(Thread *thread, size_t stack_bytes, void *(*run)(void *), void *argument) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_bytes);
    bool has_started = pthread_create(thread, &attributes, run, argument) == 0;
    pthread_attr_destroy(&attributes);
    return has_started;
}

void thread_join(Thread thread) {
    pthread_join(thread, NULL);
}

void monitor_open(Monitor *monitor) {
    pthread_mutex_init(&monitor->lock, NULL);
    pthread_cond_init(&monitor->news, NULL);
}

void monitor_close(Monitor *monitor) {
    pthread_cond_destroy(&monitor->news);
    pthread_mutex_destroy(&monitor->lock);
}

void monitor_enter(Monitor *monitor) {
    pthread_mutex_lock(&monitor->lock);
}

void monitor_leave(Monitor *monitor) {
    pthread_mutex_unlock(&monitor->lock);
}

void monitor_wait(Monitor *monitor) {
    pthread_cond_wait(&monitor->news, &monitor->lock);
}

void monitor_wake(Monitor *monitor) {
    pthread_cond_broadcast(&monitor->news);
}

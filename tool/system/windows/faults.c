#include "system/faults.h"

#include "system/windows/wide.h"

#include <signal.h>

enum { MOST_THREADS = 128, TICKS_A_SECOND = 10000000 };

// No signal comes when time is up, so one thread keeps an eye on the others' clocks.
typedef struct Clock {
    HANDLE thread; // null for a clock that nobody has
    void *work;
    uint64_t deadline;
} Clock;

static FaultHandler *on_fault;
static Clock clocks[MOST_THREADS];
static SRWLOCK clocks_lock = SRWLOCK_INIT;
static HANDLE timekeeper;
static _Thread_local Clock *own_clock;

static uint64_t ticks_used(HANDLE thread) {
    FILETIME other;
    FILETIME user = {0};
    GetThreadTimes(thread, &other, &other, &other, &user);
    return (uint64_t)user.dwHighDateTime << 32U | user.dwLowDateTime;
}

static DWORD WINAPI keep_time(void *unused) {
    (void)unused;
    for (;;) {
        Sleep(1000);
        AcquireSRWLockExclusive(&clocks_lock);
        for (const Clock *clock = clocks; clock < clocks + MOST_THREADS; clock++)
            if (clock->thread && ticks_used(clock->thread) > clock->deadline)
                on_fault(FAULT_TIME, clock->work);
        ReleaseSRWLockExclusive(&clocks_lock);
    }
    return 0;
}

void faults_time(void *work, unsigned seconds) {
    AcquireSRWLockExclusive(&clocks_lock);
    if (!timekeeper)
        timekeeper = CreateThread(NULL, 0, keep_time, NULL, 0, NULL);
    if (own_clock) {
        CloseHandle(own_clock->thread);
        own_clock->thread = NULL;
        own_clock = NULL;
    }
    for (Clock *clock = clocks; work && !own_clock && clock < clocks + MOST_THREADS; clock++)
        own_clock = clock->thread ? NULL : clock;
    if (own_clock)
        *own_clock =
            (Clock){OpenThread(THREAD_QUERY_INFORMATION, FALSE, GetCurrentThreadId()), work,
                    ticks_used(GetCurrentThread()) + (uint64_t)seconds * TICKS_A_SECOND};
    ReleaseSRWLockExclusive(&clocks_lock);
}

// A library that gets no memory looks like any other crash.
static void on_abort(int number) {
    enum { PLENTY = 64 * 1024 * 1024 };
    (void)number;
    // NOLINTNEXTLINE(bugprone-signal-handler): abort calls this as a plain function on Windows.
    bool has_memory = VirtualAlloc(NULL, PLENTY, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
    on_fault(has_memory ? FAULT_CRASH : FAULT_MEMORY, own_clock ? own_clock->work : NULL);
}

static LONG WINAPI on_exception(EXCEPTION_POINTERS *exception) {
    // MinGW's C++ raises its exceptions with this mark, and aborts when it finds one unhandled.
    enum { CPP_MARK = 0x474343, MARK_BITS = 0xffffff };
    if ((exception->ExceptionRecord->ExceptionCode & MARK_BITS) == CPP_MARK)
        return EXCEPTION_CONTINUE_EXECUTION;
    on_abort(0);
    return EXCEPTION_CONTINUE_SEARCH;
}

void faults_catch(FaultHandler *handler, bool with_crashes) {
    on_fault = handler;
    if (with_crashes) {
        SetUnhandledExceptionFilter(on_exception);
        signal(SIGABRT, on_abort); // NOLINT(bugprone-signal-handler): abort makes a plain call here
    }
}

void faults_guard(void (*run)(void *), void *argument) {
    ULONG spare_bytes = 128 * 1024;
    SetThreadStackGuarantee(&spare_bytes);
    run(argument);
}

const char *faults_memory_limit(void) {
    return "";
}

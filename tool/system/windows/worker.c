#include "system/worker.h"

#include "system/windows/wide.h"

#include <stdio.h>
#include <stdlib.h>

// Tells a worker the handles that it inherits: the shared memory, then the pipe.
#define HANDLES_VARIABLE "SHADEGEN_WORKER"

static HANDLE shared;
static SECURITY_ATTRIBUTES inheritable = {sizeof inheritable, NULL, TRUE};

bool worker_is_replay(void) {
    return getenv(HANDLES_VARIABLE) != NULL;
}

static FileHandle inherited(int index) {
    char *numbers = getenv(HANDLES_VARIABLE);
    FileHandle handle = 0;
    for (int i = 0; numbers && i <= index; i++)
        handle = strtoll(numbers, &numbers, 10);
    return handle;
}

void *worker_share(size_t size) {
    shared = worker_is_replay()
                 ? handle_of(inherited(0))
                 : CreateFileMappingW(INVALID_HANDLE_VALUE, &inheritable, PAGE_READWRITE,
                                      (DWORD)(size >> 32U), (DWORD)size, NULL);
    // All that there is: a replay with other inputs would ask for another size.
    return shared ? MapViewOfFile(shared, FILE_MAP_WRITE, 0, 0, 0) : NULL;
}

void worker_unshare(void *memory, size_t size) {
    (void)size;
    UnmapViewOfFile(memory);
    CloseHandle(shared);
}

// The job's handle closes when this process ends, however it ends, and takes the worker along.
static void tie_to_this_process(HANDLE process) {
    static HANDLE job;
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags =
                                                       JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE};
    job = job ? job : CreateJobObjectW(NULL, NULL);
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    AssignProcessToJobObject(job, process);
}

static HANDLE run_again(HANDLE pipe) {
    enum { LONGEST_PATH = 32768 };
    static wchar_t program[LONGEST_PATH];
    char handles[64];
    snprintf(handles, sizeof handles, "%jd %jd", (intmax_t)shared, (intmax_t)pipe);
    SetEnvironmentVariableA(HANDLES_VARIABLE, handles);
    HANDLE nowhere =
        CreateFileW(L"NUL", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                    &inheritable, OPEN_EXISTING, 0, NULL);
    STARTUPINFOW start = {sizeof start, .dwFlags = STARTF_USESTDHANDLES, .hStdInput = nowhere,
                          .hStdOutput = nowhere, .hStdError = nowhere};
    PROCESS_INFORMATION started = {0};
    wchar_t *command = _wcsdup(GetCommandLineW());
    if (command && GetModuleFileNameW(NULL, program, LONGEST_PATH) &&
        CreateProcessW(program, command, NULL, NULL, TRUE, DETACHED_PROCESS, NULL, NULL, &start,
                       &started)) {
        CloseHandle(started.hThread);
        tie_to_this_process(started.hProcess);
    }
    free(command);
    CloseHandle(nowhere);
    SetEnvironmentVariableA(HANDLES_VARIABLE, NULL);
    return started.hProcess;
}

Role worker_start(Worker *worker) {
    enum { PIPE_BYTES = 1 << 16 };
    if (worker_is_replay()) {
        *worker = (Worker){.pipe = inherited(1)};
        return ROLE_WORKER;
    }
    HANDLE reading = NULL;
    HANDLE writing = NULL;
    if (!CreatePipe(&reading, &writing, &inheritable, PIPE_BYTES))
        return ROLE_ALONE;
    SetHandleInformation(reading, HANDLE_FLAG_INHERIT, 0);
    *worker = (Worker){(intptr_t)run_again(writing), (FileHandle)reading};
    CloseHandle(writing);
    if (!worker->process)
        CloseHandle(reading);
    return worker->process ? ROLE_PARENT : ROLE_ALONE;
}

void worker_stop(Worker *worker) {
    HANDLE process = handle_of(worker->process);
    system_close(worker->pipe);
    TerminateProcess(process, 1);
    WaitForSingleObject(process, INFINITE);
    CloseHandle(process);
}

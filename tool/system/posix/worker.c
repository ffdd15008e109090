#include "system/worker.h"

#include "system/compiler.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

bool worker_is_replay(void) {
    return false;
}

void *worker_share(size_t size) {
    void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    return memory == MAP_FAILED ? NULL : memory;
}

void worker_unshare(void *memory, size_t size) {
    munmap(memory, size);
}

Role worker_start(Worker *worker) {
    int ends[2] = {-1, -1};
    pid_t child = pipe(ends) == 0 ? fork() : -1;
    if (child < 0) {
        close(ends[0]);
        close(ends[1]);
        return ROLE_ALONE;
    }
    close(ends[child != 0]);
    *worker = (Worker){child, ends[child == 0]};
    if (child)
        return ROLE_PARENT;
    int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    if (!IS_SANITIZED)
        dup2(nowhere, STDERR_FILENO);
    return ROLE_WORKER;
}

void worker_stop(Worker *worker) {
    close((int)worker->pipe);
    kill((pid_t)worker->process, SIGKILL);
    waitpid((pid_t)worker->process, NULL, 0);
}

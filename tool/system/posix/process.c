#include "system/process.h"

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

char **system_start(int count, char **arguments) {
    // As errors from write(), these get a message and status 3 instead of killing the run.
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    return arguments + (count > 0);
}

const char *system_variable(const char *name) {
    const char *value = getenv(name);
    return value && value[0] ? value : NULL;
}

const char *system_cache_home(const char **below) {
    *below = ".cache";
    return system_variable("HOME");
}

const char *const *system_fonts(void) {
    static const char *const paths[] = {
        "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",   // Debian
        "/usr/share/fonts/dejavu-sans-fonts/DejaVuSans.ttf", // Fedora
        "/usr/share/fonts/TTF/DejaVuSans.ttf",               // Arch
        NULL};
    return paths;
}

long system_process_number(void) {
    return (long)getpid();
}

size_t system_core_count(void) {
    long cores = sysconf(_SC_NPROCESSORS_ONLN);
    return cores > 0 ? (size_t)cores : 1;
}

void process_end(int status) {
    _Exit(status);
}

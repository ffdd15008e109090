#include "system/process.h"

#include "system/names.h"
#include "system/windows/wide.h"

#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#include <stdio.h>
#include <stdlib.h>

// The arguments of main are in a code page that cannot hold every name. What this and
// system_variable return lasts as long as the process.
char **system_start(int count, char **arguments) {
    // Nobody is there to close a dialog.
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    int wide_count = 0;
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), &wide_count);
    char **words = wide ? calloc((size_t)wide_count + 1, sizeof *words) : NULL;
    for (int i = 1; words && i < wide_count; i++)
        words[i - 1] = wide_to_utf8(wide[i]);
    LocalFree(wide);
    return words ? words : arguments + (count > 0);
}

const char *system_variable(const char *name) {
    wchar_t *wide_name = wide_from(name);
    const wchar_t *value = wide_name ? _wgetenv(wide_name) : NULL;
    free(wide_name);
    return value && value[0] ? wide_to_utf8(value) : NULL;
}

const char *system_cache_home(const char **below) {
    *below = "";
    return system_variable("LOCALAPPDATA");
}

const char *const *system_fonts(void) {
    static char segoe[MAX_PATH];
    static const char *const paths[] = {segoe, NULL};
    char folder[MAX_PATH / 2] = "";
    GetWindowsDirectoryA(folder, sizeof folder);
    snprintf(segoe, sizeof segoe, "%s/Fonts/segoeui.ttf", folder);
    system_adopt_path(segoe);
    return paths;
}

long system_process_number(void) {
    return (long)GetCurrentProcessId();
}

size_t system_core_count(void) {
    SYSTEM_INFO about;
    GetSystemInfo(&about);
    return about.dwNumberOfProcessors;
}

// Other threads may be anywhere, so no library may be told to tidy up, as _Exit would have it.
void process_end(int status) {
    TerminateProcess(GetCurrentProcess(), (UINT)status);
    _Exit(status);
}

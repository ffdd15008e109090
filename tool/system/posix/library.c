#include "system/library.h"

#include <dlfcn.h>
#include <string.h>

const char ASSIMP_FILES[] =
    "libassimp.so.5 libassimp.so.6 libassimp.dylib /opt/homebrew/lib/libassimp.dylib";
const char ASSIMP_ADVICE[] = "on Debian, install libassimp5; with Homebrew, assimp";

Library *library_open(const char *file_name) {
    return dlopen(file_name, RTLD_LAZY);
}

AnyFunction *library_function(Library *library, const char *name) {
    void *address = dlsym(library, name);
    AnyFunction *function = NULL;
    memcpy((void *)&function, (const void *)&address, sizeof function);
    return function;
}

#include "system/library.h"

#include "system/windows/wide.h"

const char ASSIMP_FILES[] =
    "assimp-vc143-mt.dll assimp-vc142-mt.dll libassimp-5.dll libassimp-6.dll assimp.dll";
const char ASSIMP_ADVICE[] = "put assimp-vc143-mt.dll, of assimp 5 or 6, beside shadegen.exe";

// Not from the working folder, which may hold anyone's files.
Library *library_open(const char *file_name) {
    return (Library *)(void *)LoadLibraryExA(file_name, NULL, LOAD_LIBRARY_SEARCH_DEFAULT_DIRS);
}

AnyFunction *library_function(Library *library, const char *name) {
    return (AnyFunction *)GetProcAddress((HMODULE)(void *)library, name);
}

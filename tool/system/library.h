// Shared libraries that are loaded only when a command needs them.
#ifndef SHADEGEN_SYSTEM_LIBRARY_H
#define SHADEGEN_SYSTEM_LIBRARY_H

typedef void AnyFunction(void);
typedef struct Library Library;

// Null when it is not installed. It stays loaded.
Library *library_open(const char *file_name);
AnyFunction *library_function(Library *library, const char *name);

// The names that assimp goes by, separated by spaces, and how to get it.
extern const char ASSIMP_FILES[], ASSIMP_ADVICE[];

#endif

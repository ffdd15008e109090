// Unity's headers, which are the user's to have: where they are, and their text once read.
#ifndef SHADEGEN_SHADERLAB_HEADERS_H
#define SHADEGEN_SHADERLAB_HEADERS_H

#include "base/task.h"
#include "hlsl/lexeme.h"
#include "system/threads.h"

// Where the headers of one Unity project are.
typedef struct UnityPlaces {
    const char *root;     // of the project; null outside any
    const char *built_in; // the folder of UnityCG.cginc; null when there is none
    Map packages;         // their folders, by name
    uint32_t version;     // as in UNITY_VERSION
} UnityPlaces;

// Whether Unity keeps a project in this very folder.
bool unity_is_project(Arena *arena, const char *folder);
// The project that `folder` is in; null for none.
const char *unity_project_of(Arena *arena, const char *folder);

// For the files in `folder`. The `given` folders come first. On the main thread.
UnityPlaces unity_places(Arena *arena, const char *folder, const StringList *given);

// Files as lexemes, each read once in a run. Threads share it.
typedef struct HeaderStore {
    Task task;
    Monitor monitor;
    Map by_question, by_path;
} HeaderStore;

typedef struct Header {
    const char *path; // null when it is not found
    Lexemes lexemes;
    bool differs_in_case;
    const char *missing; // if it is Unity's own, what the machine lacks
} Header;

void headers_open(HeaderStore *store);
void headers_close(HeaderStore *store);
const Header *headers_find(HeaderStore *store, const UnityPlaces *places, const char *includer,
                           const char *name);
// Whether headers_find has read this file.
bool headers_have_read(const HeaderStore *store, const char *path);

#define BUILT_IN_HEADERS "the editor's CGIncludes"

#endif

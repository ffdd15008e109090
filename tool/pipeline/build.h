// The `build` command's work: materials in, files out, once or whenever something changes.
#ifndef SHADEGEN_PIPELINE_BUILD_H
#define SHADEGEN_PIPELINE_BUILD_H

#include "pipeline/compiler.h"

// What one material was last built from.
typedef struct Memory {
    DependencyList dependencies;
    StringList outputs; // under --watch
    bool failed;
} Memory;

// What a round leaves for the next, so that only what a change touches is built again.
typedef struct History {
    Arena arena;
    Map materials;         // of Memory, by input
    DependencyList all;    // every file and folder that the round depended on
    DependencyList common; // the templates and the ledger, on which every material depends
    StringList outputs;    // of all materials
    size_t material_count;
    bool has_run;
} History;

// Builds, verifies or lists, as the settings say. `history` starts zeroed and is replaced.
Status build_round(const Settings *settings, Compiler *compiler, History *history);

// Builds again after every change, until the process is stopped.
_Noreturn void build_forever(const Settings *settings, Compiler *compiler);

// Whether another round has anything to do.
bool history_is_outdated(const History *history);

#endif

// An output folder, locked for one run. It writes only what changed, each file whole or not at
// all, and removes what the tool wrote earlier and no longer makes. With --verify it only reports.
#ifndef SHADEGEN_PIPELINE_DESTINATION_H
#define SHADEGEN_PIPELINE_DESTINATION_H

#include "pipeline/ledger.h"
#include "pipeline/settings.h"
#include "system/files.h"

#include <stdatomic.h>

typedef struct Destination {
    Arena arena;
    const Settings *settings;
    const char *absolute, *staging, *journal;
    FileHandle lock;
    bool was_made;
    Hash ledger_hash;
    Ledger before, now;
    Ledger aside;    // of inputs that this run has no need to look at
    bool was_killed; // the run before
    FileTime opened;
    Map written_before; // by path, and a .mat by path and contents too
    Map inputs;         // by signature
    Map shared;         // the outputs that several inputs may make, by path
    atomic_size_t written, unchanged, next_temporary;
    atomic_bool is_broken; // a write failed, so the rest would only fail alike
    size_t removed;
} Destination;

// `destination` must be zeroed. Returns false after reporting; it then needs no closing.
bool destination_open(Destination *destination, Task *task, const Settings *settings);

// Reads the records of the ledger's accounts, but for those whose keys are in `set_aside`, which
// stay as they are. It comes before anything is put.
void destination_begin(Destination *destination, const Map *set_aside);
// A manifest belongs to every run; any other file only to runs with its target.
bool destination_covers(const Destination *destination, const char *path);

// An input is never one of our outputs, whatever the ledger says. On the main thread.
void destination_protect(Destination *destination, const DependencyList *inputs);

// Writes one input's own outputs, on any thread. Returns its account, in the task's memory, or
// null if it could write none.
Account *destination_put(Destination *destination, Task *task, const char *input_path,
                         const char *name, const OutputList *outputs);

// Writes its shared outputs and enters the account, in input order on the main thread.
void destination_enter(Destination *destination, Task *task, Account *account,
                       const OutputList *outputs);

// `roots` are the folders that this run searched.
void destination_close(Destination *destination, Task *task, const StringList *roots);

// The absolute path of an account's input.
const char *destination_source(Arena *arena, const Destination *destination,
                               const Account *account);

// "12 files written, 3 unchanged, 1 removed".
const char *destination_summary(Arena *arena, const Destination *destination);

#endif

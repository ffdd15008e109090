// Compiles each distinct stage once: from memory if it can, else from the cache, else afresh.
#ifndef SHADEGEN_PIPELINE_COMPILER_H
#define SHADEGEN_PIPELINE_COMPILER_H

#include "base/jobs.h"
#include "pipeline/cache.h"
#include "pipeline/settings.h"

typedef struct Ticket {
    StageOrder order;
    Hash key;
    const char *input_path; // of the first material that asked
    Text packed;            // the artifact, once compiler_run has returned
    Arena arena;
} Ticket;

typedef struct Compiler {
    Arena arena, ticket_arena;
    Cache cache;
    Hash versions;
    Map tickets_by_key;
    LIST(Ticket *) tickets;
    size_t done;            // how many of the tickets have their artifact
    atomic_size_t compiled; // how often glslang ran
} Compiler;

// `compiler` must be zeroed.
void compiler_open(Compiler *compiler, const Settings *settings, bool may_write_cache);
void compiler_close(Compiler *compiler);

// The order's text must last until compiler_run returns.
const Ticket *compiler_order(Compiler *compiler, const StageOrder *order, const char *input_path);
void compiler_run(Compiler *compiler, Crew *crew);
// Ends the tickets' lives. Their artifacts stay in memory for later orders, up to a bound.
void compiler_release(Compiler *compiler);

#endif

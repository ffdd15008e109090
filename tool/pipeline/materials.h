// Takes materials from YAML to finished outputs in memory, on all threads. They go in batches,
// so that memory stays level however many there are.
#ifndef SHADEGEN_PIPELINE_MATERIALS_H
#define SHADEGEN_PIPELINE_MATERIALS_H

#include "pipeline/compiler.h"
#include "pipeline/inputs.h"
#include "pipeline/reporter.h"

// The stages of a material's programs, or of its Unity modules, on their way through the compiler.
typedef struct StageSet {
    size_t count; // of pairs
    const StagePair *sources;
    const Ticket **tickets; // two a pair
} StageSet;

typedef struct MaterialJob {
    Task task;
    const Input *input;
    StageSet programs, unity_sets;
    Emitter emitter; // has the outputs, unless the task failed
    void *delivery;  // whatever `deliver` leaves for `finish`
} MaterialJob;

typedef struct MaterialRun {
    const Settings *settings;
    const Templates *templates;
    TargetOptions options;
    Compiler *compiler; // null to learn only the outputs' paths
    Reporter *reporter;
    // Both may be null. `deliver` gets each material that built, on any thread. `finish` then gets
    // every job, failed ones too, in input order on the calling thread.
    void (*deliver)(void *context, MaterialJob *job);
    void (*finish)(void *context, MaterialJob *job);
    void *context;
    const InputList *everything; // the build's materials, if only some of them are run
} MaterialRun;

void materials_run(const MaterialRun *run, const InputList *inputs);

#endif

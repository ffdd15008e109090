// Takes hand-written shaders through checking and conversion, in a process that may crash.
#ifndef SHADEGEN_PIPELINE_SHADERS_H
#define SHADEGEN_PIPELINE_SHADERS_H

#include "pipeline/destination.h"
#include "pipeline/inputs.h"
#include "pipeline/reporter.h"

typedef struct ShaderRun {
    const Settings *settings;
    const Templates *templates;
    Reporter *reporter;
    Destination *destination; // null only checks
    StringList checked;       // afterwards: the files that hold a stage, or could not be read
    Skips skipped;
    size_t programs, converted;
} ShaderRun;

// What it returns in `run` lives in `task`.
void shaders_run(Task *task, ShaderRun *run, const InputList *inputs);

#endif

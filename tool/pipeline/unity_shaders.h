// Takes Unity's .shader and .compute files through checking, on all threads.
#ifndef SHADEGEN_PIPELINE_UNITY_SHADERS_H
#define SHADEGEN_PIPELINE_UNITY_SHADERS_H

#include "pipeline/materials.h"
#include "shaderlab/programs.h"

typedef struct UnityRun {
    Task *task;
    const Settings *settings;
    Reporter *reporter;
    HeaderStore store;
    Map places; // by folder
    StringList *checked;
    Skips *skipped;
} UnityRun;

// Fill in the other fields first.
void unity_run_open(UnityRun *run, const InputList *inputs);
// Forgets that the includes which it read were skipped.
void unity_run_close(UnityRun *run);

void unity_run_files(UnityRun *run, const InputList *inputs);

// Judges a material's own export, and reports at its hooks. On any thread.
LabTally unity_run_export(UnityRun *run, MaterialJob *job);
void unity_run_count(UnityRun *run, const char *path, LabTally tally);

#endif

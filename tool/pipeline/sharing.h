// `unity.shader`: finds the material whose shader another one uses.
#ifndef SHADEGEN_PIPELINE_SHARING_H
#define SHADEGEN_PIPELINE_SHARING_H

#include "pipeline/materials.h"

// Sets the recipe's `unity_owner`, or reports why the two cannot share. `inputs` are the run's.
void sharing_find_owner(Task *task, const MaterialRun *run, const InputList *inputs,
                        const StringList *include_folders, Recipe *recipe);

#endif

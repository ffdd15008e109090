// Turns a hand-written program into the other languages, with a manifest.
#ifndef SHADEGEN_CROSS_CONVERT_H
#define SHADEGEN_CROSS_CONVERT_H

#include "base/contain.h"
#include "cross/lift.h"
#include "target/target.h"

typedef struct Conversion {
    const char *name;
    const Verdicts *stages; // all valid and parsed, in pipeline order
    TargetSet targets;
    const ShaderOptions *options;
    const Templates *templates;
    Steps *steps;
} Conversion;

// The stages that can be converted, parsed. One that is wrong, or that glslang cannot judge, costs
// only itself.
Verdicts convert_choose_stages(Task *task, const Verdicts *verdicts);

// What one target cannot do is reported, and the rest is still made.
OutputList convert_program(Task *task, const Conversion *conversion);

// What the manifest needs to know of one stage.
typedef struct ConvertedStage {
    const Verdict *verdict;
    const LiftedStage *lifted;
    Text glsl;
    Spirv *spirv;
    Reflection reflection;
} ConvertedStage;

typedef LIST(ConvertedStage) ConvertedStages;

Text convert_manifest(Arena *arena, const char *name, const ConvertedStages *stages,
                      const ResourceList *resources, const Lifter *lifter);
const char *convert_entry_point(Arena *arena, const char *name, const Target *target, Stage stage);
bool convert_has_stage(const Target *target, Stage stage);

#endif

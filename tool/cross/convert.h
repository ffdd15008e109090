// Turns a hand-written program into the other languages, with a manifest.
#ifndef SHADEGEN_CROSS_CONVERT_H
#define SHADEGEN_CROSS_CONVERT_H

#include "base/contain.h"
#include "cross/lift.h"
#include "host/fit.h"
#include "target/target.h"

typedef struct Conversion {
    const char *name;
    const Verdicts *stages; // all valid and parsed, in pipeline order
    TargetSet targets;
    const ShaderOptions *options;
    const Templates *templates;
    Steps *steps;
    const Host *host; // null for none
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
    Reflection reflection, fitted; // before and after a host's conventions
} ConvertedStage;

typedef LIST(ConvertedStage) ConvertedStages;

// Gives the stages the host's numbers. `resources` are those of them all, with their slots. Returns
// null after reporting what the host cannot feed.
const Fit *convert_fit(const Lifter *lifter, const Conversion *conversion, ConvertedStages *stages,
                       const ResourceList *resources);

Text convert_manifest(Arena *arena, const char *name, const ConvertedStages *stages,
                      const ResourceList *resources, const Lifter *lifter, const Fit *fit);
const char *convert_entry_point(Arena *arena, const char *name, const Target *target, Stage stage);
bool convert_has_stage(const Target *target, Stage stage);

#endif

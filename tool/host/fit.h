// What a host makes of one material, or of one hand-written program: the same in all its stages.
#ifndef SHADEGEN_HOST_FIT_H
#define SHADEGEN_HOST_FIT_H

#include "host/host.h"

struct Fit {
    const Host *host;
    SemanticStyle semantics;
    ResourceList resources;
    VaryingList inputs;
    Map taken; // the names that GLSL gains at file scope
    Map flags; // the members that the source has as bools, and SPIR-V as uints
};

// fit.c

// `whole` has the resources and the vertex inputs of all the stages.
Fit *fit_material(Arena *arena, const Host *host, const Reflection *whole, SemanticStyle semantics,
                  const Recipe *recipe);
// Only `loose_block` is made loose again, and nothing is renamed.
Fit *fit_program(Arena *arena, const Host *host, const Reflection *whole, const char *loose_block,
                 Map flags);
// One stage, with the host's numbers and names.
Reflection fit_stage(Arena *arena, const Fit *fit, const Reflection *ours, Stage stage);

// A loose uniform, with arrays of structs spelt out: "lights[1].color".
typedef struct Leaf {
    const char *name;
    const Member *member;
    uint32_t offset;
} Leaf;

typedef LIST(Leaf) Leaves;

Leaves fit_leaves(Arena *arena, const Resource *block);
// As GLSL spells it in the loose uniform.
const char *fit_member_type(Arena *arena, const Fit *fit, const Member *member);

// limits.c

// Reports what the host cannot feed in a stage, or gives one number to twice. `material` may be
// null; it supplies better places than `place`.
bool fit_check_stage(Task *task, const Fit *fit, const Reflection *ours, Stage stage,
                     const Material *material, Place place);

// glsl.c

// SPIRV-Cross's GLSL, with loose uniforms and the host's names where it wants them.
Text fit_glsl(Arena *arena, const Fit *fit, Text code, Language language);
// The code of any language, without a #version line if the host writes its own.
Text fit_version(const Fit *fit, Text code);

#endif

// The passes that a material has, and the state that each is drawn with.
#ifndef SHADEGEN_MATERIAL_PASSES_H
#define SHADEGEN_MATERIAL_PASSES_H

#include "material/material.h"

#define PASS_NAMES "base add forward outline depth"

// Factors are named as in the manifest. Both of a pair are null when nothing is blended.
typedef struct RenderState {
    const char *blend[2], *blend_alpha[2];
    bool depth_write;
    const char *cull;
    Compare depth_test;
    float depth_offset[2];
    const Stencil *stencil; // null when it is neither tested nor written
    bool alpha_to_coverage;
} RenderState;

const char *pass_name(Pass pass);
RenderState render_state(Arena *arena, const Material *material, Pass pass);
// "increment_wrap", as the manifest spells it.
const char *stencil_step_name(Arena *arena, StencilStep step);

// Whether a second draw of the object could add light to the first.
bool passes_can_add_light(const Material *material);
// Sets the defaults that follow from other keys, and reports what cannot work together.
void passes_settle(Task *task, Material *material);

#endif

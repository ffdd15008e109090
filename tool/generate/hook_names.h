// The names that hooks declare, and the members that they use. A word alone cannot tell
// `surface.color` from `light.color`, or our `view_matrix` from a variable of the user's.
#ifndef SHADEGEN_GENERATE_HOOK_NAMES_H
#define SHADEGEN_GENERATE_HOOK_NAMES_H

#include "generate/hooks.h"

// Fills the plan's sets of names, and adds the members to each stage's words.
void hook_names_find(Arena *arena, const Material *material, HookPlan *plan);

#endif

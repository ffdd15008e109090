// Which of a material's hooks one stage runs, and what they mention. A shader gets only what is
// used, so these words decide its surface members, inputs, textures and keywords.
#ifndef SHADEGEN_GENERATE_HOOKS_H
#define SHADEGEN_GENERATE_HOOKS_H

#include "material/material.h"

typedef struct StageHooks {
    const MappedText *text[HOOK_COUNT]; // null for one that the stage does not run
    Map words; // also "surface.tangent" and the like, for each member that is surely meant
    bool surface_bends_normal;
    uint32_t may_return; // a bit for each Hook that says `return`, itself or through a macro
} StageHooks;

typedef struct HookPlan {
    StageHooks vertex, fragment;
    Map declared; // every name that any of the hooks gives to something
    Map global;   // those of them that are at file scope
} HookPlan;

// A bit for each Hook.
typedef uint32_t HookSet;

// `common` is cut down to the functions that each stage reaches, so that one which only a pixel
// may run, with discard or dFdx, stays out of the vertex stage.
HookPlan hooks_plan(Arena *arena, const Material *material, HookSet in_vertex, HookSet in_fragment);

static inline bool hooks_mention(const StageHooks *hooks, const char *word) {
    return set_has(&hooks->words, text_of(word));
}

#endif

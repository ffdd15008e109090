// Rewrites a program's GLSL, of any age, as Vulkan GLSL 450, which alone can become SPIR-V. Each
// step edits tokens in place and keeps every line where it was, so errors still find the user's
// line.
#ifndef SHADEGEN_CROSS_LIFT_H
#define SHADEGEN_CROSS_LIFT_H

#include "check/ports.h"
#include "spirv/names.h"
#include "syntax/rewrite.h"

#define GLOBALS_BLOCK "Globals"

// What only the source knows about a member of Globals.
typedef struct Global {
    const char *name, *type;
    NumberList initial; // none when it has no initialiser
} Global;

typedef struct LiftedStage {
    const Verdict *verdict;
    Shader shader; // as it reads after the steps so far
    Rewrite rewrite;
    const Map *words; // of all the program's stages as written
    // What OpenGL can say and SPIR-V cannot.
    bool origin_is_upper_left;
    StringList external_images;
} LiftedStage;

typedef struct Lifter {
    Task *task;
    Arena *arena;
    LIST(LiftedStage) stages; // in pipeline order
    bool pads;                // structs, for the languages that pack them more tightly
    LIST(Global) globals;
    Map flags; // the names of the bools among them, and in their structs
} Lifter;

static inline bool lift_is_opengl(const LiftedStage *stage) {
    return stage->verdict->compilation.dialect == DIALECT_OPENGL;
}

// The stages' verdicts must be parsed. Returns false after reporting.
bool lift_program(Lifter *lifter);

// The steps, in order.
void lift_fixed_function(Lifter *lifter);
void lift_opengl_only(LiftedStage *stage);
void lift_words(LiftedStage *stage);
void lift_block_names(Lifter *lifter);
void lift_samplers(LiftedStage *stage);
bool lift_uniforms(Lifter *lifter);
void lift_padding(Lifter *lifter);
void lift_bindings(Lifter *lifter);
void lift_locations(Lifter *lifter);
void lift_unused_inputs(Lifter *lifter);

// Whether it is a loose uniform that a block can hold.
bool lift_joins_globals(const Declaration *declaration);
// `name`, with a number after it if the program has that name already.
const char *lift_free_name(const LiftedStage *stage, const char *name);
// Adds declarations before the first line of code.
void lift_prepend(LiftedStage *stage, const char *text);
// Gives one variable of a declaration a layout of its own, parting it from any before it. A null
// variable stands for a block as a whole.
void lift_add_layout(LiftedStage *stage, const Declaration *declaration, const Variable *variable,
                     const char *name, uint32_t value);

#endif

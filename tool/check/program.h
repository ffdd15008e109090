// Judges the stages of one hand-written program, and sees that they fit.
#ifndef SHADEGEN_CHECK_PROGRAM_H
#define SHADEGEN_CHECK_PROGRAM_H

#include "base/contain.h"
#include "check/group.h"
#include "check/judge.h"

typedef struct ProgramResult {
    Verdicts verdicts; // of the first variant, in pipeline order; none if the stages do not fit
    uint32_t unjudged; // a bit for each Stage that glslang cannot judge
} ProgramResult;

ProgramResult program_check(Task *task, const ShaderProgram *program, bool is_for_conversion,
                            Steps *steps);

// What `seen` holds for a diagnostic: its place and its message, without any hint.
Text variant_key(Arena *arena, const Remark *remark);
// Keeps those of the task's diagnostics that no earlier variant had, and has them name this one.
void variant_name_news(Task *task, Arena *seen_arena, Map *seen, const StringList *keywords);

// Removes from the task the diagnostics that the program's comments silence.
void program_drop_silenced(Task *task, const ShaderProgram *program);

#endif

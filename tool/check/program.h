// Judges the stages of one hand-written program, and sees that they fit.
#ifndef SHADEGEN_CHECK_PROGRAM_H
#define SHADEGEN_CHECK_PROGRAM_H

#include "base/contain.h"
#include "check/group.h"
#include "check/judge.h"

typedef struct ProgramWork {
    const ShaderOptions *options;
    const StringList *defines;
} ProgramWork;

// Returns a verdict for each stage, in pipeline order, or none if the stages do not fit.
Verdicts program_check(Task *task, const ShaderProgram *program, const ProgramWork *work,
                       Steps *steps);

// Removes from the task the diagnostics that the program's comments silence.
void program_drop_silenced(Task *task, const ShaderProgram *program);

#endif

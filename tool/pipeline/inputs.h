// Turns the paths on the command line into the files to work on.
#ifndef SHADEGEN_PIPELINE_INPUTS_H
#define SHADEGEN_PIPELINE_INPUTS_H

#include "check/skip.h"
#include "pipeline/settings.h"
#include "project/project.h"

typedef enum InputKind {
    INPUT_MATERIAL = 1,
    INPUT_SHADER = 2,
    INPUT_WAVEFRONT = 4,
    INPUT_UNITY = 8
} InputKind;

typedef struct Input {
    InputKind kind;
    const char *path;
    const char *relative; // below the folder on the command line; for a file given there, its name
    bool was_named;       // on the command line, rather than found in a folder
    Scope scope;
} Input;

typedef LIST(Input) InputList;

typedef struct Inputs {
    InputList files;  // in the order given; a folder's are sorted by bytes
    StringList roots; // the folders on the command line
    Skips skipped;
    Projects projects;
} Inputs;

// `kinds` is a set of InputKind. The folders searched become the task's dependencies. A file
// whose project file has errors is left out.
Inputs inputs_find(Task *task, const Settings *settings, uint32_t kinds);

InputList inputs_of_kind(Arena *arena, const InputList *inputs, InputKind kind);

// A material's NAME.
const char *input_name(Arena *arena, const Input *input);

// Reports, and leaves out, materials that would write the same outputs.
InputList inputs_without_clashes(Task *task, const InputList *materials);

#endif

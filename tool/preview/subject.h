// A material as the user wants to see it: with the keywords and values of the command line.
#ifndef SHADEGEN_PREVIEW_SUBJECT_H
#define SHADEGEN_PREVIEW_SUBJECT_H

#include "preview/options.h"
#include "target/target.h"

typedef struct Subject {
    const Emitter *emitter;
    ParameterList members, textures;
    StringList keywords; // the whole set, in the material's order
    float time;
} Subject;

// The command line's wishes. Each applies to the materials that have its name.
typedef struct Wishes {
    Task *task; // takes the errors, which are the call's and not a material's
    const PreviewOptions *options;
    StringList keywords_offered, names_offered;
} Wishes;

Subject subject_make(Wishes *wishes, const Emitter *emitter);
// Once all subjects are made, reports the wishes that none could grant.
void wishes_check(Wishes *wishes);

// Whether a model's part of this name is meant to have it.
bool subject_is_called(const Subject *subject, const char *name);

// What must stand in the scene for its tests to show: a wall in front, or a window in the stencil
// buffer.
typedef enum Prop { PROP_NONE, PROP_WALL, PROP_WINDOW } Prop;
Prop subject_prop(const Subject *subject);

// The number of its program for `pass`; SIZE_MAX when it has none.
size_t subject_program(const Subject *subject, Pass pass);

#endif

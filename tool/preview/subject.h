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

// The number of its program for `pass`; SIZE_MAX when it has none.
size_t subject_program(const Subject *subject, Pass pass);

#endif

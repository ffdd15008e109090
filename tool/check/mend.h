// Rewrites valid code that glslang refuses as code that means the same and that it takes. Every
// line stays where it was.
#ifndef SHADEGEN_CHECK_MEND_H
#define SHADEGEN_CHECK_MEND_H

#include "check/file.h"

typedef struct Mend {
    bool has_changes;
    MappedText text;
    const char *stand_ins; // code to compile before it, in order to judge it and for nothing else
    Place unportable;      // the first thing that other compilers may refuse too
    const char *why;
} Mend;

Mend mend_glsl(Arena *arena, const Unit *unit, bool is_es);
Mend mend_hlsl(Arena *arena, const MappedText *text);

#endif

// Draws materials with their own generated GLSL, in linear light.
#ifndef SHADEGEN_PREVIEW_STUDIO_H
#define SHADEGEN_PREVIEW_STUDIO_H

#include "preview/film.h"
#include "preview/shapes.h"
#include "preview/subject.h"

typedef struct Studio {
    Figure figure;
    Film film;
} Studio;

// Needs a current context, which owns all that the studio makes.
Studio studio_open(const Figure *figure, size_t width, size_t height);
// `cast` has a subject for each part of the figure; one that is null is plain grey, but not all
// are. The picture lives in `arena`. Returns false after reporting in a subject's task.
bool studio_draw(Studio *studio, const Subject *const *cast, Arena *arena, Picture *picture);

#endif

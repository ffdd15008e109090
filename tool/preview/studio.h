// Draws materials with their own generated GLSL, in linear light.
#ifndef SHADEGEN_PREVIEW_STUDIO_H
#define SHADEGEN_PREVIEW_STUDIO_H

#include "picture/picture.h"
#include "preview/subject.h"

typedef struct Studio {
    Shape shape;
    size_t width, height;
    size_t samples; // along each side of a pixel
    size_t index_count;
} Studio;

// Needs a current context, which owns all that the studio makes.
Studio studio_open(Shape shape, size_t width, size_t height);

// The picture lives in `arena`. Returns false after reporting in the subject's task.
bool studio_draw(const Studio *studio, const Subject *subject, Arena *arena, Picture *picture);

#endif

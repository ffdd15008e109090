// Cube maps, from latitude-longitude pictures.
#ifndef SHADEGEN_PREVIEW_CUBE_H
#define SHADEGEN_PREVIEW_CUBE_H

#include "picture/picture.h"

// The six faces, one below the other, in OpenGL's order. A reflection with no image gets a studio
// to mirror.
Picture cube_faces(Task *task, const Parameter *texture);

#endif

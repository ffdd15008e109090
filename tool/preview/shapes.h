// What a preview shows its materials on.
#ifndef SHADEGEN_PREVIEW_SHAPES_H
#define SHADEGEN_PREVIEW_SHAPES_H

#include "model/mesh.h"
#include "preview/options.h"

// A mesh within about 1 of the origin, and how it is turned toward the camera.
typedef struct Figure {
    Mesh mesh;
    float rotation[16];
    float lowest; // once turned
} Figure;

Figure figure_of_shape(Arena *arena, Shape shape);
// Moves and scales the mesh to fit.
Figure figure_of_model(Mesh mesh);
// Four joint weights for each vertex: the second joint's grows with its height.
const float *figure_weights(Arena *arena, const Mesh *mesh);

#endif

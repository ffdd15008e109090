// The shapes that a preview shows, with every vertex input that a material can ask for.
#ifndef SHADEGEN_PREVIEW_MESH_H
#define SHADEGEN_PREVIEW_MESH_H

#include "preview/options.h"

// In the order of the inputs' locations.
typedef struct MeshVertex {
    float position[3], normal[3], uv[2], tangent[4], color[4];
} MeshVertex;

// Triangles that run anticlockwise, within about 1 of the origin.
typedef struct Mesh {
    LIST(MeshVertex) vertices;
    LIST(uint16_t) indices;
} Mesh;

Mesh mesh_make(Arena *arena, Shape shape);

#endif

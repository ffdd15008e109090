// Triangles, with every vertex input that a material can ask for.
#ifndef SHADEGEN_MODEL_MESH_H
#define SHADEGEN_MODEL_MESH_H

#include "base/text.h"

// In the order of the inputs' locations.
typedef struct MeshVertex {
    float position[3], normal[3], uv[2], tangent[4], color[4], uv2[2];
} MeshVertex;

// A run of indices that has one material.
typedef struct MeshPart {
    const char *material;
    size_t first, count;
} MeshPart;

// Triangles that run anticlockwise.
typedef struct Mesh {
    LIST(MeshVertex) vertices;
    LIST(uint32_t) indices;
    LIST(MeshPart) parts;
} Mesh;

#endif

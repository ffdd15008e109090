// The scene's shapes, made in code. Each is one triangle strip.
#ifndef MESHES_H
#define MESHES_H

#include "matrix.h"

#include <epoxy/gl.h>

typedef struct Mesh {
    GLuint array;
    GLsizei vertex_count, instance_count;
} Mesh;

// Turns an outline about the y axis. `profile` gives a radius and a height, as `along` goes from 0
// to 1. Joint n carries the part at height n * joint_spacing.
Mesh mesh_turn(void (*profile)(float along, float point[2]), float joint_spacing);
void mesh_set_instances(Mesh *mesh, const Matrix *places, GLsizei count);
void mesh_draw(const Mesh *mesh);

#endif

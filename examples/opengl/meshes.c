#include "meshes.h"

#include <stddef.h>

enum { RINGS = 64, SECTORS = 32, VERTICES = 2 * RINGS * (SECTORS + 1) };

// The locations of shadegen's vertex inputs never move.
enum { POSITION = 0, NORMAL = 1, JOINTS = 6, WEIGHTS = 7, MODEL = 8 };

typedef struct Vertex {
    float position[3], normal[3], joints[4], weights[4];
} Vertex;

static void upload(const void *data, size_t size) {
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)size, data, GL_STATIC_DRAW);
}

static void feed(GLuint location, GLint width, GLsizei stride, size_t offset) {
    glEnableVertexAttribArray(location);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes an offset for a pointer.
    glVertexAttribPointer(location, width, GL_FLOAT, GL_FALSE, stride, (const void *)offset);
}

Mesh mesh_turn(void (*profile)(float along, float point[2]), float joint_spacing) {
    static Vertex vertices[VERTICES];
    for (int i = 0; i < VERTICES; i++) {
        int ring = i / (2 * SECTORS + 2) + 1 - i % 2;
        int sector = i / 2 % (SECTORS + 1);
        float x = sinf(6.2831853f * (float)sector / SECTORS);
        float z = cosf(6.2831853f * (float)sector / SECTORS);
        float here[2];
        float next[2];
        profile((float)ring / RINGS, here);
        profile((float)ring / RINGS + 0.001f, next);
        float rise = next[1] - here[1];
        float joint = floorf(here[1] / joint_spacing);
        float share = here[1] / joint_spacing - joint;
        vertices[i] = (Vertex){{x * here[0], here[1], z * here[0]},
                               {x * rise, here[0] - next[0], z * rise},
                               {joint, joint + 1},
                               {1 - share, share}};
    }
    Mesh mesh = {0, VERTICES, 1};
    glGenVertexArrays(1, &mesh.array);
    glBindVertexArray(mesh.array);
    upload(vertices, sizeof vertices);
    feed(POSITION, 3, sizeof(Vertex), offsetof(Vertex, position));
    feed(NORMAL, 3, sizeof(Vertex), offsetof(Vertex, normal));
    feed(JOINTS, 4, sizeof(Vertex), offsetof(Vertex, joints));
    feed(WEIGHTS, 4, sizeof(Vertex), offsetof(Vertex, weights));
    return mesh;
}

void mesh_set_instances(Mesh *mesh, const Matrix *places, GLsizei count) {
    glBindVertexArray(mesh->array);
    upload(places, (size_t)count * sizeof *places);
    for (GLuint column = 0; column < 4; column++) {
        feed(MODEL + column, 4, sizeof *places, column * sizeof(float[4]));
        glVertexAttribDivisor(MODEL + column, 1);
    }
    mesh->instance_count = count;
}

void mesh_draw(const Mesh *mesh) {
    glBindVertexArray(mesh->array);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, mesh->vertex_count, mesh->instance_count);
}

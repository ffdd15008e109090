#include "preview/shapes.h"

#include "base/number.h"

#include <math.h>

// A point of one face of a shape. The tangent follows u, and normal x tangent follows v.
typedef MeshVertex PointFunction(size_t face, float u, float v);

typedef struct Grid {
    PointFunction *point;
    size_t faces, columns, rows;
} Grid;

static const float TURN = 6.2831853f;

// The seam, at u = 0, faces away from the camera.
static MeshVertex on_ring(float u, float latitude, float ring_radius, float tube_radius) {
    float x = -sine(TURN * u);
    float z = -cosine(TURN * u);
    float out = cosine(latitude);
    float up = sine(latitude);
    float radius = ring_radius + tube_radius * out;
    return (MeshVertex){.position = {x * radius, up * tube_radius, z * radius},
                        .normal = {x * out, up, z * out},
                        .tangent = {z, 0, -x, 1}};
}

static MeshVertex on_sphere(size_t face, float u, float v) {
    (void)face;
    return on_ring(u, TURN / 2 * (v - 0.5f), 0, 1);
}

static MeshVertex on_torus(size_t face, float u, float v) {
    (void)face;
    return on_ring(u, TURN * (v - 0.5f), 0.72f, 0.32f);
}

static MeshVertex on_plane(size_t face, float u, float v) {
    (void)face;
    return (MeshVertex){.position = {2 * u - 1, 1.4f * (v - 0.5f), 0},
                        .normal = {0, 0, 1},
                        .tangent = {1, 0, 0, 1}};
}

static MeshVertex on_cube(size_t face, float u, float v) {
    // Each face's directions outward, along u and along v.
    static const float axes[6][3][3] = {
        {{0, 0, 1}, {1, 0, 0}, {0, 1, 0}},  {{0, 0, -1}, {-1, 0, 0}, {0, 1, 0}},
        {{1, 0, 0}, {0, 0, -1}, {0, 1, 0}}, {{-1, 0, 0}, {0, 0, 1}, {0, 1, 0}},
        {{0, 1, 0}, {1, 0, 0}, {0, 0, -1}}, {{0, -1, 0}, {1, 0, 0}, {0, 0, 1}},
    };
    MeshVertex vertex = {.tangent[3] = 1};
    for (size_t i = 0; i < 3; i++) {
        vertex.normal[i] = axes[face][0][i];
        vertex.tangent[i] = axes[face][1][i];
        vertex.position[i] = 0.66f * (axes[face][0][i] + (2 * u - 1) * axes[face][1][i] +
                                      (2 * v - 1) * axes[face][2][i]);
    }
    return vertex;
}

// Flat shapes are divided too, for vertex hooks and Gouraud shading.
static const Grid GRIDS[SHAPE_COUNT] = {
    [SHAPE_SPHERE] = {on_sphere, 1, 64, 32},
    [SHAPE_CUBE] = {on_cube, 6, 8, 8},
    [SHAPE_PLANE] = {on_plane, 1, 64, 16},
    [SHAPE_TORUS] = {on_torus, 1, 64, 24},
};

static void add_vertex(Arena *arena, Mesh *mesh, MeshVertex vertex, float u, float v) {
    vertex.uv[0] = vertex.uv2[0] = u;
    vertex.uv[1] = vertex.uv2[1] = v;
    for (size_t i = 0; i < 3; i++)
        vertex.color[i] = 0.6f + 0.4f * vertex.normal[i];
    vertex.color[3] = 1;
    PUSH(arena, mesh->vertices, vertex);
}

static void add_face(Arena *arena, Mesh *mesh, const Grid *grid, size_t face) {
    for (size_t row = 0; row <= grid->rows; row++) {
        for (size_t column = 0; column <= grid->columns; column++) {
            size_t here = mesh->vertices.count;
            size_t below = here - grid->columns - 1;
            const size_t corners[] = {below - 1, below, here, below - 1, here, here - 1};
            for (size_t i = 0; row && column && i < COUNT_OF(corners); i++)
                PUSH(arena, mesh->indices, (uint32_t)corners[i]);
            float u = (float)column / (float)grid->columns;
            float v = (float)row / (float)grid->rows;
            add_vertex(arena, mesh, grid->point(face, u, v), u, v);
        }
    }
}

static Figure turned(Mesh mesh, float yaw, float tilt) {
    float yaw_sin = sine(yaw);
    float yaw_cos = cosine(yaw);
    float tilt_sin = sine(tilt);
    float tilt_cos = cosine(tilt);
    // clang-format off
    Figure figure = {mesh, {
        yaw_cos, tilt_sin * yaw_sin,  -tilt_cos * yaw_sin, 0,
        0,       tilt_cos,            tilt_sin,            0,
        yaw_sin, -tilt_sin * yaw_cos, tilt_cos * yaw_cos,  0,
        0,       0,                   0,                   1,
    }};
    // clang-format on
    const float *up = figure.rotation + 1;
    EACH(const MeshVertex, vertex, mesh.vertices)
        figure.lowest =
            fminf(figure.lowest, up[0] * vertex->position[0] + up[4] * vertex->position[1] +
                                     up[8] * vertex->position[2]);
    return figure;
}

Figure figure_of_shape(Arena *arena, Shape shape) {
    static const float yaws[SHAPE_COUNT] = {[SHAPE_CUBE] = 0.9f, [SHAPE_PLANE] = -0.3f};
    static const float tilts[SHAPE_COUNT] = {
        [SHAPE_CUBE] = 0.2f, [SHAPE_PLANE] = -0.3f, [SHAPE_TORUS] = 0.6f};
    Mesh mesh = {0};
    for (size_t face = 0; face < GRIDS[shape].faces; face++)
        add_face(arena, &mesh, &GRIDS[shape], face);
    PUSH(arena, mesh.parts, (MeshPart){"", 0, mesh.indices.count});
    return turned(mesh, yaws[shape], tilts[shape]);
}

Figure figure_of_model(Mesh mesh) {
    for (size_t axis = 0; axis < 3; axis++) {
        float least = INFINITY;
        float most = -INFINITY;
        EACH(const MeshVertex, vertex, mesh.vertices) {
            least = fminf(least, vertex->position[axis]);
            most = fmaxf(most, vertex->position[axis]);
        }
        EACH(MeshVertex, vertex, mesh.vertices)
            vertex->position[axis] -= least / 2 + most / 2;
    }
    float radius = 1e-30f;
    EACH(const MeshVertex, vertex, mesh.vertices)
        radius = fmaxf(
            radius, hypotf(hypotf(vertex->position[0], vertex->position[1]), vertex->position[2]));
    EACH(MeshVertex, vertex, mesh.vertices)
        for (size_t axis = 0; axis < 3; axis++)
            vertex->position[axis] *= 1.15f / radius;
    return turned(mesh, -0.5f, 0);
}

const float *figure_weights(Arena *arena, const Mesh *mesh) {
    float *weights = NEW_ARRAY(arena, float, 4 * mesh->vertices.count);
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        weights[4 * i + 1] = fminf(fmaxf(mesh->vertices.items[i].position[1] + 0.2f, 0), 1);
        weights[4 * i] = 1 - weights[4 * i + 1];
    }
    return weights;
}

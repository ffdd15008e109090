// Which point of a triangle each pixel shows. It serves C and C++.
#ifndef SHADEGEN_TESTS_RASTER_H
#define SHADEGEN_TESTS_RASTER_H

#include <stdbool.h>

enum { SIDE = 64, VERTEX_FLOATS = 42, LAYERS = 9 };

typedef struct Hit {
    float weights[3]; // of the corners, corrected for perspective
    float inside;     // the least weight: negative outside the triangle
    float depth;
    bool is_front;
} Hit;

// `clip` holds the three corners' clip-space positions; row 0 is at y = -1. It divides by no
// corner's w, so a corner may lie behind the camera.
static inline Hit raster_hit(const float *clip, int column, int row) {
    float x[3];
    float y[3];
    for (int i = 0; i < 3; i++) {
        const float *corner = &clip[(long)i * 4];
        x[i] = corner[0] - corner[3] * (((float)column + 0.5f) * 2 / (float)SIDE - 1);
        y[i] = corner[1] - corner[3] * (((float)row + 0.5f) * 2 / (float)SIDE - 1);
    }
    Hit hit = {{0, 0, 0}, 1, 0, false};
    float sum = 0;
    float volume = 0;
    for (int i = 0; i < 3; i++) {
        hit.weights[i] = x[(i + 1) % 3] * y[(i + 2) % 3] - x[(i + 2) % 3] * y[(i + 1) % 3];
        sum += hit.weights[i];
        volume += hit.weights[i] * clip[i * 4 + 3];
    }
    for (int i = 0; i < 3; i++) {
        hit.depth += hit.weights[i] * clip[i * 4 + 2] / volume;
        hit.weights[i] /= sum;
        hit.inside = __builtin_fminf(hit.inside, hit.weights[i]);
    }
    hit.inside = volume / sum > 0 && hit.depth >= 0 && hit.depth <= 1 ? hit.inside : -1;
    hit.is_front = volume > 0;
    return hit;
}

#endif

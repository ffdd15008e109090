// Which point of a triangle each pixel shows. It serves C and C++.
#ifndef SHADEGEN_TESTS_RASTER_H
#define SHADEGEN_TESTS_RASTER_H

#include <stdbool.h>

enum { SIDE = 64, VERTEX_FLOATS = 16 };

typedef struct Hit {
    float weights[3]; // of the corners, corrected for perspective
    float inside;     // the least weight on the screen: negative outside the triangle
    bool is_front;
} Hit;

// `clip` holds the three corners' clip-space positions; row 0 is at y = -1.
static inline Hit raster_hit(const float *clip, int column, int row) {
    float x[3];
    float y[3];
    for (int i = 0; i < 3; i++) {
        const float *corner = &clip[(long)i * 4];
        x[i] = (corner[0] / corner[3] + 1) * (float)SIDE / 2 - ((float)column + 0.5f);
        y[i] = (corner[1] / corner[3] + 1) * (float)SIDE / 2 - ((float)row + 0.5f);
    }
    Hit hit = {{0, 0, 0}, 1, false};
    float area = 0;
    for (int i = 0; i < 3; i++) {
        hit.weights[i] = x[(i + 1) % 3] * y[(i + 2) % 3] - x[(i + 2) % 3] * y[(i + 1) % 3];
        area += hit.weights[i];
    }
    float sum = 0;
    for (int i = 0; i < 3; i++) {
        hit.inside = __builtin_fminf(hit.inside, hit.weights[i] / area);
        hit.weights[i] /= clip[i * 4 + 3];
        sum += hit.weights[i];
    }
    for (int i = 0; i < 3; i++)
        hit.weights[i] /= sum;
    hit.is_front = area > 0;
    return hit;
}

#endif

// Just enough vector arithmetic for the reference.
#ifndef SHADEGEN_TESTS_VECTORS_H
#define SHADEGEN_TESTS_VECTORS_H

#include <math.h>

typedef struct Vec {
    double x, y, z;
} Vec;

static inline Vec vec(const double *numbers) {
    return (Vec){numbers[0], numbers[1], numbers[2]};
}

static inline Vec all(double value) {
    return (Vec){value, value, value};
}

static inline Vec plus(Vec a, Vec b) {
    return (Vec){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline Vec times(Vec a, Vec b) {
    return (Vec){a.x * b.x, a.y * b.y, a.z * b.z};
}

static inline Vec scaled(Vec a, double by) {
    return times(a, all(by));
}

static inline Vec minus(Vec a, Vec b) {
    return plus(a, scaled(b, -1));
}

static inline Vec mix(Vec a, Vec b, double share) {
    return plus(scaled(a, 1 - share), scaled(b, share));
}

static inline double dot(Vec a, Vec b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline Vec cross(Vec a, Vec b) {
    return (Vec){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline Vec unit(Vec a) {
    return scaled(a, 1 / sqrt(dot(a, a)));
}

static inline double saturate(double value) {
    return fmin(fmax(value, 0), 1);
}

// One row of a column-major 4 by 4 matrix, applied to (v, w).
static inline double row_times(const double *matrix, int row, Vec v, double w) {
    return matrix[row] * v.x + matrix[4 + row] * v.y + matrix[8 + row] * v.z + matrix[12 + row] * w;
}

static inline Vec transformed(const double *matrix, Vec v, double w) {
    return (Vec){row_times(matrix, 0, v, w), row_times(matrix, 1, v, w),
                 row_times(matrix, 2, v, w)};
}

#endif

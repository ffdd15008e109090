// Column-major matrices, for OpenGL's clip space.
#ifndef MATRIX_H
#define MATRIX_H

#include <math.h>

typedef struct Matrix {
    float at[16];
} Matrix;

static inline Matrix times(Matrix a, Matrix b) {
    Matrix product = {{0}};
    for (int i = 0; i < 16; i++)
        for (int k = 0; k < 4; k++)
            product.at[i] += a.at[4 * k + i % 4] * b.at[i - i % 4 + k];
    return product;
}

static inline Matrix moved(float x, float y, float z) {
    return (Matrix){{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1}};
}

static inline Matrix scaled(float x, float y, float z) {
    return (Matrix){{[0] = x, [5] = y, [10] = z, [15] = 1}};
}

typedef enum Axis { X, Y, Z } Axis;

static inline Matrix turned(Axis axis, float angle) {
    Matrix turn = moved(0, 0, 0);
    unsigned from = (axis + 1) % 3;
    unsigned to = (axis + 2) % 3;
    turn.at[4 * from + from] = turn.at[4 * to + to] = cosf(angle);
    turn.at[4 * from + to] = sinf(angle);
    turn.at[4 * to + from] = -sinf(angle);
    return turn;
}

// Depth runs from 0.1 to infinity.
static inline Matrix perspective(float zoom, float aspect) {
    return (Matrix){{[0] = zoom / aspect, [5] = zoom, [10] = -1, [11] = -1, [14] = -0.2f}};
}

#endif

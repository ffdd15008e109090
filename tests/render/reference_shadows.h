// The reference's shadow maps: drawn as the depth pass would, and read as hardware does.
#ifndef SHADEGEN_TESTS_REFERENCE_SHADOWS_H
#define SHADEGEN_TESTS_REFERENCE_SHADOWS_H

#include "reference_surface.h"

typedef struct Depth {
    double nearness; // one less the depth, so that an untouched texel is as far as can be
    bool is_on_edge;
} Depth;

static Depth shadow_map[LAYERS][SIDE * SIDE];

static inline void cast_shadow(const double *vertices, size_t layer) {
    Triangle triangle = make_triangle(vertices, setting("shadow_cameras")->numbers + 16 * layer,
                                      vector("caster_shift"));
    for (int i = 0; i < SIDE * SIDE; i++) {
        Hit hit = raster_hit(triangle.clip, i % SIDE, i / SIDE);
        Depth *texel = &shadow_map[layer][i];
        Surface surface;
        texel->is_on_edge |= fabsf(hit.inside) < 0.012f;
        if (hit.inside >= 0 && !is_culled(&hit) && make_surface(&triangle, &hit, false, &surface))
            texel->nearness = fmax(texel->nearness, 1 - (double)hit.depth);
    }
}

static inline double compare_depth(size_t layer, double x, double y, double depth) {
    double sum = 0;
    for (long row = (long)floor(y); row < (long)floor(y) + 2; row++) {
        for (long column = (long)floor(x); column < (long)floor(x) + 2; column++) {
            double within = fmin(fmax((double)row, 0), SIDE - 1) * SIDE +
                            fmin(fmax((double)column, 0), SIDE - 1);
            const Depth *texel = &shadow_map[layer][(size_t)within];
            is_doubtful |= texel->is_on_edge || fabs(1 - texel->nearness - depth) < 5e-4;
            sum += (1 - fabs(x - (double)column)) * (1 - fabs(y - (double)row)) *
                   (depth <= 1 - texel->nearness);
        }
    }
    return sum;
}

static inline double shadow_at(const Surface *surface, size_t first, size_t count) {
    Vec position = plus(surface->position, scaled(surface->facing, number("shadow_offset")));
    for (size_t layer = first; layer < first + count && is("features", "shadows"); layer++) {
        const double *camera = setting("shadow_cameras")->numbers + 16 * layer;
        double w = row_times(camera, 3, position, 1);
        Vec at = scaled(transformed(camera, position, 1), 1 / w);
        double reach = fmax(fabs(at.x), fabs(at.y));
        is_doubtful |= fabs(reach - 1) < 2e-3;
        if (w > 0 && reach <= 1 && at.z >= 0 && at.z <= 1)
            return compare_depth(layer, (at.x + 1) * SIDE / 2 - 0.5, (at.y + 1) * SIDE / 2 - 0.5,
                                 at.z);
    }
    return 1;
}

#endif

// Rasterises a job with stage functions that metal.py has wrapped, and writes the pixels.
#pragma once
#include "job.h"

#include <metal_stdlib>
#include <string.h>

enum { SLOTS = 16 };

struct Slots {
    metal::float4 at[SLOTS];
};

struct Program {
    metal::float4 (*vert)(const Draw &, const Slots &in, Slots &out);
    metal::float4 (*frag)(const Draw &, const Slots &in, bool is_front);
};

inline float shadow_map[LAYERS][SIDE * SIDE];

inline const void *bound(const Draw &draw, uint32_t kind, uint32_t slot) {
    for (uint32_t i = 0; i < draw.binding_count; i++)
        if (draw.bindings[i].kind == kind && draw.bindings[i].slot == slot)
            return draw.bindings[i].shape == SHADOW_MAP ? shadow_map
                                                        : draw.bindings[i].contents.data;
    __builtin_trap();
}

inline void shade(const Draw &draw, const Program &program, const float *clip, const Slots *corners,
                  int x, int y, metal::float4 &target) {
    Hit hit = raster_hit(clip, x, y);
    if (hit.inside < 0 || draw.cull == (hit.is_front ? CULL_FRONT : CULL_BACK))
        return;
    metal::float4 color;
    for (int lane = 0; lane < 3; lane++) {
        hit = raster_hit(clip, x + (lane == 0), y + (lane == 1));
        Slots in = {};
        for (int i = 0; i < 3 * SLOTS; i++)
            in.at[i / 3] += corners[i % 3].at[i / 3] * hit.weights[i % 3];
        metal::this_pixel.lane = lane;
        metal::this_pixel.taken = 0;
        metal::this_pixel.is_discarded = false;
        color = program.frag(draw, in, hit.is_front);
    }
    if (metal::this_pixel.is_discarded)
        return;
    if (draw.layer < LAYERS)
        shadow_map[draw.layer][y * SIDE + x] =
            metal::min(shadow_map[draw.layer][y * SIDE + x], hit.depth);
    for (int i = 0; i < 4 && draw.layer == LAYERS; i++) {
        const float factors[] = {0, 1, color.w, 1 - color.w, target[i]};
        target[i] = color[i] * factors[draw.factors[i / 3 * 2]] +
                    target[i] * factors[draw.factors[i / 3 * 2 + 1]];
    }
}

// There is one program a draw. Where triangles overlap, the picture is not compared.
inline int draw_job(const Program *programs) {
    static Job job;
    static metal::float4 pixels[SIDE * SIDE];
    if (!job_read(&job))
        return 1;
    for (metal::float4 &target : pixels)
        memcpy(&target, job.background.data, sizeof target);
    for (int i = 0; i < LAYERS * SIDE * SIDE; i++)
        shadow_map[i / (SIDE * SIDE)][i % (SIDE * SIDE)] = 1;
    const float *mesh = static_cast<const float *>(job.mesh.data);
    for (uint32_t d = 0; d < job.draw_count; d++) {
        for (uint32_t first = 0; first < job.mesh.size / (4 * VERTEX_FLOATS); first += 3) {
            metal::float4 clip[3];
            Slots corners[3] = {};
            for (uint32_t i = 0; i < 3; i++) {
                Slots in = {};
                for (uint32_t a = 0; a < ATTRIBUTES; a++)
                    memcpy(&in.at[a], mesh + (first + i) * VERTEX_FLOATS + ATTRIBUTE_STARTS[a],
                           4 * ATTRIBUTE_WIDTHS[a]);
                clip[i] = programs[d].vert(job.draws[d], in, corners[i]);
            }
            for (int i = 0; i < SIDE * SIDE; i++)
                shade(job.draws[d], programs[d], reinterpret_cast<float *>(clip), corners, i % SIDE,
                      i / SIDE, pixels[i]);
        }
    }
    return fwrite(pixels, sizeof pixels, 1, stdout) != 1;
}

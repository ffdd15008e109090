// A list of draws, as draws.py packs it for the Vulkan, Metal and Direct3D hosts, in C or C++.
#ifndef SHADEGEN_TESTS_JOB_H
#define SHADEGEN_TESTS_JOB_H

#include "raster.h"

#include <stdint.h>
#include <stdio.h>

enum {
    MOST_DRAWS = 16,
    MOST_BINDINGS = 48,
    ATTRIBUTES = 12,
    TEXELS = 8,
    CUBE_TEXELS = 16,
    MOST_WORDS = 1 << 20
};
enum { BLOCK, TEXTURE_AND_SAMPLER, TEXTURE, SAMPLER, STORAGE };
enum { CULL_NONE, CULL_FRONT, CULL_BACK };
enum { ZERO, ONE, SOURCE_ALPHA, ONE_MINUS_SOURCE_ALPHA, DESTINATION_COLOR };
enum { FLAT, CUBE, SHADOW_MAP };

static const uint32_t ATTRIBUTE_WIDTHS[ATTRIBUTES] = {3, 3, 2, 4, 4, 2, 4, 4, 4, 4, 4, 4};
static const uint32_t ATTRIBUTE_STARTS[ATTRIBUTES] = {0, 3, 6, 8, 12, 16, 18, 22, 26, 30, 34, 38};

typedef struct Blob {
    const void *data;
    uint32_t size;
} Blob;

typedef struct Binding {
    uint32_t kind, slot, shape;
    Blob contents;
} Binding;

typedef struct Draw {
    uint32_t layer; // of the shadow map; LAYERS for the picture, whose draws come last
    uint32_t cull, depth_write, factors[4];
    uint32_t input_count, inputs[16][2]; // a location, and the attribute that feeds it
    Blob stages[2];
    uint32_t binding_count;
    Binding bindings[MOST_BINDINGS];
} Draw;

typedef struct Job {
    Blob background, mesh;
    uint32_t draw_count;
    Draw draws[MOST_DRAWS];
} Job;

// Each blob starts on 16 bytes, as a Metal struct needs.
static inline Blob job_blob(const uint32_t *words, size_t *at) {
    uint32_t size = words[(*at)++];
    *at = (*at + 3) / 4 * 4;
    Blob blob = {words + *at, size};
    *at += (size + 3) / 4;
    return blob;
}

static inline bool job_read(Job *job) {
    static uint32_t words[MOST_WORDS] __attribute__((aligned(16)));
    size_t count = fread(words, sizeof *words, MOST_WORDS, stdin);
    size_t at = 0;
    job->background = job_blob(words, &at);
    job->mesh = job_blob(words, &at);
    job->draw_count = words[at++];
    for (Draw *draw = job->draws; draw < job->draws + job->draw_count; draw++) {
        draw->layer = words[at++];
        draw->cull = words[at++];
        draw->depth_write = words[at++];
        for (size_t i = 0; i < 4; i++)
            draw->factors[i] = words[at++];
        draw->input_count = words[at++];
        for (size_t i = 0; i < (size_t)2 * draw->input_count; i++)
            draw->inputs[i / 2][i % 2] = words[at++];
        draw->stages[0] = job_blob(words, &at);
        draw->stages[1] = job_blob(words, &at);
        draw->binding_count = words[at++];
        for (Binding *one = draw->bindings; one < draw->bindings + draw->binding_count; one++) {
            one->kind = words[at++];
            one->slot = words[at++];
            one->shape = words[at++];
            one->contents = job_blob(words, &at);
        }
    }
    return at == count;
}

#endif

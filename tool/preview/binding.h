// Hands OpenGL one material's programs, uniforms and textures, as any host would.
#ifndef SHADEGEN_PREVIEW_BINDING_H
#define SHADEGEN_PREVIEW_BINDING_H

#include "preview/scene.h"
#include "preview/subject.h"

// Makes the program current, and deletes the one that was. Returns false after reporting at
// `place`.
bool bind_program(Task *task, Place place, Text vertex, Text fragment);
void bind_state(const RenderState *state);

typedef struct BlockValues {
    const Uniforms *scene, *material;
    const Uniforms *lights; // a `Light` block takes the first
    size_t light_count;
} BlockValues;

// Fills every block from the uniforms that have its members' names.
void bind_blocks(Arena *arena, const ResourceList *resources, const BlockValues *values);
// Sets a loose uniform of the current program.
void bind_uniform(const char *name, const float *values, size_t count);
void bind_textures(const Subject *subject);

#endif

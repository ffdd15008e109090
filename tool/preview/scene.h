// The camera and lights of every preview. The gallery's script is handed the same numbers.
#ifndef SHADEGEN_PREVIEW_SCENE_H
#define SHADEGEN_PREVIEW_SCENE_H

#include "material/material.h"
#include "preview/options.h"
#include "preview/shapes.h"

enum { SCENE_LIGHTS = 3, SCENE_INSTANCES = 3, SHADOW_MAP_SIDE = 1024 };

// Above a floor the figure is smaller, to leave room for its shadow.
extern const float SCALE_ON_FLOOR;
// Where the copies of an instanced figure stand.
extern const float INSTANCE_MATRICES[SCENE_INSTANCES][16];

// Numbers for the block member of this name.
typedef struct Uniform {
    const char *name;
    const float *values;
    size_t count;
    bool is_whole;
} Uniform;

typedef LIST(Uniform) Uniforms;

// It circles the origin. Angles are in radians.
typedef struct Camera {
    float pitch, distance;
    float zoom; // the cotangent of half the narrower field of view
    float near_plane, far_plane;
} Camera;

extern const Camera SCENE_CAMERA;

const Uniform *uniforms_find(const Uniforms *uniforms, Text name);
// Copies the values.
void uniforms_add(Arena *arena, Uniforms *uniforms, Uniform uniform);

// Each adds the members of one block, with linear colours.
void scene_add_frame(Arena *arena, Uniforms *uniforms, float width, float height, float time);
void scene_add_object(Arena *arena, Uniforms *uniforms, const Figure *figure, float scale);
// The view_projection with which the key light's shadow map is drawn.
Uniform scene_shadow_camera(Arena *arena);
// Whatever the attenuation, a light is as bright when it reaches the shape.
void scene_add_light(Arena *arena, Uniforms *uniforms, size_t light, Attenuation attenuation);

const char *scene_light_name(size_t light);

#endif

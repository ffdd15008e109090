// What one pass of a material computes, and where. Every decision about a shader's shape is made
// here; the templates only spell it out.
#ifndef SHADEGEN_GENERATE_FEATURES_H
#define SHADEGEN_GENERATE_FEATURES_H

#include "generate/hooks.h"

// Each list of names is in the order of its bits.
#define SURFACE_MEMBERS "position normal view uv albedo alpha specular shininess emission"
enum {
    SURFACE_POSITION = 1 << 0,
    SURFACE_NORMAL = 1 << 1,
    SURFACE_VIEW = 1 << 2,
    SURFACE_UV = 1 << 3,
    SURFACE_ALBEDO = 1 << 4,
    SURFACE_ALPHA = 1 << 5,
    SURFACE_SPECULAR = 1 << 6,
    SURFACE_SHININESS = 1 << 7,
    SURFACE_EMISSION = 1 << 8,
};

// A vertex input's location is its bit's number.
#define ATTRIBUTES "position normal uv tangent color"
enum {
    ATTRIBUTE_POSITION = 1 << 0,
    ATTRIBUTE_NORMAL = 1 << 1,
    ATTRIBUTE_UV = 1 << 2,
    ATTRIBUTE_TANGENT = 1 << 3,
    ATTRIBUTE_COLOR = 1 << 4,
};

// Light added up at a vertex: the parts that the pixel multiplies by albedo, by specular, and by
// nothing.
#define SUMS "diffuse specular extra"
enum { SUM_DIFFUSE = 1 << 0, SUM_SPECULAR = 1 << 1, SUM_EXTRA = 1 << 2 };

#define TEXTURE_SLOTS "diffuse specular emission normal"
enum {
    TEXTURE_DIFFUSE = 1 << 0,
    TEXTURE_SPECULAR = 1 << 1,
    TEXTURE_EMISSION = 1 << 2,
    TEXTURE_NORMAL = 1 << 3
};

typedef struct Features {
    const HookPlan *hooks;
    Pass pass;
    bool for_unity; // the engine-free functions alone, for all of Unity's passes at once
    bool ambient, emission, direct, diffuse, specular, light_hook;
    bool ambient_varies; // with the normal
    bool direct_at_pixels, direct_at_vertices, ambient_at_vertices;
    uint32_t pixel_surface, vertex_surface; // SURFACE_ bits
    uint32_t inputs, interpolated;          // ATTRIBUTE_ bits
    uint32_t sums, textures;
} Features;

// Whether lights reach the material at all.
bool features_has_direct_light(const Material *material);
// Whether Unity's unimportant lights can be added up at the vertices without changing the look.
bool features_allow_vertex_lights(const Material *material);

HookPlan features_plan_hooks(Arena *arena, const Material *material, bool for_unity);
Features features_of(const Material *material, const HookPlan *hooks, Pass pass, bool for_unity);

#endif

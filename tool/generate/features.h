// What one pass of a material computes, and where. Every decision about a shader's shape is made
// here; the templates only spell it out.
#ifndef SHADEGEN_GENERATE_FEATURES_H
#define SHADEGEN_GENERATE_FEATURES_H

#include "generate/hooks.h"

// Each list of names is in the order of its bits.
// A hook gets one of the first by saying its name at all, and one of the others by using it.
#define SURFACE_WORDS "position normal view uv albedo alpha specular shininess emission"
#define SURFACE_EXTRAS "occlusion color uv2 tangent bitangent object_position screen_uv"
#define SURFACE_MEMBERS SURFACE_WORDS " " SURFACE_EXTRAS " shadow_position"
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
    SURFACE_OCCLUSION = 1 << 9,
    SURFACE_COLOR = 1 << 10,
    SURFACE_UV2 = 1 << 11,
    SURFACE_TANGENT = 1 << 12,
    SURFACE_BITANGENT = 1 << 13,
    SURFACE_OBJECT_POSITION = 1 << 14,
    SURFACE_SCREEN_UV = 1 << 15,
    SURFACE_SHADOW_POSITION = 1 << 16,
    SURFACE_FRAME = SURFACE_TANGENT | SURFACE_BITANGENT,
};

// A vertex input's location is its bit's number.
#define ATTRIBUTES "position normal uv tangent color uv2 joints weights model"
enum {
    ATTRIBUTE_POSITION = 1 << 0,
    ATTRIBUTE_NORMAL = 1 << 1,
    ATTRIBUTE_UV = 1 << 2,
    ATTRIBUTE_TANGENT = 1 << 3,
    ATTRIBUTE_COLOR = 1 << 4,
    ATTRIBUTE_UV2 = 1 << 5,
    ATTRIBUTE_JOINTS = 1 << 6,
    ATTRIBUTE_WEIGHTS = 1 << 7,
    ATTRIBUTE_MODEL = 1 << 8,
};

// Light added up at a vertex: the parts that the pixel multiplies by albedo, by specular, and by
// nothing.
#define SUMS "diffuse specular extra"
enum { SUM_DIFFUSE = 1 << 0, SUM_SPECULAR = 1 << 1, SUM_EXTRA = 1 << 2 };

#define TEXTURE_SLOTS "diffuse specular emission normal occlusion reflection"
enum {
    TEXTURE_DIFFUSE = 1 << 0,
    TEXTURE_SPECULAR = 1 << 1,
    TEXTURE_EMISSION = 1 << 2,
    TEXTURE_NORMAL = 1 << 3,
    TEXTURE_OCCLUSION = 1 << 4,
    TEXTURE_REFLECTION = 1 << 5
};

typedef struct Features {
    const HookPlan *hooks;
    Pass pass;
    bool for_unity; // the engine-free functions alone, for all of Unity's passes at once
    bool ambient, emission, direct, diffuse, specular, light_hook;
    bool ambient_varies; // with the normal
    bool direct_at_pixels, direct_at_vertices, ambient_at_vertices;
    uint32_t pixel_surface, vertex_surface; // SURFACE_ bits
    uint32_t blank_surface;                 // those of the pixel's that no uniform feeds
    uint32_t inputs, interpolated;          // ATTRIBUTE_ bits
    uint32_t sums, textures;
    bool reflection, shadow, fog;
    bool has_holes; // a cutout, or a discard that every pass must make
    bool paints;    // the vertex colour multiplies the albedo
    bool derives_tangent;
} Features;

// Whether lights reach the material at all.
bool features_has_direct_light(const Material *material);
// Whether Unity's unimportant lights can be added up at the vertices without changing the look.
bool features_allow_vertex_lights(const Material *material);

static inline bool features_reads_varying(const Features *features, const UserVarying *varying) {
    const StageHooks *hooks = &features->hooks->fragment;
    return hooks_mention(hooks, "varyings") && hooks_mention(hooks, varying->name);
}

// The members of SURFACE_EXTRAS that the hooks use, as SURFACE_ bits.
uint32_t features_extras_in(const StageHooks *hooks);

// The hooks of the lit passes.
HookPlan features_plan_hooks(Arena *arena, const Material *material, bool for_unity);
// `hooks` are those. A pass that is not lit gets a plan of its own. `base` is the base pass's, or
// null for that itself; it decides the uniforms, so no other may read more.
Features features_of(Arena *arena, const Material *material, const HookPlan *hooks, Pass pass,
                     bool for_unity, const Features *base);

#endif

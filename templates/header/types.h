// What all generated headers share.
#ifndef SHADEGEN_TYPES_1
#define SHADEGEN_TYPES_1

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
#define SHADEGEN_ASSERT(condition) static_assert(condition, "the struct does not match the shader's block")
#else
#define SHADEGEN_ASSERT(condition) _Static_assert(condition, "the struct does not match the shader's block")
#endif

#ifdef __GNUC__
#define SHADEGEN_DATA __attribute__((unused)) static const
#else
#define SHADEGEN_DATA static const
#endif

typedef enum shadegen_factor {
    SHADEGEN_ZERO,
    SHADEGEN_ONE,
    SHADEGEN_SRC_ALPHA,
    SHADEGEN_ONE_MINUS_SRC_ALPHA
} shadegen_factor;

typedef enum shadegen_cull { SHADEGEN_CULL_BACK, SHADEGEN_CULL_FRONT, SHADEGEN_CULL_NONE } shadegen_cull;

// shadegen_more_state has the rest.
typedef struct shadegen_state {
    bool blend;
    shadegen_factor color_source, color_destination, alpha_source, alpha_destination;
    bool depth_write;
    shadegen_cull cull;
} shadegen_state;

// `binding` serves OpenGL and Vulkan. A texture's sampler has the texture's slot.
typedef struct shadegen_slots {
    uint32_t binding, hlsl, metal;
} shadegen_slots;

typedef struct shadegen_input {
    const char *name;
    uint32_t location, components;
    const char *semantic;
} shadegen_input;

typedef struct shadegen_block {
    const char *name;
    shadegen_slots slots;
    size_t size;
} shadegen_block;

typedef struct shadegen_texture {
    const char *name;
    shadegen_slots slots;
    const char *file; // relative to the material file, or NULL
    bool srgb;
    float fallback[4]; // the colour to bind when there is no image
} shadegen_texture;

// `data` is NULL for a target that was not chosen. Text ends in a zero that `size` leaves out.
typedef struct shadegen_code {
    const void *data;
    size_t size;
    const char *entry_point;
} shadegen_code;

typedef struct shadegen_stages {
    shadegen_code vert, frag;
} shadegen_stages;

typedef struct shadegen_program {
    const char *pass;     // "base", "add", "forward", "outline" or "depth"
    const char *keywords; // separated by spaces
    shadegen_state state;
    shadegen_stages glsl, spirv, glsl330, glsl410, glsl300es, hlsl, metal;
} shadegen_program;

typedef struct shadegen_material {
    const char *name;
    const shadegen_input *inputs;
    size_t input_count;
    const shadegen_block *blocks;
    size_t block_count;
    const shadegen_texture *textures;
    size_t texture_count;
    const shadegen_program *programs;
    size_t program_count;
} shadegen_material;

#endif

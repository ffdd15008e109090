// What a compiled stage takes from its host and passes to its neighbours.
#ifndef SHADEGEN_SHADER_REFLECTION_H
#define SHADEGEN_SHADER_REFLECTION_H

#include "base/pack.h"
#include "spirv/names.h"

// Starts the name of a member that only fills a gap, and that reflection leaves out.
#define PADDING_PREFIX "sg_padding_"

typedef struct Member Member;
typedef LIST(Member) MemberList;

struct Member {
    const char *name, *type; // the type as GLSL spells it, or a struct's name
    uint32_t offset, size;
    uint32_t count, stride; // of an array; one with no set length has only a stride
    bool is_row_major;
    MemberList members; // of a struct
    // Of a loose uniform: its name there, or the host's expression for it; what it starts as.
    const char *glsl_name, *value;
    NumberList initial;
};

typedef enum ResourceKind {
    RESOURCE_UNIFORM_BLOCK,
    RESOURCE_STORAGE_BLOCK,
    RESOURCE_PUSH_CONSTANTS,
    RESOURCE_SAMPLED_TEXTURE,
    RESOURCE_TEXTURE,
    RESOURCE_SAMPLER,
    RESOURCE_IMAGE,
    RESOURCE_ACCELERATION_STRUCTURE,
} ResourceKind;

typedef struct Slots {
    uint32_t hlsl, metal, sampler;
} Slots;

typedef struct Resource {
    ResourceKind kind;
    const char *name;
    const char *instance; // of a block: the name before the dot in cross-compiled code
    const char *type;     // of anything but a block
    uint32_t set, binding, size;
    uint32_t count; // of an array
    Slots slots;
    MemberList members;
    bool is_read_only; // of a storage block or an image
    // What a host makes of it.
    const char *glsl_name;
    bool is_loose, varies; // it `varies` when each stage has other numbers for it
} Resource;

typedef struct Varying {
    const char *name, *type; // for a block, the instance's name and the block's
    uint32_t location, component;
    uint32_t location_count; // of a vertex input: one for each column and element
    bool is_invariant;
    StringList members; // of a block
    // What a host makes of a vertex input.
    const char *glsl_name, *semantic;
    bool varies;
    bool is_pinned; // a hand-written shader gives its location
} Varying;

typedef LIST(Resource) ResourceList;
typedef LIST(Varying) VaryingList;

// What GLSL has built in, and HLSL or Metal must get from a buffer that the source never declared.
typedef enum ImplicitBlock {
    IMPLICIT_BASE_VERTEX,     // HLSL
    IMPLICIT_WORKGROUP_COUNT, // HLSL
    IMPLICIT_BUFFER_SIZES,    // Metal
    IMPLICIT_COUNT,
} ImplicitBlock;

typedef struct Reflection {
    ResourceList resources;
    VaryingList inputs, outputs; // by location
    uint32_t implicit_blocks;    // a bit each
    uint32_t workgroup_size[3];
} Reflection;

static inline bool resource_is_block(const Resource *resource) {
    return resource->kind <= RESOURCE_PUSH_CONSTANTS;
}

const Varying *varying_at(const VaryingList *varyings, uint32_t location, uint32_t component);
// The entry that stands for the same resource as `wanted`; null when there is none.
const Resource *resource_find(const ResourceList *resources, const Resource *wanted);
// Adds those that are not there yet, keeping the list in order of set and binding.
void resources_merge(Arena *arena, ResourceList *into, const ResourceList *from);

// A material's slots follow from the bindings alone, so its stages agree though compiled apart.
void resources_take_slots_from_bindings(ResourceList *resources);
// Numbers each kind of slot from 0, so that no two resources share one whatever their sets.
// Direct3D counts what a shader writes to after the render targets, which `outputs` go to.
void resources_number_slots(ResourceList *resources, const VaryingList *outputs);
// A slot that none of the resources has. No stage has two implicit blocks in one language.
uint32_t resources_implicit_slot(const ResourceList *resources, ImplicitBlock which);

void reflection_pack(Pack *pack, Reflection *reflection);

#endif

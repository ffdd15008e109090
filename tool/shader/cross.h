// The one door to SPIRV-Cross: reflection and translation of a SPIR-V module.
#ifndef SHADEGEN_SHADER_CROSS_H
#define SHADEGEN_SHADER_CROSS_H

#include "shader/obstacles.h"
#include "shader/reflection.h"
#include "shader/stage.h"
#include "spirv/passes.h"

typedef struct Module Module;
typedef struct Conventions Conventions;

// The HLSL semantics of vertex inputs.
typedef enum SemanticStyle {
    SEMANTICS_NUMBERED, // TEXCOORDn at location n
    SEMANTICS_MESH,     // POSITION, NORMAL... for the first five; a user's template may add others
    SEMANTICS_LONG_MESH // also for the second UV, the joints and an instance's matrix
} SemanticStyle;

typedef struct Translation {
    Language language;
    const ResourceList *resources; // with their slots
    const VaryingList *feeding;    // the outputs of the stage before; GLSL inputs take their names
    SemanticStyle semantics;
    const Conventions *conventions; // null with no host
    const VaryingList *inputs;      // with the host's semantics; null with no host
    bool is_last; // nothing is translated after it, so the module need not be copied
    bool flip_y;
    DepthChange depth;
    bool origin_is_upper_left;  // the source says so of gl_FragCoord
    StringList external_images; // the samplers that the source has as samplerExternalOES
    bool for_vulkan;            // LANGUAGE_GLSL may use what only Vulkan has
} Translation;

// Close it even when reflection or translation fails. Code that is all ours needs no adapting to a
// language, and has no obstacles.
Module *cross_open(Arena *arena, const Spirv *spirv, Stage stage, bool has_user_code);
void cross_close(Module *module);

// Returns null, or the reason why it failed. It comes before any translation.
const char *cross_reflect(Module *module, Reflection *reflection);
// Adds what the user should know to `obstacles`. Returns null data if one of them leaves no code.
Text cross_translate(Module *module, const Translation *translation, Obstacles *obstacles);

// The HLSL semantic of a vertex input, or of a further column or element of it.
const char *cross_semantic(Arena *arena, const Varying *input, uint32_t column,
                           SemanticStyle semantics);
// The name that a variable, or a member of a struct, has in `language`.
const char *cross_name(Arena *arena, Language language, const char *name);
// The same for a member of a block, and for the sampler that is split from a texture.
const char *cross_member_name(Arena *arena, Language language, const Resource *block,
                              const char *name);
const char *cross_sampler_name(Arena *arena, Language language, const Resource *texture);

const char *cross_library_version(Arena *arena);
// Tells builds of one version apart.
const char *cross_library_revision(void);

#endif

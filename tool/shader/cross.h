// The one door to SPIRV-Cross: reflection and translation of a SPIR-V module.
#ifndef SHADEGEN_SHADER_CROSS_H
#define SHADEGEN_SHADER_CROSS_H

#include "shader/language.h"
#include "shader/reflection.h"
#include "shader/stage.h"

typedef struct Module Module;

typedef struct Translation {
    Language language;
    const ResourceList *resources; // with their slots
    const VaryingList *feeding;    // the outputs of the stage before; GLSL inputs take their names
    bool mesh_semantics;           // vertex inputs are POSITION, NORMAL... rather than TEXCOORDn
    bool flip_y, fix_depth;
    bool for_vulkan; // LANGUAGE_GLSL may use what only Vulkan has
} Translation;

// Close it even when reflection or translation fails.
Module *cross_open(Arena *arena, Text spirv, Stage stage);
void cross_close(Module *module);

// Each returns null, or the reason why it failed. Reflection comes first.
const char *cross_reflect(Module *module, Reflection *reflection);
const char *cross_translate(Module *module, const Translation *translation, Text *code);

// The HLSL semantic of a vertex input.
const char *cross_semantic(Arena *arena, uint32_t location, bool mesh_semantics);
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

// The `unity` and `urp` targets: a shader, a material, their .meta files and the images.
#ifndef SHADEGEN_UNITY_EXPORT_H
#define SHADEGEN_UNITY_EXPORT_H

#include "emit/emitter.h"
#include "unity/names.h"

void unity_emit(Emitter *emitter, const Target *target);

// The text of the .shader file.
Text unity_shader(const Emitter *emitter, const Target *target, const UnityNaming *naming);

// The cross-compiled functions of every keyword set as one text, in which only a function that
// differs between sets is repeated under #if.
Text unity_functions(const Emitter *emitter, const Target *target, const UnityNaming *naming);

// Whether the vertex hook moves the mesh as time passes.
static inline bool unity_is_animated(const Recipe *recipe) {
    return material_has_hook(recipe->material, HOOK_VERTEX) &&
           hooks_mention(&recipe->hooks.vertex, "time");
}

// Whether the shader's default texture is exactly the texture's fallback colour.
bool unity_has_fallback(const Recipe *recipe, const Parameter *texture);

// With no image in _EmissionMap, Unity's baker skips the Meta pass and takes _EmissionColor as it
// is stored. So a shader with emission but no such texture gets a hidden one.
bool unity_hides_emission_map(const Recipe *recipe, const UnityNaming *naming);

// The queue, the blending and the like, and which passes they allow.
void unity_add_state(Data *data, const Material *material);
// "float4"
const char *unity_type(Arena *arena, const Recipe *recipe, const Parameter *parameter);

// The `properties` and `switches` lists that the .shader and .mat templates share. `image_guids`
// has an entry for each of the naming's properties, or is null.
void unity_add_properties(Data *data, const Recipe *recipe, const UnityNaming *naming,
                          const char *const *image_guids);

#endif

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

// The `properties` and `switches` lists that the .shader and .mat templates share. `image_guids`
// has an entry for each of the naming's properties, or is null.
void unity_add_properties(Data *data, const Recipe *recipe, const UnityNaming *naming,
                          const char *const *image_guids);

#endif

// The one table of a material's keys.
#ifndef SHADEGEN_MATERIAL_KEYS_H
#define SHADEGEN_MATERIAL_KEYS_H

#include "base/spelling.h"
#include "document/keys.h"
#include "material/material.h"

extern const KeyTable MATERIAL_KEYS;

// Choices of values that lie inside a key, in the order of their enums.
#define PARAMETER_TYPES "float int bool vec2 vec3 vec4 color texture cube mat4"
#define COLOR_SPACES "srgb linear normal"
#define FEATURE_NAMES "shadows fog skinning instancing srgb"
#define COMPARE_NAMES "never less equal lequal greater notequal gequal always"
#define STENCIL_STEPS "keep zero replace increment decrement invert increment-wrap decrement-wrap"
#define UNITY_QUEUES "Background Geometry AlphaTest Transparent Overlay"

const Key *material_key(const char *path);

#endif

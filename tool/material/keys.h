// The one table of a material's keys.
#ifndef SHADEGEN_MATERIAL_KEYS_H
#define SHADEGEN_MATERIAL_KEYS_H

#include "base/spelling.h"
#include "document/keys.h"
#include "material/material.h"

extern const KeyTable MATERIAL_KEYS;

// Choices of values that lie inside a key, in the order of their enums.
#define PARAMETER_TYPES "float int bool vec2 vec3 vec4 color texture"
#define COLOR_SPACES "srgb linear"
#define UNITY_QUEUES "Background Geometry AlphaTest Transparent Overlay"

const Key *material_key(const char *path);

#endif

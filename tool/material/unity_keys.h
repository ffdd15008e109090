// The values under `unity` that have a shape of their own.
#ifndef SHADEGEN_MATERIAL_UNITY_KEYS_H
#define SHADEGEN_MATERIAL_UNITY_KEYS_H

#include "material/value.h"

// Takes "Transparent", "Geometry+1" or 2450, and gives ShaderLab's spelling.
void unity_queue_read(Field field, const char **queue);
void unity_names_read(Field field, UnityNames *names);

#endif

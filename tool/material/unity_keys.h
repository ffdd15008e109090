// The values under `unity` that have a shape of their own.
#ifndef SHADEGEN_MATERIAL_UNITY_KEYS_H
#define SHADEGEN_MATERIAL_UNITY_KEYS_H

#include "document/keys.h"

// Takes "Transparent", "Geometry+1" or 2450, and gives ShaderLab's spelling.
extern const KeyForm UNITY_QUEUE_FORM;
// Reads UnityNames.
extern const KeyForm UNITY_NAMES_FORM;

#endif

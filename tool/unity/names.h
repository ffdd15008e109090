// What a material's uniforms and keywords are called in Unity. These names are a promise: scenes,
// scripts and animations refer to them.
#ifndef SHADEGEN_UNITY_NAMES_H
#define SHADEGEN_UNITY_NAMES_H

#include "generate/recipe.h"

typedef struct UnityProperty {
    const Parameter *parameter;
    const char *name;
    const char *heading;    // of its part of the inspector
    bool is_tiling;         // uv_transform as a texture's _ST, which is no property of its own
    bool has_tiling;        // that texture
    const char *columns[4]; // of a matrix that is split
} UnityProperty;

// Unity has no matrix properties, so a material's own is four Vectors.
static inline bool unity_is_split(const Parameter *parameter) {
    return parameter->type == TYPE_MAT4 && !parameter->is_global;
}

// A toggle or a drop-down.
typedef struct UnitySwitch {
    const KeywordGroup *group;
    const char *property, *label;
    StringList options;  // as the drop-down shows them
    StringList keywords; // in the order of the group's names
} UnitySwitch;

typedef struct UnityNaming {
    LIST(UnityProperty) properties; // in the inspector's order
    LIST(UnitySwitch) switches;     // in the order of the keyword groups
} UnityNaming;

// Reports a name under `unity.names` that is taken.
const UnityNaming *unity_naming(Task *task, const Recipe *recipe, bool is_urp);

// Text that is safe between ShaderLab's quotes, which have no escapes.
const char *unity_string(Arena *arena, const char *text);

#endif

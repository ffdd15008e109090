// What of a material decides its shader, as against the values that a .mat file holds.
#ifndef SHADEGEN_MATERIAL_TRAITS_H
#define SHADEGEN_MATERIAL_TRAITS_H

#include "material/material.h"

typedef struct Trait {
    const char *name;  // a key's path
    const char *value; // to show in a message; null for code
    Hash identity;
    Place place; // nowhere for a default
} Trait;

// Always the same traits, in the same order.
typedef LIST(Trait) Traits;

Traits material_traits(Arena *arena, const Material *material);
// Equal for materials that can share one shader.
Hash traits_identity(const Traits *traits);

#endif

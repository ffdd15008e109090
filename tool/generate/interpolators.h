// What the vertex stage hands to the fragment stage.
#ifndef SHADEGEN_GENERATE_INTERPOLATORS_H
#define SHADEGEN_GENERATE_INTERPOLATORS_H

#include "generate/recipe.h"

typedef struct Interpolator {
    const char *name;
    uint32_t width;
    bool is_color;
    uint32_t attribute; // its bit's number among the ATTRIBUTES; past them for any other
    const char *users;  // for one of the material's `varyings`, its name there
} Interpolator;

typedef LIST(Interpolator) Interpolators;

enum { ATTRIBUTE_COUNT = 9 };

uint32_t attribute_width(uint32_t attribute);
// Those that the surface is made from.
Interpolators interpolators_of_surface(Arena *arena, const Recipe *recipe,
                                       const Features *features);
// Those, the light that vertices add up, and an instance's matrix.
Interpolators interpolators_all(Arena *arena, const Recipe *recipe, const Features *features,
                                bool is_instanced);

#endif

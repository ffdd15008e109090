// The variables of the GLSL templates. docs/templates.md describes each, and they are a promise.
#ifndef SHADEGEN_GENERATE_VARIABLES_H
#define SHADEGEN_GENERATE_VARIABLES_H

#include "generate/recipe.h"

const Data *variables_of_material(Arena *arena, const Recipe *recipe);

// Those, and the ones of a pass and its keywords in the vertex or the fragment stage.
Data *variables_of_stage(Arena *arena, const Recipe *recipe, const Features *features,
                         bool is_vertex, const StringList *keywords);

#endif

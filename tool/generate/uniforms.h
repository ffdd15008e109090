// The members of a material's block and its textures: the built-in ones that it uses, then its own.
#ifndef SHADEGEN_GENERATE_UNIFORMS_H
#define SHADEGEN_GENERATE_UNIFORMS_H

#include "generate/recipe.h"

void uniforms_choose(Task *task, Recipe *recipe);

#endif

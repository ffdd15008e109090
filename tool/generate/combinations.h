// Keys and hooks that are each fine alone, but cannot work together.
#ifndef SHADEGEN_GENERATE_COMBINATIONS_H
#define SHADEGEN_GENERATE_COMBINATIONS_H

#include "generate/recipe.h"

void combinations_check(Task *task, const Recipe *recipe);

#endif

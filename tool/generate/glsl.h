// Expands the GLSL templates for a material.
#ifndef SHADEGEN_GENERATE_GLSL_H
#define SHADEGEN_GENERATE_GLSL_H

#include "generate/recipe.h"
#include "template/templates.h"

// The vertex stage, then the fragment stage. Neither names the material, so that equal shaders
// are equal text and are compiled once.
typedef struct StagePair {
    MappedText stages[2];
} StagePair;

// One pair for each of the recipe's programs. Returns null after reporting.
StagePair *glsl_for_programs(Task *task, const Templates *templates, const Recipe *recipe);

// One pair for each keyword set, with the engine-free functions that Unity's passes call.
StagePair *glsl_for_unity(Task *task, const Templates *templates, const Recipe *recipe);

// What those functions compute.
const Features *glsl_unity_features(Arena *arena, const Recipe *recipe);

#endif

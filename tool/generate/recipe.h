// Everything that follows from a material before any text is made: its uniforms and its programs.
#ifndef SHADEGEN_GENERATE_RECIPE_H
#define SHADEGEN_GENERATE_RECIPE_H

#include "generate/features.h"
#include "template/data.h"

enum { FIRST_TEXTURE_BINDING = 4 };

// Factors are named as in the manifest. Both of a pair are null when nothing is blended.
typedef struct RenderState {
    const char *blend[2], *blend_alpha[2];
    bool depth_write;
    const char *cull;
} RenderState;

typedef struct Program {
    const char *name; // "add.RIM"
    Pass pass;
    StringList keywords;
    RenderState state;
} Program;

typedef struct Recipe {
    const Material *material;
    const char *name;   // NAME: its place in the output folder
    const char *title;  // shown to people
    StringList defines; // "NAME VALUE", for the hooks
    HookPlan hooks;
    Features features[PASS_COUNT];
    ParameterList members, textures; // the same in all programs: built-in ones, then the user's
    LIST(Program) programs;
    const struct Recipe *unity_owner; // of the shader that its .mat uses: itself, unless it shares
    const Data *variables;            // those that all of its templates share
} Recipe;

// Returns null after reporting.
Recipe *recipe_make(Task *task, const Material *material, const char *name,
                    const StringList *defines);

const char *pass_name(Pass pass);
RenderState render_state(const Material *material, Pass pass);
const Parameter *recipe_find(const Recipe *recipe, const char *name);
bool parameter_is_built_in(const Parameter *parameter);
bool parameter_is_normal_map(const Parameter *parameter);
// "vec3", "float", "bool"...
const char *parameter_glsl_type(const Parameter *parameter);
// The value for a linear frame buffer: colours converted, all else as it is.
void parameter_linear_value(const Parameter *parameter, float value[4]);

// NAME as a C identifier that no other material has.
const char *name_as_identifier(Arena *arena, const char *name);

#endif

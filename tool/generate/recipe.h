// Everything that follows from a material before any text is made: its uniforms and its programs.
#ifndef SHADEGEN_GENERATE_RECIPE_H
#define SHADEGEN_GENERATE_RECIPE_H

#include "generate/features.h"
#include "material/passes.h"
#include "template/data.h"

enum { FIRST_TEXTURE_BINDING = 4 };

// The built-in members and textures whose names the user may take.
#define YIELDING_ROLES "occlusion_* reflection_* outline_*"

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
    const char *shadow_map;          // the name of one more texture, after those; null for none
    KeywordGroups keywords;          // the material's, and those of its features
    uint32_t options;                // see options.h
    LIST(Program) programs;
    const struct Recipe *unity_owner; // of the shader that its .mat uses: itself, unless it shares
    const Data *variables;            // those that all of its templates share
} Recipe;

// Returns null after reporting.
Recipe *recipe_make(Task *task, const Material *material, const char *name,
                    const StringList *defines);

bool recipe_mentions(const Recipe *recipe, const char *word);
// Whether a hook uses this name, and does not mean something of the user's own by it.
bool recipe_supplies(const Recipe *recipe, const char *name);
// A uniform of ours gives way to anything of the user's that has its name, and ends in _ instead.
const char *recipe_our_name(Arena *arena, const Recipe *recipe, const char *name);
const Parameter *recipe_find(const Recipe *recipe, const char *name);
// Any texture of its programs: also the shadow map, and one that only a template declares.
const Parameter *recipe_texture(const Recipe *recipe, const char *name);
bool parameter_is_shadow_map(const Parameter *parameter);
// The built-in member or texture that usually has this name.
const Parameter *recipe_find_role(const Recipe *recipe, const char *role);
bool parameter_is_built_in(const Parameter *parameter);
bool parameter_is_normal_map(const Parameter *parameter);
// "vec3", "float", "bool"...
const char *parameter_glsl_type(const Parameter *parameter);
// The value for a linear frame buffer: colours converted, all else as it is.
void parameter_linear_value(const Parameter *parameter, float value[MOST_NUMBERS]);

// NAME as a C identifier that no other material has.
const char *name_as_identifier(Arena *arena, const char *name);

#endif

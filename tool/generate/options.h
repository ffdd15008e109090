// The optional parts of a shader. A template spells each out under `with.NAME`, so an override that
// was written before one existed can be told by its lacking that name.
#ifndef SHADEGEN_GENERATE_OPTIONS_H
#define SHADEGEN_GENERATE_OPTIONS_H

#include "generate/recipe.h"
#include "template/templates.h"

// X(constant, name, the key to blame)
#define OPTION_TABLE(X)                                                                            \
    X(NORMALIZED, normalized, "specular.normalized")                                               \
    X(FRESNEL, fresnel, "specular.fresnel")                                                        \
    X(OCCLUSION, occlusion, "occlusion")                                                           \
    X(REFLECTION, reflection, "reflection")                                                        \
    X(DERIVED_TANGENTS, derived_tangents, "normal.tangents")                                       \
    X(OUTLINE, outline, "outline")                                                                 \
    X(MULTIPLY, multiply, "blend")                                                                 \
    X(COVERAGE, coverage, "alpha_to_coverage")                                                     \
    X(DEPTH, depth, "depth")                                                                       \
    X(STENCIL, stencil, "stencil")                                                                 \
    X(SAMPLING, sampling, "parameters")                                                            \
    X(CUBE, cube, "parameters")                                                                    \
    X(UV_HOOK, uv_hook, "hooks.uv")                                                                \
    X(VARYINGS, varyings, "varyings")                                                              \
    X(EXTRAS, extras, "hooks")                                                                     \
    X(MODEL_MATRIX, model_matrix, "hooks")                                                         \
    X(VIEW_MATRIX, view_matrix, "hooks")                                                           \
    X(LIGHT_PARTS, light_parts, "hooks.light")                                                     \
    X(LONG_FRAME, long_frame, "features")                                                          \
    X(SHADOWS, shadows, "features")                                                                \
    X(FOG, fog, "features")                                                                        \
    X(SKINNING, skinning, "features")                                                              \
    X(INSTANCING, instancing, "features")                                                          \
    X(SRGB, srgb, "features")                                                                      \
    X(HOST, host, "passes")

#define AS_OPTION(constant, name, key) WITH_##constant,
typedef enum With { OPTION_TABLE(AS_OPTION) WITH_COUNT } With;
#undef AS_OPTION

static inline bool recipe_is_with(const Recipe *recipe, With option) {
    return recipe->options >> option & 1U;
}

// A bit for each With. Needs all of the recipe but its variables.
uint32_t options_of(const Recipe *recipe);
// Adds `with`. Unity supplies the features itself.
void options_add(Data *data, const Recipe *recipe, bool for_unity);
// Reports each of the user's templates, from `root` on, that cannot deliver an option.
bool options_check_templates(Task *task, const Templates *templates, const Recipe *recipe,
                             const char *root);

#endif

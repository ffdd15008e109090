#include "generate/options.h"

#include "base/spelling.h"

#define AS_NAME(constant, name, key) #name " "
#define AS_KEY(constant, name, key) key,
static const char NAMES[] = OPTION_TABLE(AS_NAME);
static const char *const KEYS[] = {OPTION_TABLE(AS_KEY)};

static uint32_t with(bool condition, With option) {
    return (uint32_t)condition << option;
}

static uint32_t texture_options(const Recipe *recipe) {
    uint32_t options = 0;
    EACH(const Parameter, texture, recipe->textures)
        options |= with(texture->image.wrap || texture->image.filter, WITH_SAMPLING) |
                   with(texture->type == TYPE_CUBE, WITH_CUBE);
    return options;
}

static uint32_t hook_options(const Recipe *recipe) {
    const Material *material = recipe->material;
    const Features *base = &recipe->features[PASS_BASE];
    bool has_extras = features_extras_in(&recipe->hooks.fragment) || base->inputs & ATTRIBUTE_UV2 ||
                      (material_has_hook(material, HOOK_VERTEX) &&
                       hooks_mention(&recipe->hooks.vertex, "vertex.tangent"));
    bool has_parts = recipe_mentions(recipe, "light.base_color") ||
                     recipe_mentions(recipe, "light.attenuation") ||
                     recipe_mentions(recipe, "light.shadow");
    return with(material_has_hook(material, HOOK_UV), WITH_UV_HOOK) |
           with(material->varyings.count, WITH_VARYINGS) | with(has_extras, WITH_EXTRAS) |
           with(has_parts && base->light_hook, WITH_LIGHT_PARTS) |
           with(recipe_supplies(recipe, "model_matrix"), WITH_MODEL_MATRIX) |
           with(recipe_supplies(recipe, "view_matrix"), WITH_VIEW_MATRIX);
}

uint32_t options_of(const Recipe *recipe) {
    const Material *material = recipe->material;
    const Features *base = &recipe->features[PASS_BASE];
    const Stencil *stencil = &material->stencil;
    bool sets_depth = material->depth.write == material_is_blended(material) ||
                      material->depth.test != COMPARE_LEQUAL || material->depth.offset[0] != 0 ||
                      material->depth.offset[1] != 0;
    uint32_t options = with(base->specular && material->specular.normalized, WITH_NORMALIZED) |
                       with(base->specular && material->specular.fresnel, WITH_FRESNEL) |
                       with(base->pixel_surface & SURFACE_OCCLUSION, WITH_OCCLUSION) |
                       with(base->reflection, WITH_REFLECTION) |
                       with(base->derives_tangent, WITH_DERIVED_TANGENTS) |
                       with(material->outline.is_on, WITH_OUTLINE) |
                       with(material->blend == BLEND_MULTIPLY, WITH_MULTIPLY) |
                       with(material->alpha_to_coverage, WITH_COVERAGE) |
                       with(sets_depth, WITH_DEPTH) |
                       with(stencil->test != COMPARE_ALWAYS || stencil->pass || stencil->depth_fail,
                            WITH_STENCIL) |
                       texture_options(recipe) | hook_options(recipe) |
                       material->features << WITH_SHADOWS | with(material->has_host, WITH_HOST);
    return options |
           with(options & (1U << WITH_VIEW_MATRIX | 1U << WITH_SHADOWS | 1U << WITH_FOG) ||
                    base->pixel_surface & SURFACE_SCREEN_UV ||
                    (material->outline.is_on && material->outline.unit == OUTLINE_SCREEN),
                WITH_LONG_FRAME);
}

static uint32_t options_for(const Recipe *recipe, bool for_unity) {
    return for_unity ? recipe->options & ((1U << WITH_LONG_FRAME) - 1) : recipe->options;
}

void options_add(Data *data, const Recipe *recipe, bool for_unity) {
    data_flags(data, "with", NAMES, options_for(recipe, for_unity));
}

bool options_check_templates(Task *task, const Templates *templates, const Recipe *recipe,
                             const char *root) {
    bool for_unity = strstr(root, "unity") || strstr(root, "urp");
    uint32_t options = templates->has_overrides ? options_for(recipe, for_unity) : 0;
    bool fine = true;
    for (uint32_t option = 0; options >> option; option++) {
        const char *name =
            string_format(&task->arena, "with.%s", choices_at(&task->arena, NAMES, option));
        const Source *old =
            options >> option & 1U ? templates_lacking(&task->arena, templates, root, name) : NULL;
        if (old)
            fine =
                report(task, DIAG_CONFLICT, material_place_or_start(recipe->material, KEYS[option]),
                       "the template '%s' cannot deliver this, since it lacks the parts under %s; "
                       "copy them from `shadegen templates`",
                       old->path, name);
    }
    return fine;
}

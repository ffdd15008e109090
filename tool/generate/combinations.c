#include "generate/combinations.h"

#include "base/limits.h"
#include "generate/interpolators.h"
#include "generate/options.h"
#include "material/keys.h"

static Place place_in_light_hook(const Material *material, const char *word) {
    Place place = mapped_find_user_word(&material->hooks[HOOK_LIGHT], text_of(word));
    place =
        place.source ? place : mapped_find_user_word(&material->hooks[HOOK_COMMON], text_of(word));
    return place.source ? place : material_place(material, "hooks.light");
}

static void check_vertex_lighting(Task *task, const Recipe *recipe) {
    const Material *material = recipe->material;
    const Features *base = &recipe->features[PASS_BASE];
    if (!base->direct_at_vertices)
        return;
    uint32_t extras = base->light_hook ? features_extras_in(&recipe->hooks.vertex) : 0;
    for (uint32_t i = 0; extras >> i; i++) {
        const char *name = choices_at(&task->arena, SURFACE_MEMBERS, i);
        if (extras >> i & 1U &&
            mapped_find_user_word(&material->hooks[HOOK_LIGHT], text_of(name)).source)
            report(task, DIAG_CONFLICT, place_in_light_hook(material, name),
                   "under 'shading: vertex' the light hook runs at the vertices, which have no "
                   "surface.%s",
                   name);
    }
    if (base->light_hook && hooks_mention(&recipe->hooks.vertex, "light.shadow"))
        report(task, DIAG_NO_EFFECT, place_in_light_hook(material, "shadow"),
               "under 'shading: vertex' light.shadow is always 1, since shadows are applied later, "
               "at each pixel");
    if (base->shadow && material_has_pass(material, PASS_FORWARD))
        report(task, DIAG_APPROXIMATED, material_place(material, "shading"),
               "the forward pass adds up all lights at the vertices, so it has no shadows; base "
               "and add have them");
}

static void check_interpolators(Task *task, const Recipe *recipe) {
    const Material *material = recipe->material;
    bool is_instanced = material_has_feature(material, FEATURE_INSTANCING);
    size_t count =
        interpolators_all(&task->arena, recipe, &recipe->features[PASS_BASE], is_instanced).count;
    if (count > LIMIT_VARYINGS)
        report(task, DIAG_LIMIT,
               material_place_or_start(material, material->varyings.count ? "varyings" : "hooks"),
               "this makes %zu values to interpolate, past the limit of %d; pack small ones into a "
               "vec4",
               count, LIMIT_VARYINGS);
}

static void warn_if_idle(Task *task, const Recipe *recipe, const char *key, bool is_idle,
                         const char *why) {
    if (is_idle)
        report(task, DIAG_NO_EFFECT, material_place(recipe->material, key), "%s", why);
}

void combinations_check(Task *task, const Recipe *recipe) {
    const Material *material = recipe->material;
    const Features *base = &recipe->features[PASS_BASE];
    const char *no_highlight =
        "this has no effect: the model, the terms or a light hook leave out the highlight";
    warn_if_idle(task, recipe, "hooks.light",
                 material_has_hook(material, HOOK_LIGHT) && !base->direct,
                 "this hook never runs: the model or the terms leave out all direct light");
    warn_if_idle(task, recipe, "specular.normalized",
                 material->specular.normalized && !base->specular, no_highlight);
    warn_if_idle(task, recipe, "specular.fresnel", material->specular.fresnel && !base->specular,
                 no_highlight);
    warn_if_idle(task, recipe, "occlusion.texture",
                 material->occlusion.texture.has_slot &&
                     !recipe_find_role(recipe, "occlusion_texture"),
                 "this has no effect: the material has neither ambient light nor a reflection");
    check_vertex_lighting(task, recipe);
    check_interpolators(task, recipe);
}

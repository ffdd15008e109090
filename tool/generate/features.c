#include "generate/features.h"

static uint32_t when(bool condition, uint32_t bits) {
    return condition ? bits : 0;
}

static uint32_t mentioned(const StageHooks *hooks, const char *names) {
    uint32_t bits = 0;
    Text rest = text_of(names);
    for (uint32_t bit = 1; hooks->words.count && rest.size; bit <<= 1)
        bits |= when(set_has(&hooks->words, text_cut(&rest, ' ')), bit);
    return bits;
}

bool features_has_direct_light(const Material *material) {
    bool can_shine = material->model != MODEL_LAMBERT || material_has_hook(material, HOOK_LIGHT);
    return material->model != MODEL_UNLIT &&
           (material_has_term(material, TERM_DIFFUSE) ||
            (material_has_term(material, TERM_SPECULAR) && can_shine));
}

bool features_allow_vertex_lights(const Material *material) {
    bool needs_pixels =
        material->shading == SHADING_FLAT ||
        (material->shading == SHADING_PIXEL && material_has_hook(material, HOOK_LIGHT));
    return material->cull != CULL_NONE && !needs_pixels;
}

HookPlan features_plan_hooks(Arena *arena, const Material *material, bool for_unity) {
    bool is_lit = features_has_direct_light(material);
    bool is_gouraud = material->shading == SHADING_VERTEX;
    return hooks_plan(arena, material, is_lit && is_gouraud, is_lit && (!is_gouraud || for_unity));
}

static void choose_terms(Features *features, const Material *material) {
    bool is_unlit = material->model == MODEL_UNLIT;
    bool is_first = features->pass != PASS_ADD;
    features->ambient = is_first && !is_unlit && material_has_term(material, TERM_AMBIENT);
    features->emission = is_first && (is_unlit || material_has_term(material, TERM_EMISSION));
    features->direct = features_has_direct_light(material);
    features->light_hook = features->direct && material_has_hook(material, HOOK_LIGHT);
    bool uses_model = features->direct && !features->light_hook;
    features->diffuse = uses_model && material_has_term(material, TERM_DIFFUSE);
    features->specular = uses_model && material_has_term(material, TERM_SPECULAR) &&
                         material->model != MODEL_LAMBERT;
    AmbientSource source =
        features->for_unity ? material_unity_ambient(material) : material->ambient.source;
    features->ambient_varies =
        features->ambient && (source == AMBIENT_GRADIENT || source == AMBIENT_SKY);

    bool is_gouraud = material->shading == SHADING_VERTEX;
    bool for_unity = features->for_unity;
    features->direct_at_pixels = features->direct && (!is_gouraud || for_unity);
    features->direct_at_vertices =
        features->direct && (is_gouraud || (for_unity && features_allow_vertex_lights(material)));
    features->ambient_at_vertices = features->ambient_varies && is_gouraud && !for_unity;
}

// The members that lighting a point by one lamp reads, colours aside.
static uint32_t lighting_geometry(const Features *features) {
    return SURFACE_POSITION | SURFACE_NORMAL |
           when(features->specular, SURFACE_VIEW | SURFACE_SHININESS);
}

static void choose_vertex_surface(Features *features) {
    features->vertex_surface = when(features->ambient_at_vertices, SURFACE_NORMAL);
    if (!features->direct_at_vertices)
        return;
    uint32_t in_hook =
        when(features->light_hook, mentioned(&features->hooks->vertex, SURFACE_MEMBERS));
    features->vertex_surface |= lighting_geometry(features) | in_hook;
    features->sums = when(features->diffuse || in_hook & SURFACE_ALBEDO, SUM_DIFFUSE) |
                     when(features->specular || in_hook & SURFACE_SPECULAR, SUM_SPECULAR) |
                     when(features->light_hook, SUM_EXTRA);
}

static void choose_pixel_surface(Features *features, const Material *material) {
    const StageHooks *hooks = &features->hooks->fragment;
    bool tints_ambient = features->ambient && material->ambient.tinted;
    uint32_t members = mentioned(hooks, SURFACE_MEMBERS);
    members |= when(features->direct_at_pixels, lighting_geometry(features));
    members |= when(features->ambient_varies && !features->ambient_at_vertices, SURFACE_NORMAL);
    members |= when(features->specular || features->sums & SUM_SPECULAR, SURFACE_SPECULAR);
    members |= when(material->model == MODEL_UNLIT || features->diffuse ||
                        features->sums & SUM_DIFFUSE || tints_ambient || members & SURFACE_SPECULAR,
                    SURFACE_ALBEDO);
    members |= when(material->blend != BLEND_OPAQUE, SURFACE_ALPHA) |
               when(features->emission, SURFACE_EMISSION);
    // A function of the surface needs one to be handed, and GLSL has no empty struct.
    bool needs_surface = hooks->text[HOOK_SURFACE] || hooks->text[HOOK_FINAL] ||
                         hooks_mention(hooks, "Surface") || features->sums;
    members |= when(!members && needs_surface, SURFACE_ALPHA);

    features->textures =
        when(material->diffuse.texture.has_slot && members & (SURFACE_ALBEDO | SURFACE_ALPHA),
             TEXTURE_DIFFUSE) |
        when(material->specular.texture.has_slot && members & SURFACE_SPECULAR, TEXTURE_SPECULAR) |
        when(material->emission.texture.has_slot && members & SURFACE_EMISSION, TEXTURE_EMISSION) |
        when(material->normal.texture.has_slot && members & SURFACE_NORMAL, TEXTURE_NORMAL);
    members |= when(features->for_unity, SURFACE_POSITION | SURFACE_NORMAL);
    members |= when(material->shading == SHADING_FLAT && members & SURFACE_NORMAL, SURFACE_VIEW);
    features->pixel_surface = members;
}

static void choose_attributes(Features *features, const Material *material) {
    uint32_t pixel = features->pixel_surface;
    features->interpolated =
        when(pixel & (SURFACE_POSITION | SURFACE_VIEW), ATTRIBUTE_POSITION) |
        when(pixel & SURFACE_NORMAL && material->shading != SHADING_FLAT, ATTRIBUTE_NORMAL) |
        when(pixel & SURFACE_UV || features->textures, ATTRIBUTE_UV) |
        when(features->textures & TEXTURE_NORMAL, ATTRIBUTE_TANGENT) |
        when(material->diffuse.vertex_color && pixel & (SURFACE_ALBEDO | SURFACE_ALPHA),
             ATTRIBUTE_COLOR);
    const StageHooks *hooks = &features->hooks->vertex;
    features->inputs =
        ATTRIBUTE_POSITION | features->interpolated |
        when(features->vertex_surface & SURFACE_NORMAL || features->for_unity, ATTRIBUTE_NORMAL) |
        when(features->vertex_surface & SURFACE_UV, ATTRIBUTE_UV) |
        when(hooks->text[HOOK_VERTEX], mentioned(hooks, ATTRIBUTES) & ~(uint32_t)ATTRIBUTE_TANGENT);
}

Features features_of(const Material *material, const HookPlan *hooks, Pass pass, bool for_unity) {
    Features features = {.hooks = hooks, .pass = pass, .for_unity = for_unity};
    choose_terms(&features, material);
    choose_vertex_surface(&features);
    choose_pixel_surface(&features, material);
    // Unity's stages share one file, and so one Surface.
    if (for_unity && features.vertex_surface)
        features.vertex_surface = features.pixel_surface |= features.vertex_surface;
    choose_attributes(&features, material);
    return features;
}

#include "generate/features.h"

enum { SURFACE_HOOKS = 1 << HOOK_UV | 1 << HOOK_SURFACE };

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

uint32_t features_extras_in(const StageHooks *hooks) {
    return mentioned(
               hooks,
               "surface.occlusion surface.color surface.uv2 surface.tangent surface.bitangent "
               "surface.object_position surface.screen_uv") *
           SURFACE_OCCLUSION;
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
    return hooks_plan(arena, material,
                      1U << HOOK_VERTEX | when(is_lit && is_gouraud, 1U << HOOK_LIGHT),
                      SURFACE_HOOKS | 1U << HOOK_FINAL |
                          when(is_lit && (!is_gouraud || for_unity), 1U << HOOK_LIGHT));
}

static bool has_holes(const Material *material, const HookPlan *hooks) {
    const StageHooks *fragment = &hooks->fragment;
    return material->blend == BLEND_CUTOUT ||
           ((fragment->text[HOOK_SURFACE] || fragment->text[HOOK_UV]) &&
            hooks_mention(fragment, "discard"));
}

static void choose_terms(Features *features, const Material *material) {
    bool is_unlit = material->model == MODEL_UNLIT;
    bool is_first = features->pass != PASS_ADD;
    features->reflection = is_first && material->reflection.is_on;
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
    // Light that was added up at a vertex can be shadowed only if it is one light's.
    features->shadow = features->direct && !for_unity &&
                       material_has_feature(material, FEATURE_SHADOWS) &&
                       !(is_gouraud && features->pass == PASS_FORWARD);
}

// The members that lighting a point by one lamp reads, colours aside.
static uint32_t lighting_geometry(const Features *features) {
    return SURFACE_POSITION | SURFACE_NORMAL |
           when(features->specular, SURFACE_VIEW | SURFACE_SHININESS);
}

static void choose_vertex_surface(Features *features, const Material *material) {
    features->vertex_surface = when(features->ambient_at_vertices, SURFACE_NORMAL);
    if (!features->direct_at_vertices)
        return;
    uint32_t in_hook =
        when(features->light_hook, mentioned(&features->hooks->vertex, SURFACE_WORDS));
    features->vertex_surface |= lighting_geometry(features) | in_hook;
    features->sums =
        when(features->diffuse || in_hook & SURFACE_ALBEDO, SUM_DIFFUSE) |
        when(features->specular || in_hook & SURFACE_SPECULAR, SUM_SPECULAR) |
        when(features->light_hook || (features->specular && material->specular.fresnel), SUM_EXTRA);
}

static void choose_pixel_surface(Features *features, const Material *material) {
    const StageHooks *hooks = &features->hooks->fragment;
    bool tints_ambient = features->ambient && material->ambient.tinted;
    bool is_lit_pass = features->pass < PASS_OUTLINE;
    uint32_t members = mentioned(hooks, SURFACE_WORDS) | features_extras_in(hooks);
    members |=
        when(hooks->text[HOOK_UV], SURFACE_UV) | when(members & SURFACE_FRAME, SURFACE_NORMAL);
    members |= when(members & SURFACE_SCREEN_UV, SURFACE_POSITION);
    members |= when(features->reflection, SURFACE_NORMAL | SURFACE_VIEW);
    members |= when(features->shadow, SURFACE_SHADOW_POSITION | SURFACE_POSITION | SURFACE_NORMAL);
    members |=
        when(material->occlusion.texture.has_slot && (features->ambient || features->reflection),
             SURFACE_OCCLUSION);
    members |= when(features->direct_at_pixels, lighting_geometry(features));
    members |= when(features->ambient_varies && !features->ambient_at_vertices, SURFACE_NORMAL);
    members |= when(features->specular || features->sums & SUM_SPECULAR, SURFACE_SPECULAR);
    members |= when((material->model == MODEL_UNLIT && is_lit_pass) || features->diffuse ||
                        features->sums & SUM_DIFFUSE || tints_ambient || members & SURFACE_SPECULAR,
                    SURFACE_ALBEDO);
    members |= when(is_lit_pass ? material->blend != BLEND_OPAQUE : material->blend == BLEND_CUTOUT,
                    SURFACE_ALPHA) |
               when(features->emission, SURFACE_EMISSION);
    members |=
        when(material->blend == BLEND_PREMULTIPLIED && members & SURFACE_ALBEDO, SURFACE_ALPHA);
    // A function of the surface needs one to be handed, and GLSL has no empty struct.
    bool needs_surface = hooks->text[HOOK_SURFACE] || hooks->text[HOOK_FINAL] ||
                         (material->varyings.count && hooks_mention(hooks, "varyings")) ||
                         hooks_mention(hooks, "Surface") || features->sums;
    members |= when(!members && needs_surface, SURFACE_ALPHA);

    features->textures =
        when(material->diffuse.texture.has_slot && members & (SURFACE_ALBEDO | SURFACE_ALPHA),
             TEXTURE_DIFFUSE) |
        when(material->specular.texture.has_slot && members & SURFACE_SPECULAR, TEXTURE_SPECULAR) |
        when(material->emission.texture.has_slot && members & SURFACE_EMISSION, TEXTURE_EMISSION) |
        when(material->normal.texture.has_slot && members & SURFACE_NORMAL, TEXTURE_NORMAL) |
        when(material->occlusion.texture.has_slot && members & SURFACE_OCCLUSION,
             TEXTURE_OCCLUSION) |
        when(features->reflection &&
                 (!features->for_unity || material->reflection.texture.has_slot),
             TEXTURE_REFLECTION);
    members |= when(features->for_unity, SURFACE_POSITION | SURFACE_NORMAL);
    members |= when(material->shading == SHADING_FLAT && members & SURFACE_NORMAL, SURFACE_VIEW);
    features->pixel_surface = members;
}

static void choose_attributes(Features *features, const Material *material) {
    uint32_t pixel = features->pixel_surface;
    bool needs_tangent = features->textures & TEXTURE_NORMAL || pixel & SURFACE_FRAME;
    bool derives = features->derives_tangent =
        needs_tangent && material->normal.tangents == TANGENTS_DERIVED;
    features->paints = material->diffuse.vertex_color &&
                       pixel & ~features->blank_surface & (SURFACE_ALBEDO | SURFACE_ALPHA);
    features->interpolated =
        when(pixel & (SURFACE_POSITION | SURFACE_VIEW) || derives || features->fog,
             ATTRIBUTE_POSITION) |
        when(pixel & SURFACE_NORMAL && material->shading != SHADING_FLAT, ATTRIBUTE_NORMAL) |
        when(pixel & SURFACE_UV || features->textures & ~(uint32_t)TEXTURE_REFLECTION || derives,
             ATTRIBUTE_UV) |
        when(needs_tangent && !derives, ATTRIBUTE_TANGENT) |
        when(features->paints || pixel & SURFACE_COLOR, ATTRIBUTE_COLOR) |
        when(pixel & SURFACE_UV2, ATTRIBUTE_UV2);
    const StageHooks *hooks = &features->hooks->vertex;
    features->inputs = ATTRIBUTE_POSITION | features->interpolated |
                       when(features->vertex_surface & SURFACE_NORMAL || features->for_unity ||
                                features->pass == PASS_OUTLINE,
                            ATTRIBUTE_NORMAL) |
                       when(features->vertex_surface & SURFACE_UV, ATTRIBUTE_UV) |
                       when(hooks->text[HOOK_VERTEX],
                            mentioned(hooks, "position normal uv vertex.tangent color vertex.uv2"));
}

Features features_of(Arena *arena, const Material *material, const HookPlan *hooks, Pass pass,
                     bool for_unity, const Features *base) {
    Features features = {.hooks = hooks,
                         .pass = pass,
                         .for_unity = for_unity,
                         .has_holes = has_holes(material, hooks),
                         .fog = !for_unity && pass != PASS_DEPTH &&
                                material_has_feature(material, FEATURE_FOG)};
    if (pass < PASS_OUTLINE) {
        choose_terms(&features, material);
    } else {
        HookPlan own =
            hooks_plan(arena, material, 1U << HOOK_VERTEX, when(features.has_holes, SURFACE_HOOKS));
        features.hooks = arena_copy(arena, &own, sizeof own);
    }
    choose_vertex_surface(&features, material);
    choose_pixel_surface(&features, material);
    // Unity's stages share one file, and so one Surface.
    if (for_unity && features.vertex_surface)
        features.vertex_surface = features.pixel_surface |= features.vertex_surface;
    if (base) {
        uint32_t fed =
            base->pixel_surface | when(base->pixel_surface & SURFACE_ALBEDO, SURFACE_ALPHA);
        features.blank_surface = features.pixel_surface & ~fed & (SURFACE_ALPHA | SURFACE_EMISSION);
        features.textures &= base->textures;
    }
    choose_attributes(&features, material);
    return features;
}

#include "generate/variables.h"

#include "generate/interpolators.h"
#include "generate/options.h"
#include "material/keys.h"

// The uniforms whose names the user may have taken.
#define YIELDING_NAMES                                                                             \
    "occlusion_texture occlusion_strength reflection_texture reflection_color reflection_fresnel " \
    "outline_color "                                                                               \
    "outline_width view viewport fog fog_color shadow_offset shadow_matrices shadow_map"

static const char *glsl_type(uint32_t width) {
    static const char *const types[] = {"float", "vec2", "vec3", "vec4"};
    return width > COUNT_OF(types) ? "mat4" : types[width - 1];
}

static Data *add_choice(Data *data, const char *name, const char *key_path, uint32_t index) {
    return data_flags(data, name, material_key(key_path)->choices, 1U << index);
}

// A back face is lit with its normal flipped, so a two-sided Gouraud surface is lit twice.
static void add_sides(Data *data, const Material *material) {
    Data *sides = data_list(data, "sides");
    for (uint32_t i = 0; i < (material->cull == CULL_NONE ? 2U : 1U); i++) {
        Data *side = data_map(sides, NULL);
        data_text(side, "suffix", i ? "_back" : "");
        data_flag(side, "flipped", i || material->cull == CULL_FRONT);
    }
}

static void add_optional(Data *data, const Recipe *recipe) {
    const Material *material = recipe->material;
    options_add(data, recipe, false);
    add_choice(data, "outline", "outline.unit", material->outline.unit);
    data_integer(data, "max_joints", material->max_joints);
    Data *names = data_map(data, "names");
    for (Text rest = text_of(recipe->options ? YIELDING_NAMES : ""); rest.size;) {
        const char *name = string_from(data->arena, text_cut(&rest, ' '));
        data_text(names, name, recipe_our_name(data->arena, recipe, name));
    }
    Data *varyings = data_list(data, "own_varyings");
    EACH(const UserVarying, varying, material->varyings) {
        Data *entry = data_map(varyings, NULL);
        data_text(entry, "name", varying->name);
        data_text(entry, "type", glsl_type(varying->width));
    }
}

const Data *variables_of_material(Arena *arena, const Recipe *recipe) {
    const Material *material = recipe->material;
    Data *data = data_new_map(arena, NULL);
    add_choice(data, "model", "model", material->model);
    add_choice(data, "shading", "shading", material->shading);
    add_choice(data, "precision", "precision", material->precision);
    add_choice(data, "terminator", "specular.terminator", material->specular.terminator);
    add_choice(data, "attenuation", "attenuation", material->attenuation);
    add_choice(data, "cull", "cull", material->cull);
    data_flag(add_choice(data, "blend", "blend", material->blend), "transparent",
              material_is_blended(material));
    Data *ambient = add_choice(data, "ambient", "ambient.source", material->ambient.source);
    data_flag(ambient, "tinted", material->ambient.tinted);
    data_flag(ambient, "varies", recipe->features[PASS_BASE].ambient_varies);
    data_text(data, "mediump", material->precision == PRECISION_HALF ? "mediump " : "");
    data_integer(data, "max_lights", material->max_lights);
    add_sides(data, material);
    add_optional(data, recipe);
    Data *members = data_list(data, "members");
    EACH(const Parameter, parameter, recipe->members) {
        Data *member = data_map(members, NULL);
        data_text(member, "name", parameter->name);
        data_text(member, "type", parameter_glsl_type(parameter));
    }
    return data;
}

static Data *add_variable(Data *list, const char *name, const char *type, size_t location) {
    Data *variable = data_map(list, NULL);
    data_text(variable, "name", name);
    data_text(variable, "type", type);
    data_integer(variable, "location", (int64_t)location);
    return variable;
}

static void add_attributes(Data *data, const char *name, uint32_t bits) {
    Data *list = data_list(data, name);
    for (uint32_t i = 0; bits >> i; i++)
        if (bits >> i & 1U)
            data_flag(add_variable(list, choices_at(data->arena, ATTRIBUTES, i),
                                   glsl_type(attribute_width(i)), i),
                      "is_uv2", 1U << i == ATTRIBUTE_UV2);
}

static void add_interpolators(Data *data, const char *name, Interpolators interpolators,
                              bool by_attribute) {
    Data *list = data_list(data, name);
    EACH(const Interpolator, one, interpolators) {
        Data *entry = add_variable(list, one->name, glsl_type(one->width),
                                   by_attribute ? one->attribute : list->fields.count);
        data_flag(entry, "is_color", one->is_color);
        data_text(entry, "own", one->users);
    }
}

static void add_sums(Data *data, const Features *features) {
    Data *sums = data_list(data, "sums");
    for (uint32_t i = 0; features->sums >> i; i++)
        if (features->sums >> i & 1U)
            data_text(data_map(sums, NULL), "name", choices_at(data->arena, SUMS, i));
    data_flags(data, "has_sum", SUMS, features->sums);
}

// How a vertex gets from its inputs to the world.
static void add_placing(Data *data, const Recipe *recipe, const Features *features,
                        const StageHooks *hooks, const StringList *keywords) {
    bool has_features = !features->for_unity;
    bool is_skinned = has_features && recipe_is_with(recipe, WITH_SKINNING) &&
                      strings_contain(keywords, "SKINNED");
    bool is_instanced = has_features && recipe_is_with(recipe, WITH_INSTANCING) &&
                        strings_contain(keywords, "INSTANCED");
    bool poses = hooks->text[HOOK_VERTEX] || (is_skinned && hooks == &features->hooks->vertex);
    bool poses_tangent = poses && (is_skinned || hooks_mention(hooks, "vertex.tangent"));
    bool unity_poses_tangent =
        features->for_unity && hooks_mention(&features->hooks->vertex, "vertex.tangent");
    uint32_t inputs = features->inputs | (is_skinned ? ATTRIBUTE_JOINTS | ATTRIBUTE_WEIGHTS : 0U) |
                      (is_instanced ? ATTRIBUTE_MODEL : 0U);
    data_flag(data, "skinned", is_skinned);
    data_flag(data, "instanced", is_instanced);
    data_flag(data, "poses", poses);
    data_text(data, "input", poses ? "vertex." : "a_");
    data_text(data, "tangent_input", poses_tangent ? "vertex." : "a_");
    data_text(data, "to_world", is_instanced ? "placing" : "object.model");
    data_text(data, "normal_to_world", is_instanced ? "normal_placing" : "object.normal_matrix");
    data_flags(data, "has_input", ATTRIBUTES, inputs);
    data_flags(data, "has_varying", ATTRIBUTES, features->interpolated);
    add_attributes(data, "inputs", inputs);
    add_attributes(data, "vertex_members",
                   features->inputs &
                       ~(poses_tangent || unity_poses_tangent ? 0U : ATTRIBUTE_TANGENT));
    add_interpolators(data, "surface_inputs",
                      interpolators_of_surface(data->arena, recipe, features), true);
    add_interpolators(data, "varyings",
                      interpolators_all(data->arena, recipe, features, is_instanced), false);
    data_flag(data, "hands_object_position", features->pixel_surface & SURFACE_OBJECT_POSITION);
    data_flag(data, "hands_model_matrix",
              is_instanced && recipe_is_with(recipe, WITH_MODEL_MATRIX) &&
                  hooks_mention(&features->hooks->fragment, "model_matrix"));
}

static void add_terms(Data *data, const Features *features) {
    Data *terms = data_map(data, "terms");
    data_flag(terms, "ambient", features->ambient);
    data_flag(terms, "emission", features->emission);
    data_flag(terms, "direct", features->direct);
    data_flag(terms, "diffuse", features->diffuse);
    data_flag(terms, "specular", features->specular);
    data_flag(terms, "reflection", features->reflection);
    data_flag(terms, "ambient_at_vertices", features->ambient_at_vertices);
}

static void add_hooks(Data *data, const Recipe *recipe, const StageHooks *hooks,
                      const StringList *keywords) {
    static const char *const names[HOOK_COUNT] = {"common", "vertex", "surface",
                                                  "light",  "final",  "uv"};
    Data *texts = data_map(data, "hooks");
    for (Hook hook = 0; hook < HOOK_COUNT; hook++)
        data_block(texts, names[hook], hooks->text[hook]);
    data_flag(texts, "may_return", hooks->may_return >> HOOK_SURFACE & 1U);
    data_flag(texts, "uv_may_return", hooks->may_return >> HOOK_UV & 1U);
    data_flag(texts, "bends_normal", hooks->surface_bends_normal);
    Data *defined = data_list(data, "keywords");
    EACH(const char *, keyword, *keywords)
        data_text(data_map(defined, NULL), "name", *keyword);
    Data *defines = data_list(data, "defines");
    for (size_t i = 0; hooks->words.count && i < recipe->defines.count; i++)
        data_text(defines, NULL, recipe->defines.items[i]);
}

static void add_texture(Data *textures, const char *name, const char *type, size_t number,
                        bool is_color) {
    Data *texture = data_map(textures, NULL);
    data_text(texture, "name", name);
    data_text(texture, "type", type);
    data_integer(texture, "binding", (int64_t)(FIRST_TEXTURE_BINDING + number));
    data_flag(texture, "is_color", is_color);
}

static void add_textures(Data *data, const Recipe *recipe, const Features *features,
                         bool is_vertex) {
    const StageHooks *hooks = is_vertex ? &features->hooks->vertex : &features->hooks->fragment;
    uint32_t slots_read = is_vertex ? 0 : features->textures;
    Data *textures = data_list(data, "textures");
    for (size_t i = 0; i < recipe->textures.count; i++) {
        const Parameter *texture = &recipe->textures.items[i];
        bool is_read = hooks_mention(hooks, texture->name);
        for (uint32_t slot = 0; texture->role && slots_read >> slot; slot++)
            is_read = is_read || (slots_read >> slot & 1U &&
                                  text_starts_with(text_of(texture->role),
                                                   choices_at(data->arena, TEXTURE_SLOTS, slot)));
        if (is_read)
            add_texture(textures, texture->name, parameter_glsl_type(texture), i,
                        texture->color_space == SPACE_SRGB);
    }
    if (features->shadow && !is_vertex)
        add_texture(textures, recipe->shadow_map, "highp sampler2DArrayShadow",
                    recipe->textures.count, false);
}

static bool mentions_any(const StageHooks *hooks, const ParameterList *members) {
    EACH(const Parameter, member, *members)
        if (hooks_mention(hooks, member->name))
            return true;
    return false;
}

// The flags of `uses` that only an option sets.
static void add_optional_uses(Data *uses, const Recipe *recipe, const Features *features,
                              bool is_vertex) {
    const Material *material = recipe->material;
    const StageHooks *hooks = is_vertex ? &features->hooks->vertex : &features->hooks->fragment;
    bool is_lit_pass = features->pass < PASS_OUTLINE;
    bool model_matrix =
        recipe_is_with(recipe, WITH_MODEL_MATRIX) && hooks_mention(hooks, "model_matrix");
    bool encodes =
        recipe_is_with(recipe, WITH_SRGB) && !features->for_unity && features->pass != PASS_DEPTH;
    bool outlines =
        features->pass == PASS_OUTLINE || (features->for_unity && material->outline.is_on);
    data_flag(uses, "object", is_vertex || model_matrix);
    data_flag(uses, "model_matrix", model_matrix);
    data_flag(uses, "view_matrix",
              recipe_is_with(recipe, WITH_VIEW_MATRIX) && hooks_mention(hooks, "view_matrix"));
    data_flag(uses, "own_varyings",
              material->varyings.count && (is_vertex || hooks_mention(hooks, "varyings")));
    data_flag(uses, "vertex_color", features->paints);
    data_flag(uses, "derived_tangent", features->derives_tangent && !is_vertex);
    data_flag(uses, "tangent_frame", !is_vertex && features->pixel_surface & SURFACE_FRAME);
    data_flag(uses, "reflection", features->reflection && !is_vertex);
    data_flag(uses, "outline", outlines);
    data_flag(uses, "shadow", features->shadow && !is_vertex);
    data_flag(uses, "fog", features->fog && !is_vertex);
    data_flag(uses, "srgb", encodes && !is_vertex);
    data_flag(uses, "cutoff",
              material->blend == BLEND_CUTOUT && !(material->alpha_to_coverage && is_lit_pass));
    data_flag(uses, "alpha",
              is_lit_pass && (material_is_blended(material) || material->alpha_to_coverage));
    data_flag(uses, "result",
              hooks->text[HOOK_FINAL] || material->blend == BLEND_MULTIPLY || features->fog ||
                  encodes);
}

// One flag for each block, struct and function of the templates.
static void add_uses(Data *data, const Recipe *recipe, const Features *features, bool is_vertex) {
    const Material *material = recipe->material;
    const StageHooks *hooks = is_vertex ? &features->hooks->vertex : &features->hooks->fragment;
    uint32_t surface = is_vertex ? features->vertex_surface : features->pixel_surface;
    bool for_unity = features->for_unity;
    bool lights = is_vertex ? features->direct_at_vertices : features->direct_at_pixels;
    bool is_from_engine = for_unity && material_unity_ambient(material) == AMBIENT_SKY;
    bool ambient_light = features->ambient && material->ambient.source != AMBIENT_CONSTANT &&
                         !is_from_engine && is_vertex == features->ambient_at_vertices;
    bool transform_uv =
        is_vertex && (features->interpolated & ATTRIBUTE_UV || surface & SURFACE_UV);
    bool reads_colors =
        !is_vertex &&
        (features->ambient || surface & (SURFACE_ALBEDO | SURFACE_ALPHA | SURFACE_EMISSION) ||
         features->textures);
    bool transforms_normal =
        is_vertex && !for_unity && features->interpolated & (ATTRIBUTE_NORMAL | ATTRIBUTE_TANGENT);
    bool has_falloff = material->attenuation != ATTENUATION_NONE &&
                       !(for_unity && material->attenuation == ATTENUATION_RANGE);

    Data *uses = data_map(data, "uses");
    bool shadow = features->shadow && !is_vertex;
    bool outlines = features->pass == PASS_OUTLINE || (for_unity && material->outline.is_on);
    add_optional_uses(uses, recipe, features, is_vertex);
    data_flag(
        uses, "frame",
        is_vertex || ambient_light || surface & (SURFACE_VIEW | SURFACE_SCREEN_UV) || shadow ||
            features->fog ||
            (recipe_is_with(recipe, WITH_VIEW_MATRIX) && hooks_mention(hooks, "view_matrix")) ||
            hooks_mention(hooks, "time") || hooks_mention(hooks, "camera_position"));
    data_flag(uses, "material",
              transform_uv || reads_colors || outlines || (features->reflection && !is_vertex) ||
                  surface & SURFACE_SHININESS || mentions_any(hooks, &recipe->members));
    data_flag(uses, "lights", lights || shadow);
    data_flag(uses, "surface", surface != 0);
    data_flag(uses, "safe_normalize",
              transforms_normal || (outlines && is_vertex) ||
                  surface & (SURFACE_NORMAL | SURFACE_VIEW));
    data_flag(uses, "transform_uv", transform_uv);
    data_flag(uses, "ambient_light", ambient_light);
    data_flag(uses, "reflected_ambient", features->ambient && !is_vertex);
    data_flag(uses, "distance_falloff", lights && has_falloff);
    data_flag(uses, "incident_light", lights && !for_unity);
    data_flag(uses, "highlight_strength", lights && features->specular);
    data_flag(uses, "direct_light", lights && !is_vertex);
    data_flag(uses, "gather_light", lights && is_vertex);
    data_flag(uses, "reflected_light", features->sums && !is_vertex);
    data_flag(uses, "diffuse_color",
              !is_vertex && surface & ~features->blank_surface & (SURFACE_ALBEDO | SURFACE_ALPHA));
    data_flag(uses, "emission_color",
              !is_vertex && surface & ~features->blank_surface & SURFACE_EMISSION);
    data_flag(uses, "front_facing",
              !is_vertex && material->cull == CULL_NONE &&
                  features->interpolated & ATTRIBUTE_NORMAL);
}

Data *variables_of_stage(Arena *arena, const Recipe *recipe, const Features *features,
                         bool is_vertex, const StringList *keywords) {
    const StageHooks *hooks = is_vertex ? &features->hooks->vertex : &features->hooks->fragment;
    Data *data = data_new_map(arena, recipe->variables);
    data_flags(data, "stage", "vertex fragment", is_vertex ? 1 : 2);
    data_flags(data, "pass", PASS_NAMES, 1U << features->pass);
    data_flag(data, "for_unity", features->for_unity);
    add_uses(data, recipe, features, is_vertex);
    add_terms(data, features);
    data_flags(data, "surface", SURFACE_MEMBERS,
               is_vertex ? features->vertex_surface : features->pixel_surface);
    data_flags(data, "reads_texture", TEXTURE_SLOTS, features->textures);
    add_placing(data, recipe, features, hooks, keywords);
    add_sums(data, features);
    add_textures(data, recipe, features, is_vertex);
    add_hooks(data, recipe, hooks, keywords);
    if (features->for_unity)
        options_add(data, recipe, true);
    Blend blend = features->pass == PASS_OUTLINE ? BLEND_OPAQUE : recipe->material->blend;
    if (features->fog)
        data_flags(data, "fades_to", "black white covered",
                   features->pass == PASS_ADD || blend == BLEND_ADDITIVE ? 1U
                   : blend == BLEND_MULTIPLY                             ? 2U
                   : blend == BLEND_PREMULTIPLIED                        ? 4U
                                                                         : 0U);
    data_text(data, "texture_uv", hooks->text[HOOK_UV] ? "surface.uv" : "uv");
    data_text(data, "light",
              features->pass == PASS_FORWARD ? "scene.lights[index]" : "light_source");
    return data;
}

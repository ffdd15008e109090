#include "generate/variables.h"

#include "material/keys.h"

static const char *const ATTRIBUTE_TYPES[] = {"vec3", "vec3", "vec2", "vec4", "vec4"};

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
    for (uint32_t i = 0; i < COUNT_OF(ATTRIBUTE_TYPES); i++)
        if (bits >> i & 1U)
            add_variable(list, choices_at(data->arena, ATTRIBUTES, i), ATTRIBUTE_TYPES[i], i);
}

static void add_varyings(Data *data, const Material *material, const Features *features) {
    Arena *arena = data->arena;
    Data *varyings = data_list(data, "varyings");
    for (uint32_t i = 0; i < COUNT_OF(ATTRIBUTE_TYPES); i++) {
        if (features->interpolated >> i & 1U) {
            Data *varying = add_variable(varyings, choices_at(arena, ATTRIBUTES, i),
                                         ATTRIBUTE_TYPES[i], varyings->fields.count);
            data_flag(varying, "is_color", 1U << i == ATTRIBUTE_COLOR);
        }
    }
    uint32_t lit = features->sums << 1 | features->ambient_at_vertices;
    for (uint32_t side = 0; side < (material->cull == CULL_NONE ? 2U : 1U); side++) {
        for (uint32_t i = 0; lit >> i; i++) {
            const char *name = string_format(arena, "%s%s", choices_at(arena, "ambient " SUMS, i),
                                             side ? "_back" : "");
            if (lit >> i & 1U)
                data_flag(add_variable(varyings, name, "vec3", varyings->fields.count), "is_color",
                          true);
        }
    }
    Data *sums = data_list(data, "sums");
    for (uint32_t i = 0; features->sums >> i; i++)
        if (features->sums >> i & 1U)
            data_text(data_map(sums, NULL), "name", choices_at(arena, SUMS, i));
}

static void add_terms(Data *data, const Features *features) {
    Data *terms = data_map(data, "terms");
    data_flag(terms, "ambient", features->ambient);
    data_flag(terms, "emission", features->emission);
    data_flag(terms, "direct", features->direct);
    data_flag(terms, "diffuse", features->diffuse);
    data_flag(terms, "specular", features->specular);
    data_flag(terms, "ambient_at_vertices", features->ambient_at_vertices);
}

static void add_hooks(Data *data, const Recipe *recipe, const StageHooks *hooks,
                      const StringList *keywords) {
    static const char *const names[HOOK_COUNT] = {"common", "vertex", "surface", "light", "final"};
    Data *texts = data_map(data, "hooks");
    for (Hook hook = 0; hook < HOOK_COUNT; hook++)
        data_block(texts, names[hook], hooks->text[hook]);
    data_flag(texts, "may_return", hooks->surface_may_return);
    data_flag(texts, "bends_normal", hooks->surface_bends_normal);
    Data *defined = data_list(data, "keywords");
    EACH(const char *, keyword, *keywords)
        data_text(data_map(defined, NULL), "name", *keyword);
    Data *defines = data_list(data, "defines");
    for (size_t i = 0; hooks->words.count && i < recipe->defines.count; i++)
        data_text(defines, NULL, recipe->defines.items[i]);
}

static void add_textures(Data *data, const Recipe *recipe, const StageHooks *hooks,
                         uint32_t slots_read) {
    Data *textures = data_list(data, "textures");
    for (size_t i = 0; i < recipe->textures.count; i++) {
        const char *name = recipe->textures.items[i].name;
        bool is_read = hooks_mention(hooks, name);
        for (uint32_t slot = 0; slots_read >> slot; slot++)
            is_read =
                is_read ||
                (slots_read >> slot & 1U &&
                 string_is(name, string_format(data->arena, "%s_texture",
                                               choices_at(data->arena, TEXTURE_SLOTS, slot))));
        if (!is_read)
            continue;
        Data *texture = data_map(textures, NULL);
        data_text(texture, "name", name);
        data_integer(texture, "binding", (int64_t)(FIRST_TEXTURE_BINDING + i));
        data_flag(texture, "is_color", recipe->textures.items[i].color_space == SPACE_SRGB);
    }
}

static bool mentions_any(const StageHooks *hooks, const ParameterList *members) {
    EACH(const Parameter, member, *members)
        if (hooks_mention(hooks, member->name))
            return true;
    return false;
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
    data_flag(uses, "frame",
              is_vertex || ambient_light || surface & SURFACE_VIEW ||
                  hooks_mention(hooks, "time") || hooks_mention(hooks, "camera_position"));
    data_flag(uses, "material",
              transform_uv || reads_colors || surface & SURFACE_SHININESS ||
                  mentions_any(hooks, &recipe->members));
    data_flag(uses, "lights", lights);
    data_flag(uses, "surface", surface != 0);
    data_flag(uses, "safe_normalize",
              transforms_normal || surface & (SURFACE_NORMAL | SURFACE_VIEW));
    data_flag(uses, "transform_uv", transform_uv);
    data_flag(uses, "ambient_light", ambient_light);
    data_flag(uses, "reflected_ambient", features->ambient && !is_vertex);
    data_flag(uses, "distance_falloff", lights && has_falloff);
    data_flag(uses, "incident_light", lights && !for_unity);
    data_flag(uses, "highlight_strength", lights && features->specular);
    data_flag(uses, "direct_light", lights && !is_vertex);
    data_flag(uses, "gather_light", lights && is_vertex);
    data_flag(uses, "reflected_light", features->sums && !is_vertex);
    data_flag(uses, "diffuse_color", !is_vertex && surface & (SURFACE_ALBEDO | SURFACE_ALPHA));
    data_flag(uses, "front_facing",
              !is_vertex && material->cull == CULL_NONE &&
                  features->interpolated & ATTRIBUTE_NORMAL);
}

Data *variables_of_stage(Arena *arena, const Recipe *recipe, const Features *features,
                         bool is_vertex, const StringList *keywords) {
    const StageHooks *hooks = is_vertex ? &features->hooks->vertex : &features->hooks->fragment;
    Data *data = data_new_map(arena, recipe->variables);
    data_flags(data, "stage", "vertex fragment", is_vertex ? 1 : 2);
    data_flags(data, "pass", material_key("passes")->choices, 1U << features->pass);
    data_flag(data, "for_unity", features->for_unity);
    add_uses(data, recipe, features, is_vertex);
    add_terms(data, features);
    data_flags(data, "surface", SURFACE_MEMBERS,
               is_vertex ? features->vertex_surface : features->pixel_surface);
    data_flags(data, "reads_texture", TEXTURE_SLOTS, features->textures);
    data_flags(data, "has_input", ATTRIBUTES, features->inputs);
    data_flags(data, "has_varying", ATTRIBUTES, features->interpolated);
    data_flags(data, "has_sum", SUMS, features->sums);
    add_attributes(data, "inputs", features->inputs);
    add_attributes(data, "vertex_members", features->inputs & ~(uint32_t)ATTRIBUTE_TANGENT);
    add_attributes(data, "surface_inputs", features->interpolated);
    add_varyings(data, recipe->material, features);
    add_textures(data, recipe, hooks, is_vertex ? 0 : features->textures);
    add_hooks(data, recipe, hooks, keywords);
    data_text(data, "input", hooks->text[HOOK_VERTEX] ? "vertex." : "a_");
    data_text(data, "light",
              features->pass == PASS_FORWARD ? "scene.lights[index]" : "light_source");
    return data;
}

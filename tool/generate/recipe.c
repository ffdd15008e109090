#include "generate/recipe.h"

#include "base/encoding.h"
#include "base/number.h"
#include "base/spelling.h"
#include "generate/variables.h"
#include "material/keywords.h"

const char *pass_name(Pass pass) {
    static const char *const names[] = {"base", "add", "forward"};
    return names[pass];
}

RenderState render_state(const Material *material, Pass pass) {
    static const char *const culls[] = {"back", "front", "none"};
    Blend blend = material->blend;
    const char *source = blend == BLEND_ALPHA || blend == BLEND_ADDITIVE ? "src_alpha" : "one";
    const char *cull = culls[material->cull];
    if (pass == PASS_ADD || blend == BLEND_ADDITIVE)
        return (RenderState){{source, "one"}, {"zero", "one"}, false, cull};
    if (material_is_blended(material))
        return (RenderState){
            {source, "one_minus_src_alpha"}, {"one", "one_minus_src_alpha"}, false, cull};
    return (RenderState){.depth_write = true, .cull = cull};
}

static bool is_mentioned(const Recipe *recipe, const char *name) {
    return hooks_mention(&recipe->hooks.vertex, name) ||
           hooks_mention(&recipe->hooks.fragment, name);
}

static void add_member(Arena *arena, Recipe *recipe, bool is_used, Parameter member,
                       const float *value) {
    memcpy(member.value, value, member.width * sizeof *value);
    if (member.type == TYPE_COLOR && member.width == 3)
        member.value[3] = 1;
    if (is_used || is_mentioned(recipe, member.name))
        PUSH(arena, recipe->members, member);
}

static void add_built_in_members(Arena *arena, Recipe *recipe) {
    const Material *material = recipe->material;
    const Features *base = &recipe->features[PASS_BASE];
    uint32_t surface = base->pixel_surface;
    const Range unit = {true, 0, 1};
    const RangedNumber *shininess = &material->specular.shininess;
    const float transform[] = {material->uv.tiling[0], material->uv.tiling[1],
                               material->uv.offset[0], material->uv.offset[1]};
    add_member(arena, recipe, surface & (SURFACE_ALBEDO | SURFACE_ALPHA),
               (Parameter){"diffuse_color", "Color", TYPE_COLOR, .width = 4},
               material->diffuse.color);
    add_member(arena, recipe, surface & SURFACE_SPECULAR,
               (Parameter){"specular_color", "Specular Color", TYPE_COLOR, .width = 3},
               material->specular.color);
    add_member(
        arena, recipe, (surface | base->vertex_surface) & SURFACE_SHININESS,
        (Parameter){"shininess", "Shininess", TYPE_FLOAT, .width = 1, .range = shininess->range},
        &shininess->value);
    add_member(arena, recipe, surface & SURFACE_SPECULAR,
               (Parameter){"specular_tint", "Specular Tint", TYPE_FLOAT, .width = 1, .range = unit},
               &material->specular.tint);
    add_member(arena, recipe, base->ambient,
               (Parameter){"ambient_color", "Ambient Color", TYPE_COLOR, .width = 3},
               material->ambient.color);
    add_member(arena, recipe, surface & SURFACE_EMISSION,
               (Parameter){"emission_color", "Emission Color", TYPE_COLOR, .width = 3},
               material->emission.color);
    add_member(arena, recipe, base->textures & TEXTURE_NORMAL,
               (Parameter){"normal_scale", "Normal Scale", TYPE_FLOAT, .width = 1},
               &material->normal.scale);
    add_member(arena, recipe,
               base->interpolated & ATTRIBUTE_UV || base->vertex_surface & SURFACE_UV,
               (Parameter){"uv_transform", "Tiling and Offset", TYPE_VEC4, .width = 4}, transform);
    add_member(arena, recipe, material->blend == BLEND_CUTOUT,
               (Parameter){"cutoff", "Alpha Cutoff", TYPE_FLOAT, .width = 1, .range = unit},
               &material->cutoff);
}

static Parameter texture_slot(const char *name, const char *label, Image image) {
    return (Parameter){name, label, TYPE_TEXTURE, 4, .value = {1, 1, 1, 1}, .image = image};
}

static void add_uniforms(Arena *arena, Recipe *recipe) {
    const Material *material = recipe->material;
    const Parameter slots[] = {
        texture_slot("diffuse_texture", "Texture", material->diffuse.texture),
        texture_slot("specular_texture", "Specular Map", material->specular.texture),
        texture_slot("emission_texture", "Emission Map", material->emission.texture),
        {"normal_texture", "Normal Map", TYPE_TEXTURE, 4, .value = {0.5f, 0.5f, 1, 1},
         .image = material->normal.texture, .color_space = SPACE_LINEAR},
    };
    add_built_in_members(arena, recipe);
    for (size_t i = 0; i < COUNT_OF(slots); i++)
        if (recipe->features[PASS_BASE].textures >> i & 1U ||
            (slots[i].image.has_slot && is_mentioned(recipe, slots[i].name)))
            PUSH(arena, recipe->textures, slots[i]);
    EACH(const Parameter, parameter, material->parameters) {
        if (parameter->type == TYPE_TEXTURE)
            PUSH(arena, recipe->textures, *parameter);
        else
            PUSH(arena, recipe->members, *parameter);
    }
}

static void add_programs(Arena *arena, Recipe *recipe) {
    const Material *material = recipe->material;
    for (size_t set = 0; set < keywords_set_count(&material->keywords); set++) {
        StringList keywords = keywords_in_set(arena, &material->keywords, set);
        const char *suffix = strings_join(arena, &keywords, ".");
        for (Pass pass = 0; pass < PASS_COUNT; pass++) {
            const char *name = suffix[0] ? string_format(arena, "%s.%s", pass_name(pass), suffix)
                                         : pass_name(pass);
            if (material_has_pass(material, pass))
                PUSH(arena, recipe->programs,
                     (Program){name, pass, keywords, render_state(material, pass)});
        }
    }
}

// A name for a built-in uniform that this material lacks is fine: a parent may serve many children.
static void check_unity_names(Task *task, const Material *material) {
    static const char built_in[] =
        "diffuse_color specular_color shininess specular_tint ambient_color emission_color "
        "normal_scale uv_transform cutoff diffuse_texture specular_texture emission_texture "
        "normal_texture";
    StringList known = {0};
    for (Text rest = text_of(built_in); material->unity.names.count && rest.size;)
        PUSH(&task->arena, known, string_from(&task->arena, text_cut(&rest, ' ')));
    EACH(const Parameter, parameter, material->parameters)
        PUSH(&task->arena, known, parameter->name);
    EACH(const UnityName, name, material->unity.names) {
        if (!strings_contain(&known, name->member))
            report(task, DIAG_UNKNOWN_KEY, name->member_place,
                   "there is no member or texture '%s' to rename%s", name->member,
                   spelling_hint(&task->arena, name->member, &known));
    }
}

// A -D serves the whole run, but a material's own keyword decides its programs.
static StringList defines_but_keywords(Task *task, const Material *material,
                                       const StringList *defines) {
    StringList kept = {0};
    EACH(const char *, define, *defines) {
        const char *name = string_from(&task->arena, (Text){*define, strcspn(*define, " (")});
        const KeywordGroup *owner = NULL;
        EACH(const KeywordGroup, group, material->keywords)
            owner = strings_contain(&group->names, name) ? group : owner;
        if (owner)
            report(task, DIAG_NO_EFFECT, owner->place,
                   "-D %s does not apply to this material, where it is a keyword", name);
        else
            PUSH(&task->arena, kept, *define);
    }
    return kept;
}

Recipe *recipe_make(Task *task, const Material *material, const char *name,
                    const StringList *defines) {
    Arena *arena = &task->arena;
    Recipe *recipe = NEW(arena, Recipe);
    const char *title = material->name && material->name[0] ? material->name : name;
    *recipe = (Recipe){.material = material,
                       .name = name,
                       .unity_owner = recipe,
                       .title = encoding_repair(arena, title),
                       .defines = defines_but_keywords(task, material, defines)};
    recipe->hooks = features_plan_hooks(arena, material, false);
    for (Pass pass = 0; pass < PASS_COUNT; pass++)
        recipe->features[pass] = features_of(material, &recipe->hooks, pass, false);
    add_uniforms(arena, recipe);
    add_programs(arena, recipe);
    recipe->variables = variables_of_material(arena, recipe);
    check_unity_names(task, material);
    if (material_has_hook(material, HOOK_LIGHT) && !features_has_direct_light(material))
        report(task, DIAG_NO_EFFECT, material_place(material, "hooks.light"),
               "this hook never runs: the model or the terms leave out all direct light");
    return task_failed(task) ? NULL : recipe;
}

const Parameter *recipe_find(const Recipe *recipe, const char *name) {
    EACH(const Parameter, member, recipe->members)
        if (string_is(member->name, name))
            return member;
    EACH(const Parameter, texture, recipe->textures)
        if (string_is(texture->name, name))
            return texture;
    return NULL;
}

bool parameter_is_built_in(const Parameter *parameter) {
    return !parameter->place.source;
}

bool parameter_is_normal_map(const Parameter *parameter) {
    return string_is(parameter->name, "normal_texture");
}

const char *parameter_glsl_type(const Parameter *parameter) {
    static const char *const by_width[] = {"", "float", "vec2", "vec3", "vec4"};
    switch (parameter->type) {
    case TYPE_INT: return "int";
    case TYPE_BOOL: return "bool";
    case TYPE_TEXTURE: return "sampler2D";
    default: return by_width[parameter->width];
    }
}

void parameter_linear_value(const Parameter *parameter, float value[4]) {
    for (size_t i = 0; i < 4; i++)
        value[i] = parameter->type == TYPE_COLOR && i < 3 ? srgb_to_linear(parameter->value[i])
                                                          : parameter->value[i];
}

// red-brick is redBrick and walls/brick is walls_Brick, which no lower-case name can be. Any other
// change loses something, so a hash of the original makes up for it.
const char *name_as_identifier(Arena *arena, const char *name) {
    Buffer identifier = {.arena = arena};
    bool is_exact = is_lower(name[0]);
    buffer_add_string(&identifier, is_lower(to_lower(name[0])) ? "" : "m");
    for (const char *c = name; *c; c++) {
        bool follows_gap = text_ends_with(buffer_text(&identifier), "_");
        if ((*c == '-' || *c == '/') && is_lower(c[1]) && !follows_gap) {
            buffer_add_string(&identifier, *c == '/' ? "_" : "");
            buffer_add_char(&identifier, to_upper(*++c));
        } else if (is_word_char(*c) && *c != '_') {
            is_exact = is_exact && !is_upper(*c);
            buffer_add_char(&identifier, to_lower(*c));
        } else {
            is_exact = is_exact && *c == '_' && c[1] && !follows_gap;
            buffer_add_string(&identifier, follows_gap ? "" : "_");
        }
    }
    if (!is_exact)
        buffer_format(&identifier, "%s%.6s",
                      text_ends_with(buffer_text(&identifier), "_") ? "" : "_",
                      hash_hex(arena, hash_string(name)));
    return identifier.data;
}

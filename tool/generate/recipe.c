#include "generate/recipe.h"

#include "base/encoding.h"
#include "base/number.h"
#include "base/spelling.h"
#include "generate/combinations.h"
#include "generate/options.h"
#include "generate/uniforms.h"
#include "generate/variables.h"
#include "material/keywords.h"

bool recipe_mentions(const Recipe *recipe, const char *word) {
    return hooks_mention(&recipe->hooks.vertex, word) ||
           hooks_mention(&recipe->hooks.fragment, word);
}

static bool is_users(const Recipe *recipe, const char *name) {
    EACH(const Parameter, parameter, recipe->material->parameters)
        if (string_is(parameter->name, name))
            return true;
    EACH(const char *, define, recipe->defines)
        if (text_is((Text){*define, strcspn(*define, " (")}, name))
            return true;
    return set_has(&recipe->hooks.global, text_of(name));
}

bool recipe_supplies(const Recipe *recipe, const char *name) {
    return recipe_mentions(recipe, name) && !is_users(recipe, name) &&
           !set_has(&recipe->hooks.declared, text_of(name));
}

const char *recipe_our_name(Arena *arena, const Recipe *recipe, const char *name) {
    return is_users(recipe, name) ? string_format(arena, "%s_", name) : name;
}

static void add_programs(Arena *arena, Recipe *recipe) {
    const Material *material = recipe->material;
    for (size_t set = 0; set < keywords_set_count(&recipe->keywords); set++) {
        StringList keywords = keywords_in_set(arena, &recipe->keywords, set);
        const char *suffix = strings_join(arena, &keywords, ".");
        for (Pass pass = 0; pass < PASS_COUNT; pass++) {
            const char *name = suffix[0] ? string_format(arena, "%s.%s", pass_name(pass), suffix)
                                         : pass_name(pass);
            if (material_has_pass(material, pass))
                PUSH(arena, recipe->programs,
                     (Program){name, pass, keywords, render_state(arena, material, pass)});
        }
    }
}

// A name for a built-in uniform that this material lacks is fine: a parent may serve many children.
static void check_unity_names(Task *task, const Material *material) {
    static const char built_in[] =
        "diffuse_color specular_color shininess specular_tint ambient_color emission_color "
        "normal_scale uv_transform cutoff diffuse_texture specular_texture emission_texture "
        "normal_texture occlusion_texture occlusion_strength reflection_texture reflection_color "
        "reflection_fresnel outline_color outline_width";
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
        if (pass == PASS_BASE || material_has_pass(material, pass))
            recipe->features[pass] =
                features_of(arena, material, &recipe->hooks, pass, false,
                            pass == PASS_BASE ? NULL : &recipe->features[PASS_BASE]);
    recipe->keywords = keywords_with_features(arena, material);
    uniforms_choose(task, recipe);
    recipe->options = options_of(recipe);
    add_programs(arena, recipe);
    recipe->variables = variables_of_material(arena, recipe);
    check_unity_names(task, material);
    combinations_check(task, recipe);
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

static const Parameter SHADOW_MAP = {.label = "Shadow Map",
                                     .value = {1, 1, 1, 1},
                                     .image.wrap = WRAP_CLAMP,
                                     .color_space = SPACE_LINEAR};

const Parameter *recipe_texture(const Recipe *recipe, const char *name) {
    static const Parameter plain = {.value = {1, 1, 1, 1}};
    const Parameter *texture = recipe_find(recipe, name);
    return texture                                                     ? texture
           : recipe->shadow_map && string_is(name, recipe->shadow_map) ? &SHADOW_MAP
                                                                       : &plain;
}

bool parameter_is_shadow_map(const Parameter *parameter) {
    return parameter == &SHADOW_MAP;
}

const Parameter *recipe_find_role(const Recipe *recipe, const char *role) {
    for (size_t i = 0; i < recipe->members.count + recipe->textures.count; i++) {
        const Parameter *one = i < recipe->members.count
                                   ? &recipe->members.items[i]
                                   : &recipe->textures.items[i - recipe->members.count];
        if (one->role && string_is(one->role, role))
            return one;
    }
    return NULL;
}

bool parameter_is_built_in(const Parameter *parameter) {
    return !parameter->place.source;
}

bool parameter_is_normal_map(const Parameter *parameter) {
    return parameter->color_space == SPACE_NORMAL || string_is(parameter->name, "normal_texture");
}

const char *parameter_glsl_type(const Parameter *parameter) {
    static const char *const by_width[] = {"", "float", "vec2", "vec3", "vec4"};
    switch (parameter->type) {
    case TYPE_INT: return "int";
    case TYPE_BOOL: return "bool";
    case TYPE_TEXTURE: return "sampler2D";
    case TYPE_CUBE: return "samplerCube";
    case TYPE_MAT4: return "mat4";
    default: return by_width[parameter->width];
    }
}

void parameter_linear_value(const Parameter *parameter, float value[MOST_NUMBERS]) {
    for (size_t i = 0; i < MOST_NUMBERS; i++)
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

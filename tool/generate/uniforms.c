#include "generate/uniforms.h"

#include "base/limits.h"

static void add_member(Arena *arena, Recipe *recipe, bool is_used, Parameter member,
                       const float *value) {
    memcpy(member.value, value, member.width * sizeof *value);
    if (member.type == TYPE_COLOR && member.width == 3)
        member.value[3] = 1;
    member.role = member.name;
    if (text_in_words(text_of(member.role), YIELDING_ROLES))
        member.name = recipe_our_name(arena, recipe, member.role);
    if (is_used || recipe_mentions(recipe, member.name))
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

// Unlike those above, these names are free for a material that lacks the key.
static void add_optional_members(Arena *arena, Recipe *recipe) {
    const Material *material = recipe->material;
    const Range unit = {true, 0, 1};
    if (material->occlusion.texture.has_slot)
        add_member(arena, recipe, recipe->features[PASS_BASE].textures & TEXTURE_OCCLUSION,
                   (Parameter){"occlusion_strength", "Occlusion Strength", TYPE_FLOAT, .width = 1,
                               .range = unit},
                   &material->occlusion.strength);
    if (material->reflection.is_on) {
        add_member(arena, recipe, true,
                   (Parameter){"reflection_color", "Reflection Color", TYPE_COLOR, .width = 3},
                   material->reflection.color);
        add_member(arena, recipe, true,
                   (Parameter){"reflection_fresnel", "Reflection Fresnel", TYPE_FLOAT, .width = 1,
                               .range = unit},
                   &material->reflection.fresnel);
    }
    if (material->outline.is_on) {
        add_member(arena, recipe, true,
                   (Parameter){"outline_color", "Outline Color", TYPE_COLOR, .width = 3},
                   material->outline.color);
        add_member(arena, recipe, true,
                   (Parameter){"outline_width", "Outline Width", TYPE_FLOAT, .width = 1},
                   &material->outline.width);
    }
}

static Parameter texture_slot(const char *name, const char *label, Image image) {
    return (Parameter){name, label, TYPE_TEXTURE, 4, .value = {1, 1, 1, 1}, .image = image};
}

static void add_built_in_textures(Arena *arena, Recipe *recipe) {
    const Material *material = recipe->material;
    Parameter slots[] = {
        texture_slot("diffuse_texture", "Texture", material->diffuse.texture),
        texture_slot("specular_texture", "Specular Map", material->specular.texture),
        texture_slot("emission_texture", "Emission Map", material->emission.texture),
        {"normal_texture", "Normal Map", TYPE_TEXTURE, 4, .value = {0.5f, 0.5f, 1, 1},
         .image = material->normal.texture, .color_space = SPACE_LINEAR},
        {"occlusion_texture", "Occlusion Map", TYPE_TEXTURE, 4, .value = {1, 1, 1, 1},
         .image = material->occlusion.texture, .color_space = SPACE_LINEAR},
        {"reflection_texture", "Reflection Map", TYPE_CUBE, 4, .value = {0.5f, 0.5f, 0.5f, 1},
         .image = material->reflection.texture},
    };
    for (size_t i = 0; i < COUNT_OF(slots); i++) {
        slots[i].role = slots[i].name;
        if (text_in_words(text_of(slots[i].role), YIELDING_ROLES))
            slots[i].name = recipe_our_name(arena, recipe, slots[i].role);
        if (recipe->features[PASS_BASE].textures >> i & 1U ||
            (slots[i].image.has_slot && recipe_mentions(recipe, slots[i].name)))
            PUSH(arena, recipe->textures, slots[i]);
    }
}

// No member is aligned to more than 16 bytes, so this is at least the block's size.
static void check_block_size(Task *task, const Recipe *recipe) {
    size_t size = 0;
    EACH(const Parameter, member, recipe->members) {
        size += member->type == TYPE_MAT4 ? 64 : 16;
        if (size > LIMIT_BLOCK_BYTES) {
            report(task, DIAG_LIMIT, member->place,
                   "this takes the Material block past its limit of 16 KiB");
            return;
        }
    }
}

void uniforms_choose(Task *task, Recipe *recipe) {
    Arena *arena = &task->arena;
    add_built_in_members(arena, recipe);
    add_optional_members(arena, recipe);
    add_built_in_textures(arena, recipe);
    EACH(const Parameter, parameter, recipe->material->parameters) {
        if (parameter_is_texture(parameter))
            PUSH(arena, recipe->textures, *parameter);
        else
            PUSH(arena, recipe->members, *parameter);
    }
    if (recipe->features[PASS_BASE].shadow)
        recipe->shadow_map = recipe_our_name(arena, recipe, "shadow_map");
    check_block_size(task, recipe);
}

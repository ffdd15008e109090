#include "unity/uniforms.h"

#include "base/limits.h"
#include "shader/cross_unity.h"
#include "unity/export.h"

#define SHARED_SAMPLER "sg_linear_repeat_sampler" // Unity reads the settings from the name

struct UnityUniforms {
    Task *task;
    bool is_urp;
    Map expressions; // from SPIRV-Cross's name to Unity's
    Map textures;    // from that name to the Parameter
};

// Unity keeps an int or a bool in a float, and every colour in four numbers. SPIRV-Cross takes a
// matrix's columns for its rows.
static const char *unity_expression(Arena *arena, const UnityProperty *property) {
    const Parameter *parameter = property->parameter;
    const char *const *columns = property->columns;
    if (unity_is_split(parameter))
        return string_format(arena, "float4x4(%s, %s, %s, %s)", columns[0], columns[1], columns[2],
                             columns[3]);
    switch (parameter->type) {
    case TYPE_MAT4: return string_format(arena, "transpose(%s)", property->name);
    case TYPE_BOOL: return string_format(arena, "uint(%s != 0)", property->name);
    case TYPE_INT: return string_format(arena, "int(%s)", property->name);
    case TYPE_COLOR:
        return string_format(arena, parameter->width == 3 ? "%s.rgb" : "%s", property->name);
    default: return property->name;
    }
}

static void declare_globals(Buffer *out, const Recipe *recipe, const UnityNaming *naming) {
    size_t before = out->size;
    EACH(const UnityProperty, property, naming->properties) {
        const Parameter *parameter = property->parameter;
        if (parameter->is_global && parameter_is_texture(parameter))
            buffer_format(out, "Texture%s %s;\nSamplerState sampler%s;\n",
                          parameter->type == TYPE_CUBE ? "Cube" : "2D", property->name,
                          property->name);
        else if (parameter->is_global)
            buffer_format(out, "%s %s;\n", unity_type(out->arena, recipe, parameter),
                          property->name);
    }
    buffer_add_string(out, out->size > before ? "\n" : "");
}

// Of Direct3D 11's samplers, Unity's own shadows, cookies, lightmaps and probes take some.
static size_t free_samplers(const Material *material, bool is_urp) {
    bool reads_probes = material->reflection.is_on && !material->reflection.texture.has_slot;
    return LIMIT_TEXTURES - (is_urp ? 8U : 5U) - (reads_probes ? 2U : 0U);
}

static void map_textures(UnityUniforms *uniforms, const UnityNaming *naming, size_t samplers,
                         Buffer *out) {
    Arena *arena = &uniforms->task->arena;
    size_t textures = 0;
    bool has_normal_map = false;
    EACH(const UnityProperty, property, naming->properties)
        textures += parameter_is_texture(property->parameter);
    size_t own_left = textures > samplers ? samplers - 1 : textures;
    if (own_left < textures)
        buffer_add_string(out, "SamplerState " SHARED_SAMPLER ";\n\n");
    EACH(const UnityProperty, property, naming->properties) {
        const Parameter *parameter = property->parameter;
        if (!parameter_is_texture(parameter))
            continue;
        if (!own_left)
            report(uniforms->task, DIAG_APPROXIMATED, parameter->place,
                   "Unity has too few samplers for this texture to have its own, so it is read "
                   "bilinear and repeating, whatever its import settings");
        const char *name = string_format(arena, UNITY_MATERIAL "_%s", parameter->name);
        map_put(arena, &uniforms->textures, hash_string(name), parameter);
        map_put(arena, &uniforms->expressions,
                hash_string(string_replace(
                    arena, text_of(string_format(arena, "_%s_sampler", name)), "__", "_")),
                own_left ? string_format(arena, "sampler%s", property->name) : SHARED_SAMPLER);
        own_left -= own_left > 0;
        has_normal_map = has_normal_map || parameter->color_space == SPACE_NORMAL;
    }
    if (has_normal_map)
        buffer_add_string(
            out,
            "// Unity repacks a normal map on import; this gives back the image's own colour.\n"
            "#define SG_AS_DRAWN(texel) float4(UnpackNormal(texel) * 0.5 + 0.5, 1)\n\n");
}

const UnityUniforms *unity_uniforms(Task *task, const Recipe *recipe, const UnityNaming *naming,
                                    bool is_urp, Buffer *declarations) {
    Arena *arena = &task->arena;
    UnityUniforms *uniforms = NEW(arena, UnityUniforms);
    *uniforms = (UnityUniforms){task, is_urp};
    EACH(const UnityProperty, property, naming->properties)
        map_put(arena, &uniforms->expressions,
                hash_string(string_format(arena, UNITY_MATERIAL "_%s", property->parameter->name)),
                unity_expression(arena, property));
    declare_globals(declarations, recipe, naming);
    map_textures(uniforms, naming, free_samplers(recipe->material, is_urp), declarations);
    if (is_urp && unity_is_animated(recipe)) {
        buffer_add_string(declarations, "static float sg_time_ago = 0; // for motion vectors\n\n");
        map_put(arena, &uniforms->expressions, hash_string("sg_time"), "(sg_time - sg_time_ago)");
    }
    return uniforms;
}

// URP's macros add the camera's mip bias, without which upscalers blur a texture.
static void sample_through_macro(Rewrite *code, const Token *texture, bool is_cube) {
    const Token *open = texture + 3;
    bool is_biased = token_is(texture + 2, "SampleBias");
    size_t commas = 0;
    for (const Token *token = open + 1; token < open + open->to_partner; token = token_skip(token))
        commas += token_is(token, ",");
    if (commas != 1U + is_biased) // there is no macro for an offset
        return;
    rewrite_before(code, texture,
                   string_format(code->arena, "SAMPLE_TEXTURE%s%s(", is_cube ? "CUBE" : "2D",
                                 is_biased ? "_BIAS" : ""));
    rewrite_remove(code, texture + 1, open);
    rewrite_replace(code, open, ", ");
}

static void undo_packing(const UnityUniforms *uniforms, Rewrite *code, const Token *token,
                         const Parameter *texture) {
    if (token_is(token + 1, ".") && token_in(token + 2, "Sample* Load")) {
        rewrite_before(code, token, "SG_AS_DRAWN(");
        rewrite_after(code, token_skip(token + 3) - 1, ")");
    } else if (!token_in(token - 2, "sg_glsl_spvTextureSize")) {
        report(uniforms->task, DIAG_CANNOT_CONVERT, texture->place,
               "Unity repacks a normal map, which can be undone only where it is read by name; "
               "hand a function the texel, not '%s'",
               texture->name);
    }
}

void unity_uniforms_rewrite(const UnityUniforms *uniforms, Rewrite *code) {
    for (const Token *token = code->tokens.first; token < code->tokens.end; token++) {
        if (token->kind != TOKEN_WORD)
            continue;
        Hash name = hash_text(token->text);
        const char *expression = map_get(&uniforms->expressions, name);
        const Parameter *texture = expression ? map_get(&uniforms->textures, name) : NULL;
        if (expression)
            rewrite_replace(code, token, expression);
        if (uniforms->is_urp && token_is(token + 1, ".") &&
            token_in(token + 2, "Sample SampleBias") && token_is(token + 3, "("))
            sample_through_macro(code, token, texture && texture->type == TYPE_CUBE);
        if (texture && texture->color_space == SPACE_NORMAL)
            undo_packing(uniforms, code, token, texture);
    }
}

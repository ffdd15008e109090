// What OpenGL or WebGL lets a shader say, or count on, and Vulkan's GLSL does not.
#include "cross/lift.h"

static void lift_frag_coord(LiftedStage *stage, const Declaration *declaration) {
    const Tokens *tokens = &stage->shader.tokens;
    stage->origin_is_upper_left =
        stage->origin_is_upper_left ||
        tokens_count(declaration->first, declaration->type, text_of("origin_upper_left"));
    rewrite_remove(&stage->rewrite, declaration->first, declaration->end);
    if (!tokens_count(declaration->first, declaration->type, text_of("pixel_center_integer")))
        return;
    for (const Token *token = declaration->end; token < tokens->end; token++)
        if (token_is(token, "gl_FragCoord"))
            rewrite_replace(&stage->rewrite, token, "(gl_FragCoord - vec4(0.5, 0.5, 0.0, 0.0))");
}

// Only an output can be invariant now. Where an input has to say so too, translation puts it back.
static void drop_invariant_input(LiftedStage *stage, const Item *item) {
    bool is_fragment = stage->verdict->unit->stage == STAGE_FRAGMENT;
    const Token *word = token_find(item->first, item->end, "invariant");
    if (item->kind != ITEM_DECLARATION || word == item->end || word[1].kind != TOKEN_WORD)
        return;
    if (is_fragment && word == item->first && (token_is(word + 2, ";") || token_is(word + 2, ",")))
        rewrite_remove(&stage->rewrite, item->first, item->end);
    else if (is_fragment || tokens_count(item->first, item->end, text_of("in")))
        rewrite_replace(&stage->rewrite, word, "");
}

// WebGL zeroes a variable each time that its declaration is reached, and SPIR-V keeps no such
// place.
static void zero_declared_names(LiftedStage *stage, const Token *type, const Token *body_end) {
    const Token *end = token_find(type, body_end, ";");
    const char *zero = string_format(stage->rewrite.arena, " = %.*s(0)", TEXT_ARGS(type->text));
    for (const Token *name = type + 1; name < end; name = token_find(name, end, ",") + 1)
        if (token_is(name + 1, ",") || token_is(name + 1, ";"))
            rewrite_after(&stage->rewrite, name, zero);
}

// Returns the end of the loop's body, or `keyword` itself when that has no braces.
static const Token *zero_loop_variables(LiftedStage *stage, const Token *keyword) {
    const Token *body = token_is(keyword, "do") ? keyword + 1 : token_skip(keyword + 1);
    if (!token_is(body, "{"))
        return keyword;
    const Token *end = token_skip(body);
    for (const Token *token = body; token < end; token++) {
        if (token_is(token, "struct"))
            token = token_skip(token_find(token, end, "{")) - 1;
        else if (token[1].kind == TOKEN_WORD &&
                 token_in(token, "float int uint bool vec2 vec3 vec4 ivec2 ivec3 ivec4 uvec2 uvec3 "
                                 "uvec4 bvec2 bvec3 bvec4 mat2 mat3 mat4"))
            zero_declared_names(stage, token, end);
    }
    return end - 1;
}

void lift_opengl_only(LiftedStage *stage) {
    const Shader *shader = &stage->shader;
    for (const Token *token = shader->tokens.first; token < shader->tokens.end; token++) {
        if (!token_is(token, "samplerExternalOES"))
            continue;
        rewrite_replace(&stage->rewrite, token, "sampler2D");
        const Token *name = token + 1;
        for (; name->kind == TOKEN_WORD && (name == token + 1 || token_is(name - 1, ",")) &&
               name[1].kind != TOKEN_WORD;
             name += 2)
            PUSH(stage->rewrite.arena, stage->external_images,
                 string_from(stage->rewrite.arena, name->text));
    }
    for (const Token *token = shader->tokens.first;
         stage->verdict->unit->is_es && token < shader->tokens.end; token++)
        if (token_in(token, "for while do"))
            token = zero_loop_variables(stage, token);
    EACH(const Item, item, shader->outline)
        drop_invariant_input(stage, item);
    EACH(const Declaration, declaration, shader->declarations)
        if (declaration->variables.count &&
            token_is(declaration->variables.items[0].name, "gl_FragCoord"))
            lift_frag_coord(stage, declaration);
}

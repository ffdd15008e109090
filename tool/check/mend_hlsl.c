#include "check/mend.h"
#include "syntax/rewrite.h"

#define OLD_SAMPLERS "sampler1D sampler2D sampler3D samplerCUBE"
#define STATE_TYPES                                                                                \
    "BlendState DepthStencilState RasterizerState VertexShader PixelShader GeometryShader"

// Direct3D 9's texture functions. Only their types matter.
static const char *old_texture_functions(Arena *arena) {
    static const char *const shapes[][2] = {
        {"1D", "float"}, {"2D", "float2"}, {"3D", "float3"}, {"CUBE", "float3"}};
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        const char *shape = shapes[i][0];
        const char *at = shapes[i][1];
        buffer_format(&out, "#define sampler%s SamplerState\n", shape);
        for (Text kinds = text_of(" bias lod proj grad"); kinds.size;) {
            const char *kind = string_from(arena, text_cut(&kinds, ' '));
            const char *head =
                string_format(arena, "float4 sg_tex%s%s(SamplerState s,", shape, kind);
            buffer_format(&out, "#define tex%s%s sg_tex%s%s\n", shape, kind, shape, kind);
            if (!string_is(kind, "grad"))
                buffer_format(&out, "%s %s p) { return 0; }\n", head, kind[0] ? "float4" : at);
            if (!kind[0] || string_is(kind, "grad"))
                buffer_format(&out, "%s %s p, %s x, %s y) { return 0; }\n", head, at, at, at);
        }
    }
    return buffer_string(&out);
}

static void blank(Rewrite *rewrite, const Token *first, const Token *end) {
    for (const Token *token = first; token < end; token++)
        if (token->kind != TOKEN_DIRECTIVE)
            rewrite_replace(rewrite, token, "");
}

// An effect file also says how to draw, which is no part of any shader.
static void drop_effect_syntax(Rewrite *rewrite) {
    const Token *end = rewrite->tokens.end;
    for (const Token *token = rewrite->tokens.first; token < end; token = token_skip(token)) {
        bool is_named = token[1].kind == TOKEN_WORD;
        if (token_in(token, "technique technique10 technique11") &&
            (is_named || token_is(token + 1, "{")))
            blank(rewrite, token, token_skip(token_find(token, end - 1, "{")));
        else if (token_in(token, STATE_TYPES) && is_named)
            blank(rewrite, token, token_find(token, end, ";"));
        else if (token_is(token, "sampler_state") && token_is(token - 1, "="))
            blank(rewrite, token - 1, token_skip(token + 1));
        else if (token_in(token, "sampler* Sampler*") && is_named && token_is(token + 2, "{"))
            blank(rewrite, token + 2, token_skip(token + 2));
    }
}

// Only where no statement can stand, so that the semicolons of a `for` stay.
static void drop_stray_semicolons(Rewrite *rewrite) {
    for (const Token *token = rewrite->tokens.first; token < rewrite->tokens.end; token++) {
        if (!token_in(token, "struct cbuffer tbuffer"))
            continue;
        const Token *body = token_find(token, token_find(token, rewrite->tokens.end, ";"), "{");
        for (const Token *inner = body + 1; inner < body + body->to_partner;
             inner = token_skip(inner))
            if (token_is(inner, ";") && (inner == body + 1 || token_is(inner - 1, ";")))
                rewrite_replace(rewrite, inner, "");
    }
}

Mend mend_hlsl(Arena *arena, const MappedText *text) {
    Arena scratch = {0};
    Rewrite rewrite = rewrite_start(&scratch, lex(&scratch, mapped_text(text)));
    Mend mend = {.stand_ins = ""};
    for (const Token *token = rewrite.tokens.first; token < rewrite.tokens.end; token++)
        if (token_is(token, "texture"))
            rewrite_replace(&rewrite, token,
                            token[1].kind == TOKEN_WORD ? "Texture2D" : "texture_");
    drop_stray_semicolons(&rewrite);
    drop_effect_syntax(&rewrite);
    Map words = {0};
    tokens_add_words(&scratch, &words, rewrite.tokens.first, rewrite.tokens.end);
    for (Text old = text_of(OLD_SAMPLERS " tex2D tex2Dlod texCUBE tex3D");
         old.size && !mend.has_changes;)
        mend.has_changes = set_has(&words, text_cut(&old, ' '));
    if (mend.has_changes)
        mend.stand_ins = old_texture_functions(arena);
    for (const Token *token = rewrite.tokens.first; token < rewrite.tokens.end; token++)
        mend.has_changes = mend.has_changes || rewrite_is_edited(&rewrite, token);
    mend.text = rewrite_finish_mapped(arena, &rewrite, text);
    arena_free(&scratch);
    return mend;
}

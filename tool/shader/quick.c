#include "shader/quick.h"

#include "shader/log.h"
#include "syntax/lexer.h"

#define VERSION_450 "#version 450\n"
#define EXTENSIONS                                                                                 \
    "#extension GL_ARB_shading_language_420pack : require\n"                                       \
    "#extension GL_ARB_separate_shader_objects : require\n"

// 330 would take these for the user's own names, or convert a uint by other rules.
static bool has_changed_since(const Token *token) {
    static const char newer[] =
        "uint uvec* usampler* floatBitsToUint double dvec* dmat* buffer shared sample patch "
        "subroutine precise coherent restrict readonly writeonly volatile resource atomic* image* "
        "iimage* uimage* fma frexp ldexp bitCount bitfield* findLSB findMSB pack* unpack* "
        "uaddCarry "
        "usubBorrow umulExtended imulExtended textureGather* textureQuery* textureSamples "
        "interpolateAt* dFdxFine dFdyFine dFdxCoarse dFdyCoarse fwidthFine fwidthCoarse barrier "
        "memoryBarrier* groupMemoryBarrier samplerCubeArray* isamplerCubeArray subpass* __* GL_* "
        "gl_* extension pragma";
    Text text = token->text;
    if (token->kind == TOKEN_NUMBER)
        return memchr(text.data, 'u', text.size) || memchr(text.data, 'U', text.size) ||
               memchr(text.data, 'l', text.size) || memchr(text.data, 'L', text.size);
    return token_is(token, "##") ||
           (token_in(token, newer) &&
            !text_in_words(text, "unpack_normal gl_Position gl_FrontFacing gl_FragCoord"));
}

static bool any_has_changed(Arena *arena, Text text, Map *seen) {
    size_t at = 0;
    for (Token token = lex_next(text, &at); token.kind != TOKEN_END; token = lex_next(text, &at)) {
        if (token.kind == TOKEN_DIRECTIVE
                ? any_has_changed(arena, text_slice(token.text, 1, token.text.size), seen)
                : (token.kind != TOKEN_WORD || set_add(arena, seen, token.text)) &&
                      has_changed_since(&token))
            return true;
    }
    return false;
}

// Returns null data for a text that must stay as it is.
static Text as_330(Arena *arena, Text text) {
    if (!text_starts_with(text, VERSION_450) || text_contains(text, "\\\n") ||
        any_has_changed(arena, text, &(Map){0}))
        return (Text){0};
    char *copy = string_from(arena, text);
    memcpy(copy + strlen("#version "), (const char[]){'3', '3'}, 2);
    return (Text){copy, text.size};
}

Compiled quick_compile(Arena *arena, const Compilation *compilation) {
    Arena scratch = {0};
    Compilation older = *compilation;
    older.text = as_330(&scratch, compilation->text);
    older.preamble = EXTENSIONS;
    Compiled compiled = older.text.data ? glslang_run(arena, &older) : (Compiled){0};
    arena_free(&scratch);
    return compiled.succeeded && !log_matters(&compiled) ? compiled
                                                         : glslang_run(arena, compilation);
}

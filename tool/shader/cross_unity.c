#include "shader/cross_unity.h"

#include "syntax/outline.h"
#include "syntax/rewrite.h"

static Hash scoped(Text scope, Text name) {
    return hash_pair(hash_text(scope), hash_text(name));
}

// A function's result goes by the function's own name within itself.
static Map relaxed_names(Arena *arena, const SpirvNames *names) {
    Map relaxed = {0};
    EACH(const SpirvName, name, *names) {
        uint32_t scope = name->kind == NAME_LOCAL ? name->function : name->id;
        if (name->is_relaxed)
            EACH(const SpirvName, owner, *names)
                if (owner->id == scope && owner->kind != NAME_MEMBER)
                    map_put(arena, &relaxed, scoped(text_of(owner->text), text_of(name->text)),
                            name);
    }
    return relaxed;
}

static void retype_as_half(Rewrite *rewrite, const Item *item, const Map *relaxed) {
    for (const Token *token = item->first; token < item->end; token++) {
        if (token[1].kind == TOKEN_WORD && token_in(token, "float float2 float3 float4") &&
            map_get(relaxed, scoped(item->name->text, token[1].text)))
            rewrite_replace(rewrite, token,
                            string_format(rewrite->arena, "half%.*s", (int)token->text.size - 5,
                                          token->text.data + 5));
    }
}

static bool is_kept(const Item *item) {
    if (item->kind == ITEM_DIRECTIVE)
        return text_starts_with(item->first->text, "#pragma warning");
    if (item->name)
        return !token_in(item->name, "main vert_main frag_main SPIRV_Cross_*");
    return token_is(item->first, "static") && !token_in(item->first + 2, "gl_*");
}

// SPIRV-Cross's own helpers, such as mod, and its constant tables never had a name in SPIR-V. A
// table is named for its contents, so that equal ones from several modules are one.
static Map prefixed_names(Arena *arena, const Outline *outline) {
    Map names = {0};
    EACH(const Item, item, *outline) {
        if (item->kind == ITEM_FUNCTION && !token_in(item->name, "sg_*"))
            map_put(arena, &names, hash_text(item->name->text),
                    string_format(arena, "sg_glsl_%.*s", TEXT_ARGS(item->name->text)));
        for (const Token *token = item->first;
             !item->name && token < item->end && !token_is(token, "="); token++) {
            if (!token_is_numbered(token))
                continue;
            Hash contents =
                scoped(tokens_text(item->first, token), tokens_text(token + 1, item->end));
            map_put(arena, &names, hash_text(token->text),
                    string_format(arena, "sg_table_%.6s", hash_hex(arena, contents)));
        }
    }
    return names;
}

Text unity_code_extract(Arena *arena, Text hlsl, const SpirvNames *names) {
    Arena scratch = {0};
    Rewrite rewrite = rewrite_start(&scratch, lex(&scratch, hlsl));
    Outline outline = outline_of(&scratch, &rewrite.tokens);
    Map relaxed = relaxed_names(&scratch, names);
    Map prefixed = prefixed_names(&scratch, &outline);
    Buffer code = {.arena = arena};
    buffer_reserve(&code, hlsl.size);
    EACH(const Item, item, outline) {
        if (!is_kept(item))
            continue;
        for (const Token *token = item->first; token < item->end; token++) {
            const char *name = token->kind == TOKEN_WORD && !token_is(token - 1, ".")
                                   ? map_get(&prefixed, hash_text(token->text))
                                   : NULL;
            if (name && (token_is(token + 1, "(") || token_is_numbered(token)))
                rewrite_replace(&rewrite, token, name);
        }
        if (item->name && relaxed.count)
            retype_as_half(&rewrite, item, &relaxed);
        buffer_format(&code, "%s\n\n", rewrite_range(&rewrite, item->first, item->end));
    }
    arena_free(&scratch);
    return buffer_text(&code);
}

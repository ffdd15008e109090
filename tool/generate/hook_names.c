#include "generate/hook_names.h"

#include "syntax/lexer.h"

#define STRUCTS "Surface Vertex IncidentLight"

typedef struct Finder {
    Arena *arena;
    HookPlan *plan;
    Map owners; // for a variable of one of our structs, what the manual calls one: "surface"
} Finder;

static bool declares(const Token *token) {
    return token->kind == TOKEN_WORD && token[-1].kind == TOKEN_WORD &&
           !token_in(token - 1, "return else do case") && token[1].kind == TOKEN_SYMBOL &&
           text_in_words(token[1].text, "= ; , ( ) [ {");
}

static void add_name(Finder *finder, const Token *name, bool is_global) {
    set_add(finder->arena, &finder->plan->declared, name->text);
    if (is_global)
        set_add(finder->arena, &finder->plan->global, name->text);
}

static void find_declarations(Finder *finder, Tokens tokens, bool is_common) {
    const Token *scope_end = tokens.first;
    for (const Token *token = tokens.first; token < tokens.end; token++) {
        if (token->kind == TOKEN_DIRECTIVE) {
            Tokens line = lex_directive(finder->arena, token);
            if (token_is(line.first, "define"))
                add_name(finder, line.first + 1, true);
        }
        if (token >= scope_end && token->to_partner > 0)
            scope_end = token_skip(token);
        if (!declares(token))
            continue;
        if (token_in(token - 1, STRUCTS))
            map_put(finder->arena, &finder->owners, hash_text(token->text),
                    token_is(token - 1, "Surface")  ? "surface"
                    : token_is(token - 1, "Vertex") ? "vertex"
                                                    : "light");
        // `float a, b;` declares both.
        for (const Token *name = token; name->kind == TOKEN_WORD;) {
            add_name(finder, name, is_common && token >= scope_end);
            const Token *end = name + 1;
            while (end < tokens.end && end->to_partner >= 0 && !text_in_words(end->text, "; , {"))
                end = token_skip(end);
            name = token_is(end, ",") && end[2].kind == TOKEN_SYMBOL ? end + 1 : end;
        }
    }
}

// The variable before a dot, as in `a.`, `a[0].` and `(a).`.
static const Token *variable_before(const Token *dot) {
    const Token *last = dot - 1;
    while (token_is(last, "]") && last->to_partner)
        last += last->to_partner - 1;
    return last->to_partner == -2 && last[-3].kind != TOKEN_WORD ? last - 1 : last;
}

// Behind a macro's argument or a call, the struct is unknown. The member then counts for each,
// unless the user has one of that name, or it is the `color` that all three have.
static void find_members(Finder *finder, StageHooks *stage, Tokens tokens) {
    for (const Token *token = tokens.first; token < tokens.end; token++) {
        if (token->kind == TOKEN_DIRECTIVE)
            find_members(finder, stage, lex_directive(finder->arena, token));
        if (token->kind != TOKEN_WORD || !token_is(token - 1, "."))
            continue;
        const char *owner = map_get(&finder->owners, hash_text(variable_before(token - 1)->text));
        bool may_be_any =
            !token_is(token, "color") && !set_has(&finder->plan->declared, token->text);
        for (Text rest = text_of(owner        ? owner
                                 : may_be_any ? "surface vertex light"
                                              : "");
             rest.size;) {
            Text one = text_cut(&rest, ' ');
            set_add(finder->arena, &stage->words,
                    text_of(string_format(finder->arena, "%.*s.%.*s", TEXT_ARGS(one),
                                          TEXT_ARGS(token->text))));
        }
    }
}

void hook_names_find(Arena *arena, const Material *material, HookPlan *plan) {
    static const char *const variables[] = {"surface", "vertex", "light", "varyings"};
    Finder finder = {arena, plan};
    for (Hook hook = 0; hook < HOOK_COUNT; hook++)
        if (material_has_hook(material, hook))
            find_declarations(&finder, lex(arena, mapped_text(&material->hooks[hook])),
                              hook == HOOK_COMMON);
    for (size_t i = 0; i < COUNT_OF(variables); i++)
        map_put(arena, &finder.owners, hash_string(variables[i]), variables[i]);
    for (size_t i = 0; i < (size_t)2 * HOOK_COUNT; i++) {
        StageHooks *stage = i % 2 ? &plan->fragment : &plan->vertex;
        if (stage->text[i / 2])
            find_members(&finder, stage, lex(arena, mapped_text(stage->text[i / 2])));
    }
}

#include "generate/hooks.h"

#include "generate/hook_names.h"
#include "syntax/outline.h"

// `functions` are those of `common`. A variable may share a name with one, and does not call it.
static void add_hook(Arena *arena, StageHooks *stage, const Material *material, Hook hook,
                     const Map *functions) {
    if (!material_has_hook(material, hook))
        return;
    stage->text[hook] = &material->hooks[hook];
    Tokens tokens = lex(arena, mapped_text(stage->text[hook]));
    for (const Token *token = tokens.first; token < tokens.end; token++)
        if (token_is(token + 1, "(") || token_is(token - 1, ".") ||
            !set_has(functions, token->text))
            tokens_add_words(arena, &stage->words, token, token + 1);
}

typedef struct NormalUse {
    bool is_named, is_assigned;
    bool may_be_hidden; // a macro or an out parameter may write it unseen
} NormalUse;

static void find_normal_use(Arena *arena, Tokens tokens, NormalUse *use) {
    for (const Token *token = tokens.first; token < tokens.end; token++) {
        if (token->kind == TOKEN_DIRECTIVE)
            find_normal_use(arena, lex_directive(arena, token), use);
        if (token_in(token, "define modf") ||
            (token_in(token, "out inout") && !token_is(token + 1, "Surface")))
            use->may_be_hidden = true;
        if (!token_is(token, "normal"))
            continue;
        const Token *after = token_skip_selectors(token + 1);
        while (token_is(after, ")"))
            after = token_skip_selectors(after + 1);
        use->is_named = true;
        if (token_is(token - 1, ".") &&
            (token_is(after, "*=") || text_in_words(after->text, "= += -= /= ++ --") ||
             text_in_words(token[-3].text, "++ --")))
            use->is_assigned = true;
    }
}

// A function that is cut out takes the comment above it along.
static const MappedText *keep_reached(Arena *arena, const MappedText *common,
                                      const Outline *outline, const Map *words) {
    MappedText *kept = NEW(arena, MappedText);
    kept->buffer.arena = arena;
    const char *from = mapped_text(common).data;
    EACH(const Item, item, *outline) {
        Text text = tokens_text(item->first, item->end);
        const char *to = text.data + text.size;
        bool is_function = item->kind == ITEM_FUNCTION || item->kind == ITEM_PROTOTYPE;
        if (!is_function || set_has(words, item->name->text))
            mapped_add_part(kept, common, (Text){from, (size_t)(to - from)});
        from = to;
    }
    return kept;
}

static bool has_stray_bracket(const Tokens *tokens) {
    for (const Token *token = tokens->first; token < tokens->end; token++)
        if (token->kind == TOKEN_SYMBOL && !token->to_partner &&
            strchr("({})", token->text.data[0]))
            return true;
    return false;
}

static void share_common(Arena *arena, HookPlan *plan, const MappedText *common,
                         const Tokens *tokens, const Outline *outline) {
    bool vertex_runs_hooks = plan->vertex.text[HOOK_VERTEX] || plan->vertex.text[HOOK_LIGHT];
    if (has_stray_bracket(tokens)) { // #else branches that share a brace cannot be told apart
        plan->fragment.text[HOOK_COMMON] = common;
        plan->vertex.text[HOOK_COMMON] = vertex_runs_hooks ? common : NULL;
        tokens_add_words(arena, &plan->fragment.words, tokens->first, tokens->end);
        tokens_add_words(arena, &plan->vertex.words, tokens->first,
                         vertex_runs_hooks ? tokens->end : tokens->first);
        return;
    }
    EACH(const Item, item, *outline) {
        size_t at = 1;
        bool is_macro = item->kind == ITEM_DIRECTIVE &&
                        text_is(lex_next(item->first->text, &at).text, "define");
        if (item->kind == ITEM_FUNCTION || item->kind == ITEM_PROTOTYPE || is_macro)
            continue;
        tokens_add_words(arena, &plan->fragment.words, item->first, item->end);
        tokens_add_words(arena, &plan->vertex.words, item->first,
                         vertex_runs_hooks ? item->end : item->first);
    }
    outline_reach(arena, outline, &plan->vertex.words);
    // A function that no stage calls is still compiled once, so that its errors show.
    EACH(const Item, item, *outline)
        if (item->kind == ITEM_FUNCTION && !set_has(&plan->vertex.words, item->name->text))
            set_add(arena, &plan->fragment.words, item->name->text);
    outline_reach(arena, outline, &plan->fragment.words);
    plan->fragment.text[HOOK_COMMON] = keep_reached(arena, common, outline, &plan->fragment.words);
    if (vertex_runs_hooks)
        plan->vertex.text[HOOK_COMMON] = keep_reached(arena, common, outline, &plan->vertex.words);
}

static bool says_return(Arena *arena, const MappedText *hook) {
    Tokens tokens = lex(arena, mapped_text(hook));
    for (const Token *token = tokens.first; token < tokens.end; token++)
        if (token_is(token, "return") ||
            (token->kind == TOKEN_DIRECTIVE && text_contains(token->text, "return")))
            return true;
    return false;
}

HookPlan hooks_plan(Arena *arena, const Material *material, HookSet in_vertex,
                    HookSet in_fragment) {
    HookPlan plan = {0};
    Tokens common = lex(arena, mapped_text(&material->hooks[HOOK_COMMON]));
    NormalUse normal = {0};
    find_normal_use(arena, common, &normal);
    find_normal_use(arena, lex(arena, mapped_text(&material->hooks[HOOK_SURFACE])), &normal);
    plan.fragment.surface_bends_normal =
        normal.is_assigned || (normal.is_named && normal.may_be_hidden);
    bool has_macros = text_contains(mapped_text(&material->hooks[HOOK_COMMON]), "define") ||
                      text_contains(mapped_text(&material->hooks[HOOK_UV]), "define");
    Map functions = {0};
    Outline outline = outline_of(arena, &common);
    EACH(const Item, item, outline)
        if (item->kind == ITEM_FUNCTION)
            set_add(arena, &functions, item->name->text);
    for (Hook hook = HOOK_VERTEX; hook < HOOK_COUNT; hook++) {
        if (in_vertex >> hook & 1U)
            add_hook(arena, &plan.vertex, material, hook, &functions);
        if (in_fragment >> hook & 1U)
            add_hook(arena, &plan.fragment, material, hook, &functions);
        if (has_macros || says_return(arena, &material->hooks[hook]))
            plan.fragment.may_return |= 1U << hook;
    }
    if (material_has_hook(material, HOOK_COMMON))
        share_common(arena, &plan, &material->hooks[HOOK_COMMON], &common, &outline);
    // A pass that runs none of the pixel hooks has no use for their functions.
    if (!in_fragment)
        plan.fragment = (StageHooks){0};
    hook_names_find(arena, material, &plan);
    return plan;
}

#include "shader/tidy.h"

#include "base/number.h"
#include "syntax/outline.h"
#include "syntax/rewrite.h"

#include <math.h>
#include <stdlib.h>

// The tokens of one function, from its name on.
typedef struct Function {
    Rewrite *rewrite;
    const Token *first, *end;
} Function;

// How tightly an operator binds, as far as arithmetic needs to know.
typedef enum Binding { BINDS_LOOSELY, BINDS_AS_SUM, BINDS_AS_PRODUCT, BINDS_TIGHTLY } Binding;

// Only a float's: a double has `lf` in GLSL and no suffix in HLSL, and Metal has none.
static void shorten_literal(Rewrite *rewrite, const Token *token, Language language) {
    enum { SHORT_ENOUGH = 10 };
    if (token->text.size <= SHORT_ENOUGH || !text_contains(token->text, ".") ||
        text_starts_with(token->text, "0x"))
        return;
    char *end = NULL;
    float value = strtof(token->text.data, &end);
    Text suffix = text_slice(token->text, (size_t)(end - token->text.data), token->text.size);
    bool is_float = language_is_hlsl(language) ? text_starts_with(suffix, "f") : !suffix.size;
    if (is_float && isfinite(value))
        rewrite_replace(rewrite, token,
                        string_format(rewrite->arena, "%s%.*s",
                                      number_literal(rewrite->arena, value), TEXT_ARGS(suffix)));
}

static bool is_operand_end(const Token *token) {
    return token->kind == TOKEN_NUMBER || token->to_partner < 0 || token_is(token, "++") ||
           token_is(token, "--") || (token->kind == TOKEN_WORD && !token_is(token, "return"));
}

static Binding binding_of(const Token *token) {
    if (token->kind != TOKEN_SYMBOL)
        return token_is(token, "return") ? BINDS_LOOSELY : BINDS_TIGHTLY;
    char c = token->text.data[0];
    if (token->text.size == 1 && (c == '+' || c == '-'))
        return is_operand_end(token - 1) ? BINDS_AS_SUM : BINDS_TIGHTLY;
    if (token->text.size == 1 && (c == '*' || c == '/' || c == '%'))
        return BINDS_AS_PRODUCT;
    return c == '.' || c == '!' || c == '~' || token_is(token, "++") || token_is(token, "--") ||
                   token_is(token, "::")
               ? BINDS_TIGHTLY
               : BINDS_LOOSELY;
}

// Only brackets around plain arithmetic go, and only where it would group the same way without.
static void drop_idle_brackets(Rewrite *rewrite, const Token *open) {
    const Token *close = open + open->to_partner;
    // What ends in no operand is a cast, as in (device int*).
    if (is_operand_end(open - 1) || text_starts_with(open[-1].text, ">") ||
        close[1].to_partner > 0 || !is_operand_end(close - 1))
        return;
    Binding inside = BINDS_TIGHTLY;
    for (const Token *token = open + 1; token < close; token = token_skip(token))
        if (!token->to_partner && binding_of(token) < inside)
            inside = binding_of(token);
    bool is_negation = inside == BINDS_TIGHTLY && token_is(open + 1, "-");
    bool is_apart = open[-1].to_partner > 0 || token_is(open - 1, ",") || token_is(open - 1, "=");
    if (inside == BINDS_LOOSELY || (inside == BINDS_TIGHTLY && !(is_negation && is_apart)))
        return;
    if (binding_of(open - 1) < inside && binding_of(close + 1) <= inside &&
        binding_of(close + 1) != BINDS_TIGHTLY) {
        rewrite_replace(rewrite, open, "");
        rewrite_replace(rewrite, close, "");
    }
}

// Ids shift with every change to a shader; counting from 1 in each function keeps diffs small.
static void name_temporaries(const Function *function, const Map *words) {
    Rewrite *rewrite = function->rewrite;
    Map names = {0};
    size_t count = 0;
    for (const Token *token = function->first; token < function->end; token++) {
        if (!token_is_numbered(token) || token_is(token - 1, "."))
            continue;
        const char *name = map_get(&names, hash_text(token->text));
        bool is_declared_here =
            token[-1].kind == TOKEN_WORD && !token_in(token - 1, "return else case");
        if (!name && is_declared_here) {
            do
                name = string_format(rewrite->arena, "temp%zu", ++count);
            while (set_has(words, text_of(name)));
            map_put(rewrite->arena, &names, hash_text(token->text), name);
        }
        rewrite_replace(rewrite, token, name);
    }
}

static void tidy_function(const Function *function, const Map *words) {
    for (const Token *token = function->first; token < function->end; token++)
        if (token->to_partner > 0 && token_is(token, "("))
            drop_idle_brackets(function->rewrite, token);
    name_temporaries(function, words);
}

Text tidy(Arena *arena, Text code, Language language) {
    Arena scratch = {0};
    Rewrite rewrite = rewrite_start(&scratch, lex(&scratch, code));
    for (const Token *token = rewrite.tokens.first; token < rewrite.tokens.end; token++)
        if (token->kind == TOKEN_NUMBER && !token_is(token - 2, "T")) // a template may want more
            shorten_literal(&rewrite, token, language);
    Outline outline = outline_of(&scratch, &rewrite.tokens);
    Map words = {0}; // that a temporary's name could meet
    if (text_contains(code, "temp"))
        tokens_add_words(&scratch, &words, rewrite.tokens.first, rewrite.tokens.end);
    EACH(const Item, item, outline)
        if (item->kind == ITEM_FUNCTION)
            tidy_function(&(Function){&rewrite, item->name, item->end}, &words);
    Text trimmed = text_trim(rewrite_finish(&rewrite));
    char *result = arena_alloc(arena, trimmed.size + 2);
    memcpy(result, trimmed.data, trimmed.size);
    result[trimmed.size] = '\n';
    arena_free(&scratch);
    return (Text){result, trimmed.size + 1};
}

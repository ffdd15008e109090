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

// `Type name = value;`
typedef struct Definition {
    const Token *first, *name, *semicolon;
} Definition;

// How tightly an operator binds, as far as arithmetic needs to know.
typedef enum Binding { BINDS_LOOSELY, BINDS_AS_SUM, BINDS_AS_PRODUCT, BINDS_TIGHTLY } Binding;

bool tidy_is_numbered(const Token *token) {
    Text name = token->text;
    return token->kind == TOKEN_WORD && name.size > 1 && name.data[0] == '_' &&
           strspn(name.data + 1, "0123456789") == name.size - 1;
}

static void shorten_literal(Rewrite *rewrite, const Token *token) {
    enum { SHORT_ENOUGH = 10 };
    if (token->text.size <= SHORT_ENOUGH || !text_contains(token->text, "."))
        return;
    char *end = NULL;
    float value = strtof(token->text.data, &end);
    Text suffix = text_slice(token->text, (size_t)(end - token->text.data), token->text.size);
    if ((suffix.size == 0 || text_is(suffix, "f")) && isfinite(value))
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
    if (is_operand_end(open - 1) || text_starts_with(open[-1].text, ">") || close[1].to_partner > 0)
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

static size_t mentions(const Function *function, const Token *name) {
    return tokens_count(function->first, function->end, name->text);
}

static bool read_definition(const Function *function, const Token *name, Definition *definition) {
    if (name[-1].kind != TOKEN_WORD || !token_is(name + 1, "="))
        return false;
    *definition = (Definition){name - 1, name, token_find(name, function->end, ";")};
    while (definition->first[-1].kind == TOKEN_WORD)
        definition->first--;
    const Token *before = definition->first - 1;
    return definition->semicolon < function->end &&
           (token_is(before, ";") || token_is(before, "{") || token_is(before, "}"));
}

// `T _7 = value; target = _7;` becomes `target = value;`, and likewise with += and return.
static void fold_temporary(const Function *function, const Definition *temporary) {
    const Token *target = temporary->semicolon + 1;
    const Token *use = target;
    while (use->kind == TOKEN_WORD || token_is(use, "."))
        use++;
    bool is_return = token_is(target, "return");
    bool is_declaration = !is_return && target[1].kind == TOKEN_WORD;
    bool accumulates =
        token_is(use, "+=") && !tokens_count(temporary->name, temporary->semicolon, target->text);
    if (!is_return && !token_is(use, "=") && !accumulates)
        return;
    use = is_return ? target + 1 : use + 1;
    const Token *value = temporary->name + 2;
    if (!text_equal(use->text, temporary->name->text) || !token_is(use + 1, ";") ||
        mentions(function, use) != 2 || (token_is(value, "{") && !is_declaration) ||
        (is_declaration && tokens_count(value, temporary->semicolon, use[-2].text)))
        return;
    const char *start = rewrite_range(function->rewrite, target, use);
    rewrite_remove(function->rewrite, temporary->first, value);
    rewrite_replace(function->rewrite, temporary->first, start);
    rewrite_remove_lines(function->rewrite, target, use + 2);
}

static bool is_copy_name(const Token *token) {
    return token_is(token, "param") ||
           (text_starts_with(token->text, "param_") && is_digit(token->text.data[6]));
}

static bool is_local_before(const Function *function, const Token *name) {
    for (const Token *token = function->first; token < name; token++)
        if (text_equal(token->text, name->text) && token[-1].kind == TOKEN_WORD &&
            !token_is(token - 1, "return"))
            return true;
    return false;
}

// `T param = x; f(param); x = param;` becomes `f(x);` when x is a local that the call names nowhere
// else.
static void fold_copy(const Function *function, const Definition *copy) {
    const Token *original = copy->name + 2;
    const Token *call = copy->semicolon + 1;
    const Token *after = token_find(call, function->end, ";") + 1;
    if (original + 1 != copy->semicolon || !token_is(call + 1, "(") || after >= function->end ||
        !text_equal(after[0].text, original->text) || !token_is(after + 1, "=") ||
        !text_equal(after[2].text, copy->name->text) || !token_is(after + 3, ";") ||
        mentions(function, copy->name) != 3 || tokens_count(call, after, original->text) ||
        tokens_count(call, after, copy->name->text) != 1 || !is_local_before(function, original) ||
        tidy_is_numbered(original) || rewrite_is_edited(function->rewrite, copy->first))
        return;
    for (const Token *token = call; token < after; token++)
        if (text_equal(token->text, copy->name->text))
            rewrite_replace(function->rewrite, token,
                            string_from(function->rewrite->arena, original->text));
    rewrite_remove_lines(function->rewrite, copy->first, call);
    rewrite_remove_lines(function->rewrite, after, after + 4);
}

// Ids shift with every change to a shader; counting from 1 in each function keeps diffs small.
static void name_temporaries(const Function *function, Map *words) {
    Rewrite *rewrite = function->rewrite;
    Map names = {0};
    size_t count = 0;
    for (const Token *token = function->first; token < function->end; token++) {
        if (!tidy_is_numbered(token) || rewrite_is_edited(rewrite, token))
            continue;
        const char *name = map_get(&names, hash_text(token->text));
        bool is_declared_here =
            token[-1].kind == TOKEN_WORD && !token_in(token - 1, "return else case");
        if (!name && is_declared_here) {
            if (!words->count)
                tokens_add_words(rewrite->arena, words, rewrite->tokens.first, rewrite->tokens.end);
            do
                name = string_format(rewrite->arena, "temp%zu", ++count);
            while (set_has(words, text_of(name)));
            map_put(rewrite->arena, &names, hash_text(token->text), name);
        }
        rewrite_replace(rewrite, token, name);
    }
}

static void tidy_function(const Function *function, Map *words) {
    enum { LONGEST_TO_FOLD = 20000 }; // each fold searches the whole function
    bool may_fold = function->end - function->first < LONGEST_TO_FOLD;
    for (const Token *token = function->first; token < function->end; token++) {
        Definition definition;
        if (token->to_partner > 0 && token_is(token, "("))
            drop_idle_brackets(function->rewrite, token);
        if (token->kind != TOKEN_WORD || !may_fold || rewrite_is_edited(function->rewrite, token))
            continue;
        if (tidy_is_numbered(token) && read_definition(function, token, &definition) &&
            !tidy_is_numbered(definition.semicolon + 1) &&
            !tidy_is_numbered(definition.semicolon + 2))
            fold_temporary(function, &definition);
        else if (is_copy_name(token) && read_definition(function, token, &definition))
            fold_copy(function, &definition);
    }
    name_temporaries(function, words);
}

Text tidy(Arena *arena, Text code) {
    Arena scratch = {0};
    Rewrite rewrite = rewrite_start(&scratch, lex(&scratch, code));
    for (const Token *token = rewrite.tokens.first; token < rewrite.tokens.end; token++)
        if (token->kind == TOKEN_NUMBER)
            shorten_literal(&rewrite, token);
    Outline outline = outline_of(&scratch, &rewrite.tokens);
    Map words = {0};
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

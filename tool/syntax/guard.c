#include "syntax/guard.h"

#include "base/limits.h"
#include "syntax/lexer.h"

enum { DEEPEST_EXPANSION = 256 };

typedef struct Macro {
    const Token *parameters, *parameters_end; // null for a macro that takes none
    const Token *body, *end;
    bool is_open; // a macro does not expand within itself
} Macro;

// The sizes of the arguments of the macro whose body is being measured.
typedef struct Call {
    const Macro *macro;
    const size_t *sizes;
} Call;

typedef struct Guard {
    Arena *arena;
    Map macros;
    size_t steps, depth;
    bool too_deep;
} Guard;

static size_t measure(Guard *guard, const Token *first, const Token *end, const Call *call);

static bool is_exhausted(const Guard *guard) {
    return guard->steps > LIMIT_SHADER_TOKENS || guard->too_deep;
}

// Of several definitions under #if, the longest stands for all.
static void define(Guard *guard, const Tokens *line) {
    const Token *name = line->first + 1;
    Macro macro = {.body = name + 1, .end = line->end};
    if (name[1].to_partner > 0 && name[1].text.data == name->text.data + name->text.size) {
        macro.body = token_skip(name + 1);
        macro.parameters = name + 2;
        macro.parameters_end = macro.body - 1;
    }
    const Macro *earlier = map_get(&guard->macros, hash_text(name->text));
    if (!earlier || earlier->end - earlier->body < macro.end - macro.body)
        map_put(guard->arena, &guard->macros, hash_text(name->text),
                arena_copy(guard->arena, &macro, sizeof macro));
}

static bool find_argument(const Call *call, const Token *token, size_t *size) {
    if (!call || !call->macro->parameters)
        return false;
    size_t index = 0;
    for (const Token *name = call->macro->parameters;
         name < call->macro->parameters_end && index < LIMIT_DEPTH; name += 2, index++) {
        if (text_equal(name->text, token->text)) {
            *size = call->sizes[index];
            return true;
        }
    }
    return false;
}

// The size of the token or macro call at `*at`, which moves past it.
static size_t measure_one(Guard *guard, const Token **at, const Call *call) {
    const Token *token = (*at)++;
    size_t size = 1;
    guard->steps++;
    if (token->kind != TOKEN_WORD || find_argument(call, token, &size))
        return size;
    Macro *macro = map_get(&guard->macros, hash_text(token->text));
    if (!macro || macro->is_open || (macro->parameters && token[1].to_partner <= 0))
        return 1;
    size_t sizes[LIMIT_DEPTH] = {0};
    if (macro->parameters) {
        *at = token_skip(token + 1);
        const Token *argument = token + 2;
        for (size_t i = 0; i < LIMIT_DEPTH && argument < *at - 1; i++) {
            const Token *comma = token_find(argument, *at - 1, ",");
            sizes[i] = measure(guard, argument, comma, call);
            argument = comma + 1;
        }
    }
    macro->is_open = true;
    size = measure(guard, macro->body, macro->end, &(Call){macro, sizes});
    macro->is_open = false;
    return size;
}

static size_t measure(Guard *guard, const Token *first, const Token *end, const Call *call) {
    guard->too_deep = guard->too_deep || guard->depth == DEEPEST_EXPANSION;
    guard->depth++;
    size_t size = 0;
    while (first < end && size <= LIMIT_SHADER_TOKENS && !is_exhausted(guard))
        size += measure_one(guard, &first, call);
    guard->depth--;
    return size;
}

static size_t measure_directive(Guard *guard, const Token *directive) {
    size_t at = 1;
    if (!text_in_words(lex_next(directive->text, &at).text, "define if elif"))
        return 1;
    Tokens line = lex_directive(guard->arena, directive);
    if (!token_is(line.first, "define"))
        return measure(guard, line.first, line.end, NULL);
    define(guard, &line);
    return 1;
}

bool guard_size(Task *task, const MappedText *text) {
    Arena scratch = {0};
    Tokens tokens = lex(&scratch, mapped_text(text));
    Guard guard = {.arena = &scratch};
    size_t total = 0;
    size_t expression = 0;
    const char *problem = NULL;
    const Token *token = tokens.first;
    for (const Token *next = token; next < tokens.end && !problem;) {
        token = next;
        bool is_directive = token->kind == TOKEN_DIRECTIVE;
        size_t size =
            is_directive ? measure_directive(&guard, next++) : measure_one(&guard, &next, NULL);
        bool parts =
            is_directive || (token->kind == TOKEN_SYMBOL && strchr(",;}", token->text.data[0]));
        total += size;
        // A long macro is mostly many statements or a table, so the total alone bounds it.
        expression = parts ? 0 : expression + (size < LIMIT_DEPTH ? size : LIMIT_DEPTH);
        if (guard.too_deep)
            problem = string_format(&task->arena, "macros are nested past the limit of %d levels",
                                    DEEPEST_EXPANSION);
        else if (total > LIMIT_SHADER_TOKENS || is_exhausted(&guard))
            problem =
                string_format(&task->arena, "the shader grows past the limit of %d tokens here",
                              LIMIT_SHADER_TOKENS);
        else if (expression > LIMIT_EXPRESSION_TOKENS ||
                 (is_directive && size > LIMIT_EXPRESSION_TOKENS))
            problem =
                string_format(&task->arena, "this expression is longer than the limit of %d tokens",
                              LIMIT_EXPRESSION_TOKENS);
    }
    if (problem)
        report(task, DIAG_LIMIT, mapped_user_place(text, token->text.data), "%s", problem);
    arena_free(&scratch);
    return !problem;
}

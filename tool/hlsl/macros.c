#include "base/limits.h"
#include "hlsl/expander.h"

typedef LIST(Lexemes) Arguments;

Macro *macros_find(const Expander *expander, const Lexeme *name) {
    Macro *macro = name->kind == TOKEN_WORD ? map_get(&expander->macros, lexeme_hash(name)) : NULL;
    return macro && macro->is_defined ? macro : NULL;
}

void macros_define(Expander *expander, const Lexeme *line, const Lexeme *end) {
    Macro *macro = NEW(expander->arena, Macro);
    *macro = (Macro){.body = line + 1, .end = end, .is_defined = true};
    if (line + 1 < end && lexeme_is(line + 1, "(") &&
        line[1].text.data == line->text.data + line->text.size) {
        macro->parameters = line + 2;
        for (macro->body++; macro->body < end && !lexeme_is(macro->body, ")"); macro->body++) {
            macro->parameter_count += macro->body->kind == TOKEN_WORD;
            macro->is_variadic = macro->is_variadic || lexeme_is(macro->body, ".");
        }
        if (macro->body++ == end)
            expander_fail(expander, DIAG_SHADER_ERROR, line, "this macro's parameters have no ')'");
    }
    map_put(expander->arena, &expander->macros, lexeme_hash(line), macro);
}

static void put_back(Expander *expander, const Lexeme *lexeme) {
    if (lexeme)
        PUSH(expander->arena, expander->frames, (Frame){lexeme, lexeme + 1});
}

static Arguments split(Arena *arena, const Macro *macro, const Lexemes *list) {
    Arguments arguments = {0};
    size_t depth = 0;
    PUSH(arena, arguments, (Lexemes){0});
    EACH(const Lexeme, lexeme, *list) {
        depth += (size_t)lexeme_is(lexeme, "(") - lexeme_is(lexeme, ")");
        if (!depth && lexeme_is(lexeme, ",") &&
            !(macro->is_variadic && arguments.count > macro->parameter_count))
            PUSH(arena, arguments, (Lexemes){0});
        else
            PUSH(arena, LAST(arguments), *lexeme);
    }
    return arguments;
}

static Lexemes expanded(Expander *expander, Lexemes list) {
    return list.count ? macros_expand(expander, (Frame){list.items, list.items + list.count})
                      : list;
}

static Arguments read_arguments(Expander *expander, const Macro *macro, const Lexeme *name) {
    Lexemes list = {0};
    const Lexeme *lexeme = NULL;
    for (size_t depth = 0;
         (lexeme = expander_next(expander)) && (depth || !lexeme_is(lexeme, ")"));) {
        depth += (size_t)lexeme_is(lexeme, "(") - lexeme_is(lexeme, ")");
        PUSH(expander->arena, list, *lexeme);
    }
    if (!lexeme)
        expander_fail(expander, DIAG_SHADER_ERROR, name, "this macro's arguments have no ')'");
    Arguments arguments = split(expander->arena, macro, &list);
    // To Unity, one argument may expand to several.
    if (arguments.count < macro->parameter_count) {
        list = expanded(expander, list);
        arguments = split(expander->arena, macro, &list);
    } else {
        EACH(Lexemes, argument, arguments)
            *argument = expanded(expander, *argument);
    }
    size_t count = arguments.count - (!macro->parameter_count && !list.count);
    if (count < macro->parameter_count || (count > macro->parameter_count && !macro->is_variadic))
        expander_fail(expander, DIAG_SHADER_ERROR, name,
                      string_format(expander->arena,
                                    "the macro '%.*s' takes %zu arguments, not %zu",
                                    TEXT_ARGS(name->text), macro->parameter_count, count));
    return arguments;
}

static const Lexemes *argument_for(const Macro *macro, const Arguments *arguments,
                                   const Lexeme *word) {
    static const Lexemes none;
    for (size_t i = 0;
         word->kind == TOKEN_WORD && i < macro->parameter_count && i < arguments->count; i++)
        if (macro->parameters[2 * i].key == word->key)
            return &arguments->items[i];
    if (macro->is_variadic && lexeme_is(word, "__VA_ARGS__"))
        return arguments->count > macro->parameter_count ? &LAST(*arguments) : &none;
    return NULL;
}

// Unity's headers also write ## where nothing can be joined, as in `name##.x`.
static bool paste(Arena *arena, Lexeme *left, const Lexeme *right) {
    Text joined =
        text_of(string_format(arena, "%.*s%.*s", TEXT_ARGS(left->text), TEXT_ARGS(right->text)));
    size_t at = 0;
    Token token = lex_next(joined, &at);
    if (at < joined.size || token.kind == TOKEN_DIRECTIVE || token.kind == TOKEN_COMMENT)
        return false;
    *left = (Lexeme){joined, left->place, word_key(joined), token.kind, left->is_foreign, true};
    return true;
}

static Lexemes substitute(Expander *expander, const Macro *macro, const Lexeme *name,
                          const Arguments *arguments) {
    Lexemes out = {0};
    size_t before_last = 0; // the count before the latest part was added
    for (const Lexeme *part = macro->body; part < macro->end; part++) {
        if (lexeme_is(part, "##"))
            continue;
        bool joins = part > macro->body && lexeme_is(part - 1, "##") && out.count > before_last;
        Lexeme own = {part->text, name->place, part->key, part->kind, name->is_foreign, true};
        const Lexemes *from = argument_for(macro, arguments, part);
        if (lexeme_is(part, "#") && part + 1 < macro->end) {
            own = (Lexeme){text_of("\"\""), name->place, 0, TOKEN_STRING, name->is_foreign, true};
            part++;
        }
        before_last = out.count - joins;
        for (size_t i = 0; i < (from ? from->count : 1); i++) {
            const Lexeme *next = from ? &from->items[i] : &own;
            if (i || !joins || !out.items || !paste(expander->arena, &LAST(out), next))
                PUSH(expander->arena, out, *next);
        }
    }
    expander->made += out.count + 1;
    if (expander->made > LIMIT_SHADER_TOKENS)
        expander_fail(expander, DIAG_LIMIT, name,
                      "macros grow past the limit of 2000000 tokens here");
    return out;
}

// Returns false for the name of a macro that takes arguments and is given none.
static bool call(Expander *expander, Macro *macro, Lexeme name) {
    Arguments arguments = {0};
    if (macro->parameters) {
        const Lexeme *open = expander_next(expander);
        if (!open || !lexeme_is(open, "(")) {
            put_back(expander, open);
            return false;
        }
        arguments = read_arguments(expander, macro, &name);
    }
    Lexemes body = substitute(expander, macro, &name, &arguments);
    macro->is_open = body.count;
    if (body.count)
        PUSH(expander->arena, expander->frames,
             (Frame){body.items, body.items + body.count, macro});
    return true;
}

static Lexeme read_defined(Expander *expander, Lexeme word) {
    const Lexeme *name = expander_next(expander);
    bool has_brackets = name && lexeme_is(name, "(");
    name = has_brackets ? expander_next(expander) : name;
    const Lexeme *close = has_brackets ? expander_next(expander) : NULL;
    if (!name || name->kind != TOKEN_WORD || (has_brackets && !(close && lexeme_is(close, ")"))))
        expander_fail(expander, DIAG_SHADER_ERROR, &word, "write defined(NAME)");
    return (Lexeme){text_of(name && macros_find(expander, name) ? "1" : "0"), word.place,
                    .kind = TOKEN_NUMBER};
}

Lexemes macros_expand(Expander *expander, Frame frame) {
    Lexemes out = {0};
    size_t height = expander->frames.count;
    if (++expander->depth > LIMIT_DEPTH)
        expander_fail(expander, DIAG_LIMIT, frame.at,
                      "macros are nested past the limit of 64 levels");
    frame.is_wall = true;
    PUSH(expander->arena, expander->frames, frame);
    for (const Lexeme *next; (next = expander_next(expander));) {
        Lexeme lexeme = expander->is_in_condition && lexeme_is(next, "defined")
                            ? read_defined(expander, *next)
                            : *next;
        Macro *macro = lexeme.is_finished ? NULL : macros_find(expander, &lexeme);
        lexeme.is_finished = lexeme.is_finished || (macro && macro->is_open);
        if (!macro || lexeme.is_finished || !call(expander, macro, lexeme))
            PUSH(expander->arena, out, lexeme);
        if (out.count > LIMIT_SHADER_TOKENS)
            expander_fail(expander, DIAG_LIMIT, &lexeme,
                          "the shader grows past the limit of 2000000 tokens here");
    }
    expander->frames.count = height;
    expander->depth--;
    return out;
}

#include "hlsl/checker.h"

#include "base/spelling.h"

#define LATER_SYNTAX "template namespace interface class operator enum using"
#define KEYWORDS                                                                                   \
    "if else for while do switch case default break continue return discard struct typedef "       \
    "cbuffer true false in out inout const static uniform register packoffset"

// Syntax that only DXC has, or that hardly any shader uses, is not ours to judge.
static const Lexeme *later_syntax(const HlslChecker *checker) {
    for (const Lexeme *near = checker->at; near >= checker->first && near > checker->at - 4; near--)
        if (lexeme_in(near, LATER_SYNTAX) || lexeme_is(near, "::"))
            return near;
    return NULL;
}

void checker_stop(HlslChecker *checker, const char *wanted) {
    const Lexeme *at = checker->at;
    const Lexeme *later = later_syntax(checker);
    Lexeme place = *at;
    // What is missing belongs at the end of the line before.
    if (at > checker->first && !at[-1].is_foreign &&
        (wanted[0] == '\'' || at->is_foreign || !at->kind)) {
        place = at[-1];
        place.place.offset += place.is_made ? 0 : place.text.size;
    }
    if (later)
        fault_add(checker->faults, DIAG_NOT_CHECKED, later,
                  "shadegen cannot judge HLSL that uses '%.*s'", TEXT_ARGS(later->text));
    else if (at->kind)
        FAULT(checker, &place, "syntax error: expected %s before '%.*s'", wanted,
              TEXT_ARGS(at->text));
    else
        FAULT(checker, &place, "syntax error: expected %s before the end of the program", wanted);
    checker->faults->is_final = true;
    checker->at = checker->end;
}

void checker_expect(HlslChecker *checker, const char *symbol) {
    if (!checker_take(checker, symbol))
        checker_stop(checker, string_format(checker->arena, "'%s'", symbol));
}

const Lexeme *checker_take_name(HlslChecker *checker) {
    if (checker->at->kind == TOKEN_WORD &&
        (checker->at->is_foreign || !lexeme_in(checker->at, KEYWORDS)))
        return checker->at++;
    checker_stop(checker, "a name");
    return checker->at;
}

void checker_skip_group(HlslChecker *checker) {
    char open = checker->at->text.data[0];
    const char close[] = {(char)(open == '(' ? ')' : open + 2), '\0'};
    for (size_t depth = 0; !checker_is_done(checker);) {
        const Lexeme *lexeme = checker->at++;
        if (lexeme->kind == TOKEN_SYMBOL && lexeme->text.size == 1) {
            depth += (size_t)(lexeme->text.data[0] == open) - (lexeme->text.data[0] == close[0]);
            if (!depth)
                return;
        }
    }
    checker_expect(checker, close);
}

void checker_descend(HlslChecker *checker) {
    enum { DEEPEST = 256 };
    if (++checker->depth <= DEEPEST)
        return;
    fault_add(checker->faults, DIAG_NOT_CHECKED, checker->at,
              "this is nested past the limit of %d levels", DEEPEST);
    checker->faults->is_final = true;
    checker->at = checker->end;
}

Symbol *checker_find(const HlslChecker *checker, const Lexeme *name) {
    Symbol *symbol =
        name->kind == TOKEN_WORD ? map_get(&checker->symbols, lexeme_hash(name)) : NULL;
    return symbol && symbol->kind ? symbol : NULL;
}

Symbol *checker_declare(HlslChecker *checker, Symbol symbol) {
    Symbol *other = symbol.hidden = checker_find(checker, symbol.name);
    symbol.scope = checker->scope;
    symbol.loops = checker->loops;
    bool is_restated = other && other->kind == SYMBOL_TYPE && symbol.kind == SYMBOL_TYPE &&
                       type_is_same(other->type, symbol.type);
    if (other && other->scope == symbol.scope && !other->is_counter && !symbol.is_counter &&
        !is_restated)
        FAULT(checker, symbol.name->is_foreign ? other->name : symbol.name,
              "'%.*s' is declared twice%s", TEXT_ARGS(symbol.name->text),
              other->name->is_foreign != symbol.name->is_foreign
                  ? "; Unity's headers declare it too"
                  : "");
    Symbol *copy = arena_copy(checker->arena, &symbol, sizeof symbol);
    map_put(checker->arena, &checker->symbols, lexeme_hash(symbol.name), copy);
    PUSH(checker->arena, checker->declared, copy);
    return copy;
}

void checker_leave(HlslChecker *checker, size_t count) {
    static const Symbol none;
    for (; checker->declared.count > count; checker->declared.count--) {
        const Symbol *symbol = LAST(checker->declared);
        map_put(checker->arena, &checker->symbols, lexeme_hash(symbol->name),
                symbol->hidden ? symbol->hidden : &none);
    }
    checker->scope--;
}

const char *checker_hint(const HlslChecker *checker, Text name, SymbolKind kind) {
    enum { SHORTEST_TELLING = 3, MOST_HINTED = 8 };
    StringList names = {0};
    if (name.size < SHORTEST_TELLING || checker->faults->list.count > MOST_HINTED)
        return "";
    for (size_t i = checker->declared.count; i-- > 0;)
        if (checker->declared.items[i]->kind == kind)
            PUSH(checker->arena, names,
                 string_from(checker->arena, checker->declared.items[i]->name->text));
    if (kind == SYMBOL_FUNCTION)
        intrinsics_add_names(checker->arena, &names);
    return spelling_hint(checker->arena, string_from(checker->arena, name), &names);
}

HlslChecker *hlsl_check(HlslFaults *faults, const Lexemes *code, const StringList *constants) {
    HlslChecker *checker = NEW(faults->arena, HlslChecker);
    *checker = (HlslChecker){
        faults->arena,         faults, code->items, code->items, code->items + code->count,
        .constants = constants};
    while (!checker_is_done(checker) && !faults->is_final)
        read_declaration(checker);
    return checker;
}

static const Symbol *function_called(const HlslChecker *checker, Text name) {
    const Symbol *symbol =
        checker_find(checker, &(Lexeme){.key = word_key(name), .kind = TOKEN_WORD});
    return symbol && symbol->function ? symbol : NULL;
}

bool hlsl_has_function(const HlslChecker *checker, Text name) {
    return function_called(checker, name);
}

const HlslFunction *hlsl_function(HlslChecker *checker, Text name, const Lexeme *named_at) {
    const Symbol *symbol = function_called(checker, name);
    if (!symbol)
        FAULT(checker, named_at, "there is no function '%.*s'%s", TEXT_ARGS(name),
              checker_hint(checker, name, SYMBOL_FUNCTION));
    return symbol ? symbol->function : NULL;
}

#include "base/spelling.h"
#include "hlsl/checker.h"

#include <stdlib.h>

static Value read_unary(HlslChecker *checker);

static Value unknown(const Lexeme *at) {
    return (Value){.at = at, .is_assignable = true};
}

void check_conversion(HlslChecker *checker, Value value, HlslType to) {
    if (!type_converts(value.type, to))
        FAULT(checker, value.at, "cannot convert %s to %s", type_name(checker->arena, value.type),
              type_name(checker->arena, to));
}

static Value swizzled(HlslChecker *checker, Value value, const Lexeme *at, Text letters) {
    HlslType whole = value.type;
    bool has_repeats = false;
    if (!type_swizzle(whole, letters, &value.type, &has_repeats)) {
        FAULT(checker, at, "%s has no '.%.*s'", type_name(checker->arena, whole),
              TEXT_ARGS(letters));
        return unknown(at);
    }
    value.is_assignable = value.is_assignable && !has_repeats;
    return value;
}

// The lexer takes the swizzle of `1.xxx` or `0.5f.xx` for a part of the number.
static Value read_number(HlslChecker *checker) {
    const Lexeme *at = checker->at++;
    char *digits = string_from(checker->arena, at->text);
    char *dot = strrchr(digits, '.');
    const char *letters = dot && dot[1] && !dot[1 + strspn(dot + 1, "xr")] ? dot + 1 : NULL;
    if (letters)
        *dot = '\0';
    char *end = NULL;
    int64_t integer = strtoll(digits, &end, text_in_words(at->text, "0x* 0X*") ? 16 : 10);
    bool is_whole = !end[strspn(end, "uUlL")];
    if (!is_whole)
        (void)strtod(digits, &end);
    if (!is_whole && end[strspn(end, "fFhHlL")])
        FAULT(checker, at, "'%.*s' is not a number", TEXT_ARGS(at->text));
    if (lexeme_is(checker->at, "#") && lexeme_is(checker->at + 1, "INF"))
        checker->at += 2;
    Value value = {type_vector(is_whole ? SCALAR_INT : SCALAR_HALF, 1), at, .is_literal = is_whole,
                   .integer = integer};
    return letters ? swizzled(checker, value, at, text_of(letters)) : value;
}

// Judged by what follows the name: an assignment sets it, and a call may.
static void note_use(HlslChecker *checker, Symbol *variable, const Lexeme *name) {
    const Lexeme *after = name + 1;
    while (lexeme_is(after, ".") && after[1].kind == TOKEN_WORD)
        after += 2;
    if (lexeme_is(after, "="))
        return;
    bool may_be_set = lexeme_is(after, ",") || lexeme_is(after, ")") || lexeme_is(after, "[");
    if (!may_be_set && variable->loops == checker->loops && !name->is_made)
        fault_add(checker->faults, DIAG_SHADER_WARNING, name,
                  "'%.*s' is read before anything sets it, which FXC refuses if the value is used",
                  TEXT_ARGS(name->text));
    variable->is_unset = false;
}

static Value read_name(HlslChecker *checker) {
    const Lexeme *name = checker->at;
    if (checker_take(checker, "true") || checker_take(checker, "false"))
        return (Value){type_vector(SCALAR_BOOL, 1), name, .is_literal = true,
                       .integer = lexeme_is(name, "true")};
    if (starts_type(checker, name)) {
        HlslType type = read_type(checker);
        Values arguments = read_arguments(checker);
        return (Value){call_constructor(checker, name, type, &arguments), .at = name};
    }
    checker_take_name(checker);
    if (lexeme_is(checker->at, "(")) {
        Values arguments = read_arguments(checker);
        return (Value){call_function(checker, name, &arguments), .at = name};
    }
    Symbol *symbol = checker_find(checker, name);
    if (symbol && symbol->kind == SYMBOL_VARIABLE) {
        if (symbol->is_unset)
            note_use(checker, symbol, name);
        return (Value){symbol->type, name, symbol, .is_assignable = !symbol->is_const};
    }
    if (symbol) {
        FAULT(checker, name, "'%.*s' is a function, and needs its arguments",
              TEXT_ARGS(name->text));
    } else if (!strings_contain(checker->constants, string_from(checker->arena, name->text))) {
        FAULT(checker, name, "'%.*s' is not declared%s", TEXT_ARGS(name->text),
              checker_hint(checker, name->text, SYMBOL_VARIABLE));
        checker_declare(checker, (Symbol){SYMBOL_VARIABLE, name,
                                          .is_counter = true}); // so that it is said once
    }
    return (Value){.at = name, .is_assignable = true, .is_literal = true};
}

static Value read_member(HlslChecker *checker, Value value) {
    Arena *arena = checker->arena;
    const Lexeme *name = checker_take_name(checker);
    bool is_call = lexeme_is(checker->at, "(");
    Values arguments = is_call ? read_arguments(checker) : (Values){0};
    if (!value.type.kind || !name->kind ||
        (!is_call && value.type.kind != KIND_STRUCT && lexeme_in(name, "mips sample Length")))
        return unknown(name);
    if (value.type.kind == KIND_NUMBER && !is_call)
        return swizzled(checker, value, name, name->text);
    HlslType result;
    CallFit fit = value.type.kind == KIND_RESOURCE && is_call
                      ? call_method(checker, value.type, name, &arguments, &result)
                      : CALL_UNKNOWN;
    if (fit == CALL_WRONG)
        FAULT(checker, name, "'%.*s' does not take these arguments", TEXT_ARGS(name->text));
    if (fit)
        return (Value){result, .at = name};
    const HlslFields *members =
        value.type.compound ? &value.type.compound->members : &(HlslFields){0};
    EACH(const HlslField, member, *members)
        if (member->name->key == name->key)
            return member->is_method ? unknown(name)
                                     : (Value){member->type, value.at, value.variable,
                                               .is_assignable = value.is_assignable};
    StringList names = {0};
    EACH(const HlslField, member, *members)
        PUSH(arena, names, string_from(arena, member->name->text));
    FAULT(checker, name, "%s has no member '%.*s'%s", type_name(arena, value.type),
          TEXT_ARGS(name->text), spelling_hint(arena, string_from(arena, name->text), &names));
    return unknown(name);
}

static Value read_index(HlslChecker *checker, Value value) {
    Value index = read_expression(checker);
    HlslType type = value.type;
    checker_expect(checker, "]");
    uint32_t length = type.kind == KIND_ARRAY    ? type.length
                      : type.kind == KIND_NUMBER ? (type.rows ? type.rows : type.columns)
                                                 : 0;
    if (index.is_literal && index.type.kind && length && index.integer >= length &&
        !checker->loops && !index.at->is_made)
        FAULT(checker, index.at, "this index is past the end of %s",
              type_name(checker->arena, type));
    if (type.kind == KIND_STRUCT || type.kind == KIND_SAMPLER || type.kind == KIND_VOID)
        FAULT(checker, value.at, "%s cannot be indexed", type_name(checker->arena, type));
    check_conversion(
        checker, index,
        type_vector(SCALAR_INT, type.kind == KIND_RESOURCE && type.columns ? type.columns : 1));
    value.type = type.kind == KIND_NUMBER ? type_vector(type.scalar, type.rows ? type.columns : 1)
                 : type.element           ? *type.element
                                          : (HlslType){KIND_UNKNOWN};
    value.is_assignable = value.is_assignable || type.kind == KIND_RESOURCE;
    value.is_literal = false;
    return value;
}

static void check_assignable(HlslChecker *checker, Value value, const Lexeme *operator) {
    if (!value.is_assignable)
        FAULT(checker, operator, "this cannot be assigned to");
}

static Value read_postfix(HlslChecker *checker, Value value) {
    for (;;) {
        if (checker_take(checker, "."))
            value = read_member(checker, value);
        else if (checker_take(checker, "["))
            value = read_index(checker, value);
        else if (checker_take(checker, "++") || checker_take(checker, "--"))
            check_assignable(checker, value, checker->at - 1);
        else
            return value;
    }
}

static Value read_cast(HlslChecker *checker, const Lexeme *open) {
    HlslType type = read_dimensions(checker, read_type(checker));
    checker_expect(checker, ")");
    Value value = read_unary(checker);
    uint32_t size = type_size(value.type);
    if (size > 1 && size < type_size(type))
        FAULT(checker, open, "cannot cast %s to %s", type_name(checker->arena, value.type),
              type_name(checker->arena, type));
    return (Value){type, open, value.variable, .is_assignable = value.is_assignable};
}

static Value combine(HlslChecker *checker, Value left, const Lexeme *operator, Value right) {
    Value result = {.at = left.at};
    bool needs_whole = text_in_words(operator->text, "& | ^ << >> &= |= ^= <<= >>= ~");
    if (!type_combine(left.type, right.type, &result.type) ||
        (needs_whole && result.type.scalar >= SCALAR_HALF)) {
        FAULT(checker, operator, "'%.*s' cannot take %s and %s", TEXT_ARGS(operator->text),
              type_name(checker->arena, left.type), type_name(checker->arena, right.type));
        return unknown(left.at);
    }
    if (text_in_words(operator->text, "== != < > <= >= && || !"))
        result.type.scalar = SCALAR_BOOL;
    else if (result.type.kind && result.type.scalar == SCALAR_BOOL)
        result.type.scalar = SCALAR_INT;
    return result;
}

static Value read_operand(HlslChecker *checker) {
    const Lexeme *first = checker->at;
    if (first->kind == TOKEN_NUMBER)
        return read_postfix(checker, read_number(checker));
    if (first->kind == TOKEN_WORD)
        return read_postfix(checker, read_name(checker));
    if (first->kind == TOKEN_STRING)
        return unknown(checker->at++);
    if (checker_take(checker, "(")) {
        if (starts_type(checker, checker->at) && !lexeme_is(checker->at + 1, "("))
            return read_cast(checker, first);
        Value value = read_expression(checker);
        checker_expect(checker, ")");
        return read_postfix(checker, value);
    }
    if (!first->kind || !text_in_words(first->text, "+ - ! ~ ++ --")) {
        checker_stop(checker, "a value");
        return unknown(first);
    }
    checker->at++;
    Value value = read_unary(checker);
    if (first->text.size == 2)
        check_assignable(checker, value, first);
    return combine(checker, value, first, value);
}

static Value read_unary(HlslChecker *checker) {
    checker_descend(checker);
    Value value = read_operand(checker);
    checker->depth--;
    return value;
}

static Value read_binary(HlslChecker *checker, int least) {
    Value value = read_unary(checker);
    for (int level; (level = lexeme_precedence(checker->at)) >= least;) {
        const Lexeme *operator= checker->at++;
        value = combine(checker, value, operator, read_binary(checker, level + 1));
    }
    return value;
}

static Value read_choice(HlslChecker *checker, Value condition, const Lexeme *mark) {
    Value first = read_expression(checker);
    checker_expect(checker, ":");
    Value second = read_assignment(checker);
    if (first.type.kind != KIND_NUMBER || second.type.kind != KIND_NUMBER)
        return unknown(condition.at);
    Value either = combine(checker, first, mark, second);
    Value chosen = combine(checker, condition, mark, either);
    chosen.type.scalar = either.type.scalar;
    return chosen;
}

Value read_assignment(HlslChecker *checker) {
    checker_descend(checker);
    Value value = read_binary(checker, 1);
    const Lexeme *operator= checker->at;
    if (checker_take(checker, "?")) {
        value = read_choice(checker, value, operator);
    } else if (operator->kind == TOKEN_SYMBOL && text_ends_with(operator->text, "=")) {
        checker->at++;
        Value right = read_assignment(checker);
        check_assignable(checker, value, operator);
        if (operator->text.size> 1)
            right.type = combine(checker, value, operator, right).type;
        check_conversion(checker, right, value.type);
        if (value.variable)
            value.variable->is_unset = false;
    }
    checker->depth--;
    return value;
}

Value read_expression(HlslChecker *checker) {
    Value value = read_assignment(checker);
    while (checker_take(checker, ","))
        value = read_assignment(checker);
    return value;
}

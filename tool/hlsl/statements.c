// Each reader returns whether its statement may be sure to leave the function. In doubt, it is.
#include "hlsl/checker.h"

static bool read_statement(HlslChecker *checker);

static bool read_statements(HlslChecker *checker) {
    bool leaves = false;
    checker_expect(checker, "{");
    while (!checker_is_done(checker) && !lexeme_is(checker->at, "}"))
        leaves = read_statement(checker) || leaves;
    checker_expect(checker, "}");
    return leaves;
}

static bool read_in_scope(HlslChecker *checker, bool (*read)(HlslChecker *)) {
    size_t count = checker->declared.count;
    checker->scope++;
    bool leaves = read(checker);
    checker_leave(checker, count);
    return leaves;
}

static void check_condition(HlslChecker *checker, Value value) {
    if (value.type.kind && (value.type.kind != KIND_NUMBER || type_size(value.type) > 1))
        FAULT(checker, value.at, "a condition must be one value, not %s",
              type_name(checker->arena, value.type));
}

static Value read_in_brackets(HlslChecker *checker) {
    checker_expect(checker, "(");
    Value value = read_expression(checker);
    checker_expect(checker, ")");
    return value;
}

// A chain of `else if` goes round here, so that its length is no depth.
static bool read_if(HlslChecker *checker) {
    bool all_leave = true;
    bool is_settled = false;
    do {
        Value condition = read_in_brackets(checker);
        check_condition(checker, condition);
        bool leaves = read_statement(checker);
        is_settled = is_settled || (leaves && condition.is_literal);
        all_leave = all_leave && leaves;
        if (!checker_take(checker, "else"))
            return is_settled;
    } while (checker_take(checker, "if"));
    return (read_statement(checker) && all_leave) || is_settled;
}

static bool has_return(const Lexeme *first, const Lexeme *end) {
    while (first < end && !lexeme_is(first, "return"))
        first++;
    return first < end;
}

static bool read_repeated(HlslChecker *checker, unsigned *counter) {
    const Lexeme *first = checker->at;
    ++*counter;
    read_statement(checker);
    --*counter;
    return has_return(first, checker->at);
}

static bool read_for(HlslChecker *checker) {
    checker_expect(checker, "(");
    checker->is_in_for = true;
    if (starts_declaration(checker)) {
        read_declaration(checker);
    } else if (!checker_take(checker, ";")) {
        read_expression(checker);
        checker_expect(checker, ";");
    }
    checker->is_in_for = false;
    if (!lexeme_is(checker->at, ";"))
        check_condition(checker, read_expression(checker));
    checker_expect(checker, ";");
    checker->loops++;
    if (!lexeme_is(checker->at, ")"))
        read_expression(checker);
    checker->loops--;
    checker_expect(checker, ")");
    return read_repeated(checker, &checker->loops);
}

static void read_return(HlslChecker *checker, const Lexeme *word) {
    HlslType wanted = checker->function->result.type;
    if (!lexeme_is(checker->at, ";"))
        check_conversion(checker, read_expression(checker), wanted);
    else if (wanted.kind && wanted.kind != KIND_VOID)
        FAULT(checker, word, "this function must return %s", type_name(checker->arena, wanted));
}

// One that ends in a semicolon.
static bool read_simple(HlslChecker *checker) {
    const Lexeme *word = checker->at;
    bool leaves = lexeme_in(word, "return discard");
    if (checker_take(checker, "do")) {
        leaves = read_repeated(checker, &checker->loops);
        checker_expect(checker, "while");
        check_condition(checker, read_in_brackets(checker));
    } else if (checker_take(checker, "return")) {
        read_return(checker, word);
    } else if (checker_take(checker, "break") || checker_take(checker, "continue")) {
        if (!checker->loops && !checker->switches)
            FAULT(checker, word, "'%.*s' stands in no loop", TEXT_ARGS(word->text));
    } else if (!checker_take(checker, "discard") && !lexeme_is(word, ";")) {
        read_expression(checker);
    }
    checker_expect(checker, ";");
    return leaves;
}

static bool read_any(HlslChecker *checker) {
    if (lexeme_is(checker->at, "{"))
        return read_in_scope(checker, read_statements);
    if (checker_take(checker, "if"))
        return read_if(checker);
    if (checker_take(checker, "for"))
        return read_for(checker);
    if (checker_take(checker, "while")) {
        check_condition(checker, read_in_brackets(checker));
        return read_repeated(checker, &checker->loops);
    }
    if (checker_take(checker, "switch")) {
        read_in_brackets(checker);
        return read_repeated(checker, &checker->switches);
    }
    if (checker->switches && lexeme_in(checker->at, "case default")) {
        if (lexeme_is(checker->at++, "case"))
            read_expression(checker);
        checker_expect(checker, ":");
        return false;
    }
    if (lexeme_in(checker->at, "return do else") || !starts_declaration(checker))
        return read_simple(checker);
    read_declaration(checker);
    return false;
}

static bool read_statement(HlslChecker *checker) {
    checker_descend(checker);
    read_attributes(checker);
    bool leaves = read_any(checker);
    checker->depth--;
    return leaves;
}

static bool read_with_parameters(HlslChecker *checker) {
    EACH(const HlslField, parameter, checker->function->parameters)
        checker_declare(checker,
                        (Symbol){SYMBOL_VARIABLE, parameter->name, .type = parameter->type});
    return read_statements(checker);
}

void read_body(HlslChecker *checker, HlslFunction *function) {
    checker->function = function;
    bool leaves = read_in_scope(checker, read_with_parameters);
    checker->function = NULL;
    if (!leaves && function->result.type.kind > KIND_VOID)
        FAULT(checker, checker->at - 1, "'%.*s' can get here without returning a value",
              TEXT_ARGS(function->result.name->text));
}

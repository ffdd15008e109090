#include "syntax/constant.h"

#include "base/limits.h"

#include <stdlib.h>

typedef struct Evaluator {
    const Shader *shader;
    const Token *at, *end;
    size_t depth;
    bool failed;
} Evaluator;

static int64_t evaluate_sum(Evaluator *evaluator);

static int64_t evaluate_range(Evaluator *outer, const Token *first, const Token *end) {
    Evaluator inner = {outer->shader, first, end, outer->depth + 1,
                       outer->depth == LIMIT_DEPTH / 4};
    int64_t value = inner.failed ? 0 : evaluate_sum(&inner);
    outer->failed =
        outer->failed || inner.failed || inner.at != end || value < -INT32_MAX || value > INT32_MAX;
    return outer->failed ? 0 : value;
}

static int64_t evaluate_name(Evaluator *evaluator, const Token *name) {
    EACH(const Declaration, declaration, evaluator->shader->declarations)
        EACH(const Variable, variable, declaration->variables)
            if (variable->name < name && text_equal(variable->name->text, name->text) &&
                variable->dimensions_end < variable->end)
                return evaluate_range(evaluator, variable->dimensions_end + 1, variable->end);
    evaluator->failed = true;
    return 0;
}

static int64_t evaluate_operand(Evaluator *evaluator) {
    const Token *token = evaluator->at + token_in(evaluator->at, "int uint");
    evaluator->failed = evaluator->failed || token >= evaluator->end;
    if (evaluator->failed)
        return 0;
    evaluator->at = token_skip(token);
    if (token_is(token, "("))
        return evaluate_range(evaluator, token + 1, evaluator->at - 1);
    if (token->kind != TOKEN_NUMBER)
        return evaluate_name(evaluator, token);
    int64_t value = strtoll(token->text.data, NULL, 0);
    evaluator->failed = text_contains(token->text, ".") || value > INT32_MAX;
    return evaluator->failed ? 0 : value;
}

static int64_t evaluate_product(Evaluator *evaluator) {
    int64_t value = evaluate_operand(evaluator);
    while (!evaluator->failed && evaluator->at < evaluator->end &&
           (token_is(evaluator->at, "*") || token_is(evaluator->at, "/"))) {
        bool divides = token_is(evaluator->at++, "/");
        int64_t right = evaluate_operand(evaluator);
        evaluator->failed =
            evaluator->failed || (divides && right == 0) || llabs(value) > INT32_MAX;
        if (!evaluator->failed)
            value = divides && right ? value / right : value * right;
    }
    evaluator->failed = evaluator->failed || llabs(value) > INT32_MAX;
    return evaluator->failed ? 0 : value;
}

static int64_t evaluate_sum(Evaluator *evaluator) {
    int64_t value = evaluate_product(evaluator);
    while (!evaluator->failed && evaluator->at < evaluator->end &&
           (token_is(evaluator->at, "+") || token_is(evaluator->at, "-"))) {
        bool subtracts = token_is(evaluator->at++, "-");
        value += (subtracts ? -1 : 1) * evaluate_product(evaluator);
    }
    return value;
}

int32_t constant_value(const Shader *shader, const Token *first, const Token *end) {
    Evaluator evaluator = {.shader = shader};
    int64_t value = evaluate_range(&evaluator, first, end);
    return evaluator.failed || value < 0 ? -1 : (int32_t)value;
}

#include "base/limits.h"
#include "hlsl/preprocess.h"

#include <stdlib.h>

typedef struct Reader {
    const Lexeme *at, *end;
    unsigned depth;
    bool is_wrong;
} Reader;

static bool take(Reader *reader, const char *symbol) {
    bool is_there = reader->at < reader->end && lexeme_is(reader->at, symbol);
    reader->at += is_there;
    return is_there;
}

static int64_t read_choice(Reader *reader);

static int64_t read_operand(Reader *reader) {
    reader->is_wrong = reader->is_wrong || reader->at == reader->end ||
                       ++reader->depth > LIMIT_EXPRESSION_TOKENS / 8;
    if (reader->is_wrong)
        return 0;
    const Lexeme *first = reader->at++;
    if (first->kind != TOKEN_SYMBOL) {
        // FXC passes over the arguments of a macro that is not defined.
        for (bool is_open = first->kind == TOKEN_WORD && take(reader, "(");
             is_open && reader->at < reader->end;)
            is_open = !lexeme_is(reader->at++, ")");
        return first->kind == TOKEN_NUMBER ? (int32_t)strtoll(first->text.data, NULL, 0)
                                           : lexeme_is(first, "true");
    }
    int64_t value = lexeme_is(first, "(") ? read_choice(reader) : read_operand(reader);
    switch (first->text.size == 1 ? first->text.data[0] : 0) {
    case '(': reader->is_wrong = !take(reader, ")") || reader->is_wrong; return value;
    case '!': return !value;
    case '~': return ~value;
    case '-': return -value;
    case '+': return value;
    default: reader->is_wrong = true; return 0;
    }
}

static int64_t apply(Text operator, int64_t a, int64_t b) {
    char second = (char)(operator.size > 1 ? operator.data[1] : 0);
    switch (operator.data[0]) {
    case '|': return second ? a || b : a | b;
    case '&': return second ? a && b : a & b;
    case '^': return a ^ b;
    case '=': return a == b;
    case '!': return a != b;
    case '<': return second == '<' ? a * (1LL << (b & 31)) : second ? a <= b : a < b;
    case '>': return second == '>' ? a >> (b & 31) : second ? a >= b : a > b;
    case '+': return a + b;
    case '-': return a - b;
    case '*': return a * b;
    case '/': return b ? a / b : 0;
    default: return b ? a % b : 0;
    }
}

static int64_t read_binary(Reader *reader, int least) {
    int64_t value = read_operand(reader);
    while (!reader->is_wrong && reader->at < reader->end &&
           lexeme_precedence(reader->at) >= least) {
        const Lexeme *operator= reader->at++;
        value = (int32_t)apply(operator->text, value,
                               read_binary(reader, lexeme_precedence(operator) + 1));
    }
    return value;
}

static int64_t read_choice(Reader *reader) {
    int64_t value = read_binary(reader, 1);
    if (reader->is_wrong || !take(reader, "?"))
        return value;
    int64_t if_true = read_choice(reader);
    reader->is_wrong = !take(reader, ":") || reader->is_wrong;
    int64_t if_false = read_choice(reader);
    return value ? if_true : if_false;
}

bool condition_holds(HlslFaults *faults, const Lexeme *directive, const Lexemes *expression) {
    Reader reader = {expression->items,
                     expression->count ? expression->items + expression->count : expression->items};
    bool holds = read_choice(&reader);
    if (reader.is_wrong) {
        fault_add(faults, DIAG_SHADER_ERROR, directive, "this condition cannot be read");
        faults->is_final = true;
    }
    return holds;
}

#include "hlsl/checker.h"

Values read_arguments(HlslChecker *checker) {
    Values arguments = {0};
    checker_expect(checker, "(");
    if (checker_take(checker, ")"))
        return arguments;
    do {
        Value argument = read_assignment(checker);
        PUSH(checker->arena, arguments, argument);
    } while (checker_take(checker, ","));
    checker_expect(checker, ")");
    return arguments;
}

HlslType call_constructor(HlslChecker *checker, const Lexeme *name, HlslType type,
                          const Values *arguments) {
    uint32_t total = 0;
    EACH(const Value, argument, *arguments) {
        if (!type_size(argument->type))
            return type;
        total += type_size(argument->type);
    }
    const char *wanted = type_name(checker->arena, type);
    if (type.kind && type.kind != KIND_NUMBER)
        FAULT(checker, name, "%s has no constructor", wanted);
    else if (type.kind && total != type_size(type))
        FAULT(checker, name, "%s takes %u components, not %u%s", wanted, type_size(type), total,
              total == 1 ? "; to repeat one value, cast it" : "");
    return type;
}

// How far the arguments are from the parameters; -1 if they do not fit.
static int distance(const HlslFunction *function, const Values *arguments) {
    int total = 0;
    for (size_t i = 0; i < function->parameters.count; i++) {
        const HlslField *parameter = &function->parameters.items[i];
        if (i >= arguments->count)
            return parameter->has_default ? total : -1;
        const Value *argument = &arguments->items[i];
        if ((parameter->is_in && !type_converts(argument->type, parameter->type)) ||
            (parameter->is_out &&
             (!type_converts(parameter->type, argument->type) || !argument->is_assignable)))
            return -1;
        total += argument->type.kind && (type_size(argument->type) != type_size(parameter->type) ||
                                         argument->type.compound != parameter->type.compound);
    }
    return arguments->count > function->parameters.count ? -1 : total;
}

// Of equally near overloads, the result is only as much as they agree on.
static bool call_declared(HlslChecker *checker, const HlslFunction *overloads,
                          const Values *arguments, HlslType *result) {
    const HlslFunction *best = NULL;
    int least = 0;
    for (const HlslFunction *function = overloads; function; function = function->overload) {
        int far = distance(function, arguments);
        HlslType type = function->result.type;
        if (far >= 0 && (!best || far < least)) {
            best = function;
            least = far;
            *result = type;
        } else if (far >= 0 && (far == least || least)) {
            result->scalar = type.scalar < result->scalar ? type.scalar : result->scalar;
            type.scalar = result->scalar;
            *result = type_is_same(type, *result) ? type : (HlslType){KIND_UNKNOWN};
        }
    }
    if (best && checker->function)
        PUSH(checker->arena, checker->function->callees, best);
    return best;
}

static const char *types_of(Arena *arena, const Values *arguments) {
    StringList names = {0};
    EACH(const Value, argument, *arguments)
        PUSH(arena, names, type_name(arena, argument->type));
    return strings_join(arena, &names, ", ");
}

HlslType call_function(HlslChecker *checker, const Lexeme *name, const Values *arguments) {
    const Symbol *symbol = checker_find(checker, name);
    while (symbol && !symbol->function)
        symbol = symbol->hidden;
    HlslType own = {KIND_UNKNOWN};
    HlslType intrinsic = {KIND_UNKNOWN};
    bool own_fits = symbol && call_declared(checker, symbol->function, arguments, &own);
    CallFit fit = name->kind ? call_intrinsic(checker, name, arguments, &intrinsic) : CALL_RIGHT;
    if (own_fits != (fit == CALL_RIGHT))
        return own_fits ? own : intrinsic;
    if (!own_fits && (symbol || fit))
        FAULT(checker, name, "'%.*s' does not take (%s)", TEXT_ARGS(name->text),
              types_of(checker->arena, arguments));
    else if (!own_fits)
        FAULT(checker, name, "there is no function '%.*s'%s", TEXT_ARGS(name->text),
              checker_hint(checker, name->text, SYMBOL_FUNCTION));
    return (HlslType){KIND_UNKNOWN};
}

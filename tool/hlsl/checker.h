// What the parts of the checker share. It reads once, from the top, and builds no tree.
#ifndef SHADEGEN_HLSL_CHECKER_H
#define SHADEGEN_HLSL_CHECKER_H

#include "hlsl/hlsl.h"

typedef enum SymbolKind { SYMBOL_NONE, SYMBOL_VARIABLE, SYMBOL_TYPE, SYMBOL_FUNCTION } SymbolKind;

typedef struct Symbol {
    SymbolKind kind;
    const Lexeme *name;
    HlslType type;
    HlslFunction *function;
    bool is_const, is_unset;
    bool is_counter; // of a `for`, which FXC lets outlive its loop, and be declared again
    unsigned scope, loops;
    struct Symbol *hidden;
} Symbol;

struct HlslChecker {
    Arena *arena;
    HlslFaults *faults;
    const Lexeme *at, *first, *end;
    const StringList *constants;
    Map symbols, built_in_types;
    LIST(Symbol *) declared; // those in scope, in order
    unsigned scope, loops, switches, depth;
    HlslFunction *function; // whose body is being read
    bool is_in_for;
};

typedef struct Value {
    HlslType type;
    const Lexeme *at;
    Symbol *variable; // that it is, or is a part of
    bool is_assignable, is_literal;
    int64_t integer; // of a literal
} Value;

typedef LIST(Value) Values;

#define FAULT(checker, at, ...) fault_add((checker)->faults, DIAG_SHADER_ERROR, at, __VA_ARGS__)

// checker.c
static inline bool checker_take(HlslChecker *checker, const char *text) {
    bool is_there = lexeme_is(checker->at, text);
    checker->at += is_there;
    return is_there;
}

static inline bool checker_is_done(const HlslChecker *checker) {
    return checker->at >= checker->end;
}

// Says what was `wanted` here, and ends the reading.
void checker_stop(HlslChecker *checker, const char *wanted);
void checker_expect(HlslChecker *checker, const char *symbol);
const Lexeme *checker_take_name(HlslChecker *checker);
// Moves past the bracket here and all up to its partner.
void checker_skip_group(HlslChecker *checker);
// Counts a level of nesting, which the caller takes off `depth` again. Too many end the reading.
void checker_descend(HlslChecker *checker);
Symbol *checker_find(const HlslChecker *checker, const Lexeme *name);
Symbol *checker_declare(HlslChecker *checker, Symbol symbol);
// Ends the scope in which `declared` had this count.
void checker_leave(HlslChecker *checker, size_t count);
// "; did you mean 'name'?" among the symbols of a kind, or empty.
const char *checker_hint(const HlslChecker *checker, Text name, SymbolKind kind);

// declarations.c
bool starts_type(HlslChecker *checker, const Lexeme *at);
HlslType read_type(HlslChecker *checker);
HlslType read_dimensions(HlslChecker *checker, HlslType type);
// Returns whether numthreads is among them.
bool read_attributes(HlslChecker *checker);
bool starts_declaration(HlslChecker *checker);
void read_declaration(HlslChecker *checker);

// statements.c
void read_body(HlslChecker *checker, HlslFunction *function);

// expressions.c
Value read_expression(HlslChecker *checker);
// Stops at a comma.
Value read_assignment(HlslChecker *checker);
void check_conversion(HlslChecker *checker, Value value, HlslType to);

// calls.c
Values read_arguments(HlslChecker *checker);
HlslType call_constructor(HlslChecker *checker, const Lexeme *name, HlslType type,
                          const Values *arguments);
HlslType call_function(HlslChecker *checker, const Lexeme *name, const Values *arguments);

// intrinsics.c
typedef enum CallFit { CALL_UNKNOWN, CALL_WRONG, CALL_RIGHT } CallFit;
CallFit call_intrinsic(HlslChecker *checker, const Lexeme *name, const Values *arguments,
                       HlslType *result);
CallFit call_method(HlslChecker *checker, HlslType object, const Lexeme *name,
                    const Values *arguments, HlslType *result);
void intrinsics_add_names(Arena *arena, StringList *names);

#endif

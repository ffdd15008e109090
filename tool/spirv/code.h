// A SPIR-V module as a list of instructions that can be edited. It takes only glslang's output, so
// it checks nothing.
#ifndef SHADEGEN_SPIRV_CODE_H
#define SHADEGEN_SPIRV_CODE_H

#include "base/hash.h"
#include "base/text.h"

#include <spirv.h>

typedef struct Instruction Instruction;
struct Instruction {
    Instruction *previous, *next;
    SpvOp op;
    uint32_t type, id; // of its result; 0 for none
    uint32_t *operands, count;
    uint32_t line; // of the compiled text; 0 when unknown
};

typedef struct Spirv {
    Arena *arena;
    uint32_t header[5];
    Instruction *first;
    Instruction *functions;          // the first one; types, constants and globals stand before it
    LIST(Instruction *) definitions; // by id
    Map declared;                    // types and constants, by their words
    Map decorations;                 // by what they decorate and how
    bool is_edited;
} Spirv;

typedef struct Operands {
    const uint32_t *words;
    size_t count;
} Operands;

#define OPERANDS(...)                                                                              \
    ((Operands){(const uint32_t[]){__VA_ARGS__},                                                   \
                sizeof((const uint32_t[]){__VA_ARGS__}) / sizeof(uint32_t)})

#define EACH_INSTRUCTION(name, first) for (Instruction *name = (first); name; name = name->next)

// `words` must be aligned. Line information moves into the instructions, and is not written back.
Spirv *spirv_read(Arena *arena, Text words);
Spirv *spirv_copy(Arena *arena, const Spirv *spirv);
Text spirv_write(Arena *arena, const Spirv *spirv);

static inline Instruction *spirv_at(const Spirv *spirv, uint32_t id) {
    return spirv->definitions.items[id];
}

// Puts an instruction before another, on its line. One that has a result gets a new id.
Instruction *spirv_insert(Spirv *spirv, Instruction *before, SpvOp op, uint32_t type,
                          Operands operands);
// The same for one with a result, giving its id.
uint32_t spirv_compute(Spirv *spirv, Instruction *before, SpvOp op, uint32_t type,
                       Operands operands);
// Makes an instruction another, with the same result.
void spirv_change(Spirv *spirv, Instruction *instruction, SpvOp op, Operands operands);
void spirv_remove(Spirv *spirv, Instruction *instruction);
void spirv_move(Spirv *spirv, Instruction *instruction, Instruction *before);

// Stands for a variable or a type as a whole, where a member's number could be.
enum { WHOLE = -1 };
// The instruction that gives `id`, or one of its members, this decoration; null when none does. A
// decoration's value is its last operand.
Instruction *spirv_decoration(const Spirv *spirv, uint32_t id, int32_t member, SpvDecoration which);

// The id of a type or a constant, which is added unless the module has it.
uint32_t spirv_declare(Spirv *spirv, SpvOp op, uint32_t type, Operands operands);
uint32_t spirv_bool_type(Spirv *spirv);
uint32_t spirv_int_type(Spirv *spirv, bool is_signed);
// `scalar` itself for a width of 1.
uint32_t spirv_vector_type(Spirv *spirv, uint32_t scalar, uint32_t width);
uint32_t spirv_pointer_type(Spirv *spirv, SpvStorageClass storage, uint32_t pointee);
// A 32-bit scalar with these bits, or a vector of them.
uint32_t spirv_constant(Spirv *spirv, uint32_t type, uint32_t bits);
// A new variable of the function that holds `within`.
uint32_t spirv_add_local(Spirv *spirv, Instruction *within, uint32_t type);

#endif

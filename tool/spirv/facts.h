// Questions about a module's types, constants, pointers and instructions.
#ifndef SHADEGEN_SPIRV_FACTS_H
#define SHADEGEN_SPIRV_FACTS_H

#include "spirv/code.h"

const Instruction *spirv_type_of(const Spirv *spirv, uint32_t value);
// The type that a pointer points to.
const Instruction *spirv_pointee(const Spirv *spirv, uint32_t pointer);
// The type of a member, an element, a column or a component.
const Instruction *spirv_part_type(const Spirv *spirv, const Instruction *type, uint32_t index);
// How many such parts it has; 0 for a scalar, or an array whose length the host sets.
uint32_t spirv_part_count(const Spirv *spirv, const Instruction *type);
// The type without its array dimensions.
const Instruction *spirv_element_type(const Spirv *spirv, const Instruction *type);
// Whether it is, or is made of, a number of this kind (OpTypeInt or OpTypeFloat) and width.
bool spirv_type_holds(const Spirv *spirv, const Instruction *type, SpvOp kind, uint32_t bits);

// Whether the value is a scalar constant, and if so which.
bool spirv_number(const Spirv *spirv, uint32_t value, double *number);
// Whether it is a constant that is zero throughout.
bool spirv_is_zero(const Spirv *spirv, uint32_t value);

// The variable or parameter that a pointer leads into.
const Instruction *spirv_root(const Spirv *spirv, uint32_t pointer);
SpvStorageClass spirv_storage(const Spirv *spirv, uint32_t pointer);
// Whether it points into a storage block.
bool spirv_is_in_buffer(const Spirv *spirv, uint32_t pointer);
// The built-in variable that it points into; SpvBuiltInMax for none.
SpvBuiltIn spirv_built_in(const Spirv *spirv, uint32_t pointer);
// Whether some function names the built-in variable.
bool spirv_uses_built_in(const Spirv *spirv, SpvBuiltIn built_in);

// The first instruction of this kind; null when there is none.
Instruction *spirv_find(const Spirv *spirv, SpvOp op);
// Empty when it has none.
const char *spirv_name(const Spirv *spirv, uint32_t id);
// The GLSL.std.450 function that it calls; 0 for any other instruction.
uint32_t spirv_glsl_function(const Spirv *spirv, const Instruction *instruction);
// Whether an operand of an instruction in a function names a value, and is no plain number.
bool spirv_operand_is_id(const Instruction *instruction, uint32_t index);
// Zeros for a stage that has no workgroups.
void spirv_workgroup_size(const Spirv *spirv, uint32_t size[3]);

#endif

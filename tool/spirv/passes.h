// Edits that keep a module's meaning, or change it in one stated way, so that a target can say it.
#ifndef SHADEGEN_SPIRV_PASSES_H
#define SHADEGEN_SPIRV_PASSES_H

#include "spirv/code.h"

// unset.c

// Whatever may be read before it is written starts as zero, as in WebGL: a variable, or the result
// of a function that ends with no return.
void spirv_zero_unset(Spirv *spirv);

// indexing.c

// Reads every element of an array of textures and selects, where the index is not a constant. With
// `may_unroll`, a short loop that counts through the array is unrolled instead.
void spirv_fix_texture_indices(Spirv *spirv, bool may_unroll);
// FXC cannot write to a vector, a matrix or an array in a struct at an index that it does not know.
void spirv_fix_indexed_writes(Spirv *spirv);
// Metal's arrays and matrices of small elements are padded in a block. SPIRV-Cross takes the
// padding off a copy of an element, but not off an argument or a whole array.
void spirv_copy_padded_reads(Spirv *spirv);

// flags.c

// For Metal, SPIRV-Cross keeps a struct's bools as shorts, and converts a vector of them only when
// it is loaded or stored by itself. So that is made the only way in and out.
void spirv_convert_flags_in_memory(Spirv *spirv);

// branches.c

// Whether the instruction needs the neighbouring pixels.
bool spirv_takes_derivative(const Instruction *instruction);
// FXC unrolls a loop that takes derivatives, and fails if it cannot. This tells it not to try.
// Returns whether any loop takes them.
bool spirv_mark_loops(Spirv *spirv);
// FXC wants each case to end in break or return, with no continue, and each function in a return.
void spirv_fix_exits(Spirv *spirv);

// values.c

// FXC takes it that no input is NaN or infinite, so these tests look at the bits.
void spirv_test_bits_for_nan(Spirv *spirv);

typedef enum DepthChange { DEPTH_AS_IS, DEPTH_FROM_ZERO, DEPTH_FROM_MINUS_ONE } DepthChange;
// Changes the clip position wherever it leaves a vertex, evaluation or geometry stage.
void spirv_move_clip_space(Spirv *spirv, bool flip_y, DepthChange depth);

// varyings.c

// The reader's qualifiers decide, as since GLSL 430. Older GLSL and Direct3D want both alike.
void spirv_match_interpolation(Spirv *writer, const Spirv *reader);

#endif

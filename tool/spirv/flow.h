// A module's functions as blocks, nested as the source's statements were.
#ifndef SHADEGEN_SPIRV_FLOW_H
#define SHADEGEN_SPIRV_FLOW_H

#include "spirv/facts.h"

typedef struct Block Block;
struct Block {
    Instruction *label, *last;
    Instruction *merge; // of one that heads a loop, an if or a switch; else null
    Block *parent;      // the head of the innermost such statement around it
};

typedef struct Function {
    Instruction *start;
    LIST(Block *) blocks; // a statement's stand together, its head first
} Function;

typedef struct Flow {
    Spirv *spirv;
    LIST(Function) functions;
    Block **blocks; // by label
} Flow;

// It holds until blocks are added or branches changed.
Flow flow_of(Spirv *spirv);

#define EACH_IN_BLOCK(name, block)                                                                 \
    for (Instruction *name = (block)->label; name->previous != (block)->last; name = name->next)

static inline bool block_is_loop(const Block *block) {
    return block->merge && block->merge->op == SpvOpLoopMerge;
}

// The label that a block's branch names in its `index`th place; null past the last.
uint32_t *block_target(const Block *block, uint32_t index);
// The head of the loop or switch that a `break` in this block would leave; null for none.
Block *block_breakable(const Block *block);
bool block_is_within(const Block *block, const Block *head);

// The variable that counts a loop from one constant to another in a few steps, so that any compiler
// can unroll it; 0 for any other loop.
uint32_t loop_counter(const Flow *flow, const Block *head);
// If `value` is the counter of such a loop around `block`, asks for that loop to be unrolled.
bool loop_unroll_for(const Flow *flow, const Block *block, uint32_t value);

#endif

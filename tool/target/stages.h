// The targets that write one file for each stage of each program.
#ifndef SHADEGEN_TARGET_STAGES_H
#define SHADEGEN_TARGET_STAGES_H

#include "target/target.h"

// The stages of a material's program, in the order of a pair.
extern const Stage PAIR_STAGES[2];

void stages_emit(Emitter *emitter, const Target *target);

// One stage of program number `program` in the target's language, with no banner.
Text stages_code(const Emitter *emitter, const Target *target, size_t program, size_t stage);
// The function that the host names: "main", but for Metal one that no other output has.
const char *stages_entry_point(Arena *arena, const Recipe *recipe, const Target *target,
                               const Program *program, size_t stage);

#endif

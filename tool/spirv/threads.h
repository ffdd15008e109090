// Finds the barriers and writes of a compute shader that FXC refuses, by tracing as it does which
// values and branches may differ between the threads of a group.
#ifndef SHADEGEN_SPIRV_THREADS_H
#define SHADEGEN_SPIRV_THREADS_H

#include "spirv/code.h"

typedef LIST(const Instruction *) Instructions;

typedef struct ThreadHazards {
    Instructions barriers; // that some threads may not reach
    Instructions races;    // where every thread writes a value of its own to one place
} ThreadHazards;

ThreadHazards spirv_thread_hazards(Spirv *spirv);

#endif

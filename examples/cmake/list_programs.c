// Prints the programs that a generated header holds.
#include "header/striped.h"

#include <stdio.h>

int main(void) {
    for (size_t i = 0; i < striped_material.program_count; i++) {
        const shadegen_program *program = &striped_material.programs[i];
        printf("%s: %zu bytes of SPIR-V\n", program->pass,
               program->spirv.vert.size + program->spirv.frag.size);
    }
    return 0;
}

// A stage's inputs and outputs, and whether two stages' fit together.
#ifndef SHADEGEN_CHECK_PORTS_H
#define SHADEGEN_CHECK_PORTS_H

#include "check/judge.h"

// A variable, or one member of a block.
typedef struct Port {
    const Declaration *declaration; // at file scope: the block's, for a member
    const Declaration *typed;       // the one that gives its type
    const Variable *variable;
    const char *name;      // "Block.member" for a member
    Dimensions dimensions; // without the one that counts vertices
    const char *type;
    int32_t location; // -1 when the source gives none
    int32_t component;
    uint32_t slots; // how many locations it takes
    bool is_read;
} Port;

typedef LIST(Port) Ports;

// The names, other than members', that main or anything that it calls reads.
Map shader_reads(Arena *arena, const Shader *shader);

Ports ports_of(Arena *arena, const Shader *shader, Stage stage, bool inputs);

// The output that feeds an input: by location where it has one, else by name. Null for none.
const Port *port_source(const Ports *outputs, const Port *input);

// Reports each input of `reader` that `writer` does not feed. With a null task it only tells
// whether they fit.
bool stages_fit(Task *task, Arena *arena, const Verdict *writer, const Verdict *reader);
// Reports each uniform that OpenGL matches by name and that the two declare differently.
void stages_compare_uniforms(Task *task, const Verdict *earlier, const Verdict *later);

#endif

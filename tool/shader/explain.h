// Turns glslang's log into diagnostics at the user's own file, line and column.
#ifndef SHADEGEN_SHADER_EXPLAIN_H
#define SHADEGEN_SHADER_EXPLAIN_H

#include "base/mapped.h"
#include "base/task.h"
#include "shader/glslang.h"

// Reports what glslang says about `compilation`, whose text is that of `mapped`. A message with no
// place in the user's text goes to `fallback`.
void explain(Task *task, const Compilation *compilation, const MappedText *mapped, Place fallback);

// Where the user wrote the word that a translator's message quotes or names; nowhere if it has
// none.
Place explain_find_subject(const MappedText *mapped, const char *message);

#endif

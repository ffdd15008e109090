// Turns glslang's log into diagnostics at the user's own file, line and column.
#ifndef SHADEGEN_SHADER_EXPLAIN_H
#define SHADEGEN_SHADER_EXPLAIN_H

#include "base/mapped.h"
#include "base/task.h"
#include "shader/glslang.h"
#include "shader/obstacles.h"

// Reports what glslang says about `compilation`, whose text is that of `mapped`. A message with no
// place in the user's text goes to `fallback`.
void explain(Task *task, const Compilation *compilation, const MappedText *mapped, Place fallback);

// Where the user wrote one of the `words` on this line of the text, or else where the line starts.
// Nowhere if the line is empty or not the user's.
Place explain_line(const MappedText *mapped, size_t line, const char *words);

// Where an obstacle stands in the user's text; nowhere if it cannot be told.
Place explain_obstacle(const MappedText *mapped, const Obstacle *obstacle);

#endif

// Refuses shader text that would exhaust glslang's stack or memory, before glslang sees it.
#ifndef SHADEGEN_SYNTAX_GUARD_H
#define SHADEGEN_SYNTAX_GUARD_H

#include "base/mapped.h"
#include "base/task.h"

// Estimates the text's size, and its longest expression, once macros are expanded. Returns false
// after reporting.
bool guard_size(Task *task, const MappedText *text);

#endif

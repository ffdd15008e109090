// An OpenGL 4.5 context with no display. The libraries are loaded only now, so that every other
// command works on a machine without them.
#ifndef SHADEGEN_PREVIEW_CONTEXT_H
#define SHADEGEN_PREVIEW_CONTEXT_H

#include "base/task.h"

// Makes one current on this thread. Returns false after reporting.
bool context_open(Task *task);
void context_close(void);

#endif

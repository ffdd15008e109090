// An OpenGL 4.5 context with no window to see. The libraries are loaded only now, so that every
// other command works on a machine without them.
#ifndef SHADEGEN_SYSTEM_OPENGL_H
#define SHADEGEN_SYSTEM_OPENGL_H

#include "system/library.h"

// Makes one current on this thread. Returns null, or the reason why it cannot.
const char *opengl_open(void);
void opengl_close(void);

AnyFunction *opengl_function(const char *name);

// What to install when opengl_open fails.
extern const char OPENGL_ADVICE[];

#endif

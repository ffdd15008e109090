// The comment that says what made a file.
#ifndef SHADEGEN_EMIT_BANNER_H
#define SHADEGEN_EMIT_BANNER_H

#include "template/templates.h"

// `detail` may be null.
Text banner_text(Task *task, const Templates *templates, const char *source_path,
                 const char *detail);
// Puts it first, or straight after a #version line, which ES wants first of all.
Text banner_add(Arena *arena, Text code, Text banner);

#endif

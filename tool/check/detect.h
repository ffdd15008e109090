// Works out from a shader's text what it is: its stages, its version, and whether it is Vulkan's.
#ifndef SHADEGEN_CHECK_DETECT_H
#define SHADEGEN_CHECK_DETECT_H

#include "check/file.h"
#include "syntax/lexer.h"

// Where the entry point is defined; nowhere for an include.
Place detect_entry(const MappedText *text, const char *entry, bool is_hlsl);

// Fills the file's units. `given` is the stage from the command line, or STAGE_UNKNOWN.
void detect_units(ShaderFile *file, const MappedText *text, const char *entry, Stage given);

#endif

// Works out from a shader's text what it is: its stages, its version, and whether it is Vulkan's.
#ifndef SHADEGEN_CHECK_DETECT_H
#define SHADEGEN_CHECK_DETECT_H

#include "check/file.h"
#include "syntax/lexer.h"

// A quick look, which spares includes the rest.
bool detect_may_hold_stage(const ShaderFile *file, const MappedText *text);

// Fills the file's units.
void detect_units(ShaderFile *file, const MappedText *text);

#endif

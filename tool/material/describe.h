// The key table in other forms, for editors and for newcomers.
#ifndef SHADEGEN_MATERIAL_DESCRIBE_H
#define SHADEGEN_MATERIAL_DESCRIBE_H

#include "base/text.h"

// A JSON Schema (draft 7) of the material file, in its canonical spellings.
Text material_schema(Arena *arena);

// A material that builds, with every other key in a comment beside its help.
Text material_starter(Arena *arena, const char *name);

#endif

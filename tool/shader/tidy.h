// Makes SPIRV-Cross's output read as a person would write it. What it computes stays the same.
#ifndef SHADEGEN_SHADER_TIDY_H
#define SHADEGEN_SHADER_TIDY_H

#include "base/text.h"
#include "shader/language.h"

// Shortens literals, names temporaries and drops idle brackets. A rewrite belongs here only while
// the tests find that the tidied and the untidied text compile to the same code.
Text tidy(Arena *arena, Text code, Language language);

#endif

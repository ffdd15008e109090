// Words that mean something in a target language, and so cannot name a variable there.
#ifndef SHADEGEN_SYNTAX_RESERVED_H
#define SHADEGEN_SYNTAX_RESERVED_H

#include "base/text.h"

// Keywords, types and built-in functions of GLSL 4.60 and GLSL ES, and its reserved prefixes.
bool reserved_in_glsl(Text word);
// Beyond those: keywords, types, macros and the intrinsics that SPIRV-Cross calls.
bool reserved_in_hlsl(Text word);
// The same for Metal, which takes in C and C++.
bool reserved_in_metal(Text word);

// Further words that those languages take, as macros or rare keywords. A parameter may have one as
// its name, so they are changed rather than refused.
bool taken_in_hlsl(Text word);
bool taken_in_metal(Text word);

// The functions and types of their libraries, with which the user's own would be ambiguous.
bool in_hlsl_library(Text word);
bool in_metal_library(Text word);

// "GLSL", "HLSL", "Metal and C++", or null when the word is free in all.
const char *reserved_where(Text word);

#endif

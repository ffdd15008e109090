// Reading and printing numbers. The tool never calls setlocale, so a point is always a point.
#ifndef SHADEGEN_BASE_NUMBER_H
#define SHADEGEN_BASE_NUMBER_H

#include "base/text.h"

// Reads a whole decimal number, such as "32", ".5", "1e2" or "0.5f". It may overflow to infinity.
bool number_parse(Text text, double *value);

// The shortest decimal that reads back as the same float: "0.1", "32", "1e-08".
const char *number_format(Arena *arena, float value);

// As number_format, but never mistaken for an integer by a compiler: "32.0".
const char *number_literal(Arena *arena, float value);

// For languages with no exponents, such as ShaderLab: "0.00000001".
const char *number_plain(Arena *arena, float value);

// Worked out in double precision, where the C libraries of all systems agree on the float.
float sine(float angle);
float cosine(float angle);

// The sRGB curve of IEC 61966-2-1, continued above 1.
float srgb_to_linear(float value);
float linear_to_srgb(float value);

#endif

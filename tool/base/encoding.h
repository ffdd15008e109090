// Text as people save it becomes UTF-8 with \n line ends. Nothing past this door sees other forms.
#ifndef SHADEGEN_BASE_ENCODING_H
#define SHADEGEN_BASE_ENCODING_H

#include "base/text.h"

// Takes UTF-8, UTF-16 or UTF-32, with or without a mark; a byte that is not UTF-8 is read as
// Windows-1252, and sets `is_guess`. The result ends in a newline unless it is empty, and is
// followed by a zero.
Text encoding_normalise(Arena *arena, Text bytes, bool *is_guess);

// Whether text that was read as Windows-1252 could be in a language that uses it.
bool encoding_looks_western(Text text);

// The same reading of stray bytes for a name, such as a file's. Line ends stay as they are.
const char *encoding_repair(Arena *arena, const char *string);

// Takes the first character off text that is not empty, with the same reading of stray bytes.
uint32_t encoding_next(Text *rest);

#endif

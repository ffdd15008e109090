// Matching the words that people type against the words that exist.
#ifndef SHADEGEN_BASE_SPELLING_H
#define SHADEGEN_BASE_SPELLING_H

#include "base/text.h"

// Equal but for case, spaces, hyphens and underscores: "BlinnPhong" is "blinn-phong".
bool spelling_same(Text typed, Text word);

// How many letters must change, case aside.
size_t spelling_distance(const char *a, const char *b);

// The word that `typed` is most likely a slip for; null when none is close.
const char *spelling_nearest(const char *typed, const StringList *words);

// "; did you mean 'word'?", or an empty string.
const char *spelling_hint(Arena *arena, const char *typed, const StringList *words);

// Choices are words separated by spaces.
StringList choices_list(Arena *arena, const char *choices);
const char *choices_at(Arena *arena, const char *choices, uint32_t index);

// "a, b or c".
const char *spelling_choices(Arena *arena, const StringList *words);

#endif

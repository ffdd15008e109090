// HLSL's entry points, and the semantics by which they take and give their values.
#ifndef SHADEGEN_CHECK_HLSL_H
#define SHADEGEN_CHECK_HLSL_H

#include "shader/stage.h"
#include "syntax/outline.h"

typedef struct Semantic {
    const Token *type, *name; // for a result, the function's name
    const char *word; // "TEXCOORD0": in upper case, with its number; null when there is none
    int32_t location; // from [[vk::location]]; -1 for none
} Semantic;

typedef LIST(Semantic) Semantics;

typedef struct HlslEntry {
    const char *name;
    const Item *function;
    Stage stage;
    Semantics inputs, outputs; // with structs taken apart
} HlslEntry;

typedef LIST(HlslEntry) HlslEntries;

// The functions that nothing calls, and that have semantics or a stage's attribute.
HlslEntries hlsl_entries(Arena *arena, const Tokens *tokens);

// Returns false when there is no such function.
bool hlsl_entry_called(Arena *arena, const Outline *outline, const char *name, HlslEntry *entry);

#endif

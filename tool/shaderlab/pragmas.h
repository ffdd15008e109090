// What a program's #pragma lines ask Unity to compile.
#ifndef SHADEGEN_SHADERLAB_PRAGMAS_H
#define SHADEGEN_SHADERLAB_PRAGMAS_H

#include "hlsl/hlsl.h"
#include "hlsl/preprocess.h"

typedef struct LabEntry {
    EntryKind kind;
    const char *stage; // as in SHADER_STAGE_VERTEX; null for a surface shader's functions
    const Lexeme *name;
    StringList defines; // of a kernel, as what follows #define
} LabEntry;

// A variant has one of the choices, each of which is any number of keywords.
typedef struct KeywordSet {
    StringList choices;
    const char *stage; // the only one that sees them; null for all
} KeywordSet;

typedef struct LabPlan {
    LIST(LabEntry) entries;
    const Lexeme *lighting; // of a surface shader, whose own function is the first entry
    LIST(KeywordSet) sets;
    StringList keywords;
    size_t variant_count; // enough that each keyword is on once and off once
    unsigned target;
    const Lexeme *obstacle; // a word that puts the program beyond judging
} LabPlan;

LabPlan plan_program(HlslFaults *faults, const Preprocessed *program);

// The keywords that are on. With `only`, the other sets keep their first choice. A null stage sees
// the keywords of every stage.
StringList plan_variant(Arena *arena, const LabPlan *plan, size_t variant, const KeywordSet *only,
                        const char *stage);

#endif

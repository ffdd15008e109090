// Judges one stage by its own rules: those of its version, for OpenGL or for Vulkan.
#ifndef SHADEGEN_CHECK_JUDGE_H
#define SHADEGEN_CHECK_JUDGE_H

#include "check/file.h"
#include "syntax/declarations.h"

typedef struct Verdict {
    const Unit *unit;
    bool is_valid;           // false too for one that glslang cannot judge
    bool has_errors;         // any that its comments do not silence
    Compilation compilation; // the rules under which it passed
    const char *stand_ins;   // for what glslang lacks; may be null
    bool version_is_guess;
    Shader shader; // after verdict_parse
} Verdict;

typedef LIST(Verdict) Verdicts;

// `keywords` are the macros of the variant. The verdict's unit may be a mended copy.
Verdict judge(Task *task, const Unit *unit, const StringList *keywords);

Compilation with_stand_ins(Arena *arena, Compilation compilation, const char *stand_ins);

// Preprocesses and parses a valid stage, once.
void verdict_parse(Arena *arena, Verdict *verdict);

// Where `word` stands on this line of the stage's text, which preprocessing and lifting both keep.
Place unit_place(const Unit *unit, size_t line, Text word);
// Its #version, or else its main.
Place unit_version_place(const Unit *unit);
// Where a token stands that is of any such form of the text.
Place unit_place_of(const Unit *unit, const Shader *shader, const Token *token);

static inline Place verdict_place(const Verdict *verdict, const Token *token) {
    return unit_place_of(verdict->unit, &verdict->shader, token);
}

#endif

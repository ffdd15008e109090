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
    Shader shader;           // after verdict_parse
} Verdict;

typedef LIST(Verdict) Verdicts;

// `defines` are "NAME VALUE".
Verdict judge(Task *task, const Unit *unit, const ShaderOptions *options,
              const StringList *defines);

// Preprocesses and parses a valid stage, once.
void verdict_parse(Arena *arena, Verdict *verdict);

// Where `word` stands on this line of the stage's text, which preprocessing and lifting both keep.
Place unit_place(const Unit *unit, size_t line, Text word);
// The same for a token of any such form of the text.
Place unit_place_of(const Unit *unit, const Shader *shader, const Token *token);

#endif

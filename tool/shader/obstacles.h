// What a stage does that a language lacks, or does another way. SPIRV-Cross passes much of it
// through in silence.
#ifndef SHADEGEN_SHADER_OBSTACLES_H
#define SHADEGEN_SHADER_OBSTACLES_H

#include "base/diagnostic.h"
#include "shader/language.h"
#include "spirv/code.h"

typedef struct Obstacle {
    DiagnosticKind kind; // DIAG_CANNOT_CONVERT leaves the language without code
    uint32_t line;       // of the compiled text; 0 when unknown
    const char
        *words; // one of which stands there, as text_in_words takes them; null to go by the message
    const char *message;
} Obstacle;

typedef LIST(Obstacle) Obstacles;

// Adds those of a module that has been adapted to the language.
void obstacles_find(Arena *arena, Spirv *spirv, Language language, Obstacles *obstacles);

#endif

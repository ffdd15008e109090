// The forms that one compiled stage can take.
#ifndef SHADEGEN_SHADER_LANGUAGE_H
#define SHADEGEN_SHADER_LANGUAGE_H

#include <stdbool.h>

typedef enum Language {
    LANGUAGE_GLSL, // the text that was compiled
    LANGUAGE_SPIRV,
    LANGUAGE_GLSL330,
    LANGUAGE_GLSL410,
    LANGUAGE_GLSL300ES,
    LANGUAGE_HLSL,
    LANGUAGE_METAL,
    LANGUAGE_UNITY, // HLSL structs and functions to paste among Unity's headers
    LANGUAGE_COUNT,
} Language;

static inline bool language_is_hlsl(Language language) {
    return language == LANGUAGE_HLSL || language == LANGUAGE_UNITY;
}

// Stands in Metal text for the entry point's name, which depends on the output's path.
#define METAL_ENTRY_PLACEHOLDER "sgEntryPoint"

#endif

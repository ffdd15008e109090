// Why a file that was found was not judged.
#ifndef SHADEGEN_CHECK_SKIP_H
#define SHADEGEN_CHECK_SKIP_H

#include "base/text.h"

// X(constant, its name in reports, the words that follow a count of them)
#define SKIP_TABLE(X)                                                                              \
    X(NOT_CHECKED, "not-checked", "that cannot be judged")                                         \
    X(NO_HEADERS, "no-unity-headers", "whose programs need Unity's headers")                       \
    X(NO_MAIN, "no-main", "with no entry point or includer")                                       \
    X(OTHER_LANGUAGE, "other-language", "in another language")                                     \
    X(NOT_A_MATERIAL, "not-a-material", "of other YAML")

#define AS_CONSTANT(constant, name, words) SKIP_##constant,
typedef enum SkipReason { SKIP_NONE, SKIP_TABLE(AS_CONSTANT) SKIP_COUNT } SkipReason;
#undef AS_CONSTANT

typedef struct Skip {
    const char *path;
    SkipReason reason;
    const char *missing; // may be null
} Skip;

typedef LIST(Skip) Skips;

const char *skip_name(SkipReason reason);
// "; skipped 3 (2 in another language, 1 of other YAML)", or empty.
const char *skips_summary(Arena *arena, const Skips *skips);

#endif

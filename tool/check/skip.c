#include "check/skip.h"

#define AS_WORDS(constant, name, words) [SKIP_##constant] = {name, words},
static const char *const WORDS[][2] = {SKIP_TABLE(AS_WORDS)};

const char *skip_name(SkipReason reason) {
    return WORDS[reason][0];
}

const char *skips_summary(Arena *arena, const Skips *skips) {
    size_t counts[SKIP_COUNT] = {0};
    EACH(const Skip, skip, *skips)
        counts[skip->reason]++;
    StringList parts = {0};
    for (SkipReason reason = SKIP_NONE + 1; reason < SKIP_COUNT; reason++)
        if (counts[reason])
            PUSH(arena, parts, string_format(arena, "%zu %s", counts[reason], WORDS[reason][1]));
    return parts.count ? string_format(arena, "; skipped %zu (%s)", skips->count,
                                       strings_join(arena, &parts, ", "))
                       : "";
}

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
    StringList missing = {0};
    EACH(const Skip, skip, *skips)
        if (skip->missing && !strings_contain(&missing, skip->missing))
            PUSH(arena, missing, skip->missing);
    StringList parts = {0};
    for (SkipReason reason = SKIP_NONE + 1; reason < SKIP_COUNT; reason++)
        if (counts[reason])
            PUSH(arena, parts,
                 string_format(arena, "%zu %s%s%s", counts[reason], WORDS[reason][1],
                               reason == SKIP_NO_HEADERS ? "; give --unity-includes for " : "",
                               reason == SKIP_NO_HEADERS ? strings_join(arena, &missing, " and ")
                                                         : ""));
    return parts.count ? string_format(arena, "; skipped %zu (%s)", skips->count,
                                       strings_join(arena, &parts, ", "))
                       : "";
}

#include "base/spelling.h"

enum { LONGEST_WORD = 48 };

static size_t skip_separators(Text text, size_t at) {
    while (at < text.size && (text.data[at] == '-' || text.data[at] == '_' || text.data[at] == ' '))
        at++;
    return at;
}

bool spelling_same(Text typed, Text word) {
    for (size_t a = 0, b = 0;; a++, b++) {
        a = skip_separators(typed, a);
        b = skip_separators(word, b);
        if (a == typed.size || b == word.size)
            return a == typed.size && b == word.size;
        if (to_lower(typed.data[a]) != to_lower(word.data[b]))
            return false;
    }
}

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

// Insertions, deletions, replacements and swaps of neighbours each count one.
static size_t edit_distance(Text a, Text b) {
    size_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (size_t i = 0; i <= a.size; i++) {
        for (size_t j = 0; j <= b.size; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            size_t replace =
                cost[i - 1][j - 1] + (to_lower(a.data[i - 1]) != to_lower(b.data[j - 1]));
            cost[i][j] = least(replace, least(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a.data[i - 1] == b.data[j - 2] && a.data[i - 2] == b.data[j - 1])
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a.size][b.size];
}

size_t spelling_distance(const char *a, const char *b) {
    return strlen(a) > LONGEST_WORD || strlen(b) > LONGEST_WORD
               ? SIZE_MAX
               : edit_distance(text_of(a), text_of(b));
}

const char *spelling_nearest(const char *typed, const StringList *words) {
    Text slip = text_of(typed);
    const char *nearest = NULL;
    size_t best = slip.size / 3 + 1 + (slip.size < 3);
    EACH(const char *, word, *words) {
        if (slip.size > LONGEST_WORD || strlen(*word) > LONGEST_WORD)
            continue;
        size_t distance = edit_distance(slip, text_of(*word));
        if (distance < best) {
            best = distance;
            nearest = *word;
        }
    }
    EACH(const char *, word, *words)
        if (!nearest && slip.size >= 3 && text_starts_with(text_of(*word), typed))
            nearest = *word;
    return nearest;
}

const char *spelling_hint(Arena *arena, const char *typed, const StringList *words) {
    const char *nearest = spelling_nearest(typed, words);
    return nearest ? string_format(arena, "; did you mean '%s'?", nearest) : "";
}

const char *spelling_choices(Arena *arena, const StringList *words) {
    Buffer buffer = {.arena = arena};
    for (size_t i = 0; i < words->count; i++) {
        const char *separator = i + 1 < words->count ? ", " : " or ";
        buffer_format(&buffer, "%s%s", i ? separator : "", words->items[i]);
    }
    return buffer_string(&buffer);
}

StringList choices_list(Arena *arena, const char *choices) {
    StringList list = {0};
    for (Text rest = text_of(choices); rest.size;)
        PUSH(arena, list, string_from(arena, text_cut(&rest, ' ')));
    return list;
}

const char *choices_at(Arena *arena, const char *choices, uint32_t index) {
    Text rest = text_of(choices);
    for (; index > 0; index--)
        text_cut(&rest, ' ');
    return string_from(arena, text_cut(&rest, ' '));
}

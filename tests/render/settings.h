// The reference's input: one setting a line, as a name and then numbers or words.
#ifndef SHADEGEN_TESTS_SETTINGS_H
#define SHADEGEN_TESTS_SETTINGS_H

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_SETTINGS = 160, MOST_NUMBERS = 2048, LONGEST_LINE = 32 * MOST_NUMBERS };

typedef struct Setting {
    char name[48], words[96];
    double numbers[MOST_NUMBERS];
    size_t count;
} Setting;

static Setting settings[MOST_SETTINGS];

static inline void settings_read(void) {
    static char line[LONGEST_LINE];
    for (Setting *to = settings;
         to < settings + MOST_SETTINGS - 1 && fgets(line, sizeof line, stdin); to++) {
        char *rest = line + strcspn(line, " \n");
        snprintf(to->name, sizeof to->name, "%.*s", (int)(rest - line), line);
        snprintf(to->words, sizeof to->words, "%.*s ", (int)strcspn(rest, "\n"), rest);
        for (char *end = NULL; to->count < MOST_NUMBERS; rest = end, to->count++) {
            to->numbers[to->count] = strtod(rest, &end);
            if (end == rest)
                break;
        }
    }
}

// One that is absent has no numbers and no words.
static inline const Setting *setting(const char *name) {
    const Setting *found = settings;
    while (found->name[0] && (found->name[0] != name[0] || strcmp(found->name, name) != 0))
        found++;
    return found;
}

static inline double number(const char *name) {
    return setting(name)->numbers[0];
}

static inline bool is(const char *name, const char *word) {
    const char *at = strstr(setting(name)->words, word);
    return at && at[-1] == ' ' && at[strlen(word)] == ' ';
}

#endif

#include "base/glob.h"

#include "base/file.h"
#include "base/path.h"
#include "system/names.h"

#include <ctype.h>
#include <stdlib.h>

static bool is_of_class(Text name, char c) {
    static const struct {
        const char *name;
        int (*has)(int);
    } classes[] = {{"alnum", isalnum}, {"alpha", isalpha}, {"blank", isblank},
                   {"cntrl", iscntrl}, {"digit", isdigit}, {"graph", isgraph},
                   {"lower", islower}, {"print", isprint}, {"punct", ispunct},
                   {"space", isspace}, {"upper", isupper}, {"xdigit", isxdigit}};
    for (size_t i = 0; i < COUNT_OF(classes); i++)
        if (text_is(name, classes[i].name))
            return classes[i].has((unsigned char)c);
    return false;
}

static unsigned char take_literal(const char **pattern) {
    *pattern += (*pattern)[0] == '\\' && (*pattern)[1];
    return (unsigned char)*(*pattern)++;
}

// `*pattern` moves past the closing bracket. With none, the opening one is just a character.
static bool match_set(const char **pattern, char c) {
    const char *at = *pattern + 1;
    bool is_negated = *at == '!' || *at == '^';
    bool is_in = false;
    at += is_negated;
    for (const char *first = at; *at && (*at != ']' || at == first);) {
        const char *class_end = at[0] == '[' && at[1] == ':' ? strstr(at + 2, ":]") : NULL;
        if (class_end) {
            is_in = is_in || is_of_class((Text){at + 2, (size_t)(class_end - at - 2)}, c);
            at = class_end + 2;
            continue;
        }
        unsigned char least = take_literal(&at);
        bool is_range = at[0] == '-' && at[1] && at[1] != ']';
        at += is_range;
        unsigned char most = is_range ? take_literal(&at) : least;
        is_in = is_in || ((unsigned char)c >= least && (unsigned char)c <= most);
    }
    *pattern = *at ? at + 1 : *pattern + 1;
    return *at ? is_in != is_negated : c == '[';
}

static bool match_one(const char **pattern, char c) {
    if (**pattern == '[')
        return match_set(pattern, c);
    bool is_any = **pattern == '?';
    return **pattern && (take_literal(pattern) == (unsigned char)c || is_any);
}

// Only the latest star ever needs to take more, so the time is at worst a product of the lengths.
static bool match(const char *pattern, const char *text) {
    const char *after_star = NULL;
    const char *star_end = NULL;
    while (*text) {
        if (*pattern == '*') {
            after_star = ++pattern;
            star_end = text;
        } else if (match_one(&pattern, *text)) {
            text++;
        } else if (after_star) {
            pattern = after_star;
            text = ++star_end;
        } else {
            return false;
        }
    }
    return !pattern[strspn(pattern, "*")];
}

bool glob_matches(const char *pattern, const char *text) {
    char *folded_pattern = system_fold(pattern);
    char *folded_text = system_fold(text);
    bool matches =
        folded_pattern && folded_text ? match(folded_pattern, folded_text) : match(pattern, text);
    free(folded_pattern);
    free(folded_text);
    return matches;
}

static void expand(Task *task, const char *folder, Text rest, StringList *found) {
    Arena *arena = &task->arena;
    if (!rest.size) {
        if (system_facts(folder).kind != FILE_ABSENT)
            PUSH(arena, *found, folder);
        return;
    }
    const char *part = string_from(arena, text_cut(&rest, '/'));
    if (!strpbrk(part, "*?")) {
        expand(task, path_join(arena, folder, part), rest, found);
        return;
    }
    StringList names;
    task_depend_on(task, folder);
    folder_list(arena, folder, &names);
    // Brackets are no wildcards to cmd.exe.
    part = string_replace(arena, text_of(part), "[", "\\[");
    EACH(const char *, name, names)
        if (((*name)[0] != '.' || part[0] == '.') && glob_matches(part, *name))
            expand(task, path_join(arena, folder, *name), rest, found);
}

StringList glob_expand(Task *task, const char *pattern) {
    StringList found = {0};
    size_t root = system_root_size(pattern);
    if (strpbrk(pattern, "*?"))
        expand(task, root ? string_from(&task->arena, (Text){pattern, root}) : ".",
               text_of(pattern + root), &found);
    return found;
}

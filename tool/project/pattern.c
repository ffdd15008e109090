#include "project/pattern.h"

#include "base/file.h"
#include "base/glob.h"
#include "base/limits.h"
#include "base/path.h"
#include "document/schema.h"

enum { MOST_FORMS = 256, LONGEST_NAME = 1024 };

static void add_forms(Arena *arena, const char *text, StringList *forms) {
    const char *close = strchr(text, '}');
    const char *open = close;
    while (open && open > text && *open != '{')
        open--;
    if (!open || *open != '{') {
        text = strchr(text, '/') && strchr(text, '/')[1] ? text : path_join(arena, "**", text);
        PUSH(arena, *forms, path_tidy(arena, text + strspn(text, "/")));
        return;
    }
    // With the brace, so that an empty last choice counts.
    for (Text rest = {open + 1, (size_t)(close - open)}; rest.size && forms->count <= MOST_FORMS;) {
        Text choice = text_cut(&rest, ',');
        choice.size -= text_ends_with(choice, "}");
        add_forms(arena,
                  string_format(arena, "%.*s%.*s%s", (int)(open - text), text, TEXT_ARGS(choice),
                                close + 1),
                  forms);
    }
}

static void read_patterns(Field field, void *value) {
    Arena *arena = &field.task->arena;
    EntryList items = value_items(field);
    EACH(const Entry, item, items) {
        Pattern pattern = {.place = item->value->place};
        if (!value_word(field_with(field, item->value), &pattern.written))
            continue;
        if (strlen(pattern.written) < LONGEST_NAME)
            add_forms(arena, string_replace(arena, text_of(pattern.written), "\\", "/"),
                      &pattern.forms);
        if (!pattern.forms.count || pattern.forms.count > MOST_FORMS)
            report(field.task, DIAG_LIMIT, pattern.place,
                   "a glob has a limit of 1,023 bytes and of %d choices", MOST_FORMS);
        PUSH(arena, *(Patterns *)value, pattern);
    }
}

const KeyForm PATTERNS_FORM = {read_patterns, SCHEMA_TEXTS};

static bool name_matches(Text pattern, Text name) {
    char texts[2][LONGEST_NAME] = {{0}};
    if (name.size >= LONGEST_NAME)
        return false;
    memcpy(texts[0], pattern.data, pattern.size);
    memcpy(texts[1], name.data, name.size);
    return glob_matches(texts[0], texts[1]);
}

// With `may_go_on`, whether anything below `path` could match. Only the latest ** ever takes more.
static bool form_matches(Text form, Text path, bool may_go_on) {
    Text after_stars = {0};
    Text stars_end = {0};
    while (form.size) {
        Text part = text_cut(&form, '/');
        if (text_is(part, "**") || text_is(part, ".")) {
            after_stars = form;
            stars_end = path;
        } else if (!path.size) {
            return may_go_on;
        } else if (!name_matches(part, text_cut(&path, '/'))) {
            if (!after_stars.size)
                return false;
            text_cut(&stars_end, '/');
            form = after_stars;
            path = stars_end;
        }
    }
    return true;
}

static bool pattern_matches(const Pattern *pattern, const char *path, bool may_go_on) {
    EACH(const char *const, form, pattern->forms)
        if (form_matches(text_of(*form), text_of(path), may_go_on))
            return true;
    return false;
}

bool patterns_match(const Patterns *patterns, const char *path) {
    EACH(const Pattern, pattern, *patterns)
        if (pattern_matches(pattern, path, false))
            return true;
    return false;
}

static bool matches_below(const Pattern *pattern, const char *top, const char *folder, int depth) {
    Arena scratch = {0};
    StringList names;
    folder_list(&scratch, path_join(&scratch, top, folder), &names);
    bool matches = false;
    for (size_t i = 0; i < names.count && !matches; i++) {
        const char *path = path_join(&scratch, folder, names.items[i]);
        matches = pattern_matches(pattern, path, false);
        if (matches || !pattern_matches(pattern, path, true) || string_is(names.items[i], ".git"))
            continue;
        FileFacts facts = system_facts(path_join(&scratch, top, path));
        // A link may lead round in a circle, so what lies behind it gets the benefit of the doubt.
        matches = facts.kind == FILE_FOLDER && (facts.is_link || depth == LIMIT_DEPTH ||
                                                matches_below(pattern, top, path, depth + 1));
    }
    arena_free(&scratch);
    return matches;
}

void patterns_check(Task *task, const Patterns *patterns, const char *folder) {
    EACH(const Pattern, pattern, *patterns)
        if (!text_starts_with(text_of(pattern->written), "../") &&
            !matches_below(pattern, folder, "", 0))
            report(task, DIAG_UNMATCHED_GLOB, pattern->place,
                   "'%s' matches nothing; a glob is relative to this file", pattern->written);
}

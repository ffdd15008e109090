#include "base/path.h"
#include "base/spelling.h"
#include "cli/option_table.h"

// `*attached` is the value that the word itself holds, as in -j4 and --jobs=4.
static bool matches(const Option *option, const char *word, const char **attached) {
    *attached = NULL;
    if ((option->short_name && string_is(word, option->short_name)) ||
        (option->long_name && string_is(word, option->long_name)))
        return true;
    if (!option->value_name)
        return false;
    if (option->short_name && text_starts_with(text_of(word), option->short_name))
        *attached = word + strlen(option->short_name);
    if (option->long_name && text_starts_with(text_of(word), option->long_name) &&
        word[strlen(option->long_name)] == '=')
        *attached = word + strlen(option->long_name) + 1;
    return *attached != NULL;
}

static const Option *find_option(Task *task, const Command *command, const char *word,
                                 const char **attached) {
    StringList known = {0};
    for (const Option *option = OPTIONS; option < OPTIONS + OPTION_COUNT; option++) {
        if (!option_is_for(option, command))
            continue;
        if (matches(option, word, attached))
            return option;
        PUSH(&task->arena, known, option->long_name ? option->long_name : option->short_name);
    }
    const char *name = string_from(&task->arena, (Text){word, strcspn(word, "=")});
    const char *hint = strlen(name) > 2 ? spelling_hint(&task->arena, name, &known) : "";
    if (strings_contain(&known, name))
        report(task, DIAG_USAGE, (Place){0}, "%s takes no value", name);
    else
        report(task, DIAG_USAGE, (Place){0}, "'%s' has no option %s%s", command->name, name,
               hint[0] ? hint
                       : string_format(&task->arena, "; see 'shadegen %s --help'", command->name));
    return NULL;
}

bool options_parse(Task *task, const Command *command, char *const *words, Options *options) {
    StringList *paths = &options->settings.paths;
    for (bool only_paths = false; *words; words++) {
        const char *word = *words;
        if (!only_paths && string_is(word, "--")) {
            only_paths = true;
            continue;
        }
        if (only_paths || word[0] != '-' || !word[1]) {
            PUSH(&task->arena, *paths, path_typed(&task->arena, word));
            continue;
        }
        const char *value = NULL;
        const Option *option = find_option(task, command, word, &value);
        if (!option)
            return false;
        const char *name = word[1] == '-' ? option->long_name : option->short_name;
        if (option->value_name && !value && words[1])
            value = *++words;
        if (option->value_name && (!value || !value[0]))
            return report(task, DIAG_USAGE, (Place){0}, "%s needs a value: %s %s", name, name,
                          option->value_name);
        if (!option->read(&(Given){task, name, value, (char *)options + option->offset, options}))
            return false;
    }
    bool fits = paths->count >= command->least_paths && paths->count <= command->most_paths;
    return fits || options->wants_help ||
           report(task, DIAG_USAGE, (Place){0}, "usage: shadegen %s %s", command->name,
                  command->arguments);
}

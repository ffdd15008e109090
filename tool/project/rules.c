#include "project/rules.h"

#define APPEND(arena, list, more)                                                                  \
    for (size_t i = 0; i < (more).count; i++)                                                      \
    PUSH(arena, list, (more).items[i])

Text define_name(const char *define) {
    return (Text){define, strcspn(define, " (")};
}

const char *define_parse(Arena *arena, const char *written) {
    Text value = text_of(written);
    bool has_value = text_contains(value, "=");
    Text head = text_trim(text_cut(&value, '='));
    Text parameters = head;
    if (!text_is_identifier(text_cut(&parameters, '(')) || strpbrk(written, "\n\r\\"))
        return NULL;
    if (text_contains(head, "(") && !text_ends_with(parameters, ")"))
        return NULL;
    parameters.size -= parameters.size > 0;
    for (parameters = text_trim(parameters); parameters.size;)
        if (!text_is_identifier(text_trim(text_cut(&parameters, ','))))
            return NULL;
    return string_format(arena, "%s %s", string_replace(arena, head, " ", ""),
                         has_value ? string_from(arena, value) : "1");
}

void defines_add(Arena *arena, StringList *defines, const StringList *more) {
    EACH(const char *const, define, *more) {
        size_t at = 0;
        while (at < defines->count &&
               !text_equal(define_name(defines->items[at]), define_name(*define)))
            at++;
        if (at == defines->count)
            PUSH(arena, *defines, *define);
        defines->items[at] = *define;
    }
}

static bool has_keyword(const KeywordGroups *groups, const char *name) {
    EACH(const KeywordGroup, group, *groups)
        if (strings_contain(&group->names, name))
            return true;
    return false;
}

// Two entries that name one prelude mean it once.
static void add_host_files(Arena *arena, HostFiles *host_files, const HostFiles *more) {
    EACH(const HostFile, host_file, *more) {
        bool is_new = true;
        EACH(const HostFile, other, *host_files)
            is_new = is_new && !string_is(other->path, host_file->path);
        if (is_new)
            PUSH(arena, *host_files, *host_file);
    }
}

// The later entry's come first, since the first that fits is taken.
static void add_includes(Arena *arena, IncludeRules *includes, const IncludeRules *later) {
    IncludeRules both = {0};
    for (const IncludeRules *from = later; from; from = from == later ? includes : NULL) {
        APPEND(arena, both.folders, from->folders);
        APPEND(arena, both.words, from->words);
        APPEND(arena, both.splices, from->splices);
    }
    *includes = both;
}

void rules_add(Arena *arena, Rules *rules, const Rules *later) {
    rules->dialect = later->dialect ? later->dialect : rules->dialect;
    rules->version = later->version ? later->version : rules->version;
    rules->stage = later->stage ? later->stage : rules->stage;
    rules->env = later->env ? later->env : rules->env;
    rules->entries = later->entries.count ? later->entries : rules->entries;
    add_host_files(arena, &rules->prelude, &later->prelude);
    add_host_files(arena, &rules->epilogue, &later->epilogue);
    defines_add(arena, &rules->defines, &later->defines);
    defines_add(arena, &rules->guesses, &later->guesses);
    EACH(const KeywordGroup, group, later->variants)
        if (!has_keyword(&rules->variants, group->names.items[0]))
            PUSH(arena, rules->variants, *group);
    add_includes(arena, &rules->includes, &later->includes);
    APPEND(arena, rules->siblings, later->siblings);
    APPEND(arena, rules->programs, later->programs);
    APPEND(arena, rules->ignore, later->ignore);
}

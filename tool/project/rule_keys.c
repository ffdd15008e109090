// The keys of an entry under `shaders`.
#include "base/file.h"
#include "base/limits.h"
#include "base/path.h"
#include "base/spelling.h"
#include "document/schema.h"
#include "project/rules.h"

#define DIALECT_NAMES "none flutter libretro shadertoy"
#define DESKTOP_VERSIONS "110 120 130 140 150 330 400 410 420 430 440 450 460"

static void read_dialect(Field field, void *value) {
    uint32_t index = 0;
    if (value_choice(field, DIALECT_NAMES, &index))
        *(const char **)value = choices_at(&field.task->arena, DIALECT_NAMES, index);
}

static void describe_dialect(Json *json) {
    schema_choices(json, NULL, DIALECT_NAMES, NULL);
}

static void read_version(Field field, void *value) {
    Arena *arena = &field.task->arena;
    Text written = text_trim(text_of(string_lower(arena, field.node->text)));
    size_t digits = strspn(written.data, "0123456789");
    Text number = {written.data, digits};
    Text profile = text_trim(text_slice(written, digits, written.size));
    bool is_es = text_in_words(number, "300 310 320");
    bool has_profiles = text_in_words(number, strstr(DESKTOP_VERSIONS, "150"));
    if (!(is_es || text_is(number, "100") || text_in_words(number, DESKTOP_VERSIONS)) ||
        (profile.size && !text_in_words(profile, has_profiles ? "core compatibility"
                                                 : is_es      ? "es"
                                                              : "")))
        value_mismatch(field,
                       "a version of GLSL, such as 330, \"330 compatibility\" or \"300 es\"");
    else
        *(const char **)value = string_format(arena, "%.*s %s", TEXT_ARGS(number),
                                              is_es ? "es" : string_from(arena, profile));
}

static void read_stage(Field field, void *value) {
    if (stage_called(field.node->text) == STAGE_UNKNOWN)
        value_mismatch(field, "a stage such as vert, frag, geom or comp");
    else
        *(const char **)value = field.node->text;
}

static bool read_host_file(Field field, HostFile *host_file) {
    *host_file = (HostFile){.place = field.node->place};
    if (!value_path(field, &host_file->path))
        return false;
    for (size_t i = 0; host_file->place.source->built_in && i < DIALECT_FILE_COUNT; i++)
        if (string_is(DIALECT_FILES[i].path, host_file->path))
            host_file->built_in = &DIALECT_FILES[i];
    return host_file->built_in || file_exists(host_file->path) ||
           report(field.task, DIAG_FILE_NOT_FOUND, host_file->place, "the file '%s' does not exist",
                  host_file->path);
}

static void read_host_files(Field field, void *value) {
    EntryList items = value_items(field);
    HostFile host_file;
    EACH(const Entry, item, items)
        if (read_host_file(field_with(field, item->value), &host_file))
            PUSH(&field.task->arena, *(HostFiles *)value, host_file);
}

static void read_defines(Field field, void *value) {
    EntryList items = value_items(field);
    EACH(const Entry, item, items) {
        const char *define = define_parse(&field.task->arena, item->value->text);
        if (define)
            PUSH(&field.task->arena, *(StringList *)value, define);
        else
            value_mismatch((Field){field.task, "a define", item->value},
                           "NAME, NAME=VALUE or \"NAME(a,b)=VALUE\"");
    }
}

static void read_splices(Field field, void *value) {
    IncludeRules *includes = value;
    if (field.node->kind != NODE_MAPPING) {
        value_mismatch(field,
                       "a mapping of lines to files, as in {\"#pragma globals\": globals.glsl}");
        return;
    }
    EACH(const Entry, entry, field.node->entries) {
        Splice splice = {string_from(&field.task->arena, text_trim(text_of(entry->key->text)))};
        if (!splice.line[0])
            value_mismatch((Field){field.task, "a key", entry->key}, "a line of a shader");
        else if (read_host_file(field_with(field, entry->value), &splice.host_file))
            PUSH(&field.task->arena, includes->splices, splice);
    }
}

static void read_programs(Field field, void *value) {
    EntryList items = value_items(field);
    EACH(const Entry, item, items) {
        ProgramLine line = {.place = item->value->place};
        HostFile stage;
        if (item->value->kind != NODE_LIST || item->value->entries.count < 2) {
            value_mismatch((Field){field.task, "a program", item->value},
                           "a list of its stages, as in [[screen.vert, blur.frag]]");
            return;
        }
        EACH(const Entry, entry, item->value->entries)
            if (read_host_file(field_with(field, entry->value), &stage))
                PUSH(&field.task->arena, line.paths, stage.path);
        PUSH(&field.task->arena, *(ProgramLines *)value, line);
    }
}

static void read_ignored(Field field, void *value) {
    Rules *rules = value;
    EntryList items = value_items(field);
    EACH(const Entry, item, items) {
        DiagnosticKind kind = diagnostic_kind_named(field.task, DIAG_UNKNOWN_VALUE,
                                                    item->value->place, item->value->text);
        if (kind != DIAG_COUNT)
            PUSH(&field.task->arena, rules->ignore, kind);
    }
}

const KeyForm DEFINES_FORM = {read_defines, SCHEMA_TEXTS};

#define FIELD(field) offsetof(Rules, field)
#define FORM(...)                                                                                  \
    .form = &(const KeyForm) {                                                                     \
        __VA_ARGS__                                                                                \
    }

// clang-format off
static const Key KEYS[] = {
    {"files", KEY_OTHER, FIELD(files), .form = &PATTERNS_FORM,
     .help = "Globs of the shaders that the entry is for; all of them, if there are none."},
    {"contains", KEY_TEXTS, FIELD(contains),
     .help = "The entry is only for shaders with all these words, and none that is marked with `!`."},
    {"dialect", KEY_OTHER, FIELD(dialect), FORM(read_dialect, .describe = describe_dialect),
     .help = "A built-in set of these keys. Without it, a shader's content decides."},
    {"version", KEY_OTHER, FIELD(version), FORM(read_version, SCHEMA_TEXT),
     .help = "For a file with no `#version`: `330`, `300 es`."},
    {"stage", KEY_OTHER, FIELD(stage), FORM(read_stage, SCHEMA_TEXT),
     .help = "The stage, whatever the name and the content say."},
    {"env", KEY_CHOICE, FIELD(env), .choices = ENVIRONMENT_NAMES,
     .help = "The rules to judge by."},
    {"prelude", KEY_OTHER, FIELD(prelude), FORM(read_host_files, SCHEMA_TEXTS),
     .help = "Files that the host puts after `#version`."},
    {"siblings", KEY_TEXTS, FIELD(siblings),
     .help = "Names of files; the first that lies beside a shader follows its prelude."},
    {"epilogue", KEY_OTHER, FIELD(epilogue), FORM(read_host_files, SCHEMA_TEXTS),
     .help = "Files that the host puts at the end."},
    {"defines", KEY_OTHER, FIELD(defines), .form = &DEFINES_FORM,
     .help = "Macros: `NAME`, `NAME=VALUE` or `NAME(a)=VALUE`."},
    {"guesses", KEY_OTHER, FIELD(guesses), .form = &DEFINES_FORM,
     .help = "Macros that the host may set. Each is defined only if the shader then has fewer errors."},
    {"variants", KEY_OTHER, FIELD(variants), .form = &MACRO_GROUPS_FORM,
     .help = "Macros to check in every combination: a name is on or off, a list is one-of."},
    {"include_dirs", KEY_PATHS, FIELD(includes.folders),
     .help = "Folders to search for includes, after those of `-I`."},
    {"include_words", KEY_TEXTS, FIELD(includes.words),
     .help = "Other spellings of `#include`: `eng_include`, `pragma import`."},
    {"splice", KEY_OTHER, FIELD(includes),
     FORM(read_splices, "{\"type\": \"object\", \"additionalProperties\": {\"type\": \"string\"}}"),
     .help = "Lines that the host replaces, each with a file."},
    {"entries", KEY_TEXTS, FIELD(entries),
     .help = "HLSL's entry points, in place of those that are found."},
    {"programs", KEY_OTHER, FIELD(programs),
     FORM(read_programs, "{\"type\": \"array\", \"items\": {\"type\": \"array\", \"minItems\": 2}}"),
     .help = "Lists of stages that belong together. Each is named after its last file."},
    {"ignore", KEY_OTHER, 0, FORM(read_ignored, SCHEMA_TEXTS),
     .help = "Ids of diagnostics to silence."},
};
// clang-format on

static const KeyAdvice ADVICE[] = {
    {"header headers prefix preamble prologue", "that is 'prelude' here"},
    {"footer suffix", "that is 'epilogue' here"},
    {"keywords permutations", "that is 'variants' here"},
    {"include includes include_paths",
     "folders to search are 'include_dirs', and files to add are 'prelude'"},
    {"path paths glob globs", "that is 'files' here"},
};

static const KeyTable TABLE = {"an entry of shaders", KEYS, COUNT_OF(KEYS), ADVICE,
                               COUNT_OF(ADVICE)};

static Rules read_entry(Task *task, const Node *node) {
    Rules rules = {0};
    Place places[COUNT_OF(KEYS)];
    keys_read(task, &TABLE, node, &rules, places);
    if (keywords_set_count(&rules.variants) > LIMIT_PROGRAMS)
        report(task, DIAG_LIMIT, rules.variants.items[0].place,
               "these make more than the limit of 4,096 variants");
    return rules;
}

static void read_entries(Field field, void *value) {
    EntryList items = value_items(field);
    EACH(const Entry, item, items) {
        Rules rules = read_entry(field.task, item->value);
        PUSH(&field.task->arena, *(RulesList *)value, rules);
    }
}

static void describe_entries(Json *json) {
    json_open(json, NULL, '{');
    json_string(json, "type", "array");
    json_open(json, "items", '{');
    json_open(json, "allOf", '[');
    schema_mapping(json, &TABLE);
    json_close(json, ']');
    json_close(json, '}');
    json_close(json, '}');
}

const KeyForm RULES_FORM = {read_entries, .describe = describe_entries};

RulesList rules_of_dialects(Task *task) {
    RulesList dialects = {0};
    for (const Source *file = DIALECT_FILES; file < DIALECT_FILES + DIALECT_FILE_COUNT; file++) {
        if (!string_is(path_extension(file->path), ".yaml"))
            continue;
        Rules rules = read_entry(task, node_parse(task, file));
        rules.dialect = path_without_extension(&task->arena, file->path);
        PUSH(&task->arena, dialects, rules);
    }
    return dialects;
}

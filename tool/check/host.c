#include "check/host.h"

#include "base/file.h"
#include "base/limits.h"
#include "base/path.h"
#include "syntax/lexer.h"

#include <stdlib.h>

static bool has_word(Text text, const char *word) {
    if (!text_is_identifier(text_of(word)) || !text_contains(text, word))
        return text_contains(text, word);
    Arena scratch = {0};
    Tokens tokens = lex(&scratch, text);
    Map words = {0};
    tokens_add_words(&scratch, &words, tokens.first, tokens.end);
    bool has = set_has(&words, text_of(word));
    arena_free(&scratch);
    return has;
}

static bool applies(const Rules *entry, Text text) {
    EACH(const char *const, word, entry->contains)
        if (has_word(text, *word + (**word == '!')) == (**word == '!'))
            return false;
    return true;
}

// Returns how many of the entries depend on the text. The dialect lies under them, and the command
// line over them.
static size_t settle_rules(ShaderFile *file, const ScanOptions *options, Text text) {
    Arena *arena = &file->task.arena;
    RulesList entries = scope_entries(arena, file->scope, path_file_name(file->path));
    Rules said = {0};
    size_t conditional = 0;
    EACH(const Rules, entry, entries) {
        if (!entry->contains.count || (text.size && applies(entry, text))) {
            rules_add(arena, &said, entry);
            conditional += entry->contains.count > 0;
        }
    }
    bool may_guess = !said.dialect && !said.prelude.count && !said.epilogue.count && !file->is_hlsl;
    file->rules = (Rules){0};
    EACH(const Rules, dialect, options->dialects) {
        bool is_guess = may_guess && text.size && applies(dialect, text);
        if (is_guess || (said.dialect && string_is(said.dialect, dialect->dialect)))
            rules_add(arena, &file->rules, dialect);
        conditional += is_guess;
    }
    rules_add(arena, &file->rules, &said);
    rules_add(
        arena, &file->rules,
        &(Rules){.defines = *options->defines, .includes.folders = *options->include_folders});
    return conditional;
}

static void settle_options(ShaderFile *file, const ShaderOptions *given) {
    const Rules *rules = &file->rules;
    ShaderOptions *options = &file->options;
    *options = *given;
    if (!given->has_stage && rules->stage) {
        options->has_stage = true;
        options->stage = stage_called(rules->stage);
    }
    if (!given->has_dialect && rules->env) {
        options->has_dialect = true;
        options->dialect = rules->env == ENV_VULKAN ? DIALECT_VULKAN : DIALECT_OPENGL;
        options->is_webgl = rules->env == ENV_WEBGL;
    }
    EACH(const ProgramLine, line, rules->programs) {
        Arena *arena = &file->task.arena;
        if (string_is(path_file_name(LAST(line->paths)), path_file_name(file->path)) &&
            string_is(path_absolute(arena, LAST(line->paths)), path_absolute(arena, file->path)))
            PUSH(arena, file->programs,
                 (ProgramLine){{line->paths.items, line->paths.count - 1, 0}, line->place});
    }
}

static bool expand(ShaderFile *file, const Source *source, MappedText *text) {
    const char *version = file->rules.version ? file->rules.version : "";
    bool continues_lines =
        file->is_hlsl || strtoul(version, NULL, 10) >= 420 || strstr(version, "es");
    MappedText written = mapped_from_source(&file->task.arena, source);
    return include_expand(&file->task, &written, &file->rules.includes, continues_lines, text);
}

static bool expand_host_files(ShaderFile *file, const HostFiles *host_files, MappedText *all) {
    *all = (MappedText){.buffer.arena = &file->task.arena};
    EACH(const HostFile, host_file, *host_files) {
        const Source *source = host_file_read(&file->task, host_file);
        MappedText text;
        if (!source || !expand(file, source, &text))
            return false;
        mapped_add_part(all, &text, mapped_text(&text));
        mapped_add_made(all, text_of("\n"), (Place){source, source->text.size});
    }
    return true;
}

// Not if the shader includes it itself.
static void add_sibling(ShaderFile *file) {
    Arena *arena = &file->task.arena;
    EACH(const char *const, name, file->rules.siblings) {
        const char *path = path_beside(arena, file->path, *name);
        if (!file_exists(path))
            continue;
        EACH(const Dependency, read, file->task.dependencies)
            if (hash_equal(read->signature, file_signature(path)))
                return;
        PUSH(arena, file->rules.prelude, (HostFile){path});
        return;
    }
}

bool host_expand(ShaderFile *file, const ScanOptions *options, MappedText *text) {
    settle_rules(file, options, text_of(""));
    if (!expand(file, file->source, text))
        return false;
    if (settle_rules(file, options, mapped_text(text)) && !expand(file, file->source, text))
        return false;
    settle_options(file, options->shaders);
    add_sibling(file);
    if (keywords_set_count(&file->rules.variants) > LIMIT_PROGRAMS)
        return report(&file->task, DIAG_LIMIT, LAST(file->rules.variants).place,
                      "with the other entries', these make more than the limit of 4,096 variants");
    return expand_host_files(file, &file->rules.prelude, &file->prelude) &&
           expand_host_files(file, &file->rules.epilogue, &file->epilogue);
}

// The #version line with its newline; empty, at the start, when there is none.
static Text version_line(Text text) {
    for (size_t at = text_contains(text, "version") ? 0 : text.size; at < text.size;) {
        Token token = lex_next(text, &at);
        size_t inside = 1;
        if (token.kind == TOKEN_DIRECTIVE && text_is(lex_next(token.text, &inside).text, "version"))
            return (Text){token.text.data, token.text.size + (at < text.size)};
    }
    return (Text){text.data, 0};
}

static Map global_names(Arena *arena, Text text) {
    Tokens tokens = lex(arena, text);
    Map names = {0};
    for (const Token *token = tokens.first; token < tokens.end; token = token_skip(token))
        if (token->kind == TOKEN_WORD && token[-1].kind == TOKEN_WORD)
            set_add(arena, &names, token->text);
    return names;
}

// A copy of such a shader often declares some of the host's uniforms itself, to run elsewhere.
static void add_prelude(MappedText *out, const MappedText *prelude, Text body) {
    Arena scratch = {0};
    Map declared = prelude->spans.count && prelude->spans.items[0].origin.source->built_in
                       ? global_names(&scratch, body)
                       : (Map){0};
    Text all = mapped_text(prelude);
    for (Text rest = all; rest.size;) {
        Text line = text_cut(&rest, '\n');
        size_t at = 0;
        bool is_uniform = text_is(lex_next(line, &at).text, "uniform") && lex_next(line, &at).kind;
        const Source *origin = mapped_place(prelude, line.data).source;
        if (!is_uniform || !origin || !origin->built_in ||
            !set_has(&declared, lex_next(line, &at).text))
            mapped_add_part(out, prelude, (Text){line.data, line.size + 1});
    }
    arena_free(&scratch);
}

static void add_version(MappedText *out, const char *version, const Source *source) {
    mapped_add_made(out, text_of(string_format(out->buffer.arena, "#version %s\n", version)),
                    (Place){source, 0});
}

void host_dress(ShaderFile *file, Unit *unit) {
    const MappedText *body = &unit->text;
    Text all = mapped_text(body);
    Text version = version_line(all);
    unit->has_own_version = version.size;
    const char *given = file->is_hlsl || version.size ? NULL : file->rules.version;
    if (!given && !file->prelude.buffer.size && !file->epilogue.buffer.size)
        return;
    MappedText out = {.buffer.arena = &file->task.arena};
    size_t head = (size_t)(version.data + version.size - all.data);
    mapped_add_part(&out, body, text_slice(all, 0, head));
    if (given && !version_line(mapped_text(&file->prelude)).size)
        add_version(&out, given, file->source);
    add_prelude(&out, &file->prelude, all);
    for (size_t i = 0; i < out.buffer.size; i++)
        unit->prelude_lines += out.buffer.data[i] == '\n';
    mapped_add_part(&out, body, text_slice(all, head, all.size));
    mapped_add_made(&out, text_of("\n"), (Place){file->source, file->source->text.size});
    mapped_add_part(&out, &file->epilogue, mapped_text(&file->epilogue));
    unit->text = out;
}

Unit *host_with_version(Arena *arena, const Unit *unit, const char *version) {
    Unit *copy = arena_copy(arena, unit, sizeof *unit);
    copy->text = (MappedText){.buffer.arena = arena};
    add_version(&copy->text, version, unit->file->source);
    mapped_add_part(&copy->text, &unit->text, mapped_text(&unit->text));
    copy->prelude_lines++;
    copy->version = (uint32_t)strtoul(version, NULL, 10);
    copy->is_es = strstr(version, "es");
    return copy;
}

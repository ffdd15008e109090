#include "syntax/include.h"

#include "base/file.h"
#include "base/limits.h"
#include "base/path.h"
#include "syntax/lexer.h"

#include <stdlib.h>

#define DEFERRED "#error // shadegen "

typedef struct Header {
    MappedText text;
    const char *path;
    bool has_guard, has_pragma_once;
    bool is_defined; // included under no condition, so a guard makes any later copy empty
    unsigned times_open;
} Header;

typedef struct Expander {
    Task *task;
    const IncludeRules *rules;
    MappedText *out;
    Map headers;  // by absolute path
    Map searches; // the same headers, by who asked for what
    StringList chain;
    size_t bytes_read, files_pasted;
    int conditions; // how many #if are open, guards aside
    bool continues_lines, failed;
} Expander;

static void expand(Expander *expander, const MappedText *text);

// The first two words of a directive.
typedef struct Directive {
    Text name, argument;
} Directive;

static Directive read_directive(Token token) {
    if (token.kind != TOKEN_DIRECTIVE)
        return (Directive){0};
    size_t at = 1;
    Directive directive = {.name = lex_next(token.text, &at).text};
    directive.argument = lex_next(token.text, &at).text;
    return directive;
}

static int condition_change(Directive directive) {
    return (int)text_in_words(directive.name, "if ifdef ifndef") -
           (int)text_is(directive.name, "endif");
}

static bool is_pragma_once(Directive directive) {
    return text_is(directive.name, "pragma") && text_is(directive.argument, "once");
}

static void find_guards(Header *header) {
    Text text = mapped_text(&header->text);
    Text guard = {0};
    size_t count = 0;
    int depth = 0;
    for (size_t at = 0; at < text.size;) {
        Token token = lex_next(text, &at);
        if (token.kind == TOKEN_COMMENT || token.kind == TOKEN_END)
            continue;
        Directive directive = read_directive(token);
        header->has_pragma_once = header->has_pragma_once || is_pragma_once(directive);
        if (count == 0 && text_is(directive.name, "ifndef"))
            guard = directive.argument;
        else if (count == 1)
            header->has_guard = text_is(directive.name, "define") && guard.size &&
                                text_equal(directive.argument, guard);
        else if (depth == 0 || (depth == 1 && text_in_words(directive.name, "else elif")))
            header->has_guard = false;
        depth += condition_change(directive);
        count++;
    }
}

static const char *found_in(Expander *expander, const char *folder, const char *name) {
    Arena *arena = &expander->task->arena;
    const char *path = path_beside(arena, path_join(arena, folder, "file"), name);
    if (file_exists(path))
        return path;
    task_depend_on(expander->task, path);
    return NULL;
}

// Engines write "/name" for a file in the root of their shaders, wherever that is.
static const char *search_above(Expander *expander, const char *folder, const char *name) {
    Arena *arena = &expander->task->arena;
    for (const char *top = path_absolute(arena, folder);; top = path_folder(arena, top)) {
        const char *path = found_in(expander, folder, name);
        if (path)
            return path;
        if (!path_file_name(top)[0] || string_is(top, "."))
            return NULL;
        folder = path_tidy(arena, path_join(arena, folder, ".."));
    }
}

static const char *search(Expander *expander, const char *name, Place place) {
    const char *folder = path_folder(&expander->task->arena, place.source->path);
    const char *path = found_in(expander, folder, name);
    const char *unrooted = name + strspn(name, "/");
    EACH(const char *const, other, expander->rules->folders)
        path = path ? path : found_in(expander, *other, unrooted);
    return path || unrooted == name ? path : search_above(expander, folder, unrooted);
}

static Header *find_header(Expander *expander, const char *name, Place place) {
    Arena *arena = &expander->task->arena;
    Hash question = hash_pair(hash_string(place.source->path), hash_string(name));
    Header *header = map_get(&expander->searches, question);
    const char *path = header ? NULL : search(expander, name, place);
    if (!path)
        return header;
    Hash key = hash_string(path_absolute(arena, path));
    header = map_get(&expander->headers, key);
    if (!header) {
        const Source *source = task_read_source(expander->task, path, place);
        expander->failed = !source;
        if (!source)
            return NULL;
        header = NEW(arena, Header);
        *header = (Header){.text = mapped_from_source(arena, source), .path = path};
        find_guards(header);
        map_put(arena, &expander->headers, key, header);
    }
    map_put(arena, &expander->searches, question, header);
    return header;
}

static void defer(Expander *expander, DiagnosticKind kind, Place place, const char *message) {
    Arena *arena = &expander->task->arena;
    const char *line = string_format(arena, DEFERRED "%s %s.", DIAGNOSTIC_RULES[kind].id,
                                     string_one_line(arena, message));
    mapped_add_made(expander->out, text_of(line), place);
}

bool include_has_deferred(Text expanded) {
    return text_contains(expanded, DEFERRED);
}

bool include_report_deferred(Task *task, Text directive, Place place) {
    if (!text_starts_with(directive, DEFERRED) || !text_ends_with(directive, "."))
        return false;
    Text rest = text_slice(directive, strlen(DEFERRED), directive.size - 1);
    DiagnosticKind kind = diagnostic_kind_of(text_cut(&rest, ' '));
    if (kind != DIAG_FILE_NOT_FOUND && kind != DIAG_INCLUDE_CYCLE)
        return false;
    report(task, kind, place, "%.*s", TEXT_ARGS(rest));
    return true;
}

static void defer_cycle(Expander *expander, const Header *header, Place place) {
    Arena *arena = &expander->task->arena;
    size_t start = 0;
    for (size_t i = 0; i < expander->chain.count; i++)
        start = expander->chain.items[i] == header->path ? i : start;
    StringList loop = {expander->chain.items + start, expander->chain.count - start, 0};
    defer(expander, DIAG_INCLUDE_CYCLE, place,
          string_format(arena, "this #include never ends: %s -> %s",
                        strings_join(arena, &loop, " -> "), header->path));
}

static void paste(Expander *expander, Header *header, Place place) {
    Arena *arena = &expander->task->arena;
    bool needs_guard = header->has_pragma_once && !header->has_guard;
    if (needs_guard) {
        const char *name = string_format(arena, "ONCE_%.12s",
                                         hash_hex(arena, hash_text(mapped_text(&header->text))));
        mapped_add_made(expander->out,
                        text_of(string_format(arena, "#ifndef %s\n#define %s\n", name, name)),
                        place);
    }
    header->is_defined = expander->conditions == 0;
    header->times_open++;
    expander->conditions -= header->has_guard;
    PUSH(arena, expander->chain, header->path);
    expand(expander, &header->text);
    expander->chain.count--;
    expander->conditions += header->has_guard;
    header->times_open--;
    if (needs_guard)
        mapped_add_made(expander->out, text_of("#endif"), place);
}

static void include(Expander *expander, const char *name, Place place) {
    Task *task = expander->task;
    Header *header = find_header(expander, name, place);
    if (!header) {
        const char *where = expander->rules->folders.count
                                ? "or in the include folders"
                                : "(-I or include_dirs adds folders to search)";
        defer(expander, DIAG_FILE_NOT_FOUND, place,
              string_format(&task->arena, "cannot find '%s' beside this file %s", name, where));
        return;
    }
    if ((header->has_guard || header->has_pragma_once) &&
        (header->is_defined || header->times_open))
        return;
    expander->bytes_read += header->text.buffer.size;
    // A guard of an unusual shape shows only on the second time round.
    if (header->times_open == 2) {
        defer_cycle(expander, header, place);
    } else if (expander->chain.count == LIMIT_DEPTH) {
        expander->failed = !report(task, DIAG_LIMIT, place,
                                   "#include is nested past the limit of %d levels", LIMIT_DEPTH);
    } else if (++expander->files_pasted > LIMIT_INCLUDES) {
        expander->failed =
            !report(task, DIAG_LIMIT, place, "this is past the limit of 10,000 #includes");
    } else if (expander->bytes_read > LIMIT_FILE_BYTES) {
        expander->failed = !report(task, DIAG_LIMIT, place,
                                   "the included files add up to more than the limit of 16 MiB");
    } else {
        paste(expander, header, place);
    }
}

const Source *host_file_read(Task *task, const HostFile *host_file) {
    return host_file->built_in ? host_file->built_in
                               : task_read_source(task, host_file->path, host_file->place);
}

static void paste_host_file(Expander *expander, const HostFile *host_file, Place place) {
    Arena *arena = &expander->task->arena;
    if (host_file->built_in) {
        mapped_add_verbatim(expander->out, host_file->built_in->text,
                            (Place){host_file->built_in, 0});
        return;
    }
    const char *folder = path_absolute(arena, path_folder(arena, place.source->path));
    include(expander, path_between(arena, folder, path_absolute(arena, host_file->path)), place);
}

// How much of `text` spells `wanted`, whatever the spaces; 0 if its start does not.
static size_t spelt(Text text, const char *wanted) {
    size_t at = 0;
    for (; *wanted; wanted++) {
        while (at < text.size && is_space(text.data[at]))
            at++;
        if (!is_space(*wanted) && (at == text.size || text.data[at++] != *wanted))
            return 0;
    }
    return at;
}

static const Splice *splice_at(const Expander *expander, Text all, Token token) {
    EACH(const Splice, splice, expander->rules->splices) {
        if (!token.text.data || !token.text.size || token.text.data[0] != splice->line[0])
            continue;
        Text line = text_trim(text_line_at(all, (size_t)(token.text.data - all.data)));
        size_t size = line.data == token.text.data ? spelt(line, splice->line) : 0;
        Text rest = text_trim(text_slice(line, size, line.size));
        if (size && (!rest.size || text_starts_with(rest, "//")))
            return splice;
    }
    return NULL;
}

// The file name in "name" or <name>, which a host's own directive may leave bare; else empty.
static Text included_name(const Expander *expander, Token token) {
    if (token.kind != TOKEN_DIRECTIVE || !token.text.data)
        return (Text){0};
    Text line = text_slice(token.text, 1, token.text.size);
    size_t size = spelt(line, "include");
    bool may_be_bare = false;
    EACH(const char *const, word, expander->rules->words) {
        size_t own = spelt(line, *word + (**word == '#'));
        may_be_bare = may_be_bare || own > size;
        size = own > size ? own : size;
    }
    if (!size || size + 2 > line.size || is_word_char(line.data[size]))
        return (Text){0};
    Text rest = text_trim(text_slice(line, size, line.size));
    if (!text_starts_with(rest, "<") && !text_starts_with(rest, "\""))
        return may_be_bare ? text_cut(&rest, ' ') : (Text){0};
    size_t close = text_find(rest, 1, text_of(rest.data[0] == '<' ? ">" : "\""));
    return close < rest.size ? text_slice(rest, 1, close) : (Text){0};
}

// #line would hide the user's real lines, and the include extensions have nothing left to do.
static bool is_spent(Directive directive) {
    return text_is(directive.name, "line") || is_pragma_once(directive) ||
           (text_is(directive.name, "extension") &&
            text_in_words(directive.argument,
                          "GL_GOOGLE_include_directive GL_ARB_shading_language_include"));
}

// Only from GLSL 420 and ES 300 on does a backslash continue a line.
static void note_version(Expander *expander, Directive directive) {
    if (text_is(directive.name, "version"))
        expander->continues_lines = strtoul(directive.argument.data, NULL, 10) >= 420 ||
                                    text_in_words(directive.argument, "300 310 320");
    if (text_is(directive.name, "extension") &&
        text_is(directive.argument, "GL_ARB_shading_language_420pack"))
        expander->continues_lines = true;
}

// The backslash that ends the line of a // comment in this token; null when there is none.
static const char *continued_comment(Token token) {
    for (size_t at = 1; token.kind == TOKEN_DIRECTIVE && text_contains(token.text, "//") &&
                        at < token.text.size;) {
        Token part = lex_next(token.text, &at);
        token = text_starts_with(part.text, "//") ? part : token;
    }
    size_t end = text_starts_with(token.text, "//") ? text_find(token.text, 0, text_of("\\\n"))
                                                    : token.text.size;
    return end < token.text.size ? token.text.data + end : NULL;
}

static void warn_of_continuation(Expander *expander, const MappedText *text,
                                 const char *backslash) {
    Text all = mapped_text(text);
    Text next = text_trim(text_line_at(all, (size_t)(backslash + 2 - all.data)));
    if (next.size && !text_starts_with(next, "//"))
        report(expander->task, DIAG_CONTINUED_COMMENT, mapped_place(text, backslash),
               expander->continues_lines
                   ? "this backslash makes the next line part of the comment"
                   : "the next line is kept as code, but GLSL 420 and some drivers would make it "
                     "part of the comment; remove the backslash");
}

static void expand(Expander *expander, const MappedText *text) {
    Text all = mapped_text(text);
    size_t copied = 0;
    for (size_t at = 0; at < all.size && !expander->failed;) {
        Token token = lex_next(all, &at);
        const char *backslash = continued_comment(token);
        if (backslash)
            warn_of_continuation(expander, text, backslash);
        bool drops_backslash = backslash && !expander->continues_lines;
        if (drops_backslash) {
            token.text.size = (size_t)(backslash - token.text.data);
            at = (size_t)(backslash + 1 - all.data);
        }
        Directive directive = read_directive(token);
        note_version(expander, directive);
        expander->conditions += condition_change(directive);
        const Splice *splice = splice_at(expander, all, token);
        if (splice && token.kind != TOKEN_DIRECTIVE)
            at = text_find(all, (size_t)(token.text.data - all.data), text_of("\n"));
        Text name = splice ? (Text){0} : included_name(expander, token);
        bool is_replaced = splice || name.size || is_spent(directive);
        if (!is_replaced && !drops_backslash)
            continue;
        while (!is_replaced && text_ends_with(token.text, "\\"))
            token.text.size--;
        size_t start = (size_t)(token.text.data - all.data);
        mapped_add_part(expander->out, text,
                        text_slice(all, copied, is_replaced ? start : start + token.text.size));
        copied = at;
        if (splice)
            paste_host_file(expander, &splice->host_file, mapped_place(text, token.text.data));
        if (name.size)
            include(expander, string_from(&expander->task->arena, name),
                    mapped_place(text, name.data - 1));
    }
    mapped_add_part(expander->out, text, text_slice(all, copied, all.size));
}

bool include_expand(Task *task, const MappedText *text, const IncludeRules *rules,
                    bool continues_lines, MappedText *expanded) {
    *expanded = (MappedText){.buffer.arena = &task->arena};
    Expander expander = {
        .task = task, .rules = rules, .out = expanded, .continues_lines = continues_lines};
    expand(&expander, text);
    return !expander.failed;
}

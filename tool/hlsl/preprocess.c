#include "base/limits.h"
#include "base/spelling.h"
#include "hlsl/expander.h"

typedef struct Condition {
    const Lexeme *directive;
    bool is_on, was_on; // the latter is also true inside a branch that is off
} Condition;

typedef struct Directives {
    IncludeOpener *open;
    void *context;
    LIST(Condition) conditions;
    Map once; // the files that say #pragma once
    size_t included;
    Preprocessed result;
} Directives;

void expander_fail(Expander *expander, DiagnosticKind kind, const Lexeme *at, const char *message) {
    fault_add(expander->faults, kind, at, "%s", message);
    expander->faults->is_final = true;
}

static bool is_on(const Directives *directives) {
    return !directives->conditions.count || LAST(directives->conditions).is_on;
}

static bool holds(Expander *expander, const Lexeme *word, const Lexeme *end) {
    if (lexeme_in(word, "ifdef ifndef")) {
        if (word + 1 == end || word[1].kind != TOKEN_WORD)
            expander_fail(expander, DIAG_SHADER_ERROR, word, "this needs a macro's name");
        return word + 1 < end &&
               (macros_find(expander, word + 1) != NULL) == lexeme_is(word, "ifdef");
    }
    expander->is_in_condition = true;
    Lexemes expression =
        word + 1 < end ? macros_expand(expander, (Frame){word + 1, end}) : (Lexemes){0};
    expander->is_in_condition = false;
    return condition_holds(expander->faults, word, &expression);
}

// Returns whether it is one of the conditional directives.
static bool obey_condition(Expander *expander, const Lexeme *word, const Lexeme *end) {
    Directives *directives = expander->directives;
    if (lexeme_in(word, "if ifdef ifndef")) {
        bool is_seen = is_on(directives);
        bool is_true = is_seen && holds(expander, word, end);
        PUSH(expander->arena, directives->conditions,
             (Condition){word, is_true, is_true || !is_seen});
    } else if (!lexeme_in(word, "elif else endif")) {
        return false;
    } else if (!directives->conditions.count) {
        expander_fail(expander, DIAG_SHADER_ERROR, word, "there is no #if before this");
    } else if (lexeme_is(word, "endif")) {
        directives->conditions.count--;
    } else {
        Condition *open = &LAST(directives->conditions);
        open->is_on = !open->was_on && (lexeme_is(word, "else") || holds(expander, word, end));
        open->was_on = open->was_on || open->is_on;
    }
    return true;
}

static Hash file_key(const Lexeme *lexeme) {
    return hash_string(lexeme->place.source->path);
}

static void include(Expander *expander, const Lexeme *word, const Lexeme *end, bool keeps_pragmas) {
    Directives *directives = expander->directives;
    Lexemes line =
        word + 1 < end ? macros_expand(expander, (Frame){word + 1, word + 2}) : (Lexemes){0};
    const Lexeme *name = line.count ? line.items : word;
    Text rest = lexeme_is(name, "<") ? text_line_at(name->place.source->text, name->place.offset)
                                     : name->text;
    text_cut(&rest, lexeme_is(name, "<") ? '<' : '"');
    if (!rest.size || !text_contains(rest, lexeme_is(name, "<") ? ">" : "\"")) {
        expander_fail(expander, DIAG_SHADER_ERROR, name, "write #include \"FILE\"");
        return;
    }
    if (++directives->included > LIMIT_INCLUDES ||
        expander->frames.count > (size_t)2 * LIMIT_DEPTH) {
        expander_fail(expander, DIAG_INCLUDE_CYCLE, name, "this #include never ends");
        return;
    }
    const Lexemes *file = directives->open(
        directives->context, name,
        string_from(expander->arena, text_cut(&rest, lexeme_is(name, "<") ? '>' : '"')));
    if (!file)
        expander->faults->is_final = true;
    else if (file->count && !map_get(&directives->once, file_key(file->items)))
        PUSH(expander->arena, expander->frames,
             (Frame){file->items, file->items + file->count, .is_file = true,
                     .keeps_pragmas = keeps_pragmas && !lexeme_is(word, "include")});
}

static void obey(Expander *expander, const Lexeme *word, const Lexeme *end, bool keeps_pragmas) {
    static const char known[] = "define undef include include_with_pragmas pragma error warning "
                                "line if ifdef ifndef elif else endif";
    Directives *directives = expander->directives;
    Arena *arena = expander->arena;
    if (word == end || obey_condition(expander, word, end) || !is_on(directives))
        return;
    bool has_name = word + 1 < end && word[1].kind == TOKEN_WORD;
    if (lexeme_in(word, "define undef") && !has_name) {
        expander_fail(expander, DIAG_SHADER_ERROR, word, "this needs a macro's name");
    } else if (lexeme_is(word, "define")) {
        macros_define(expander, word + 1, end);
    } else if (lexeme_is(word, "undef")) {
        map_put(arena, &expander->macros, lexeme_hash(word + 1), NEW(arena, Macro));
    } else if (lexeme_in(word, "include include_with_pragmas")) {
        include(expander, word, end, keeps_pragmas);
    } else if (lexeme_is(word, "pragma") && has_name) {
        if (lexeme_is(word + 1, "once"))
            map_put(arena, &directives->once, file_key(word), word);
        if (keeps_pragmas)
            PUSH(arena, directives->result.pragmas, (Pragma){word + 1, (size_t)(end - word - 1)});
    } else if (lexeme_is(word, "error") && !expander->faults->is_survey) {
        expander_fail(expander, DIAG_SHADER_ERROR, word, string_from(arena, word[-1].text));
    } else if (word->kind == TOKEN_WORD && !lexeme_in(word, known)) {
        StringList words = choices_list(arena, known);
        expander_fail(expander, DIAG_SHADER_ERROR, word,
                      string_format(arena, "there is no directive #%.*s%s", TEXT_ARGS(word->text),
                                    spelling_hint(arena, string_from(arena, word->text), &words)));
    }
}

const Lexeme *expander_next(Expander *expander) {
    while (!expander->faults->is_final) {
        Frame *frame = &LAST(expander->frames);
        if (frame->at == frame->end) {
            if (frame->is_wall)
                return NULL;
            if (frame->macro)
                frame->macro->is_open = false;
            expander->frames.count--;
            continue;
        }
        const Lexeme *lexeme = frame->at++;
        if (lexeme->kind == TOKEN_DIRECTIVE) {
            frame->at += lexeme->key;
            obey(expander, lexeme + 1, frame->at, frame->keeps_pragmas);
        } else if (lexeme->kind == TOKEN_COMMENT) {
            expander_fail(expander, DIAG_SHADER_ERROR, lexeme, "this comment is never closed");
        } else if (!frame->is_file || is_on(expander->directives)) {
            return lexeme;
        }
    }
    return NULL;
}

Preprocessed preprocess(HlslFaults *faults, const Lexemes *text, IncludeOpener *open,
                        void *context) {
    enum { MARGIN = 4 };
    Directives directives = {open, .context = context};
    Expander expander = {faults->arena, faults, .directives = &directives};
    Lexemes code = {0};
    if (text->count)
        code = macros_expand(&expander, (Frame){text->items, text->items + text->count,
                                                .is_file = true, .keeps_pragmas = true});
    if (directives.conditions.count)
        expander_fail(&expander, DIAG_SHADER_ERROR, LAST(directives.conditions).directive,
                      "this has no #endif");
    Lexeme end = {.text = text_of(""),
                  .place = code.count ? LAST(code).place : (Place){0},
                  .is_foreign = code.count && LAST(code).is_foreign};
    for (int i = 0; i < MARGIN; i++)
        PUSH(faults->arena, code, end);
    code.count -= MARGIN;
    directives.result.code = code;
    return directives.result;
}

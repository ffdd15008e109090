#include "pipeline/host_hint.h"

#include "project/project.h"
#include "shader/log.h"
#include "syntax/lexer.h"
#include "syntax/reserved.h"

enum { MANY_FILES = 3, MOST_SHOWN = 5 };

void host_hint_add(HostHint *hint, const DiagnosticList *diagnostics) {
    EACH(const Diagnostic, diagnostic, *diagnostics) {
        const char *message = diagnostic->remark.message;
        const char *directive = strstr(message, "invalid directive: ");
        if (diagnostic->kind != DIAG_SHADER_ERROR ||
            !(directive || strstr(message, "undeclared identifier") ||
              strstr(message, "no matching overloaded") || strstr(message, "unknown variable")))
            continue;
        size_t at = 0;
        Text word = directive ? lex_next(text_of(strchr(directive, ':') + 1), &at).text
                              : log_quoted_word(message);
        Lack *lack = map_get(&hint->by_word, hash_text(word));
        if (!lack) {
            lack =
                arena_copy(hint->arena, &(Lack){string_from(hint->arena, word), directive != NULL},
                           sizeof *lack);
            map_put(hint->arena, &hint->by_word, hash_text(word), lack);
            PUSH(hint->arena, hint->lacks, lack);
        }
        if (!directive && reserved_in_glsl(word))
            continue;
        lack->files += set_add(
            hint->arena, &lack->seen_in,
            text_of(diagnostic->note_is_trail ? diagnostic->note.file : diagnostic->remark.file));
    }
}

// The commonest that many files lack, as "'a', 'b'"; empty for none.
static const char *commonest(Arena *arena, const HostHint *hint, bool is_directive) {
    StringList shown = {0};
    while (shown.count < MOST_SHOWN) {
        const Lack *best = NULL;
        const char *best_text = NULL;
        EACH(Lack *const, lack, hint->lacks) {
            if ((*lack)->is_directive != is_directive ||
                (*lack)->files < (best ? best->files + 1 : MANY_FILES))
                continue;
            const char *text = string_format(arena, "'%s%s' (%zu files)", is_directive ? "#" : "",
                                             (*lack)->word, (*lack)->files);
            if (!strings_contain(&shown, text)) {
                best = *lack;
                best_text = text;
            }
        }
        if (!best)
            break;
        PUSH(arena, shown, best_text);
    }
    return strings_join(arena, &shown, ", ");
}

void host_hint_report(const HostHint *hint, Task *task) {
    Arena *arena = &task->arena;
    const char *names = commonest(arena, hint, false);
    const char *directives = commonest(arena, hint, true);
    StringList parts = {0};
    if (names[0])
        PUSH(arena, parts,
             string_format(arena,
                           "%s: name its header under 'prelude', or its macros under 'defines'",
                           names));
    if (directives[0])
        PUSH(arena, parts,
             string_format(arena, "%s: name it under 'include_words' or 'splice'", directives));
    if (parts.count)
        report(task, DIAG_NEEDS_HOST, (Place){0},
               "a host probably supplies %s; those are keys of 'shaders' in " PROJECT_NAME,
               strings_join(arena, &parts, "; and "));
}

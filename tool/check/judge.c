#include "check/judge.h"

#include "check/blind_spots.h"
#include "check/host.h"
#include "check/mend.h"
#include "shader/explain.h"
#include "shader/log.h"

// One way to read a stage, and what came of it.
typedef struct Attempt {
    const Unit *unit;
    Compilation compilation;
    Mend mend;
    Compiled compiled;
    size_t first_error, error_count; // the former as a line of the stage without any added #version
} Attempt;

typedef LIST(Attempt) Attempts;

static const char *preamble(Arena *arena, const Unit *unit, const StringList *keywords) {
    Buffer lines = {.arena = arena};
    EACH(const char *, define, unit->file->rules.defines)
        buffer_format(&lines, "#define %s\n", *define);
    EACH(const char *, keyword, *keywords)
        buffer_format(&lines, "#define %s 1\n", *keyword);
    if (unit->define)
        buffer_format(&lines, "#define %s 1\n", unit->define);
    return buffer_string(&lines);
}

static void add_version(Arena *arena, Attempts *attempts, const char *version, Dialect dialect) {
    Attempt attempt = attempts->items[0];
    attempt.unit = host_with_version(arena, attempt.unit, version);
    attempt.compilation.dialect = dialect;
    PUSH(arena, *attempts, attempt);
}

// With no #version, the host writes one.
static void plan_versions(Arena *arena, Attempts *attempts, const ShaderOptions *options) {
    static const char *const versions[] = {
        "120", "130", "330 compatibility", "460 compatibility", "300 es", "320 es"};
    if (options->is_webgl) {
        add_version(arena, attempts, "300 es", DIALECT_OPENGL);
        return;
    }
    Attempt other = attempts->items[0];
    other.compilation.assume_es = !other.compilation.assume_es;
    bool looks_vulkan = other.compilation.dialect == DIALECT_VULKAN;
    if (looks_vulkan)
        add_version(arena, attempts, "460", DIALECT_VULKAN);
    else
        PUSH(arena, *attempts, other);
    if (options->has_dialect ? looks_vulkan : other.unit->names_set)
        return;
    for (size_t i = 0; i < COUNT_OF(versions); i++)
        add_version(arena, attempts, versions[i], DIALECT_OPENGL);
}

// The likeliest rules come first.
static Attempts plan_attempts(Arena *arena, const Unit *unit, Compilation first) {
    enum { NEWEST_VULKAN = 3 };
    const ShaderOptions *options = &unit->file->options;
    Attempts attempts = {0};
    bool is_vulkan = options->has_dialect ? options->dialect == DIALECT_VULKAN
                                          : unit->looks_vulkan || unit->stage > STAGE_COMPUTE;
    first.dialect = unit->file->is_hlsl ? DIALECT_HLSL
                    : is_vulkan         ? DIALECT_VULKAN
                                        : DIALECT_OPENGL;
    first.vulkan_minor = options->has_vulkan_minor ? options->vulkan_minor : unit->vulkan_minor;
    first.assume_es = unit->is_es || options->is_webgl;
    PUSH(arena, attempts, (Attempt){unit, .compilation = first});
    if (!unit->version && !unit->file->is_hlsl)
        plan_versions(arena, &attempts, options);
    if (!unit->version || unit->file->is_hlsl)
        return attempts;
    Attempt other = attempts.items[0];
    bool could_be_vulkan =
        unit->version >= (unit->is_es ? 310U : 140U) && (is_vulkan || !options->has_dialect);
    other.compilation.dialect = DIALECT_VULKAN;
    if (could_be_vulkan && !is_vulkan)
        PUSH(arena, attempts, other);
    other.compilation.vulkan_minor = NEWEST_VULKAN;
    if (could_be_vulkan && !options->has_vulkan_minor)
        PUSH(arena, attempts, other);
    // Its Vulkan words may stand under #ifdef VULKAN. glslang lets OpenGL have a set, as no driver
    // does.
    other.compilation = first;
    other.compilation.dialect = DIALECT_OPENGL;
    if (is_vulkan && !options->has_dialect &&
        (!unit->names_set || text_contains(mapped_text(&unit->text), "#if")))
        PUSH(arena, attempts, other);
    return attempts;
}

static void compile(Arena *arena, Attempt *attempt) {
    attempt->compilation.text = mapped_text(&attempt->unit->text);
    Compilation compilation = with_stand_ins(arena, attempt->compilation, attempt->mend.stand_ins);
    attempt->compiled = glslang_run(arena, &compilation);
    attempt->error_count = 0;
    MessageList messages =
        attempt->compiled.succeeded ? (MessageList){0} : log_read(arena, attempt->compiled.log);
    EACH(const Message, message, messages) {
        size_t added = attempt->unit->prelude_lines;
        bool blames_version = strstr(message->text, "not supported");
        if (message->is_error && !attempt->error_count++)
            attempt->first_error = blames_version                     ? 0
                                   : message->line > added            ? message->line - added
                                   : strstr(message->text, "Linking") ? SIZE_MAX
                                                                      : 0;
    }
}

static void try_guesses(Arena *arena, Attempt *attempt) {
    EACH(const char *, guess, attempt->unit->file->rules.guesses) {
        if (attempt->compiled.succeeded)
            return;
        Attempt other = *attempt;
        other.compilation.preamble =
            string_format(arena, "%s#define %s\n", other.compilation.preamble, *guess);
        compile(arena, &other);
        if (other.compiled.succeeded ||
            (other.error_count < attempt->error_count && other.first_error >= attempt->first_error))
            *attempt = other;
    }
}

static void run_attempt(Arena *arena, Attempt *attempt) {
    compile(arena, attempt);
    if (attempt->compiled.succeeded)
        return;
    const Unit *unit = attempt->unit;
    bool is_es = unit->version ? unit->is_es : attempt->compilation.assume_es;
    attempt->mend =
        unit->file->is_hlsl ? mend_hlsl(arena, &unit->text) : mend_glsl(arena, unit, is_es);
    if (attempt->mend.has_changes) {
        Unit *mended = arena_copy(arena, unit, sizeof *unit);
        mended->text = attempt->mend.text;
        attempt->unit = mended;
        compile(arena, attempt);
    }
    try_guesses(arena, attempt);
}

// Of versions that all fail, the one that gets furthest is likeliest to be the host's.
static bool gets_further(const Attempt *attempt, const Attempt *than) {
    return attempt->first_error > than->first_error ||
           (attempt->first_error == than->first_error && attempt->error_count < than->error_count);
}

Verdict judge(Task *task, const Unit *unit, const StringList *keywords) {
    Arena *arena = &task->arena;
    if (unit->subroutine.source && !unit->file->is_hlsl) {
        report(task, DIAG_NOT_CHECKED, unit->subroutine,
               "glslang cannot judge a shader with subroutines, so this one is not checked");
        return (Verdict){.unit = unit};
    }
    Attempts attempts = plan_attempts(arena, unit,
                                      (Compilation){.stage = unit->stage,
                                                    .goal = GOAL_CHECK,
                                                    .entry = unit->entry,
                                                    .preamble = preamble(arena, unit, keywords)});
    const Attempt *best = attempts.items;
    for (size_t i = 0; i < attempts.count && !best->compiled.succeeded; i++) {
        Attempt *attempt = &attempts.items[i];
        run_attempt(arena, attempt);
        if (attempt->compiled.succeeded || (!unit->version && gets_further(attempt, best)))
            best = attempt;
    }
    Verdict verdict = {best->unit, best->compiled.succeeded, .compilation = best->compilation,
                       .stand_ins = best->mend.stand_ins, .version_is_guess = !unit->version};
    if (best->mend.why && unit->version && verdict.is_valid)
        report(task, DIAG_NOT_PORTABLE, best->mend.unportable, "%s", best->mend.why);
    Compilation judged = with_stand_ins(arena, verdict.compilation, verdict.stand_ins);
    if (!blind_spot_report(task, verdict.unit, &judged, &best->compiled) &&
        log_matters(&best->compiled))
        explain(task, &judged, &verdict.unit->text, unit->main);
    return verdict;
}

Compilation with_stand_ins(Arena *arena, Compilation compilation, const char *stand_ins) {
    if (stand_ins)
        compilation.preamble = string_format(arena, "%s%s", stand_ins, compilation.preamble);
    return compilation;
}

static bool needs_preprocessing(const Compilation *compilation) {
    for (size_t at = 0; at < compilation->text.size;) {
        Token token = lex_next(compilation->text, &at);
        size_t inside = 1;
        if (token.kind == TOKEN_DIRECTIVE &&
            !text_in_words(lex_next(token.text, &inside).text, "version extension pragma"))
            return true;
    }
    return compilation->preamble[0] || text_contains(compilation->text, "__");
}

void verdict_parse(Arena *arena, Verdict *verdict) {
    if (verdict->shader.tokens.first)
        return;
    Compilation compilation = verdict->compilation;
    compilation.goal = GOAL_PREPROCESS;
    verdict->shader = shader_parse(arena, needs_preprocessing(&compilation)
                                              ? glslang_run(arena, &compilation).output
                                              : compilation.text);
}

Place unit_place(const Unit *unit, size_t line, Text word) {
    Arena scratch = {0};
    Place place = explain_line(&unit->text, line, string_from(&scratch, word));
    arena_free(&scratch);
    return place.source ? place : unit->main;
}

Place unit_place_of(const Unit *unit, const Shader *shader, const Token *token) {
    size_t line = 1;
    for (const char *c = shader->tokens.text.data; c < token->text.data; c++)
        line += *c == '\n';
    return unit_place(unit, line, token->text);
}

Place unit_version_place(const Unit *unit) {
    Place place = mapped_find_user_word(&unit->text, text_of("#version"));
    return place.source ? place : unit->main;
}

#include "check/judge.h"

#include "shader/explain.h"
#include "shader/log.h"

typedef LIST(Compilation) Attempts;

static const char *preamble(Arena *arena, const Unit *unit, const StringList *defines) {
    Buffer lines = {.arena = arena};
    EACH(const char *, define, *defines)
        buffer_format(&lines, "#define %s\n", *define);
    if (unit->define)
        buffer_format(&lines, "#define %s 1\n", unit->define);
    return buffer_string(&lines);
}

// The likeliest rules come first; their errors are the ones shown if none passes.
static Attempts plan_attempts(Arena *arena, const Unit *unit, const ShaderOptions *options,
                              Compilation first) {
    enum { NEWEST_VULKAN = 3 };
    Attempts attempts = {0};
    bool is_vulkan = options->has_dialect ? options->dialect == DIALECT_VULKAN
                                          : unit->looks_vulkan || unit->stage > STAGE_COMPUTE;
    first.dialect = unit->file->is_hlsl ? DIALECT_HLSL
                    : is_vulkan         ? DIALECT_VULKAN
                                        : DIALECT_OPENGL;
    first.vulkan_minor = options->has_vulkan_minor ? options->vulkan_minor : unit->vulkan_minor;
    first.assume_es = unit->is_es;
    PUSH(arena, attempts, first);
    if (unit->file->is_hlsl)
        return attempts;
    Compilation other = first;
    if (!unit->version) {
        other.assume_es = !first.assume_es;
        PUSH(arena, attempts, other);
        return attempts;
    }
    bool could_be_vulkan =
        unit->version >= (unit->is_es ? 310U : 140U) && (is_vulkan || !options->has_dialect);
    other.dialect = DIALECT_VULKAN;
    if (could_be_vulkan && !is_vulkan)
        PUSH(arena, attempts, other);
    other.vulkan_minor = NEWEST_VULKAN;
    if (could_be_vulkan && !options->has_vulkan_minor)
        PUSH(arena, attempts, other);
    // Its Vulkan words may stand under #ifdef VULKAN. glslang lets OpenGL have a set, as no driver
    // does.
    other.dialect = DIALECT_OPENGL;
    other.vulkan_minor = first.vulkan_minor;
    if (is_vulkan && !options->has_dialect &&
        (!unit->names_set || text_contains(first.text, "#if")))
        PUSH(arena, attempts, other);
    return attempts;
}

static bool report_unknown_extension(Task *task, const Unit *unit, Text log) {
    const char *marker = "extension not supported: ";
    size_t at = text_find(log, 0, text_of(marker));
    if (at == log.size)
        return false;
    size_t offset = at + strlen(marker);
    Text name = lex_next(log, &offset).text;
    Place place = mapped_find_user_word(&unit->text, name);
    report(task, DIAG_NOT_CHECKED, place.source ? place : unit->main,
           "this glslang does not know %.*s, so it cannot judge what uses it", TEXT_ARGS(name));
    return true;
}

// glslang knows these by name, or not at all, yet rejects valid uses of them.
static bool report_blind_spot(Task *task, const Unit *unit) {
    const char *words =
        unit->file->is_hlsl
            ? "NonUniformResourceIndex RaytracingAccelerationStructure RayQuery TraceRay "
              "CallShader "
              "DispatchMesh SetMeshOutputCounts ResourceDescriptorHeap SV_RayPayload raypayload "
              "SV_Barycentrics SV_ShadingRate RawBufferLoad BufferPointer CheckAccessFullyMapped "
              "template shader"
            : "GL_ARB_bindless_texture";
    for (Text rest = text_of(words); rest.size;) {
        Text word = text_cut(&rest, ' ');
        Place place = mapped_find_user_word(&unit->text, word);
        // Only as an attribute is `shader` a sign.
        if (place.source &&
            (!text_is(word, "shader") || text_contains(mapped_text(&unit->text), "[shader("))) {
            report(task, DIAG_NOT_CHECKED, place, "glslang cannot judge a shader that uses '%.*s'",
                   TEXT_ARGS(word));
            return true;
        }
    }
    return false;
}

// OpenGL links several files into one stage, so a function may be defined in another.
static bool links_elsewhere(Task *task, const Unit *unit, const Compilation *compilation,
                            Text log) {
    if (compilation->dialect != DIALECT_OPENGL || unit->is_es ||
        !text_contains(log, "No function definition (body) found"))
        return false;
    size_t line;
    Text name = log_quoted_word(log_first_error(&task->arena, log, &line));
    Place place = mapped_find_user_word(&unit->text, name);
    report(task, DIAG_NOT_CHECKED, place.source ? place : unit->main,
           "'%.*s' has no body here; the program must link a file that defines it",
           TEXT_ARGS(name));
    return true;
}

Verdict judge(Task *task, const Unit *unit, const ShaderOptions *options,
              const StringList *defines) {
    Arena *arena = &task->arena;
    Verdict verdict = {.unit = unit};
    if (unit->subroutine.source && !unit->file->is_hlsl) {
        report(task, DIAG_NOT_CHECKED, unit->subroutine,
               "glslang cannot judge a shader with subroutines, so this one is not checked");
        return verdict;
    }
    Compilation base = {mapped_text(&unit->text), unit->stage, .goal = GOAL_CHECK,
                        .entry = options->entry ? options->entry : "main",
                        .preamble = preamble(arena, unit, defines)};
    Attempts attempts = plan_attempts(arena, unit, options, base);
    Compiled shown = {0};
    EACH(const Compilation, attempt, attempts) {
        Compiled compiled = glslang_run(arena, attempt);
        if (attempt == attempts.items || compiled.succeeded) {
            shown = compiled;
            verdict.compilation = *attempt;
        }
        if (compiled.succeeded)
            break;
    }
    verdict.is_valid = shown.succeeded;
    if (!report_unknown_extension(task, unit, shown.log) &&
        (shown.succeeded || !report_blind_spot(task, unit)) &&
        !links_elsewhere(task, unit, &verdict.compilation, shown.log) && log_matters(&shown))
        explain(task, &verdict.compilation, &unit->text, unit->main);
    return verdict;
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

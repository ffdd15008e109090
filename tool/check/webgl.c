// What WebGL forbids beyond OpenGL ES. Its first version insists on the limits that ES 100 only
// allows.
#include "check/driver.h"
#include "shader/log.h"

static void check_es_limits(const DriverCheck *check, const Verdict *verdict, bool is_webgl) {
    Arena *arena = &check->task->arena;
    Text text = verdict->compilation.text;
    if (!text_contains(text, "[") && !text_contains(text, "for") && !text_contains(text, "while"))
        return;
    Compilation limited = with_stand_ins(arena, verdict->compilation, verdict->stand_ins);
    limited.has_es_limits = true;
    MessageList messages = log_read(arena, glslang_run(arena, &limited).log);
    EACH(const Message, message, messages) {
        if (!message->is_error)
            continue;
        const char *rule = strstr(message->text, "constant-index")
                               ? "an index only of constants and loop counters"
                               : "only `for` loops that count between constants, in constant steps";
        report(check->task, driver_kind(check, DIAG_DRIVER_ERROR, is_webgl),
               unit_place(verdict->unit, message->line, text_of("for while do [")),
               "WebGL 1 takes %s", rule);
    }
}

static int nesting_of(const Shader *shader, const Declaration *declaration, int room) {
    const Declaration *compound = room ? declaration_struct(shader, declaration) : NULL;
    int deepest = 0;
    for (size_t i = 0; compound && i < compound->members.count; i++) {
        int nesting = nesting_of(shader, &compound->members.items[i], room - 1);
        deepest = nesting > deepest ? nesting : deepest;
    }
    return deepest + (compound != NULL);
}

static void check_names(const DriverCheck *check, const Verdict *verdict) {
    enum { DEEPEST_STRUCT = 4 };
    DiagnosticKind kind = driver_kind(check, DIAG_DRIVER_ERROR, true);
    size_t longest = verdict_es_version(verdict) == 100 ? 256 : 1024;
    Map seen = {0};
    for (const Token *token = verdict->shader.tokens.first; token < verdict->shader.tokens.end;
         token++) {
        bool is_reserved = token_in(token, "webgl_* _webgl_*");
        if ((is_reserved || (token->kind == TOKEN_WORD && token->text.size > longest)) &&
            set_add(&check->task->arena, &seen, token->text))
            report(check->task, kind, verdict_place(verdict, token),
                   is_reserved ? "WebGL reserves names that start with webgl_ or _webgl_"
                               : "this name is longer than WebGL allows");
    }
    EACH(const Declaration, declaration, verdict->shader.declarations)
        if (declaration->body &&
            nesting_of(&verdict->shader, declaration, DEEPEST_STRUCT + 1) > DEEPEST_STRUCT)
            report(check->task, kind, verdict_place(verdict, declaration->type),
                   "WebGL nests structs only %d deep", DEEPEST_STRUCT);
}

void webgl_check(const DriverCheck *check, Verdict *verdict) {
    const Unit *unit = verdict->unit;
    bool is_webgl = unit->file->options.is_webgl;
    uint32_t es = verdict_es_version(verdict);
    if (es == 100 && (is_webgl || (unit->version && !check->only_warns)))
        check_es_limits(check, verdict, is_webgl);
    if (!is_webgl)
        return;
    if (es != 100 && es != 300)
        report(check->task, driver_kind(check, DIAG_DRIVER_ERROR, true), unit_version_place(unit),
               "WebGL takes only #version 100 and #version 300 es");
    verdict_parse(&check->task->arena, verdict);
    check_names(check, verdict);
}

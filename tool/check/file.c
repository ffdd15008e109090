#include "check/file.h"

#include "base/pack.h"
#include "base/path.h"
#include "base/spelling.h"
#include "check/detect.h"
#include "shader/file_name.h"
#include "syntax/guard.h"
#include "syntax/include.h"

static void read_silences(ShaderFile *file, Text ids, Place place, bool follows_code) {
    Task *task = &file->task;
    uint32_t line, column;
    place_locate(place, &line, &column);
    for (ids = text_trim(ids); ids.size; ids = text_trim(ids)) {
        const char *id = string_replace(&task->arena, text_cut(&ids, ' '), ",", "");
        DiagnosticKind kind = diagnostic_kind_of(text_of(id));
        StringList known = {0};
        for (size_t i = 0; kind == DIAG_COUNT && i < DIAG_COUNT; i++)
            PUSH(&task->arena, known, DIAGNOSTIC_RULES[i].id);
        if (kind == DIAG_COUNT)
            report(task, DIAG_BAD_DIRECTIVE, place, "no diagnostic has the id '%s'%s", id,
                   spelling_hint(&task->arena, id, &known));
        else
            PUSH(&task->arena, file->silences,
                 (Silence){kind, place.source->path, follows_code ? line : 0});
    }
}

static void read_program(ShaderFile *file, Text names, Place place) {
    Arena *arena = &file->task.arena;
    ProgramLine program = {.place = place};
    for (names = text_trim(names); names.size; names = text_trim(names)) {
        bool is_quoted = names.data[0] == '"';
        names = text_slice(names, is_quoted, names.size);
        PUSH(arena, program.paths,
             path_beside(arena, file->path,
                         string_from(arena, text_cut(&names, is_quoted ? '"' : ' '))));
    }
    PUSH(arena, file->programs, program);
}

static void read_comment(ShaderFile *file, const MappedText *text, Text comment) {
    Text body = text_trim(text_slice(
        comment, 2, comment.size - (comment.size >= 4 && text_ends_with(comment, "*/") ? 2 : 0)));
    if (!text_starts_with(body, "shadegen:"))
        return;
    Place place = mapped_place(text, body.data);
    Text line = text_line_at(mapped_text(text), (size_t)(comment.data - mapped_text(text).data));
    text_cut(&body, ':');
    body = text_trim(
        text_of(string_one_line(&file->task.arena, string_from(&file->task.arena, body))));
    Text verb = text_cut(&body, ' ');
    if (text_is(verb, "ignore") && body.size)
        read_silences(file, body, place, text_trim(line).data != comment.data);
    else if (!text_is(verb, "program"))
        report(&file->task, DIAG_BAD_DIRECTIVE, place,
               "write 'shadegen: ignore ID...' or 'shadegen: program FILE...'");
    else if (place.source == file->source)
        read_program(file, body, place);
}

static void read_comments(ShaderFile *file, const MappedText *text) {
    Text all = mapped_text(text);
    for (size_t at = text_contains(all, "shadegen:") ? 0 : all.size; at < all.size;) {
        Token token = lex_next(all, &at);
        if (token.kind == TOKEN_COMMENT)
            read_comment(file, text, token.text);
        for (size_t inside = 1; token.kind == TOKEN_DIRECTIVE && inside < token.text.size;) {
            Token part = lex_next(token.text, &inside);
            if (part.kind == TOKEN_COMMENT)
                read_comment(file, text, part.text);
        }
    }
}

void shader_file_scan(ShaderFile *file, const ScanOptions *options) {
    Task *task = &file->task;
    MappedText written = mapped_from_source(&task->arena, file->source);
    MappedText text;
    if (!include_expand(task, &written, options->include_folders, file->is_hlsl, &text))
        return;
    const ShaderOptions *given = options->shaders;
    const char *entry = file->is_hlsl && given->entry ? given->entry : "main";
    if (!detect_entry(&text, entry, file->is_hlsl).source || !guard_size(task, &text))
        return;
    read_comments(file, &text);
    detect_units(file, &text, entry, given->has_stage ? given->stage : STAGE_UNKNOWN);
}

// A project's headers may each include all the others, so they must not all stay in memory.
static void keep_diagnostics_only(ShaderFile *file) {
    Arena arena = {0};
    DiagnosticList diagnostics = diagnostics_copy(&arena, file->task.diagnostics);
    DependencyList itself = {0};
    PUSH(&arena, itself, file->task.dependencies.items[0]);
    arena_free(&file->task.arena);
    *file = (ShaderFile){
        .task = {arena, diagnostics, itself}, .path = file->path, .stem = "", .name = ""};
}

void shader_file_load(ShaderFile *file, const char *path, const char *relative, bool was_named,
                      const ScanOptions *options) {
    Task *task = &file->task;
    ShaderName name = shader_name_of(&task->arena, path);
    file->path = path;
    file->stem = name.stem;
    file->name = shader_name_of(&task->arena, relative).stem;
    file->is_hlsl = name.is_hlsl;
    file->source = task_read_source(task, path, (Place){0});
    bool may_be_other =
        !was_named && text_in_words(text_of(string_lower(&task->arena, path_extension(path))),
                                    ".mesh .task .comp .cs .fs .gs .vs .es .geom");
    if (file->source) {
        shader_file_scan(file, options);
    } else if (may_be_other && task->diagnostics.items[0].status == STATUS_BAD_INPUT) {
        task->diagnostics.count = task->error_count = 0;
    }
    if (!file->units.count)
        keep_diagnostics_only(file);
}

bool shader_file_silences(const ShaderFile *file, const Diagnostic *diagnostic) {
    const Remark *remark = &diagnostic->remark;
    EACH(const Silence, silence, file->silences)
        if (silence->kind == diagnostic->kind && remark->file &&
            string_is(silence->path, remark->file) &&
            (!silence->line || silence->line == remark->line))
            return true;
    return false;
}

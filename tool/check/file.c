#include "check/file.h"

#include "base/pack.h"
#include "base/path.h"
#include "check/detect.h"
#include "check/host.h"
#include "shader/file_name.h"
#include "syntax/guard.h"
#include "syntax/include.h"

static void read_silences(ShaderFile *file, Text ids, Place place, bool follows_code) {
    Task *task = &file->task;
    uint32_t line, column;
    place_locate(place, &line, &column);
    for (ids = text_trim(ids); ids.size; ids = text_trim(ids)) {
        const char *id = string_replace(&task->arena, text_cut(&ids, ' '), ",", "");
        DiagnosticKind kind = diagnostic_kind_named(task, DIAG_BAD_DIRECTIVE, place, id);
        if (kind != DIAG_COUNT)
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

// Other languages have some of the stages' extensions too: C#, F#, Verilog.
static bool looks_like_shader(Text text) {
    static const char *const signs[] = {"#version", "gl_", "uniform ", "vec2", "vec3", "vec4"};
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (text_contains(text, signs[i]))
            return !text_contains(text, "using System") && !text_contains(text, "namespace ") &&
                   !text_contains(text, "public ");
    return false;
}

static bool has_shared_extension(Arena *arena, const char *path) {
    return text_in_words(text_of(string_lower(arena, path_extension(path))),
                         ".mesh .task .comp .cs .fs .gs .vs .es .geom .fx .csh .vp .fp .psh");
}

static void note_no_main(ShaderFile *file) {
    Arena *arena = &file->task.arena;
    Text text = file->source->text;
    if (has_shared_extension(arena, file->path) && !looks_like_shader(text) &&
        !(file->is_hlsl && text_contains(text, "float"))) {
        file->task.diagnostics.count = 0;
        return;
    }
    file->skip = SKIP_NO_MAIN;
    if (shader_name_of(arena, file->path).stage != STAGE_UNKNOWN || file->rules.stage)
        report(&file->task, DIAG_NO_MAIN, (Place){file->source, 0},
               "this has no %s, and no shader that is checked includes it",
               file->is_hlsl ? "entry point" : "main");
}

void shader_file_scan(ShaderFile *file, const ScanOptions *options) {
    Task *task = &file->task;
    MappedText text;
    if (!host_expand(file, options, &text))
        return;
    if (detect_may_hold_stage(file, &text)) {
        if (!guard_size(task, &text))
            return;
        read_comments(file, &text);
        detect_units(file, &text);
    }
    if (!file->units.count && !task_failed(task) && !file->skip) {
        read_comments(file, &text);
        note_no_main(file);
    }
    shader_file_drop_silenced(file, task);
}

void shader_file_read_silences(ShaderFile *file) {
    MappedText text = mapped_from_source(&file->task.arena, file->source);
    read_comments(file, &text);
}

void shader_file_drop_silenced(const ShaderFile *file, Task *task) {
    size_t kept = 0;
    EACH(const Diagnostic, diagnostic, task->diagnostics)
        if (!shader_file_silences(file, diagnostic))
            task->diagnostics.items[kept++] = *diagnostic;
    task->diagnostics.count = kept;
}

// A project's headers may each include all the others, so they must not all stay in memory.
static void keep_diagnostics_only(ShaderFile *file) {
    Arena arena = {0};
    DiagnosticList diagnostics = diagnostics_copy(&arena, file->task.diagnostics);
    DependencyList itself = {0};
    PUSH(&arena, itself, file->task.dependencies.items[0]);
    arena_free(&file->task.arena);
    *file = (ShaderFile){.task = {arena, diagnostics, itself},
                         .path = file->path,
                         .stem = "",
                         .name = "",
                         .skip = file->skip};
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
    bool may_be_other = !was_named && has_shared_extension(&task->arena, path);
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
    EACH(const DiagnosticKind, kind, file->rules.ignore)
        if (*kind == diagnostic->kind)
            return true;
    EACH(const Silence, silence, file->silences)
        if (silence->kind == diagnostic->kind && remark->file &&
            string_is(silence->path, remark->file) &&
            (!silence->line || silence->line == remark->line))
            return true;
    return false;
}

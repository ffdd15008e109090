#include "base/task.h"

#include "base/encoding.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/pack.h"
#include "base/spelling.h"

#include <errno.h>

enum { EXCERPT_REACH = 120, LONGEST_MESSAGE = 2000, MOST_KEPT = 200000 };

static size_t character_start(Text text, size_t offset) {
    while (offset > 0 && offset < text.size && is_continuation(text.data[offset]))
        offset--;
    return offset;
}

static void add_excerpt(Arena *arena, Remark *remark, Place place) {
    Text text = place.source->text;
    size_t offset = place.offset < text.size ? place.offset : text.size;
    Text line = text_line_at(text, offset);
    size_t caret = (size_t)(text.data + offset - line.data);
    size_t start = character_start(line, caret > EXCERPT_REACH ? caret - EXCERPT_REACH : 0);
    size_t end = character_start(line, line.size - caret > EXCERPT_REACH ? caret + EXCERPT_REACH
                                                                         : line.size);
    char *excerpt = string_from(arena, text_slice(line, start, end));
    for (size_t i = 0; i < end - start; i++)
        if (is_control(excerpt[i]) && excerpt[i] != '\t')
            excerpt[i] = ' ';
    remark->excerpt = excerpt;
    remark->caret = (uint32_t)(caret - start);
}

PRINTF_LIKE(3, 0)
static Remark make_remark(Arena *arena, Place place, const char *format, va_list arguments) {
    Buffer buffer = {.arena = arena};
    buffer_vformat(&buffer, format, arguments);
    Text message = buffer_text(&buffer);
    if (message.size > LONGEST_MESSAGE)
        message.size = character_start(message, LONGEST_MESSAGE);
    Remark remark = {
        .message = string_one_line(arena, encoding_repair(arena, string_from(arena, message)))};
    if (place.source) {
        remark.file = string_from(arena, text_of(place.source->path));
        place_locate(place, &remark.line, &remark.column);
        add_excerpt(arena, &remark, place);
    }
    return remark;
}

static bool is_repeat(const Task *task, const Remark *remark) {
    EACH(const Diagnostic, earlier, task->diagnostics) {
        const Remark *other = &earlier->remark;
        if (other->line == remark->line && other->column == remark->column &&
            string_is(other->file ? other->file : "", remark->file ? remark->file : "") &&
            string_is(other->message, remark->message))
            return true;
    }
    return false;
}

bool task_is_full(const Task *task) {
    return task->has_left_out && task_failed(task);
}

// At the limit, only a first error still gets in, since it explains the exit status.
static bool keep(Task *task, Diagnostic diagnostic, bool is_first_error) {
    DiagnosticList *kept = &task->diagnostics;
    if (kept->count < (task->keeps_all ? MOST_KEPT : LIMIT_DIAGNOSTICS)) {
        PUSH(&task->arena, *kept, diagnostic);
        return true;
    }
    if (is_first_error)
        LAST(*kept) = diagnostic;
    LAST(*kept).note = (Remark){.message = "more diagnostics for this input are left out"};
    task->has_left_out = true;
    return false;
}

void task_adopt(Task *task, const Task *part) {
    if (task->has_left_out && (task_failed(task) || !task_failed(part)))
        return;
    DiagnosticList copy = diagnostics_copy(&task->arena, part->diagnostics);
    EACH(const Diagnostic, diagnostic, copy)
        keep(task, *diagnostic, diagnostic->status != STATUS_FINE && task->error_count++ == 0);
}

bool report(Task *task, DiagnosticKind kind, Place place, const char *format, ...) {
    Diagnostic diagnostic = {.kind = kind, .status = DIAGNOSTIC_RULES[kind].status};
    if (task->warnings_are_errors)
        diagnostic.status = status_worse(diagnostic.status, STATUS_BAD_INPUT);
    bool is_first_error = diagnostic.status != STATUS_FINE && task->error_count++ == 0;
    task->takes_note = false;
    if (task->has_left_out && task->diagnostics.count >= LIMIT_DIAGNOSTICS && !is_first_error)
        return false;

    va_list arguments;
    va_start(arguments, format);
    diagnostic.remark = make_remark(&task->arena, place, format, arguments);
    va_end(arguments);
    // Text copied from a web page looks right and is not.
    if (diagnostic.status != STATUS_FINE && place.source &&
        strstr(diagnostic.remark.excerpt, "\xc2\xa0"))
        diagnostic.remark.message =
            string_format(&task->arena, "%s; this line has a no-break space, which needs retyping",
                          diagnostic.remark.message);
    if (!task->keeps_all && is_repeat(task, &diagnostic.remark))
        return false;
    task->takes_note = keep(task, diagnostic, is_first_error);
    return false;
}

void report_note(Task *task, Place place, const char *format, ...) {
    if (!task->takes_note)
        return;
    va_list arguments;
    va_start(arguments, format);
    LAST(task->diagnostics).note = make_remark(&task->arena, place, format, arguments);
    va_end(arguments);
}

void report_trail(Task *task, size_t first, const char *path) {
    for (size_t i = first; i < task->diagnostics.count; i++) {
        Diagnostic *diagnostic = &task->diagnostics.items[i];
        if (diagnostic->note.message || !diagnostic->remark.file ||
            string_is(diagnostic->remark.file, path))
            continue;
        diagnostic->note = (Remark){string_from(&task->arena, text_of(path)), 1, 1,
                                    "it is included by this shader"};
        diagnostic->note_is_trail = true;
    }
}

DiagnosticKind diagnostic_kind_named(Task *task, DiagnosticKind complaint, Place place,
                                     const char *id) {
    DiagnosticKind kind = diagnostic_kind_of(text_of(id));
    StringList known = {0};
    for (size_t i = 0; kind == DIAG_COUNT && i < DIAG_COUNT; i++)
        PUSH(&task->arena, known, DIAGNOSTIC_RULES[i].id);
    if (kind == DIAG_COUNT)
        report(task, complaint, place, "no diagnostic has the id '%s'%s", id,
               spelling_hint(&task->arena, id, &known));
    return kind;
}

bool report_read_error(Task *task, Place place, const char *path, int error) {
    if (!place.source)
        place = place_of_file(&task->arena, path);
    if (error == EFBIG)
        return report(task, DIAG_LIMIT, place,
                      "'%s' is larger than the limit of 16 MiB for an input file", path);
    bool is_absent = error == ENOENT || error == ENOTDIR || error == EISDIR ||
                     error == ENAMETOOLONG || error == ELOOP;
    return report(task, is_absent ? DIAG_FILE_NOT_FOUND : DIAG_READ_FAILED, place,
                  "cannot read '%s': %s", path, system_error_text(error));
}

bool report_write_error(Task *task, const char *path, int error) {
    return report(task, DIAG_WRITE_FAILED, (Place){0}, "cannot write '%s': %s", path,
                  system_error_text(error));
}

void task_depend_on(Task *task, const char *path) {
    FileTime before = system_time_before_now();
    FileFacts facts = system_facts(path);
    PUSH(&task->arena, task->dependencies,
         (Dependency){path, file_signature_of(&facts), file_is_settled(&facts, before)});
}

const Source *task_read_source(Task *task, const char *path, Place asked_at) {
    task_depend_on(task, path);
    Text bytes;
    int error = file_read(&task->arena, path, LIMIT_FILE_BYTES, &bytes);
    if (error) {
        report_read_error(task, asked_at, path, error);
        return NULL;
    }
    bool is_guess = false;
    Source *source =
        source_make(&task->arena, path, encoding_normalise(&task->arena, bytes, &is_guess));
    source->encoding_is_guess = is_guess;
    size_t first_zero = strlen(source->text.data);
    if (first_zero < source->text.size) {
        report(task, DIAG_NOT_TEXT, (Place){source, first_zero},
               "this is not a text file: it holds a zero byte");
        return NULL;
    }
    return source;
}

void task_check_encoding(Task *task, Place place, Text text) {
    if (place.source && place.source->encoding_is_guess && !encoding_looks_western(text))
        report(task, DIAG_GUESSED_ENCODING, place,
               "this file is not UTF-8, so this is read as Windows-1252, which gives '%.*s'; save "
               "it as UTF-8",
               TEXT_ARGS(text));
}

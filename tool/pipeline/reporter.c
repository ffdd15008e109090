#include "pipeline/reporter.h"

#include "base/pack.h"
#include "base/print.h"
#include "system/process.h"

static bool is_terminal(void) {
    const char *kind = system_variable("TERM");
    return stream_is_terminal(STREAM_ERROR) && !(kind && string_is(kind, "dumb"));
}

static bool wants_color(void) {
    return is_terminal() && !system_variable("NO_COLOR");
}

static void clear_progress(Reporter *reporter) {
    if (reporter->shows_progress)
        print(STREAM_ERROR, "\r%40s\r", "");
    reporter->shows_progress = false;
}

static void collect(Reporter *reporter, Diagnostic diagnostic) {
    DiagnosticList copy = diagnostics_copy(&reporter->arena, (DiagnosticList){&diagnostic, 1, 1});
    PUSH(&reporter->arena, reporter->diagnostics, copy.items[0]);
}

void reporter_add(Reporter *reporter, const DiagnosticList *diagnostics) {
    Arena scratch = {0};
    EACH(const Diagnostic, diagnostic, *diagnostics) {
        Buffer text = {.arena = &scratch};
        diagnostic_print(&text, diagnostic, wants_color());
        // A parent, an include or a template has the same fault for every input that uses it.
        Text whole = buffer_text(&text);
        if (!set_add(&reporter->arena, &reporter->seen,
                     diagnostic->note_is_trail ? text_line_at(whole, 0) : whole))
            continue;
        bool is_warning = diagnostic->status == STATUS_FINE;
        *(is_warning ? &reporter->warnings : &reporter->errors) += 1;
        reporter->status = status_worse(reporter->status, diagnostic->status);
        if (is_warning && reporter->quiet)
            continue;
        clear_progress(reporter);
        if (reporter->collects)
            collect(reporter, *diagnostic);
        if (!reporter->collects || !diagnostic->remark.file)
            stream_write(STREAM_ERROR, text.data);
    }
    arena_free(&scratch);
}

void reporter_drain(Reporter *reporter, Task *task) {
    reporter_add(reporter, &task->diagnostics);
    task->diagnostics.count = 0;
}

void reporter_progress(Reporter *reporter, size_t done, size_t total) {
    clear_progress(reporter);
    reporter->shows_progress = done < total && !reporter->quiet && is_terminal();
    if (reporter->shows_progress)
        print(STREAM_ERROR, "%zu of %zu (%zu%%)", done, total, 100 * done / total);
}

const char *counted(Arena *arena, size_t count, const char *noun) {
    return string_format(arena, "%zu %s%s", count, noun, count == 1 ? "" : "s");
}

void reporter_summary(Reporter *reporter, const char *format, ...) {
    clear_progress(reporter);
    if (reporter->quiet || reporter->collects)
        return;
    Buffer line = {.arena = &reporter->arena};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&line, format, arguments);
    va_end(arguments);
    if (reporter->errors)
        buffer_format(&line, "; %s", counted(line.arena, reporter->errors, "error"));
    if (reporter->warnings)
        buffer_format(&line, "; %s", counted(line.arena, reporter->warnings, "warning"));
    print(STREAM_OUTPUT, "%s.\n", string_one_line(line.arena, line.data));
    stream_flush(STREAM_OUTPUT);
}

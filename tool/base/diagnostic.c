#include "base/diagnostic.h"

#define AS_RULE(constant, id, status, description) {id, STATUS_##status, description},
const DiagnosticRule DIAGNOSTIC_RULES[DIAG_COUNT] = {DIAGNOSTIC_TABLE(AS_RULE)};

typedef struct Palette {
    const char *bold, *error, *warning, *note, *caret, *reset;
} Palette;

static const Palette PLAIN = {"", "", "", "", "", ""};
static const Palette COLORED = {"\033[1m",    "\033[1;31m", "\033[1;35m",
                                "\033[1;36m", "\033[1;32m", "\033[0m"};

DiagnosticKind diagnostic_kind_of(Text id) {
    DiagnosticKind kind = 0;
    while (kind < DIAG_COUNT && !text_is(id, DIAGNOSTIC_RULES[kind].id))
        kind++;
    return kind;
}

const char *diagnostic_severity(const Diagnostic *diagnostic) {
    return diagnostic->status == STATUS_FINE ? "warning" : "error";
}

static void print_heading(Buffer *out, const Remark *remark, const char *label, const char *tint,
                          const Palette *palette) {
    buffer_add_string(out, palette->bold);
    if (remark->file)
        buffer_format(out, "%s:%u:%u:", string_one_line(out->arena, remark->file), remark->line,
                      remark->column);
    else
        buffer_add_string(out, "shadegen:");
    buffer_format(out, "%s %s%s:%s %s", palette->reset, tint, label, palette->reset,
                  remark->message);
}

static void print_excerpt(Buffer *out, const Remark *remark, const Palette *palette) {
    if (!remark->excerpt || !remark->excerpt[0])
        return;
    buffer_format(out, "%s\n", remark->excerpt);
    for (uint32_t i = 0; i < remark->caret; i++)
        if (!is_continuation(remark->excerpt[i]))
            buffer_add_char(out, remark->excerpt[i] == '\t' ? '\t' : ' ');
    buffer_format(out, "%s^%s\n", palette->caret, palette->reset);
}

void diagnostic_print(Buffer *out, const Diagnostic *diagnostic, bool color) {
    const Palette *palette = color ? &COLORED : &PLAIN;
    const char *tint = diagnostic->status == STATUS_FINE ? palette->warning : palette->error;
    print_heading(out, &diagnostic->remark, diagnostic_severity(diagnostic), tint, palette);
    buffer_format(out, " [%s]\n", DIAGNOSTIC_RULES[diagnostic->kind].id);
    print_excerpt(out, &diagnostic->remark, palette);
    if (diagnostic->note.message) {
        print_heading(out, &diagnostic->note, "note", palette->note, palette);
        buffer_add_char(out, '\n');
        print_excerpt(out, &diagnostic->note, palette);
    }
}

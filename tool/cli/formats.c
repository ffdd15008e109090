#include "cli/formats.h"

#include "base/encoding.h"
#include "base/hash.h"
#include "base/json.h"
#include "base/path.h"
#include "base/version.h"

static const char *relative_path(Arena *arena, const char *path) {
    if (!path_is_absolute(path))
        return path_tidy(arena, path);
    const char *absolute =
        path_join(arena, path_absolute(arena, path_folder(arena, path)), path_file_name(path));
    return path_between(arena, path_absolute(arena, "."), absolute);
}

static const char *id_of(const Diagnostic *diagnostic) {
    return DIAGNOSTIC_RULES[diagnostic->kind].id;
}

static void write_json_place(Json *json, const Remark *remark) {
    json_string(json, "file", remark->file);
    json_integer(json, "line", remark->line);
    json_integer(json, "column", remark->column);
}

static Text format_json(Arena *arena, const StringList *checked, const Skips *skipped,
                        const DiagnosticList *diagnostics) {
    Json json = {.buffer.arena = arena};
    json_open(&json, NULL, '{');
    json_integer(&json, "checked", (int64_t)checked->count);
    json_open(&json, "diagnostics", '[');
    EACH(const Diagnostic, diagnostic, *diagnostics) {
        json_open_line(&json, NULL, '{');
        write_json_place(&json, &diagnostic->remark);
        json_string(&json, "severity", diagnostic_severity(diagnostic));
        json_string(&json, "id", id_of(diagnostic));
        json_string(&json, "message", diagnostic->remark.message);
        if (diagnostic->note.file) {
            json_open(&json, "related", '{');
            write_json_place(&json, &diagnostic->note);
            json_string(&json, "message", diagnostic->note.message);
            json_close(&json, '}');
        }
        json_close(&json, '}');
    }
    json_close(&json, ']');
    json_open(&json, "skipped", '[');
    EACH(const Skip, skip, *skipped) {
        json_open_line(&json, NULL, '{');
        json_string(&json, "file", relative_path(arena, skip->path));
        json_string(&json, "reason", skip_name(skip->reason));
        if (skip->missing)
            json_string(&json, "missing", skip->missing);
        json_close(&json, '}');
    }
    json_close(&json, ']');
    json_close(&json, '}');
    return buffer_text(&json.buffer);
}

// Writes each byte that is not plain as %XX.
static const char *percent_encoded(Arena *arena, const char *text, bool (*is_plain)(char)) {
    Buffer out = {.arena = arena};
    for (; *text; text++) {
        if (is_plain(*text))
            buffer_add_char(&out, *text);
        else
            buffer_format(&out, "%%%02X", (unsigned char)*text);
    }
    return buffer_string(&out);
}

static bool is_plain_in_uri(char c) {
    return is_word_char(c) || strchr("-./~", c);
}

static void write_sarif_text(Json *json, const char *key, const char *text) {
    json_open_line(json, key, '{');
    json_string(json, "text", text);
    json_close(json, '}');
}

static void write_sarif_location(Json *json, const char *key, const Remark *remark,
                                 bool with_message) {
    json_open_line(json, key, '[');
    json_open(json, NULL, '{');
    json_open(json, "physicalLocation", '{');
    json_open(json, "artifactLocation", '{');
    json_string(json, "uri", percent_encoded(json->buffer.arena, remark->file, is_plain_in_uri));
    json_close(json, '}');
    json_open(json, "region", '{');
    json_integer(json, "startLine", remark->line);
    json_integer(json, "startColumn", remark->column);
    json_close(json, '}');
    json_close(json, '}');
    if (with_message)
        write_sarif_text(json, "message", remark->message);
    json_close(json, '}');
    json_close(json, ']');
}

static const char *help_for(Arena *arena, const DiagnosticRule *rule) {
    const char *effect =
        rule->status == STATUS_FINE
            ? "It is a warning, unless -Werror is given."
            : string_format(arena, "It is an error, with exit status %d.", (int)rule->status);
    return string_format(arena,
                         "%s %s The message says what to change; diagnostics.md in shadegen's "
                         "manual lists every rule.",
                         rule->description, effect);
}

static void write_sarif_tool(Json *json) {
    json_open(json, "tool", '{');
    json_open(json, "driver", '{');
    json_string(json, "name", "shadegen");
    json_string(json, "version", SHADEGEN_VERSION);
    json_open(json, "rules", '[');
    for (const DiagnosticRule *rule = DIAGNOSTIC_RULES; rule < DIAGNOSTIC_RULES + DIAG_COUNT;
         rule++) {
        json_open_line(json, NULL, '{');
        json_string(json, "id", rule->id);
        write_sarif_text(json, "shortDescription", rule->description);
        write_sarif_text(json, "fullDescription", rule->description);
        write_sarif_text(json, "help", help_for(json->buffer.arena, rule));
        json_raw(json, "defaultConfiguration",
                 rule->status == STATUS_FINE ? "{\"level\": \"warning\"}"
                                             : "{\"level\": \"error\"}");
        json_raw(json, "properties",
                 string_format(json->buffer.arena, "{\"exitStatus\": %d}", (int)rule->status));
        json_close(json, '}');
    }
    json_close(json, ']');
    json_close(json, '}');
    json_close(json, '}');
}

static void write_sarif_invocation(Json *json, const DiagnosticList *of_run) {
    json_open(json, "invocations", '[');
    json_open(json, NULL, '{');
    json_bool(json, "executionSuccessful", !of_run->count);
    json_open(json, "toolExecutionNotifications", '[');
    EACH(const Diagnostic, diagnostic, *of_run) {
        json_open_line(json, NULL, '{');
        json_string(json, "level", diagnostic_severity(diagnostic));
        write_sarif_text(json, "message", diagnostic->remark.message);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_close(json, '}');
    json_close(json, ']');
}

static Text format_sarif(Arena *arena, const DiagnosticList *diagnostics,
                         const DiagnosticList *of_run) {
    Json json = {.buffer.arena = arena};
    json_open(&json, NULL, '{');
    json_string(&json, "$schema", "https://json.schemastore.org/sarif-2.1.0.json");
    json_string(&json, "version", "2.1.0");
    json_open(&json, "runs", '[');
    json_open(&json, NULL, '{');
    write_sarif_tool(&json);
    write_sarif_invocation(&json, of_run);
    json_string(&json, "columnKind", "unicodeCodePoints");
    json_open(&json, "results", '[');
    EACH(const Diagnostic, diagnostic, *diagnostics) {
        json_open(&json, NULL, '{');
        json_string(&json, "ruleId", id_of(diagnostic));
        json_integer(&json, "ruleIndex", diagnostic->kind);
        json_string(&json, "level", diagnostic_severity(diagnostic));
        write_sarif_text(&json, "message", diagnostic->remark.message);
        write_sarif_location(&json, "locations", &diagnostic->remark, false);
        if (diagnostic->note.file)
            write_sarif_location(&json, "relatedLocations", &diagnostic->note, true);
        json_close(&json, '}');
    }
    json_close(&json, ']');
    json_close(&json, '}');
    json_close(&json, ']');
    json_close(&json, '}');
    return buffer_text(&json.buffer);
}

static const char *xml_escaped(Arena *arena, const char *raw) {
    // XML cannot hold U+FFFE, U+FFFF or most control characters, even as references.
    const char *text =
        string_replace(arena, text_of(encoding_repair(arena, raw)), "\xef\xbf\xbe", "?");
    Buffer out = {.arena = arena};
    for (text = string_replace(arena, text_of(text), "\xef\xbf\xbf", "?"); *text; text++) {
        if (strchr("&<>\"", *text))
            buffer_format(&out, "&#%d;", *text);
        else
            buffer_add_char(
                &out, (char)(is_control(*text) && *text != '\n' && *text != '\t' ? ' ' : *text));
    }
    return buffer_string(&out);
}

typedef struct TestCase {
    const char *file;
    const Diagnostic *first_error;
    SkipReason skip;
    Buffer text;
} TestCase;

typedef LIST(TestCase *) TestCases;

static TestCase *test_case_for(Arena *arena, Map *by_file, TestCases *cases, const char *file) {
    TestCase *test = map_get(by_file, hash_string(file));
    if (test)
        return test;
    test = NEW(arena, TestCase);
    *test = (TestCase){file, .text.arena = arena};
    map_put(arena, by_file, hash_string(file), test);
    PUSH(arena, *cases, test);
    return test;
}

// One test case a file, and one for the run if that fails as a whole. Warnings alone do not fail
// it.
static Text format_junit(Arena *arena, const StringList *checked, const Skips *skipped,
                         const DiagnosticList *diagnostics) {
    Map by_file = {0};
    TestCases cases = {0};
    size_t failures = 0;
    EACH(const char *, file, *checked)
        test_case_for(arena, &by_file, &cases, relative_path(arena, *file));
    EACH(const Skip, skip, *skipped)
        if (skip->reason != SKIP_NOT_A_MATERIAL)
            test_case_for(arena, &by_file, &cases, relative_path(arena, skip->path))->skip =
                skip->reason;
    EACH(const Diagnostic, diagnostic, *diagnostics) {
        TestCase *test =
            test_case_for(arena, &by_file, &cases,
                          diagnostic->remark.file ? diagnostic->remark.file : "shadegen");
        diagnostic_print(&test->text, diagnostic, false);
        if (diagnostic->status != STATUS_FINE && !test->first_error) {
            test->first_error = diagnostic;
            failures++;
        }
    }
    Buffer out = {.arena = arena};
    buffer_format(
        &out,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites tests=\"%zu\" failures=\"%zu\">\n",
        cases.count, failures);
    buffer_format(&out,
                  "  <testsuite name=\"shadegen\" tests=\"%zu\" failures=\"%zu\" errors=\"0\">\n",
                  cases.count, failures);
    for (size_t i = 0; i < cases.count; i++) {
        const TestCase *test = cases.items[i];
        const char *file = xml_escaped(arena, test->file);
        const char *text = xml_escaped(arena, buffer_string(&test->text));
        buffer_format(&out, "    <testcase classname=\"shadegen\" name=\"%s\" file=\"%s\">", file,
                      file);
        if (test->first_error)
            buffer_format(&out, "<failure type=\"%s\" message=\"%s\">%s</failure>",
                          id_of(test->first_error),
                          xml_escaped(arena, test->first_error->remark.message), text);
        else if (test->skip)
            buffer_format(&out, "<skipped message=\"%s\"/>", skip_name(test->skip));
        if (!test->first_error && text[0])
            buffer_format(&out, "<system-out>%s</system-out>", text);
        buffer_add_string(&out, "</testcase>\n");
    }
    buffer_add_string(&out, "  </testsuite>\n</testsuites>\n");
    return buffer_text(&out);
}

static bool is_plain_in_message(char c) {
    return c != '%' && !is_control(c);
}

static bool is_plain_in_property(char c) {
    return is_plain_in_message(c) && c != ':' && c != ',';
}

static Text format_github(Arena *arena, const DiagnosticList *diagnostics) {
    Buffer out = {.arena = arena};
    EACH(const Diagnostic, diagnostic, *diagnostics) {
        const Remark *remark = &diagnostic->remark;
        const Remark *note = &diagnostic->note;
        const char *message =
            note->file ? string_format(arena, "%s\n%s:%u:%u: %s", remark->message, note->file,
                                       note->line, note->column, note->message)
                       : remark->message;
        buffer_format(&out, "::%s file=%s,line=%u,col=%u,title=%s::%s\n",
                      diagnostic_severity(diagnostic),
                      percent_encoded(arena, remark->file, is_plain_in_property), remark->line,
                      remark->column, id_of(diagnostic),
                      percent_encoded(arena, message, is_plain_in_message));
    }
    return buffer_text(&out);
}

Text format_report(Arena *arena, Format format, const StringList *checked, const Skips *skipped,
                   const DiagnosticList *diagnostics) {
    DiagnosticList placed = {0};
    DiagnosticList of_run = {0};
    EACH(const Diagnostic, diagnostic, *diagnostics) {
        if (!diagnostic->remark.file) {
            PUSH(arena, of_run, *diagnostic);
            continue;
        }
        PUSH(arena, placed, *diagnostic);
        LAST(placed).remark.file = relative_path(arena, diagnostic->remark.file);
        LAST(placed).note.file =
            diagnostic->note.file ? relative_path(arena, diagnostic->note.file) : NULL;
    }
    switch (format) {
    case FORMAT_JSON: return format_json(arena, checked, skipped, &placed);
    case FORMAT_SARIF: return format_sarif(arena, &placed, &of_run);
    case FORMAT_GITHUB: return format_github(arena, &placed);
    case FORMAT_JUNIT:
        EACH(const Diagnostic, diagnostic, of_run)
            PUSH(arena, placed, *diagnostic);
        return format_junit(arena, checked, skipped, &placed);
    default: return text_of("");
    }
}

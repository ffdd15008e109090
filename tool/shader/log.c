#include "shader/log.h"

#include <stdlib.h>

static const char *const NOISE[] = {
    "compilation terminated",
    "compilation error",
    "No code generated",
    "all default precisions are highp",
    "missing #endif after",
    "HLSL front end",
    "version 130 is not yet complete",
    "used at end of comment; the following",
};

static const char *const PLAIN_WORDS[][2] = {
    {"-component vector of float", "<vec"},
    {"-component vector of int", "<ivec"},
    {"-component vector of uint", "<uvec"},
    {"-component vector of bool", "<bvec"},
    {"2X2 matrix of float", "mat2"},
    {"3X3 matrix of float", "mat3"},
    {"4X4 matrix of float", "mat4"},
    {"2<vec", "vec2"},
    {"3<vec", "vec3"},
    {"4<vec", "vec4"},
    {"2<ivec", "ivec2"},
    {"3<ivec", "ivec3"},
    {"4<ivec", "ivec4"},
    {"2<uvec", "uvec2"},
    {"3<uvec", "uvec3"},
    {"4<uvec", "uvec4"},
    {"2<bvec", "bvec2"},
    {"3<bvec", "bvec3"},
    {"4<bvec", "bvec4"},
    {"' const (read only) ", "'"},
    {"' temp ", "'"},
    {"' const ", "'"},
    {"' global ", "'"},
    {"' smooth in ", "'"},
    {"' smooth out ", "'"},
    {"' in ", "'"},
    {"' out ", "'"},
    {"' inout ", "'"},
    {"' uniform ", "'"},
    {" highp ", " "},
    {" mediump ", " "},
    {"'highp ", "'"},
    {"'mediump ", "'"},
    {"SEMICOLON", "';'"},
    {"COMMA", "','"},
    {"LEFT_PAREN", "'('"},
    {"RIGHT_PAREN", "')'"},
    {"LEFT_BRACE", "'{'"},
    {"RIGHT_BRACE", "'}'"},
    {"LEFT_BRACKET", "'['"},
    {"RIGHT_BRACKET", "']'"},
    {"IDENTIFIER", "name"},
    {"FLOATCONSTANT", "number"},
    {"INTCONSTANT", "number"},
    {"$end", "end of file"},
    {"  ", " "},
};

static const char *reword(Arena *arena, Text subject, Text reason) {
    const char *text = string_from(arena, text_trim(reason));
    for (size_t i = 0; i < COUNT_OF(PLAIN_WORDS); i++)
        if (strstr(text, PLAIN_WORDS[i][0]))
            text = string_replace(arena, text_of(text), PLAIN_WORDS[i][0], PLAIN_WORDS[i][1]);
    // A layout in a type's name differs from pass to pass, and would make one error look like
    // several.
    for (const char *layout = strstr(text, "'layout("); layout && strstr(layout, ") uniform ");
         layout = strstr(text, "'layout("))
        text = string_format(arena, "%.*s'%s", (int)(layout - text), text,
                             strstr(layout, ") uniform ") + strlen(") uniform "));
    return subject.size ? string_format(arena, "'%.*s': %s", TEXT_ARGS(subject), text) : text;
}

// "ERROR: 0:12: 'name' : reason". A linker's message has no line, and names a function on the next.
static bool read_message(Arena *arena, Text line, Text next_line, Message *message) {
    *message = (Message){.is_error = text_starts_with(line, "ERROR: ") ||
                                     text_starts_with(line, "INTERNAL ERROR: ") ||
                                     text_starts_with(line, "error: ")};
    if (!message->is_error && !text_starts_with(line, "WARNING: "))
        return false;
    for (size_t i = 0; i < COUNT_OF(NOISE); i++)
        if (text_contains(line, NOISE[i]))
            return false;
    text_cut(&line, ':');
    line = text_trim(line);
    if (text_starts_with(line, "0:") || text_starts_with(line, "-1:")) {
        bool is_in_text = text_is(text_cut(&line, ':'), "0");
        size_t number = strtoul(text_cut(&line, ':').data, NULL, 10);
        message->line = is_in_text ? number : 0;
        line = text_trim(line);
    }
    size_t quote_end = text_find(line, 1, text_of("' :"));
    if (text_starts_with(line, "'") && quote_end < line.size) {
        message->subject = text_slice(line, 1, quote_end);
        line = text_slice(line, quote_end + 3, line.size);
    } else if (text_starts_with(line, "Linking ") && text_starts_with(next_line, "    ")) {
        text_cut(&line, ':');
        line = text_cut(&line, ':');
        message->subject = text_trim(text_cut(&next_line, '('));
    }
    message->text = reword(arena, message->subject, line);
    return true;
}

MessageList log_read(Arena *arena, Text log) {
    MessageList messages = {0};
    while (log.size) {
        Text line = text_cut(&log, '\n');
        Message message;
        if (read_message(arena, line, log, &message))
            PUSH(arena, messages, message);
    }
    return messages;
}

bool log_matters(const Compiled *compiled) {
    Arena scratch = {0};
    bool is_needed = !compiled->succeeded || log_read(&scratch, compiled->log).count > 0;
    arena_free(&scratch);
    return is_needed;
}

const char *log_first_error(Arena *arena, Text log, size_t *line) {
    MessageList messages = log_read(arena, log);
    EACH(const Message, message, messages) {
        *line = message->line;
        if (message->is_error)
            return message->text;
    }
    *line = 0;
    return "glslang gave no reason";
}

Text log_quoted_word(const char *message) {
    Text rest = text_of(message);
    text_cut(&rest, '\'');
    return text_cut(&rest, '\'');
}

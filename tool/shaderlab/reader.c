#include "shaderlab/reader.h"

#include "base/number.h"
#include "base/spelling.h"

static Place place_of(const LabReader *reader, const char *at) {
    return place_at(reader->shader->source, at);
}

void lab_advance(LabReader *reader) {
    Text text = reader->shader->source->text;
    reader->offset = reader->has_stopped ? text.size : reader->offset;
    do
        reader->token = lex_next(text, &reader->offset);
    while (reader->token.kind == TOKEN_COMMENT && !token_is_open_comment(&reader->token));
}

static bool is_among(Arena *arena, Text word, const char *words) {
    for (Text rest = text_of(words); rest.size;)
        if (text_is_in_any_case(word, string_from(arena, text_cut(&rest, ' '))))
            return true;
    return false;
}

bool lab_is(const LabReader *reader, const char *words) {
    return is_among(&reader->task->arena, reader->token.text, words);
}

bool lab_take(LabReader *reader, const char *words) {
    bool is_there = lab_is(reader, words);
    if (is_there)
        lab_advance(reader);
    return is_there;
}

void lab_stop(LabReader *reader, const char *wanted, const char *words) {
    Arena *arena = &reader->task->arena;
    if (reader->has_stopped)
        return;
    const char *found = string_from(arena, text_line_at(reader->token.text, 0));
    StringList known = choices_list(arena, words);
    Text all = text_trim(reader->shader->source->text);
    if (reader->token.kind == TOKEN_END)
        report(reader->task, DIAG_SHADERLAB_SYNTAX, place_of(reader, all.data + all.size),
               "expected %s before the end of the file", wanted);
    else
        report(reader->task, DIAG_SHADERLAB_SYNTAX, place_of(reader, reader->token.text.data),
               "expected %s, not '%.40s'%s", wanted, found, spelling_hint(arena, found, &known));
    reader->has_stopped = true;
    lab_advance(reader);
}

void lab_expect(LabReader *reader, const char *symbol) {
    if (!lab_take(reader, symbol))
        lab_stop(reader, string_format(&reader->task->arena, "'%s'", symbol), "");
}

Text lab_string(LabReader *reader) {
    Text text = reader->token.text;
    if (reader->token.kind != TOKEN_STRING || text.size < 2 || !text_ends_with(text, "\"")) {
        lab_stop(reader, "text between quotes", "");
        return (Text){text.data, 0};
    }
    lab_advance(reader);
    return text_slice(text, 1, text.size - 1);
}

void lab_number(LabReader *reader) {
    double ignored;
    lab_take(reader, "- +");
    if (!number_parse(reader->token.text, &ignored))
        lab_stop(reader, "a number", "");
    lab_advance(reader);
}

void lab_vector(LabReader *reader, void (*read_number)(LabReader *)) {
    lab_expect(reader, "(");
    for (int count = 0; count < 3 || (count == 3 && lab_is(reader, ",")); count++) {
        if (count)
            lab_expect(reader, ",");
        read_number(reader);
    }
    lab_expect(reader, ")");
}

bool lab_has_item(LabReader *reader) {
    if (reader->token.kind != TOKEN_END)
        return !lab_take(reader, "}");
    lab_expect(reader, "}");
    return false;
}

const char *near_miss(Arena *arena, Text typed, const StringList *words) {
    const char *slip = string_from(arena, typed);
    const char *nearest = spelling_nearest(slip, words);
    enum { SHORTEST_FOR_TWO = 10 };
    return nearest && spelling_distance(slip, nearest) <= 1U + (typed.size >= SHORTEST_FOR_TWO)
               ? nearest
               : NULL;
}

void lab_warn_of_slip(LabReader *reader, Text typed, const char *what, const char *words) {
    Arena *arena = &reader->task->arena;
    StringList known = choices_list(arena, words);
    const char *meant =
        !typed.size || is_digit(typed.data[typed.size - 1]) || is_among(arena, typed, words)
            ? NULL
            : near_miss(arena, typed, &known);
    if (meant)
        report(reader->task, DIAG_NEAR_MISS, place_of(reader, typed.data),
               "Unity knows no %s '%.*s'; did you mean '%s'?", what, TEXT_ARGS(typed), meant);
}

#include "base/limits.h"
#include "template/mustache.h"

typedef struct Parser {
    Task *task;
    Template *template;
    Text text, open, close;
    size_t at;
    LIST(size_t) sections; // the pieces that are still open
} Parser;

typedef struct Tag {
    size_t start, end;
    char sigil; // zero for a variable
    Text name;
} Tag;

static Place place_of(const Parser *parser, const char *at) {
    return place_at(parser->template->source, at);
}

static bool is_line_start(const Parser *parser, size_t at) {
    return at == 0 || parser->text.data[at - 1] == '\n';
}

static void add_piece(Parser *parser, Piece piece) {
    PUSH(&parser->task->arena, parser->template->pieces, piece);
}

// One piece a line. An empty line is never indented, so that it gets no trailing space.
static void add_text(Parser *parser, size_t end) {
    Text text = text_slice(parser->text, 0, end);
    while (parser->at < end) {
        size_t newline = text_find(text, parser->at, text_of("\n"));
        size_t next = newline + (newline < end);
        add_piece(parser, (Piece){.text = text_slice(text, parser->at, next),
                                  .starts_line =
                                      is_line_start(parser, parser->at) && newline > parser->at});
        parser->at = next;
    }
}

static bool read_tag(Parser *parser, size_t start, Tag *tag) {
    size_t inside = start + parser->open.size;
    char sigil = (char)(inside < parser->text.size ? parser->text.data[inside] : '\0');
    *tag = (Tag){.start = start, .sigil = (char)(strchr("#^/!>=&{", sigil) ? sigil : '\0')};
    inside += tag->sigil != '\0';
    const char *mirror = sigil == '{' ? "}" : sigil == '=' ? "=" : "";
    Text close =
        text_of(string_format(&parser->task->arena, "%s%.*s", mirror, TEXT_ARGS(parser->close)));
    size_t end = text_find(parser->text, inside, close);
    tag->name = text_trim(text_slice(parser->text, inside, end));
    tag->end = end + close.size;
    bool runs_on = sigil != '!' && text_contains(tag->name, "\n");
    if (end == parser->text.size || runs_on)
        return report(parser->task, DIAG_TEMPLATE_SYNTAX,
                      place_of(parser, parser->text.data + start),
                      "this tag is never closed by '%.*s'", TEXT_ARGS(close));
    return true;
}

// A tag that is no variable and has a line to itself takes the whole line with it.
static bool widen_to_line(const Parser *parser, Tag *tag) {
    Text text = parser->text;
    size_t start = tag->start;
    size_t end = tag->end;
    while (start > parser->at && (text.data[start - 1] == ' ' || text.data[start - 1] == '\t'))
        start--;
    while (end < text.size && text.data[end] != '\n' && is_space(text.data[end]))
        end++;
    if (strchr("&{", tag->sigil) || !is_line_start(parser, start) ||
        (end < text.size && text.data[end] != '\n'))
        return false;
    tag->start = start;
    tag->end = end + (end < text.size);
    return true;
}

static bool add_named(Parser *parser, PieceKind kind, Text name) {
    if (!name.size)
        return report(parser->task, DIAG_TEMPLATE_SYNTAX, place_of(parser, name.data),
                      "this tag has no name");
    Piece piece = {.kind = kind, .text = name};
    for (Text rest = name; rest.size && !text_is(name, ".");) {
        Text part = text_cut(&rest, '.');
        PUSH(&parser->task->arena, piece.parts, (NamePart){part, data_hash(part)});
    }
    add_piece(parser, piece);
    return true;
}

static bool open_section(Parser *parser, const Tag *tag) {
    if (parser->sections.count == LIMIT_DEPTH)
        return report(parser->task, DIAG_LIMIT, place_of(parser, tag->name.data),
                      "sections are nested past the limit of %d levels", LIMIT_DEPTH);
    PUSH(&parser->task->arena, parser->sections, parser->template->pieces.count);
    return add_named(parser, tag->sigil == '#' ? PIECE_SECTION : PIECE_INVERTED, tag->name);
}

static bool close_section(Parser *parser, Text name) {
    Place place = place_of(parser, name.data);
    if (!parser->sections.count)
        return report(parser->task, DIAG_TEMPLATE_SYNTAX, place,
                      "there is no open section '%.*s' to close", TEXT_ARGS(name));
    size_t index = parser->sections.items[--parser->sections.count];
    Piece *section = &parser->template->pieces.items[index];
    section->body_size = parser->template->pieces.count - index - 1;
    if (text_equal(section->text, name))
        return true;
    report(parser->task, DIAG_TEMPLATE_SYNTAX, place,
           "this closes '%.*s', but the open section is '%.*s'", TEXT_ARGS(name),
           TEXT_ARGS(section->text));
    report_note(parser->task, place_of(parser, section->text.data), "it is opened here");
    return false;
}

static bool set_delimiters(Parser *parser, Text both) {
    Text rest = both;
    parser->open = text_cut(&rest, ' ');
    parser->close = text_trim(rest);
    if (!parser->open.size || !parser->close.size || text_contains(parser->close, " "))
        return report(parser->task, DIAG_TEMPLATE_SYNTAX, place_of(parser, both.data),
                      "give two delimiters with a space between, as in {{=<%% %%>=}}");
    return true;
}

static bool add_tag(Parser *parser, Tag tag) {
    size_t written_at = tag.start;
    bool stands_alone = widen_to_line(parser, &tag);
    add_text(parser, tag.start);
    if (!stands_alone && is_line_start(parser, tag.start))
        add_piece(parser, (Piece){.text = text_slice(parser->text, tag.start, tag.start),
                                  .starts_line = true});
    parser->at = tag.end;
    switch (tag.sigil) {
    case '!': return true;
    case '#':
    case '^': return open_section(parser, &tag);
    case '/': return close_section(parser, tag.name);
    case '=': return set_delimiters(parser, tag.name);
    case '>':
        add_piece(parser, (Piece){PIECE_PARTIAL, tag.name,
                                  .indent = text_slice(parser->text, tag.start, written_at)});
        return true;
    default: return add_named(parser, PIECE_VARIABLE, tag.name);
    }
}

const Template *mustache_parse(Task *task, const Source *source) {
    Template *template = NEW(&task->arena, Template);
    template->source = source;
    Parser parser = {.task = task,
                     .template = template,
                     .text = source->text,
                     .open = text_of("{{"),
                     .close = text_of("}}")};
    for (;;) {
        size_t start = text_find(parser.text, parser.at, parser.open);
        if (start == parser.text.size)
            break;
        Tag tag;
        if (!read_tag(&parser, start, &tag) || !add_tag(&parser, tag))
            return NULL;
    }
    add_text(&parser, parser.text.size);
    if (!parser.sections.count)
        return template;
    Text name = template->pieces.items[LAST(parser.sections)].text;
    report(task, DIAG_TEMPLATE_SYNTAX, place_of(&parser, name.data),
           "the section '%.*s' is never closed", TEXT_ARGS(name));
    return NULL;
}

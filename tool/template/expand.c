#include "base/limits.h"
#include "base/spelling.h"
#include "template/mustache.h"

// Partials that each use the next one twice never finish, and may write little or nothing.
enum { MOST_STEPS = 10 * 1000 * 1000, MOST_SPANS = 250 * 1000 };

typedef struct Scope {
    const Data *data;
    const struct Scope *outer;
    size_t index, count; // within a list; `count` is 0 elsewhere
} Scope;

// One template being expanded, and the indentation that the partial tags around it add up to.
typedef struct Frame {
    const Template *template;
    Text indent;
    size_t depth;
} Frame;

typedef struct Expander {
    Task *task;
    const Partials *partials;
    MappedText *out;
    size_t steps;
    bool has_errors; // unknown names do not stop the expansion, so that all of them are found
} Expander;

static const Data NOTHING = {.kind = DATA_TEXT, .text = {"", 0}};
static const Data YES = {.kind = DATA_FLAG, .is_true = true};

static bool expand(Expander *expander, const Frame *frame, const Piece *first, size_t count,
                   const Scope *scope);

static Place place_of(const Frame *frame, Text text) {
    return place_at(frame->template->source, text.data);
}

static void add_names(Arena *arena, StringList *names, const Data *map) {
    for (; map && map->kind == DATA_MAP; map = map->base)
        EACH(const DataField, field, map->fields)
            PUSH(arena, *names, field->name);
}

// `owner` is the map that lacks the name, or null when no scope has it.
static const Data *report_unknown(Expander *expander, const Frame *frame, Text name,
                                  const Scope *scope, const Data *owner) {
    if (expander->partials->is_lenient)
        return &NOTHING;
    Arena *arena = &expander->task->arena;
    StringList known = {0};
    add_names(arena, &known, owner);
    for (; !owner && scope; scope = scope->outer)
        add_names(arena, &known, scope->data);
    const char *typed = string_from(arena, name);
    report(expander->task, DIAG_TEMPLATE_VARIABLE, place_of(frame, name),
           "there is no variable '%s'%s", typed, spelling_hint(arena, typed, &known));
    expander->has_errors = true;
    return &NOTHING;
}

static const Data *find_in_scopes(const Scope *scope, NamePart name) {
    for (; scope; scope = scope->outer) {
        const Data *found = data_find(scope->data, name.text, name.hash);
        if (found)
            return found;
        if (scope->count && text_is(name.text, "first"))
            return scope->index == 0 ? &YES : &NOTHING;
        if (scope->count && text_is(name.text, "last"))
            return scope->index + 1 == scope->count ? &YES : &NOTHING;
    }
    return NULL;
}

static const Data *look_up(Expander *expander, const Frame *frame, const Piece *piece,
                           const Scope *scope) {
    const Data *found = piece->parts.count ? NULL : scope->data;
    EACH(const NamePart, part, piece->parts) {
        const Data *owner = found;
        found = owner ? data_find(owner, part->text, part->hash) : find_in_scopes(scope, *part);
        if (!found)
            return report_unknown(expander, frame, part->text, scope, owner);
    }
    return found;
}

static void add_block(MappedText *out, const Data *block, Place tag) {
    Text line = text_line_at(mapped_text(out), out->buffer.size);
    Text indent =
        text_of(string_from(out->buffer.arena, (Text){line.data, strspn(line.data, " \t")}));
    for (Text rest = block->text; rest.size;) {
        size_t newline = text_find(rest, 0, text_of("\n"));
        Text part = text_slice(rest, 0, newline + (newline < rest.size));
        if (rest.data != block->text.data && newline > 0)
            mapped_add_made(out, indent, tag);
        if (block->block)
            mapped_add_part(out, block->block, part);
        else
            mapped_add_made(out, part, tag);
        rest = text_slice(rest, part.size, rest.size);
    }
}

static bool expand_section(Expander *expander, const Frame *frame, const Piece *piece,
                           const Scope *scope) {
    const Data *data = look_up(expander, frame, piece, scope);
    if (data_is_true(data) == (piece->kind == PIECE_INVERTED))
        return true;
    if (piece->kind == PIECE_INVERTED || data->kind == DATA_FLAG)
        return expand(expander, frame, piece + 1, piece->body_size, scope);
    if (data->kind != DATA_LIST)
        return expand(expander, frame, piece + 1, piece->body_size, &(Scope){data, scope, 0, 0});
    for (size_t i = 0; i < data->fields.count; i++)
        if (!expand(expander, frame, piece + 1, piece->body_size,
                    &(Scope){data->fields.items[i].value, scope, i, data->fields.count}))
            return false;
    return true;
}

static bool expand_partial(Expander *expander, const Frame *frame, const Piece *piece,
                           const Scope *scope) {
    Task *task = expander->task;
    const Template *partial = map_get(&expander->partials->by_name, hash_text(piece->text));
    if (!partial && !expander->partials->is_lenient) {
        const char *name = string_from(&task->arena, piece->text);
        return report(task, DIAG_TEMPLATE_PARTIAL, place_of(frame, piece->text),
                      "there is no template '%s'%s", name,
                      spelling_hint(&task->arena, name, &expander->partials->names));
    }
    if (frame->depth == LIMIT_DEPTH)
        return report(task, DIAG_LIMIT, place_of(frame, piece->text),
                      "partials are nested past the limit of %d levels", LIMIT_DEPTH);
    Frame inner = {partial, frame->indent, frame->depth + 1};
    if (piece->indent.size)
        inner.indent = text_of(string_format(&task->arena, "%.*s%.*s", TEXT_ARGS(frame->indent),
                                             TEXT_ARGS(piece->indent)));
    return !partial ||
           expand(expander, &inner, partial->pieces.items, partial->pieces.count, scope);
}

static bool expand_piece(Expander *expander, const Frame *frame, const Piece *piece,
                         const Scope *scope) {
    Place place = place_of(frame, piece->text);
    if (++expander->steps > MOST_STEPS || expander->out->spans.count > MOST_SPANS ||
        expander->out->buffer.size > LIMIT_FILE_BYTES)
        return report(expander->task, DIAG_LIMIT, place,
                      "the template expands past the limit of 16 MiB, 250,000 pieces or "
                      "10,000,000 steps");
    if (piece->kind == PIECE_PARTIAL)
        return expand_partial(expander, frame, piece, scope);
    if (piece->kind == PIECE_TEXT) {
        if (piece->starts_line && frame->indent.size)
            mapped_add_made(expander->out, frame->indent, place);
        mapped_add_verbatim(expander->out, piece->text, place);
        return true;
    }
    if (piece->kind != PIECE_VARIABLE)
        return expand_section(expander, frame, piece, scope);
    const Data *data = look_up(expander, frame, piece, scope);
    if (data->kind == DATA_BLOCK)
        add_block(expander->out, data, place);
    else
        mapped_add_made(expander->out, data->text, place);
    return true;
}

static bool expand(Expander *expander, const Frame *frame, const Piece *first, size_t count,
                   const Scope *scope) {
    for (size_t i = 0; i < count; i += 1 + first[i].body_size)
        if (!expand_piece(expander, frame, &first[i], scope) || task_is_full(expander->task))
            return false;
    return true;
}

bool mustache_expand(Task *task, const Template *template, const Partials *partials,
                     const Data *data, MappedText *out) {
    Expander expander = {.task = task, .partials = partials, .out = out};
    Frame frame = {template, text_of(""), 0};
    return expand(&expander, &frame, template->pieces.items, template->pieces.count,
                  &(Scope){.data = data}) &&
           !expander.has_errors;
}

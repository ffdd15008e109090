// Mustache without HTML escaping, lambdas or inheritance. Inside a list, `first` and `last` exist.
#ifndef SHADEGEN_TEMPLATE_MUSTACHE_H
#define SHADEGEN_TEMPLATE_MUSTACHE_H

#include "base/task.h"
#include "template/data.h"

typedef enum PieceKind {
    PIECE_TEXT,
    PIECE_VARIABLE,
    PIECE_SECTION,
    PIECE_INVERTED,
    PIECE_PARTIAL
} PieceKind;

typedef struct NamePart {
    Text text;
    uint32_t hash;
} NamePart;

typedef struct Piece {
    PieceKind kind;
    Text text;            // the text itself, or the tag's name
    bool starts_line;     // of text: where a partial's indentation goes
    Text indent;          // of a partial that stands alone on its line
    size_t body_size;     // of a section: how many of the following pieces are inside it
    LIST(NamePart) parts; // of a dotted name; none for "."
} Piece;

typedef struct Template {
    const Source *source;
    LIST(Piece) pieces;
} Template;

typedef struct Partials {
    Map by_name; // of Template
    StringList names;
    bool is_lenient; // unknown names and partials are empty, as the specification has it
} Partials;

// Returns null after reporting.
const Template *mustache_parse(Task *task, const Source *source);

// Adds the expansion to `out`. Returns false after reporting.
bool mustache_expand(Task *task, const Template *template, const Partials *partials,
                     const Data *data, MappedText *out);

#endif

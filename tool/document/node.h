// A YAML document as a tree in which every node knows its place. The one door to libyaml.
#ifndef SHADEGEN_DOCUMENT_NODE_H
#define SHADEGEN_DOCUMENT_NODE_H

#include "base/mapped.h"
#include "base/task.h"

typedef enum NodeKind { NODE_EMPTY, NODE_SCALAR, NODE_LIST, NODE_MAPPING } NodeKind;

typedef struct Node Node;

typedef struct Entry {
    const Node *key; // null in a list
    const Node *value;
} Entry;

typedef LIST(Entry) EntryList;

struct Node {
    NodeKind kind;
    bool is_plain; // a scalar with no quotes and no block header
    Place place;
    const char *text;        // of a scalar; empty for any other node
    EntryList entries;       // with aliases and << merges resolved
    uint32_t weight, height; // nodes and levels, aliases counted in full
};

// Returns null after reporting.
const Node *node_parse(Task *task, const Source *source);

// The value of a key, however it is spelt; null when it is absent or empty.
const Node *node_value(const Node *mapping, const char *key);

// A scalar's text, with each character traced to the file through quotes, escapes and folding.
MappedText node_mapped_text(Arena *arena, const Node *node);

// The comment that stands where an empty node's value would; empty when there is none.
Text node_comment(const Node *node);

const char *node_library_version(void);

#endif

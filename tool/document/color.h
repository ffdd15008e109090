// Reads a YAML node as a colour, however it is spelt.
#ifndef SHADEGEN_DOCUMENT_COLOR_H
#define SHADEGEN_DOCUMENT_COLOR_H

#include "document/value.h"

// Whether the node is a hex colour or a mistyped one, even where YAML sees only a comment.
bool color_is_hex(const Node *node);

// `count` is 3 or 4; `most` bounds red, green and blue. Returns false after reporting.
bool color_read(Field field, size_t count, float most, float *values);

#endif

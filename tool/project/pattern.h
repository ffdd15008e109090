// A project file's globs. As in .gitignore, * stays within a folder and ** crosses any number; one
// with no slash matches at any depth; one that matches a folder matches all in it.
#ifndef SHADEGEN_PROJECT_PATTERN_H
#define SHADEGEN_PROJECT_PATTERN_H

#include "document/keys.h"

typedef struct Pattern {
    const char *written;
    Place place;
    StringList forms; // one for each choice of {a,b}
} Pattern;

typedef LIST(Pattern) Patterns;

extern const KeyForm PATTERNS_FORM;

// `path` is tidy, and relative to the project file's folder.
bool patterns_match(const Patterns *patterns, const char *path);

// Warns of each pattern that matches nothing in `folder`.
void patterns_check(Task *task, const Patterns *patterns, const char *folder);

#endif

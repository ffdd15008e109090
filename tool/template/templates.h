// The set of templates in force: the built-in files, with the user's laid over them.
#ifndef SHADEGEN_TEMPLATE_TEMPLATES_H
#define SHADEGEN_TEMPLATE_TEMPLATES_H

#include "template/mustache.h"

// The files under templates/, embedded by the build.
extern const Source BUILT_IN_TEMPLATES[];
extern const size_t BUILT_IN_TEMPLATE_COUNT;

// Never changes once loaded, so threads share it.
typedef struct Templates {
    Partials partials;
    bool has_overrides;
} Templates;

// `folder` holds the user's templates, or is null. Returns null after reporting.
const Templates *templates_load(Task *task, const char *folder);

// An override, among the templates that `root` leads to, that lacks a `word` which the built-in
// one has; null when there is none.
const Source *templates_lacking(Arena *arena, const Templates *templates, const char *root,
                                const char *word);

// Expands the template `name`, which must be a built-in one's, into `out`. Returns false after
// reporting.
bool templates_expand(Task *task, const Templates *templates, const char *name, const Data *data,
                      MappedText *out);
// The same, for text that no compiler will point into. The text is empty on failure.
Text templates_fill(Task *task, const Templates *templates, const char *name, const Data *data);

#endif

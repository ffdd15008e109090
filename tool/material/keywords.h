// The `keywords` key, and the keyword sets that it stands for.
#ifndef SHADEGEN_MATERIAL_KEYWORDS_H
#define SHADEGEN_MATERIAL_KEYWORDS_H

#include "document/keys.h"
#include "material/material.h"

// Reads KeywordGroups.
extern const KeyForm KEYWORDS_FORM;
// The same for hand-written shaders, where any name will do.
extern const KeyForm MACRO_GROUPS_FORM;

// How many states a group has. State 0 of a lone keyword is off.
static inline size_t keywords_state_count(const KeywordGroup *group) {
    return group->is_one_of ? group->names.count : 2;
}

// The material's own keywords, then those that its features add.
KeywordGroups keywords_with_features(Arena *arena, const Material *material);
// How many keyword sets there are; past LIMIT_PROGRAMS it stops counting.
size_t keywords_set_count(const KeywordGroups *groups);
// The state of one group in set number `set`. The first group changes fastest.
size_t keywords_state(const KeywordGroups *groups, size_t group, size_t set);
// The keywords that are on in set number `set`, in the file's order.
StringList keywords_in_set(Arena *arena, const KeywordGroups *groups, size_t set);

#endif

// Paths as text, with forward slashes.
#ifndef SHADEGEN_BASE_PATH_H
#define SHADEGEN_BASE_PATH_H

#include "base/hash.h"

bool path_is_absolute(const char *path);
// A path that the user gave in the system's own spelling.
const char *path_typed(Arena *arena, const char *typed);
// Equal for two spellings that differ only by a case that the system ignores.
Hash path_key(const char *path);

// The part after the last slash.
const char *path_file_name(const char *path);
// The part before the last slash; "." when there is none.
const char *path_folder(Arena *arena, const char *path);
// The last extension with its dot; empty when there is none.
const char *path_extension(const char *path);
const char *path_without_extension(Arena *arena, const char *path);
// `name` itself when it is absolute or `folder` is ".".
const char *path_join(Arena *arena, const char *folder, const char *name);
// Drops "." and "x/.." without asking the file system.
const char *path_tidy(Arena *arena, const char *path);
// Where a path written inside `file` leads. Backslashes count as slashes.
const char *path_beside(Arena *arena, const char *file, const char *written);
// Absolute, with links resolved as far as the path exists.
const char *path_absolute(Arena *arena, const char *path);
// The way from `folder` to `path`. Both are tidy, and absolute or from one folder. Between two
// drives it is `path` itself.
const char *path_between(Arena *arena, const char *folder, const char *path);
// Whether `path` is `folder` or lies below it. Both are tidy and start from the same place.
bool path_is_within(const char *path, const char *folder);

#endif

// Gives a shader what its host would: a version, a prelude, an epilogue, includes and macros.
#ifndef SHADEGEN_CHECK_HOST_H
#define SHADEGEN_CHECK_HOST_H

#include "check/file.h"

// Settles the file's rules and options, and expands its text by them. Returns false after
// reporting.
bool host_expand(ShaderFile *file, const ScanOptions *options, MappedText *text);

// Makes `unit->text`, which is one stage as it was written, what the driver would get.
void host_dress(ShaderFile *file, Unit *unit);

// The same stage with a #version line before it.
Unit *host_with_version(Arena *arena, const Unit *unit, const char *version);

#endif

// Decides which stages form a program: those of one stem in one folder, unless a comment says
// otherwise.
#ifndef SHADEGEN_CHECK_GROUP_H
#define SHADEGEN_CHECK_GROUP_H

#include "check/file.h"

typedef LIST(const Unit *) UnitList;

typedef struct ShaderProgram {
    const char *name;        // null for one that is only checked
    const ShaderFile *owner; // the file that it is named after
    const Unit *stages[STAGE_UNKNOWN];
    bool was_declared; // by a comment
    // Geometry and tessellation stages in its folder that lack a vertex or a fragment stage of
    // their own, and so may be meant to stand between this program's.
    const UnitList *bridges;
} ShaderProgram;

typedef LIST(ShaderProgram) ShaderPrograms;
typedef LIST(ShaderFile *) ShaderFiles;

// Loads, and adds to `files`, any file that only a comment names. A file with no #version that
// another includes is an include, whatever it holds, and loses its units.
ShaderPrograms group_programs(Task *task, ShaderFiles *files, const ScanOptions *options);

#endif

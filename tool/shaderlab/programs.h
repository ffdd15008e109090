// Judges the programs of a .shader or .compute file, as Unity would compile them for Direct3D 11.
#ifndef SHADEGEN_SHADERLAB_PROGRAMS_H
#define SHADEGEN_SHADERLAB_PROGRAMS_H

#include "shaderlab/headers.h"
#include "shaderlab/shaderlab.h"

typedef struct LabWork {
    HeaderStore *store;
    const UnityPlaces *places;
    const StringList *defines; // "NAME VALUE"
} LabWork;

typedef struct LabTally {
    size_t judged, not_checked, without_headers; // programs
    const char *missing;                         // what the first of the last lacks
} LabTally;

LabTally programs_check(Task *task, const ShaderLab *shader, const LabWork *work);

#endif

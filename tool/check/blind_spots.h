// What glslang refuses without its being wrong.
#ifndef SHADEGEN_CHECK_BLIND_SPOTS_H
#define SHADEGEN_CHECK_BLIND_SPOTS_H

#include "check/file.h"

// If the compilation met such a thing, reports that it is not checked and returns true.
bool blind_spot_report(Task *task, const Unit *unit, const Compilation *compilation,
                       const Compiled *compiled);

#endif

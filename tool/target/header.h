// The `header` target: a material for C and C++ hosts, with no file to read at run time.
#ifndef SHADEGEN_TARGET_HEADER_H
#define SHADEGEN_TARGET_HEADER_H

#include "target/target.h"

void header_emit(Emitter *emitter, const Target *target);

#endif

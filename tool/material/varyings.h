// The `varyings` key.
#ifndef SHADEGEN_MATERIAL_VARYINGS_H
#define SHADEGEN_MATERIAL_VARYINGS_H

#include "document/keys.h"

// Reads UserVaryings.
extern const KeyForm VARYINGS_FORM;

#endif

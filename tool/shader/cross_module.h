// What the cross_*.c files share.
#ifndef SHADEGEN_SHADER_CROSS_MODULE_H
#define SHADEGEN_SHADER_CROSS_MODULE_H

#include "shader/cross.h"

#include <spirv_cross_c.h>

typedef LIST(spvc_reflected_resource) ReflectedList;

struct Module {
    Arena *arena;
    Text spirv;
    Stage stage;
    spvc_context context;
    spvc_parsed_ir parsed; // null when the SPIR-V could not be read
    Reflection reflection;
    // SPIRV-Cross's view of each entry of the reflection's lists.
    ReflectedList resources, inputs, outputs;
    SpirvNames names;
};

const char *cross_last_error(const Module *module);

// Gives everything a name that is legal, readable and free in the translation's language. Returns
// the names as they now are.
SpirvNames cross_rename(const Module *module, spvc_compiler compiler,
                        const Translation *translation);

#endif

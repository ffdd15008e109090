// What the cross_*.c files share.
#ifndef SHADEGEN_SHADER_CROSS_MODULE_H
#define SHADEGEN_SHADER_CROSS_MODULE_H

#include "shader/cross.h"

#include <spirv_cross_c.h>

typedef LIST(spvc_reflected_resource) ReflectedList;

struct Module {
    Arena *arena;
    const Spirv *spirv;
    bool has_user_code;
    Stage stage;
    spvc_context context;
    spvc_parsed_ir parsed; // null when the SPIR-V could not be read
    Reflection reflection;
    // SPIRV-Cross's view of each entry of the reflection's lists.
    ReflectedList resources, inputs, outputs;
    SpirvNames names;
};

// One module on its way into one language.
typedef struct Translator {
    const Module *module;
    const Translation *translation;
    Arena *arena;
    Spirv *adapted; // null for code that is all ours
    spvc_compiler compiler;
    spvc_compiler_options options;
    Obstacles *obstacles;
    bool was_invariant;
    bool loops_take_derivatives;
} Translator;

// What differs between languages: edits to the user's SPIR-V, SPIRV-Cross's settings, and the last
// touches to the text that no setting gives.
typedef struct Backend {
    spvc_backend id;
    void (*adapt)(Translator *translator);
    bool (*set_up)(Translator *translator);
    Text (*finish)(const Translator *translator, Text code);
} Backend;

extern const Backend GLSL_BACKEND, HLSL_BACKEND, METAL_BACKEND;

void translator_turn_on(const Translator *translator, spvc_compiler_option option);
void translator_report(const Translator *translator, DiagnosticKind kind, const char *words,
                       const char *message);
// Takes `invariant` off the position, and notes whether it was there.
void translator_drop_invariance(Translator *translator);

// Null when SPIRV-Cross cannot read it.
spvc_parsed_ir cross_parse(const Module *module, const Spirv *spirv);
const char *cross_last_error(const Module *module);

// Spares SPIRV-Cross the work on names that grows with the square of a large shader. Returns the
// names that cross_restore_names must put back into its text, by their placeholders.
Map cross_hide_names(const Module *module, spvc_compiler compiler, const SpirvNames *names);
Text cross_restore_names(Arena *arena, Text code, const Map *hidden);

// Gives everything a name that is legal, readable and free in the translation's language. Returns
// the names as they now are.
SpirvNames cross_rename(const Module *module, spvc_compiler compiler,
                        const Translation *translation);

#endif

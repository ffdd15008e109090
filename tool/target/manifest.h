// NAME.json: all that a host needs to draw a material. docs/hosts.md describes the fields.
#ifndef SHADEGEN_TARGET_MANIFEST_H
#define SHADEGEN_TARGET_MANIFEST_H

#include "base/json.h"
#include "host/fit.h"
#include "target/target.h"

enum { MANIFEST_FORMAT = 1 };

void manifest_emit(Emitter *emitter);
// The manifest as one JSON value within a larger document.
void manifest_write(Json *json, const char *key, const Emitter *emitter);

// Adds what only the source knows about a top-level member or a texture, such as its default.
typedef struct Annotator {
    void (*member)(Json *json, const Resource *block, const Member *member, const void *context);
    void (*texture)(Json *json, const Resource *texture, const void *context);
    // The type to give for a member; null keeps the reflected one. SPIR-V stores a bool as a uint.
    const char *(*type)(const Resource *block, const Member *member, const void *context);
    const void *context;
} Annotator;

// The "blocks", "textures" and "inputs" that the manifests of materials and of `cross` share.
void manifest_write_resources(Json *json, const ResourceList *resources,
                              const Annotator *annotator);
void manifest_write_inputs(Json *json, const VaryingList *inputs, SemanticStyle semantics);
// The "host", and one member of a program's "stages". Both are there only with a host.
void manifest_write_host(Json *json, const Host *host);
void manifest_write_stage(Json *json, const Fit *fit, const Reflection *ours, Stage stage);
// Whether the manifest gives this target's files.
bool manifest_lists(const Fit *fit, const Target *target);

#endif

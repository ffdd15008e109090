// A host file: an engine's conventions, its defaults and its limits. docs/engines.md has the keys.
#ifndef SHADEGEN_HOST_HOST_H
#define SHADEGEN_HOST_HOST_H

#include "emit/emitter.h"

enum { HOST_FORMAT = 1 };

typedef enum UniformStyle { UNIFORMS_BLOCKS, UNIFORMS_LOOSE } UniformStyle;

// One entry of `names`, `provides` or `values`.
typedef struct HostWord {
    const char *key, *text;
    const Node *node; // of the text
} HostWord;

typedef LIST(HostWord) HostWords;

typedef struct Host {
    const char *name;
    uint32_t format;
    TargetSet targets;
    uint32_t features, passes; // a bit each
    uint32_t uniforms;         // a UniformStyle
    bool writes_version;
    Conventions conventions;
    HostWords names, provides, values;
    struct {
        TargetSet targets;
        uint32_t features;
        uint32_t block_size, blocks, textures, members, joints; // 0 for none
    } limits;
} Host;

// The files under built_in/, embedded by the build.
extern const Source HOST_FILES[];
extern const size_t HOST_FILE_COUNT;

// `which` is a built-in host's name, or a path. Both return null after reporting.
const Host *host_load(Task *task, const char *which);
const Host *host_parse(Task *task, const Source *source);
// Whether it is a name for host_load that is no path.
bool host_is_built_in(const char *which);
Text host_schema(Arena *arena);

// Null when there is no such entry.
const char *host_word(const HostWords *words, const char *key);

// The targets of a run that asks for `wanted`, or for none. Reports those that the host lacks.
TargetSet host_targets(Task *task, const Host *host, TargetSet wanted);
// Reports the first of the features that the host cannot feed.
bool host_check_features(Task *task, const Host *host, uint32_t features, Place place);
// The material with the host's features, passes and limits. Returns null after reporting.
const Material *host_fit_material(Task *task, const Host *host, const Material *material);

#endif

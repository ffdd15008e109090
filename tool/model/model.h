// Model files: glTF, FBX, COLLADA, OBJ and whatever else assimp reads.
#ifndef SHADEGEN_MODEL_MODEL_H
#define SHADEGEN_MODEL_MODEL_H

#include "base/task.h"
#include "model/mesh.h"

typedef enum ModelColor {
    MODEL_DIFFUSE,
    MODEL_AMBIENT,
    MODEL_SPECULAR,
    MODEL_EMISSION,
    MODEL_COLOR_COUNT
} ModelColor;
// The first four are in the order of the colours.
enum { MODEL_OPACITY = MODEL_COLOR_COUNT, MODEL_NORMAL, MODEL_OCCLUSION, MODEL_MAP_COUNT };

typedef struct ModelSampling {
    float scale[2], offset[2], rotation;
    float strength; // of a normal or an occlusion map
    int wrap[2];    // repeat, clamp or mirror, from 0
    bool is_nearest, has_other_uv;
} ModelSampling;

typedef struct ModelMap {
    const char *file; // as the model has it; null for none
    Text embedded;    // the image's bytes, if the model holds them; `file` then only has their
                      // extension
    ModelSampling sampling;
} ModelMap;

// A number that the file does not give is negative.
typedef struct ModelValues {
    float colors[MODEL_COLOR_COUNT][3];
    float opacity, shininess, cutoff;
    float metallic, roughness;
    bool is_physical, has_physical_map;
    bool is_two_sided, is_unlit, is_blended, is_painted, is_used;
} ModelValues;

typedef struct ModelMaterial {
    const char *name; // unlike any other of the model's
    ModelValues values;
    ModelMap maps[MODEL_MAP_COUNT];
    const char *other_maps; // the kinds of those that it has besides; empty for none
} ModelMaterial;

typedef struct ModelFile {
    const char *path;
    bool is_read;
    Mesh mesh;
    LIST(ModelMaterial) materials;
} ModelFile;

// Reads each in a worker, so that one which crashes the reader costs only itself. Reports those
// that fail. A command calls this once, before it changes anything.
ModelFile *models_read(Task *task, const StringList *paths, bool wants_mesh);

#endif

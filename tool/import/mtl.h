// Wavefront .mtl files, as exporters really write them.
#ifndef SHADEGEN_IMPORT_MTL_H
#define SHADEGEN_IMPORT_MTL_H

#include "base/task.h"
#include "document/value.h"
#include "model/model.h"

// `place` is nowhere in each of these when the statement is absent.
typedef struct MtlColor {
    Place place;
    float rgb[3];
} MtlColor;

typedef struct MtlNumber {
    Place place;
    float value;
} MtlNumber;

typedef struct MtlMap {
    Place place;
    const char *file; // as written
    float scale[2], offset[2], strength;
    bool says_normal; // its statement is one that only normal maps use
    Wrap wrap;
    bool is_nearest;
} MtlMap;

typedef enum MtlColorKind { MTL_KD, MTL_KA, MTL_KS, MTL_KE, MTL_COLOR_COUNT } MtlColorKind;
typedef enum MtlNumberKind { MTL_NS, MTL_D, MTL_TR, MTL_ILLUM, MTL_NUMBER_COUNT } MtlNumberKind;
// The first four are in the order of the colours that they multiply.
typedef enum MtlMapKind {
    MTL_MAP_KD,
    MTL_MAP_KA,
    MTL_MAP_KS,
    MTL_MAP_KE,
    MTL_MAP_D,
    MTL_MAP_BUMP,
    MTL_MAP_OCCLUSION,
    MTL_MAP_COUNT
} MtlMapKind;

typedef struct MtlMaterial {
    const char *name;
    Place place;
    bool has_errors;
    MtlColor colors[MTL_COLOR_COUNT];
    MtlNumber numbers[MTL_NUMBER_COUNT];
    MtlMap maps[MTL_MAP_COUNT];
    // What only other formats can say.
    MtlNumber cutoff;
    bool is_blended, is_two_sided, is_painted, is_physical;
    bool is_from_model; // which has no lines, so messages name the material
} MtlMaterial;

typedef LIST(MtlMaterial) MtlMaterials;

// Warns about each statement and option that a material file cannot say.
MtlMaterials mtl_parse(Task *task, const Source *source);

// The .mtl files that an .obj file names. Reports those that are missing.
StringList mtl_files_of_obj(Task *task, const char *path);

// A model's material in the same terms. `images` has the path of each of its maps, or null.
MtlMaterial mtl_from_model(Task *task, const Source *model, const ModelMaterial *material,
                           const char *const *images);

// A name for its file, without the extension, that is not in `taken` yet and is added to it.
const char *mtl_file_name(Task *task, const MtlMaterial *material, Arena *taken_arena, Map *taken);

// The text of the material file, with image paths as seen from `folder`.
Text mtl_to_yaml(Task *task, const MtlMaterial *material, const char *folder);

#endif

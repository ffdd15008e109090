// What every target works with: a compiled material, and the files that are made of it.
#ifndef SHADEGEN_EMIT_EMITTER_H
#define SHADEGEN_EMIT_EMITTER_H

#include "generate/glsl.h"
#include "shader/artifact.h"

typedef enum TargetId {
    TARGET_GLSL,
    TARGET_SPIRV,
    TARGET_GLSL330,
    TARGET_GLSL410,
    TARGET_GLSL300ES,
    TARGET_HLSL,
    TARGET_METAL,
    TARGET_UNITY,
    TARGET_URP,
    TARGET_HEADER,
    TARGET_COUNT,
} TargetId;

#define TARGET_NAMES "glsl spirv glsl330 glsl410 glsl300es hlsl metal unity urp header"

// A bit for each TargetId.
typedef uint32_t TargetSet;

enum {
    ALL_TARGETS = (1 << TARGET_COUNT) - 1,
    STAGE_TARGETS = (1 << TARGET_UNITY) - 1, // those that write a file for each stage
    DEFAULT_TARGETS = 1 << TARGET_GLSL | 1 << TARGET_HLSL | 1 << TARGET_METAL | 1 << TARGET_UNITY,
};

// What to do about a file that is already at an output's path and differs.
typedef enum Keep {
    KEEP_NEVER,
    KEEP_IF_EDITED, // a .mat, which artists change; with a warning, and not under --force
    KEEP_IF_THEIRS, // a .meta, unless it is as we wrote it
} Keep;

typedef struct Output {
    const char *path; // below the output folder
    Text contents;
    // A stage's file is put together only when it is needed, since many share their code.
    Text banner;
    const char *entry_point; // in Metal
    const char *copy_of;     // a file that supplies the contents instead
    Keep keep;
    bool is_shared; // other materials may have it too
    // Of an image's .meta: what it imports the image as, where that was asked for, and what is
    // wrong with the .meta that is there now, should it be kept.
    const char *purpose, *fault_if_kept;
    Place place;
} Output;

typedef LIST(Output) OutputList;

typedef struct ArtifactPair {
    Artifact stages[2];
} ArtifactPair;

typedef struct Host Host;
typedef struct Fit Fit;

typedef struct TargetOptions {
    TargetSet targets;
    const char *output_folder;
    const char *unity_namespace;
    const Host *host; // null for none
    bool copies_textures;
} TargetOptions;

// One compiled material on its way to files.
typedef struct Emitter {
    Task *task;
    const Recipe *recipe;
    const Templates *templates;
    const TargetOptions *options;
    const ArtifactPair *programs;   // in the recipe's order; null when only paths are wanted
    const ArtifactPair *unity_sets; // in the order of the keyword sets
    Reflection whole;               // the resources and the vertex inputs of all the programs
    const Fit *fit;                 // null with no host
    OutputList outputs;
} Emitter;

typedef struct Target Target;

struct Target {
    TargetId id;
    const char *name;
    Language language;
    const char *extension; // after a stage's own, or of the material's one file
    void (*emit)(Emitter *emitter, const Target *target);
    const char *summary;
};

// TARGET/NAME.STAGE[.ext], where a material's `name` ends in its program's.
const char *target_stage_path(Arena *arena, const Target *target, const char *name, Stage stage);
// TARGET/NAME.ext, for a target that writes one file a material.
const char *target_file_path(Arena *arena, const Target *target, const char *name);

// The contents with the banner and the entry point's name in place.
Text output_text(Arena *arena, const Output *output);

// Sets `whole` from the programs.
void emitter_gather(Emitter *emitter);
// Where a copy of the image goes, below a folder of textures. It starts with a slash.
const char *emitter_image_place(const Emitter *emitter, const Image *image);
// The image as the manifest and the header name it; null for none.
const char *emitter_image_file(const Emitter *emitter, const Image *image);
SemanticStyle emitter_semantics(const Emitter *emitter);
void emitter_add(Emitter *emitter, Output output);

#endif

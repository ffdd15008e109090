// A material, read and validated: code that receives one checks nothing again.
#ifndef SHADEGEN_MATERIAL_MATERIAL_H
#define SHADEGEN_MATERIAL_MATERIAL_H

#include "document/value.h"

enum { MATERIAL_FORMAT = 1 };

// Each enum is in the order of its key's choices in keys.c.
typedef enum Model { MODEL_PHONG, MODEL_BLINN_PHONG, MODEL_LAMBERT, MODEL_UNLIT } Model;
typedef enum Shading { SHADING_PIXEL, SHADING_VERTEX, SHADING_FLAT } Shading;
typedef enum Precision { PRECISION_FULL, PRECISION_HALF } Precision;
typedef enum Term { TERM_AMBIENT, TERM_DIFFUSE, TERM_SPECULAR, TERM_EMISSION } Term;
typedef enum Terminator { TERMINATOR_HARD, TERMINATOR_SMOOTH, TERMINATOR_NONE } Terminator;
typedef enum AmbientSource {
    AMBIENT_FLAT,
    AMBIENT_GRADIENT,
    AMBIENT_SKY,
    AMBIENT_CONSTANT
} AmbientSource;
typedef enum Attenuation {
    ATTENUATION_RANGE,
    ATTENUATION_INVERSE,
    ATTENUATION_INVERSE_SQUARE,
    ATTENUATION_NONE
} Attenuation;
typedef enum Blend {
    BLEND_OPAQUE,
    BLEND_CUTOUT,
    BLEND_ALPHA,
    BLEND_PREMULTIPLIED,
    BLEND_ADDITIVE,
    BLEND_MULTIPLY
} Blend;
typedef enum Cull { CULL_BACK, CULL_FRONT, CULL_NONE } Cull;
// Only the lit ones can be listed under `passes`.
typedef enum Pass { PASS_BASE, PASS_ADD, PASS_FORWARD, PASS_OUTLINE, PASS_DEPTH, PASS_COUNT } Pass;
typedef enum Tangents { TANGENTS_MESH, TANGENTS_DERIVED } Tangents;
typedef enum OutlineUnit { OUTLINE_WORLD, OUTLINE_SCREEN } OutlineUnit;
typedef enum Feature {
    FEATURE_SHADOWS,
    FEATURE_FOG,
    FEATURE_SKINNING,
    FEATURE_INSTANCING,
    FEATURE_SRGB
} Feature;
// A bit each for passing when less, equal and greater, as in Vulkan.
typedef enum Compare {
    COMPARE_NEVER,
    COMPARE_LESS,
    COMPARE_EQUAL,
    COMPARE_LEQUAL,
    COMPARE_GREATER,
    COMPARE_NOTEQUAL,
    COMPARE_GEQUAL,
    COMPARE_ALWAYS
} Compare;
typedef enum StencilStep {
    STENCIL_KEEP,
    STENCIL_ZERO,
    STENCIL_REPLACE,
    STENCIL_INCREMENT,
    STENCIL_DECREMENT,
    STENCIL_INVERT,
    STENCIL_INCREMENT_WRAP,
    STENCIL_DECREMENT_WRAP
} StencilStep;
typedef enum Hook {
    HOOK_COMMON,
    HOOK_VERTEX,
    HOOK_SURFACE,
    HOOK_LIGHT,
    HOOK_FINAL,
    HOOK_UV,
    HOOK_COUNT
} Hook;
typedef enum ValueType {
    TYPE_FLOAT,
    TYPE_INT,
    TYPE_BOOL,
    TYPE_VEC2,
    TYPE_VEC3,
    TYPE_VEC4,
    TYPE_COLOR,
    TYPE_TEXTURE,
    TYPE_CUBE,
    TYPE_MAT4
} ValueType;
typedef enum ColorSpace { SPACE_SRGB, SPACE_LINEAR, SPACE_NORMAL } ColorSpace;

enum { MOST_NUMBERS = 16 }; // in one value

// A value or texture that the host sets: one of the user's parameters, or a built-in one.
typedef struct Parameter {
    const char *name, *label;
    ValueType type;
    uint32_t width;            // how many numbers the shader sees
    float value[MOST_NUMBERS]; // for a texture, the colour that stands in for a missing image
    Range range;
    Image image;
    ColorSpace color_space;
    Place place;
    bool is_global;
    const char *role; // of a built-in one: its usual name, which it gives up if the user has it
} Parameter;

static inline bool parameter_is_texture(const Parameter *parameter) {
    return parameter->type == TYPE_TEXTURE || parameter->type == TYPE_CUBE;
}

typedef struct Stencil {
    uint32_t ref;
    Compare test;
    StencilStep pass, fail, depth_fail;
    uint32_t read_mask, write_mask;
} Stencil;

// A value that the vertex hook hands to the pixel hooks.
typedef struct UserVarying {
    const char *name;
    uint32_t width;
    Place place;
} UserVarying;

typedef LIST(UserVarying) UserVaryings;

typedef LIST(Parameter) ParameterList;
typedef LIST(struct ParameterDraft) ParameterDrafts;

// A keyword that is on or off, or several of which exactly one is on.
typedef struct KeywordGroup {
    StringList names;
    bool is_one_of;
    Place place;
} KeywordGroup;

typedef LIST(KeywordGroup) KeywordGroups;

typedef struct UnityName {
    const char *member, *property;
    Place member_place, property_place;
} UnityName;

typedef LIST(UnityName) UnityNames;

typedef struct Material {
    const Source *source;
    Place *places; // of each key's value, in the order of the keys; nowhere for a default
    uint32_t format;
    const char *name; // null unless given
    Model model;
    Shading shading;
    Precision precision;
    uint32_t terms; // a bit for each Term
    struct {
        float color[4];
        Image texture;
        bool vertex_color;
    } diffuse;
    struct {
        float color[3];
        Image texture;
        RangedNumber shininess;
        float tint;
        Terminator terminator;
        bool normalized, fresnel;
    } specular;
    struct {
        float color[3];
        AmbientSource source;
        bool tinted;
    } ambient;
    struct {
        float color[3];
        Image texture;
    } emission;
    struct {
        Image texture;
        float scale;
        Tangents tangents;
    } normal;
    struct {
        Image texture;
        float strength;
    } occlusion;
    struct {
        bool is_on;
        float color[3], fresnel;
        Image texture;
    } reflection;
    struct {
        bool is_on;
        float color[3], width;
        OutlineUnit unit;
    } outline;
    struct {
        float tiling[2], offset[2];
    } uv;
    Attenuation attenuation;
    Blend blend;
    float cutoff;
    bool alpha_to_coverage;
    Cull cull;
    struct {
        bool write;
        Compare test;
        float offset[2];
    } depth;
    Stencil stencil;
    uint32_t passes; // a bit for each Pass
    uint32_t max_lights;
    uint32_t features; // a bit for each Feature
    uint32_t max_joints;
    bool has_host; // it has been fitted to one
    UserVaryings varyings;
    ParameterDrafts parameter_drafts; // of use only while loading
    ParameterList parameters;
    KeywordGroups keywords;
    MappedText hooks[HOOK_COUNT]; // with their includes expanded
    struct {
        bool cast_shadows, receive_shadows, fog, instancing, deferred, material;
        const char *queue; // as ShaderLab spells it; null follows `blend`
        UnityNames names;
        StringList scripted_keywords;
        const char *shader; // the path of the material whose shader this one uses, or null
    } unity;
} Material;

// Reads a material and its parents. Returns null after reporting.
const Material *material_load(Task *task, const char *path, const StringList *include_folders);
// The same for text that is already in memory.
const Material *material_parse(Task *task, const Source *source, const StringList *include_folders);

// The material with features that the whole run has. Returns null after reporting.
const Material *material_with_features(Task *task, const Material *material, uint32_t features);

// Where the key with this dotted path was set; nowhere if it has its default.
Place material_place(const Material *material, const char *key_path);

static inline Place material_place_or_start(const Material *material, const char *key_path) {
    Place place = material_place(material, key_path);
    return place.source ? place : (Place){material->source, 0};
}

// Unless it says otherwise, a material in Unity takes the scene's light, as stock shaders do.
static inline AmbientSource material_unity_ambient(const Material *material) {
    return material_place(material, "ambient.source").source ? material->ambient.source
                                                             : AMBIENT_SKY;
}

static inline bool material_has_term(const Material *material, Term term) {
    return material->terms >> term & 1U;
}

static inline bool material_has_feature(const Material *material, Feature feature) {
    return material->features >> feature & 1U;
}

static inline bool material_has_pass(const Material *material, Pass pass) {
    if (pass >= PASS_OUTLINE)
        return pass == PASS_OUTLINE ? material->outline.is_on
                                    : material_has_feature(material, FEATURE_SHADOWS);
    return material->model == MODEL_UNLIT ? pass == PASS_BASE : material->passes >> pass & 1U;
}

static inline bool material_has_hook(const Material *material, Hook hook) {
    return material->hooks[hook].buffer.size > 0;
}

static inline bool material_is_blended(const Material *material) {
    return material->blend != BLEND_OPAQUE && material->blend != BLEND_CUTOUT;
}

#endif

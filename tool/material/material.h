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
    BLEND_ADDITIVE
} Blend;
typedef enum Cull { CULL_BACK, CULL_FRONT, CULL_NONE } Cull;
typedef enum Pass { PASS_BASE, PASS_ADD, PASS_FORWARD, PASS_COUNT } Pass;
typedef enum Hook {
    HOOK_COMMON,
    HOOK_VERTEX,
    HOOK_SURFACE,
    HOOK_LIGHT,
    HOOK_FINAL,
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
    TYPE_TEXTURE
} ValueType;
typedef enum ColorSpace { SPACE_SRGB, SPACE_LINEAR } ColorSpace;

// A value or texture that the host sets: one of the user's parameters, or a built-in one.
typedef struct Parameter {
    const char *name, *label;
    ValueType type;
    uint32_t width; // how many numbers the shader sees
    float value[4]; // for a texture, the colour that stands in for a missing image
    Range range;
    Image image;
    ColorSpace color_space;
    Place place;
} Parameter;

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
    } normal;
    struct {
        float tiling[2], offset[2];
    } uv;
    Attenuation attenuation;
    Blend blend;
    float cutoff;
    Cull cull;
    uint32_t passes; // a bit for each Pass
    uint32_t max_lights;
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

// Where the key with this dotted path was set; nowhere if it has its default.
Place material_place(const Material *material, const char *key_path);

// Unless it says otherwise, a material in Unity takes the scene's light, as stock shaders do.
static inline AmbientSource material_unity_ambient(const Material *material) {
    return material_place(material, "ambient.source").source ? material->ambient.source
                                                             : AMBIENT_SKY;
}

static inline bool material_has_term(const Material *material, Term term) {
    return material->terms >> term & 1U;
}

static inline bool material_has_pass(const Material *material, Pass pass) {
    return material->model == MODEL_UNLIT ? pass == PASS_BASE : material->passes >> pass & 1U;
}

static inline bool material_has_hook(const Material *material, Hook hook) {
    return material->hooks[hook].buffer.size > 0;
}

static inline bool material_is_blended(const Material *material) {
    return material->blend != BLEND_OPAQUE && material->blend != BLEND_CUTOUT;
}

#endif

// The state of OpenGL's fixed pipeline becomes uniforms, inputs and varyings that the shader
// declares itself: gl_Name is lifted_Name.
#include "cross/lift.h"

#include <stdlib.h>

typedef enum Role { UNIFORM, ATTRIBUTE, VARYING } Role;

typedef struct BuiltIn {
    const char *names; // after gl_; each may be a prefix, as text_in_words takes them
    Role role;
    const char *type, *dimensions;
} BuiltIn;

#define TEXTURE_UNITS "[8]"
#define LIGHTS "[8]"

static const BuiltIn BUILT_INS[] = {
    {"Vertex", ATTRIBUTE, "vec4", ""},
    {"Normal", ATTRIBUTE, "vec3", ""},
    {"Color SecondaryColor MultiTexCoord*", ATTRIBUTE, "vec4", ""},
    {"FogCoord", ATTRIBUTE, "float", ""},
    {"FrontColor FrontSecondaryColor BackColor BackSecondaryColor", VARYING, "vec4", ""},
    {"TexCoord", VARYING, "vec4", NULL},
    {"FogFragCoord", VARYING, "float", ""},
    {"ModelViewMatrix* ProjectionMatrix* ModelViewProjectionMatrix*", UNIFORM, "mat4", ""},
    {"TextureMatrix*", UNIFORM, "mat4", TEXTURE_UNITS},
    {"NormalMatrix", UNIFORM, "mat3", ""},
    {"NormalScale", UNIFORM, "float", ""},
    {"NumSamples", UNIFORM, "int", ""},
    {"ClipPlane TextureEnvColor EyePlane* ObjectPlane*", UNIFORM, "vec4", TEXTURE_UNITS},
    {"DepthRange", UNIFORM, "DepthRangeParameters", ""},
    {"Point", UNIFORM, "PointParameters", ""},
    {"FrontMaterial BackMaterial", UNIFORM, "MaterialParameters", ""},
    {"LightSource", UNIFORM, "LightSourceParameters", LIGHTS},
    {"LightModel", UNIFORM, "LightModelParameters", ""},
    {"FrontLightModelProduct BackLightModelProduct", UNIFORM, "LightModelProducts", ""},
    {"FrontLightProduct BackLightProduct", UNIFORM, "LightProducts", LIGHTS},
    {"Fog", UNIFORM, "FogParameters", ""},
};

// From the GLSL 1.20 specification, section 7.5.
static const char *const STRUCTS[][2] = {
    {"DepthRangeParameters", "float near, far, diff;"},
    {"PointParameters",
     "float size, sizeMin, sizeMax, fadeThresholdSize, distanceConstantAttenuation, "
     "distanceLinearAttenuation, distanceQuadraticAttenuation;"},
    {"MaterialParameters", "vec4 emission, ambient, diffuse, specular; float shininess;"},
    {"LightSourceParameters",
     "vec4 ambient, diffuse, specular, position, halfVector; vec3 spotDirection; float "
     "spotExponent, "
     "spotCutoff, spotCosCutoff, constantAttenuation, linearAttenuation, quadraticAttenuation;"},
    {"LightModelParameters", "vec4 ambient;"},
    {"LightModelProducts", "vec4 sceneColor;"},
    {"LightProducts", "vec4 ambient, diffuse, specular;"},
    {"FogParameters", "vec4 color; float density, start, end, scale;"},
};

// What one stage names, without the gl_.
typedef struct Uses {
    StringList names;
    bool has_flat_colors;
    bool structs[COUNT_OF(STRUCTS)];
} Uses;

// Null for a name that the stage cannot have from the fixed pipeline.
static const BuiltIn *built_in_called(const char *name, Stage stage) {
    for (const BuiltIn *one = BUILT_INS; one < BUILT_INS + COUNT_OF(BUILT_INS); one++)
        if (text_in_words(text_of(name), one->names))
            return one->role == UNIFORM || stage == STAGE_VERTEX ||
                           (one->role == VARYING && stage == STAGE_FRAGMENT)
                       ? one
                       : NULL;
    return NULL;
}

// Returns whether it is one of the structs.
static bool use_struct(Uses *uses, const char *name) {
    for (size_t i = 0; i < COUNT_OF(STRUCTS); i++)
        if (string_is(name, STRUCTS[i][0]))
            return uses->structs[i] = true;
    return false;
}

// Returns whether the name is the fixed pipeline's.
static bool use(const LiftedStage *stage, Uses *uses, const char *name) {
    const BuiltIn *built_in = built_in_called(name, stage->verdict->unit->stage);
    if (built_in && !strings_contain(&uses->names, name))
        PUSH(stage->rewrite.arena, uses->names, name);
    return use_struct(uses, built_in ? built_in->type : name) || built_in;
}

static Uses rename_uses(LiftedStage *stage) {
    Rewrite *rewrite = &stage->rewrite;
    Uses uses = {0};
    // A shader may declare a varying again, to give it a length or to make it flat.
    EACH(const Declaration, declaration, stage->shader.declarations) {
        if (declaration->is_block || !declaration->variables.count ||
            !token_in(declaration->variables.items[0].name,
                      "gl_TexCoord gl_Color gl_SecondaryColor gl_Front* gl_Back*"))
            continue;
        uses.has_flat_colors = uses.has_flat_colors || declaration_has(declaration, "flat");
        rewrite_remove(rewrite, declaration->first, declaration->end);
    }
    for (const Token *token = stage->shader.tokens.first; token < stage->shader.tokens.end;
         token++) {
        if (token_is(token, "ftransform") && token_is(token + 1, "(") && token_is(token + 2, ")")) {
            use(stage, &uses, "Vertex");
            use(stage, &uses, "ModelViewProjectionMatrix");
            rewrite_replace(rewrite, token, "");
            rewrite_after(rewrite, token + 1, "lifted_ModelViewProjectionMatrix * lifted_Vertex");
        }
        if (!token_in(token, "gl_*") || token_is(token - 1, ".") ||
            rewrite_is_edited(rewrite, token))
            continue;
        // Two-sided lighting is off unless the host turns it on, so a pixel gets the front colours.
        bool is_interpolated = stage->verdict->unit->stage == STAGE_FRAGMENT &&
                               token_in(token, "gl_Color gl_SecondaryColor");
        const char *name =
            string_format(rewrite->arena, "%s%.*s", is_interpolated ? "Front" : "",
                          TEXT_ARGS(text_slice(token->text, strlen("gl_"), token->text.size)));
        if (use(stage, &uses, name))
            rewrite_replace(rewrite, token, string_format(rewrite->arena, "lifted_%s", name));
    }
    return uses;
}

// Enough for every index that the program writes as a number; with any other, all eight.
static size_t tex_coord_count(const Lifter *lifter) {
    size_t count = 1;
    EACH(const LiftedStage, stage, lifter->stages) {
        for (const Token *token = stage->shader.tokens.first; token < stage->shader.tokens.end;
             token++) {
            if (!token_is(token, "gl_TexCoord") || token_is(token - 1, "vec4"))
                continue;
            bool is_plain = token[2].kind == TOKEN_NUMBER && token_is(token + 3, "]");
            size_t needed = is_plain ? strtoul(token[2].text.data, NULL, 0) + 1 : 8;
            count = needed > count ? needed : count;
        }
    }
    return count;
}

// OpenGL clamps the colours that leave the vertex stage.
static void clamp_colors(LiftedStage *stage, const Uses *uses) {
    Buffer clamps = {.arena = stage->rewrite.arena};
    EACH(const char *, name, uses->names)
        if (text_in_words(text_of(*name),
                          "FrontColor FrontSecondaryColor BackColor BackSecondaryColor"))
            buffer_format(&clamps, "lifted_%s = clamp(lifted_%s, 0.0, 1.0); ", *name, *name);
    EACH(const Item, item, stage->shader.outline) {
        if (!clamps.size || item->kind != ITEM_FUNCTION || !token_is(item->name, "main"))
            continue;
        rewrite_replace(&stage->rewrite, item->name, "lifted_main");
        rewrite_after(
            &stage->rewrite, item->end - 1,
            string_format(clamps.arena, " void main() { lifted_main(); %s}", clamps.data));
    }
}

// In the order of the table, so that gl_Vertex comes first, and stages converted apart agree where
// they can.
static void declare(const Lifter *lifter, LiftedStage *stage, const Uses *uses) {
    Stage kind = stage->verdict->unit->stage;
    Buffer text = {.arena = lifter->arena};
    for (size_t i = 0; i < COUNT_OF(STRUCTS); i++)
        if (uses->structs[i])
            buffer_format(&text, "struct lifted_%s { %s }; ", STRUCTS[i][0], STRUCTS[i][1]);
    for (const BuiltIn *row = BUILT_INS; row < BUILT_INS + COUNT_OF(BUILT_INS); row++) {
        EACH(const char *, name, uses->names) {
            if (built_in_called(*name, kind) != row)
                continue;
            buffer_format(
                &text, "%s%s %s%s lifted_%s%s; ",
                uses->has_flat_colors && row->role == VARYING && strstr(*name, "Color") ? "flat "
                                                                                        : "",
                row->role == UNIFORM                           ? "uniform"
                : row->role == VARYING && kind == STAGE_VERTEX ? "out"
                                                               : "in",
                is_upper(row->type[0]) ? "lifted_" : "", row->type, *name,
                row->dimensions ? row->dimensions
                                : string_format(lifter->arena, "[%zu]", tex_coord_count(lifter)));
        }
    }
    if (text.size)
        lift_prepend(stage, text.data);
}

void lift_fixed_function(Lifter *lifter) {
    Uses *uses = NEW_ARRAY(lifter->arena, Uses, lifter->stages.count);
    LiftedStage *first = lifter->stages.items;
    for (size_t i = 0; i < lifter->stages.count; i++) {
        if (lift_is_opengl(&first[i]))
            uses[i] = rename_uses(&first[i]);
        // A varying that the vertex stage does not write is undefined, and no error.
        EACH(const char *, name, uses[i].names)
            if (i == 1 && first->verdict->unit->stage == STAGE_VERTEX &&
                built_in_called(*name, STAGE_VERTEX)->role == VARYING)
                use(first, uses, *name);
    }
    for (size_t i = 0; i < lifter->stages.count; i++) {
        strings_sort(&uses[i].names);
        if (first[i].verdict->unit->stage == STAGE_VERTEX)
            clamp_colors(&first[i], &uses[i]);
        declare(lifter, &first[i], &uses[i]);
    }
}

// Old spellings become new ones, and names that later became keywords get out of their way.
#include "cross/lift.h"

#include <stdlib.h>

static const char *const NEW_SPELLINGS[][2] = {
    {"texture1D texture2D texture3D textureCube texture2DRect texture1DArray texture2DArray "
     "shadow1D shadow2D shadow2DRect shadow1DArray shadow2DArray shadow2DEXT",
     "texture"},
    {"texture1DLod texture2DLod texture3DLod textureCubeLod texture2DLodEXT textureCubeLodEXT "
     "texture2DArrayLod shadow1DLod shadow2DLod",
     "textureLod"},
    {"texture1DProj texture2DProj texture3DProj texture2DRectProj shadow1DProj shadow2DProj "
     "shadow2DRectProj shadow2DProjEXT",
     "textureProj"},
    {"texture1DProjLod texture2DProjLod texture3DProjLod texture2DProjLodEXT shadow1DProjLod "
     "shadow2DProjLod",
     "textureProjLod"},
    {"texture2DGradEXT textureCubeGradEXT texture1DGradARB texture2DGradARB texture3DGradARB "
     "textureCubeGradARB shadow2DGradARB",
     "textureGrad"},
    {"texture2DProjGradEXT texture2DProjGradARB", "textureProjGrad"},
    {"texelFetch2D", "texelFetch"},
    {"textureSize2D", "textureSize"},
};

static const char *const NEW_VARIABLES[][2] = {
    {"gl_VertexID", "gl_VertexIndex"},
    {"gl_InstanceID gl_InstanceIDARB gl_InstanceIDEXT", "gl_InstanceIndex"},
    {"gl_FragDepthEXT", "gl_FragDepth"},
};

#define LATER_QUALIFIERS                                                                           \
    "active buffer case centroid coherent common filter flat highp invariant layout lowp mediump " \
    "noperspective "                                                                               \
    "partition patch precise precision readonly resource restrict sample shared smooth "           \
    "subroutine superp writeonly"

#define LATER_TYPES                                                                                \
    "atomic_uint dmat2 dmat3 dmat4 image1D image2D image3D imageBuffer imageCube mat2x2 mat2x3 "   \
    "mat2x4 mat3x2 "                                                                               \
    "mat3x3 mat3x4 mat4x2 mat4x3 mat4x4 sampler samplerBuffer samplerShadow subpassInput texture " \
    "texture1D "                                                                                   \
    "texture1DArray texture2D texture2DArray texture2DMS texture2DRect texture3D textureBuffer "   \
    "textureCube "                                                                                 \
    "textureCubeArray uint uvec2 uvec3 uvec4"

#define FUNCTIONS_OF_150                                                                           \
    "acosh asinh atanh cosh sinh tanh determinant inverse transpose outerProduct isinf isnan "     \
    "modf round roundEven trunc texture textureLod textureSize textureProj texelFetch"
#define FUNCTIONS_OF_400                                                                           \
    "fma frexp ldexp bitCount bitfield* findLSB findMSB packUnorm* unpackUnorm* packSnorm* "       \
    "unpackSnorm* packHalf2x16 unpackHalf2x16 textureGather"
// Core in 450, or meaningless there.
#define SPENT_EXTENSIONS                                                                           \
    "GL_OES_* GL_EXT_shader_texture_lod GL_EXT_frag_depth GL_EXT_draw_buffers "                    \
    "GL_EXT_shadow_samplers GL_EXT_gpu_shader* GL_EXT_texture_array GL_EXT_geometry_shader "       \
    "GL_EXT_tessellation_shader GL_EXT_shader_io_blocks GL_EXT_texture_buffer "                    \
    "GL_ARB_compatibility"

typedef struct Renames {
    Map variables, functions, structs;
    bool has_frag_data[8], has_frag_color;
} Renames;

// Whether a word with a mark after it is being declared, given that it is no keyword yet.
static bool is_declared(const Token *token, bool follows_type) {
    if (token_is(token + 1, "[")) // not `uint[2] name`, nor `uint[2](...)`
        return token_skip(token + 1)->kind != TOKEN_WORD && !token_is(token_skip(token + 1), "(");
    if (follows_type)
        return true;
    // After a comma, `shared` may be a layout's.
    return token_is(token + 1, ";") || token_is(token + 1, "=") ||
           (token_is(token + 1, ",") && !token_is(token, "shared"));
}

// A name is declared where it follows a type, or a comma. No keyword can stand there before these
// marks.
static void find_clashes(const LiftedStage *stage, Renames *renames) {
    const Tokens *tokens = &stage->shader.tokens;
    uint32_t version = stage->verdict->unit->version;
    for (const Token *token = tokens->first; token < tokens->end; token++) {
        bool follows_type =
            token_is(token - 1, "]") ||
            (token[-1].kind == TOKEN_WORD &&
             !token_in(token - 1, "return else do readonly writeonly coherent restrict volatile"));
        if (token->kind != TOKEN_WORD || token[1].kind != TOKEN_SYMBOL ||
            !(follows_type || token_is(token - 1, ",")))
            continue;
        bool is_keyword = token_in(token, LATER_QUALIFIERS) || token_in(token, LATER_TYPES);
        if (token_is(token + 1, "(")) {
            bool is_later = (is_keyword && !token_in(token, "layout texture*")) ||
                            (version < 150 && token_in(token, FUNCTIONS_OF_150)) ||
                            (version < 400 && token_in(token, FUNCTIONS_OF_400));
            if (follows_type && is_later)
                set_add(stage->rewrite.arena, &renames->functions, token->text);
        } else if (is_keyword && is_declared(token, follows_type)) {
            set_add(stage->rewrite.arena,
                    token_is(token - 1, "struct") ? &renames->structs : &renames->variables,
                    token->text);
        }
    }
}

static void lift_directive(LiftedStage *stage, const Token *directive) {
    Tokens line = lex_directive(stage->rewrite.arena, directive);
    // The new #version goes on a line of its own before all the others, when the text is compiled.
    if (token_is(line.first, "version") ||
        (token_is(line.first, "extension") && token_in(line.first + 1, SPENT_EXTENSIONS)))
        rewrite_replace(&stage->rewrite, directive, "");
}

static const char *look_up(const char *const table[][2], size_t rows, const Token *token) {
    for (size_t i = 0; i < rows; i++)
        if (token_in(token, table[i][0]))
            return table[i][1];
    return NULL;
}

static void lift_call(Rewrite *rewrite, const Token *token) {
    const char *spelling = look_up(NEW_SPELLINGS, COUNT_OF(NEW_SPELLINGS), token);
    if (!spelling)
        return;
    rewrite_replace(rewrite, token, spelling);
    // The old shadow functions gave a vec4.
    if (token_in(token, "shadow*") && !text_ends_with(token->text, "EXT")) {
        rewrite_before(rewrite, token, "vec4(");
        rewrite_after(rewrite, token_skip(token + 1) - 1, ")");
    }
}

static void lift_output(Rewrite *rewrite, const Token *token, Renames *renames) {
    if (token_is(token, "gl_FragColor")) {
        renames->has_frag_color = true;
        rewrite_replace(rewrite, token, "lifted_color");
        return;
    }
    size_t index = strtoul(token[2].text.data, NULL, 10);
    if (token[2].kind == TOKEN_NUMBER && token_is(token + 3, "]") &&
        index < COUNT_OF(renames->has_frag_data)) {
        renames->has_frag_data[index] = true;
        rewrite_remove(rewrite, token, token + 4);
        rewrite_replace(rewrite, token, string_format(rewrite->arena, "lifted_color%zu", index));
    }
}

static void lift_word(LiftedStage *stage, const Token *token, Renames *renames) {
    Rewrite *rewrite = &stage->rewrite;
    bool is_call = token_is(token + 1, "(");
    bool is_layout_word = token_in(token, "shared packed") &&
                          (token_is(token - 1, "(") || token_is(token - 1, ",")) &&
                          !set_has(&renames->variables, token->text);
    if (set_has(&renames->structs, token->text) ||
        (set_has(is_call ? &renames->functions : &renames->variables, token->text) &&
         token[1].kind != TOKEN_WORD))
        rewrite_replace(
            rewrite, token,
            lift_free_name(stage, string_format(rewrite->arena, "%.*s_", TEXT_ARGS(token->text))));
    else if (is_call)
        lift_call(rewrite, token);
    else if (token_in(token, "attribute varying"))
        rewrite_replace(rewrite, token,
                        token_is(token, "varying") && stage->verdict->unit->stage == STAGE_VERTEX
                            ? "out"
                            : "in");
    else if (token_in(token, "gl_FragColor gl_FragData"))
        lift_output(rewrite, token, renames);
    else if (is_layout_word)
        rewrite_replace(rewrite, token, "std140");
    else if (token_in(token, "gl_*"))
        rewrite_replace(rewrite, token, look_up(NEW_VARIABLES, COUNT_OF(NEW_VARIABLES), token));
}

void lift_words(LiftedStage *stage) {
    Renames renames = {0};
    find_clashes(stage, &renames);
    for (const Token *token = stage->shader.tokens.first; token < stage->shader.tokens.end;
         token++) {
        if (token->kind == TOKEN_DIRECTIVE)
            lift_directive(stage, token);
        else if (token->kind == TOKEN_WORD)
            lift_word(stage, token, &renames);
    }
    if (renames.has_frag_color)
        lift_prepend(stage, "layout(location = 0) out vec4 lifted_color; ");
    for (size_t i = 0; i < COUNT_OF(renames.has_frag_data); i++)
        if (renames.has_frag_data[i])
            lift_prepend(stage,
                         string_format(stage->rewrite.arena,
                                       "layout(location = %zu) out vec4 lifted_color%zu; ", i, i));
}

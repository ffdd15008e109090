// The structure of a .shader file.
#include "shaderlab/reader.h"

#define TEXTURE_TYPES "2D 3D Cube 2DArray CubeArray Any Rect"
#define ATTRIBUTES                                                                                 \
    "Gamma HDR HideInInspector MainTexture MainColor NoScaleOffset Normal PerRendererData "        \
    "NonModifiableTextureData Toggle ToggleOff ToggleUI KeywordEnum Enum PowerSlider IntRange "    \
    "Space Header"
#define INCLUDES "CGINCLUDE HLSLINCLUDE GLSLINCLUDE"
#define PROGRAMS "CGPROGRAM HLSLPROGRAM GLSLPROGRAM"

typedef enum Level { LEVEL_SHADER, LEVEL_CATEGORY, LEVEL_SUBSHADER, LEVEL_PASS } Level;

bool shaderlab_recognise(Text text) {
    size_t at = 0;
    Token first = lex_next(text, &at);
    while (first.kind == TOKEN_COMMENT)
        first = lex_next(text, &at);
    return (text_is_in_any_case(first.text, "Shader") &&
            lex_next(text, &at).kind == TOKEN_STRING) ||
           (text_contains(text, "SubShader") && text_contains(text, "{"));
}

// Its arguments may be anything, so they are passed over as text.
static void read_attribute(LabReader *reader) {
    Text text = reader->shader->source->text;
    lab_warn_of_slip(reader, reader->token.text, "attribute", ATTRIBUTES);
    size_t start = (size_t)(reader->token.text.data - text.data);
    reader->offset = start + strcspn(text.data + start, "]\n");
    lab_advance(reader);
    lab_expect(reader, "]");
}

static void read_default(LabReader *reader, bool is_texture, bool is_vector) {
    if (is_texture) {
        lab_string(reader);
        for (bool is_open = lab_take(reader, "{"); is_open && lab_has_item(reader);)
            if (!lab_take(
                    reader,
                    "TexGen ObjectLinear EyeLinear SphereMap CubeReflect CubeNormal LightmapMode"))
                lab_expect(reader, "}");
    } else if (is_vector) {
        lab_vector(reader, lab_number);
    } else {
        lab_number(reader);
    }
}

static void read_property(LabReader *reader) {
    while (lab_take(reader, "["))
        read_attribute(reader);
    LabProperty property = {reader->token.text};
    if (reader->token.kind != TOKEN_WORD)
        lab_stop(reader, "a property's name", "");
    lab_advance(reader);
    lab_expect(reader, "(");
    lab_string(reader);
    lab_expect(reader, ",");
    property.is_texture = lab_is(reader, TEXTURE_TYPES);
    bool is_vector = lab_is(reader, "Color Vector");
    if (lab_take(reader, "Range")) {
        lab_expect(reader, "(");
        lab_number(reader);
        lab_expect(reader, ",");
        lab_number(reader);
        lab_expect(reader, ")");
    } else if (!lab_take(reader, "Float Int Integer Color Vector " TEXTURE_TYPES)) {
        lab_stop(reader, "a property's type",
                 "Float Int Integer Range Color Vector " TEXTURE_TYPES);
    }
    if (is_vector && lab_take(reader, ","))
        lab_number(reader);
    lab_expect(reader, ")");
    lab_expect(reader, "=");
    read_default(reader, property.is_texture, is_vector);
    PUSH(&reader->task->arena, reader->shader->properties, property);
}

static LabBlock read_block(LabReader *reader) {
    Text text = reader->shader->source->text;
    LabBlock block = {reader->token.text, {text.data + reader->offset, 0}};
    char language = to_upper(block.opener.data[0]);
    const char *closer = language == 'C' ? "ENDCG" : language == 'H' ? "ENDHLSL" : "ENDGLSL";
    do
        lab_advance(reader);
    while (reader->token.kind != TOKEN_END &&
           !lab_is(reader, "ENDCG ENDHLSL ENDGLSL " INCLUDES " " PROGRAMS));
    block.code.size = (size_t)(reader->token.text.data - block.code.data);
    if (!lab_take(reader, closer)) {
        report(reader->task, DIAG_SHADERLAB_SYNTAX,
               place_at(reader->shader->source, block.opener.data), "this has no %s", closer);
        reader->has_stopped = true;
        lab_advance(reader);
    }
    return block;
}

static bool read_shader_item(LabReader *reader) {
    if (lab_take(reader, "Properties")) {
        lab_expect(reader, "{");
        while (lab_has_item(reader))
            read_property(reader);
    } else if (lab_take(reader, "Fallback")) {
        if (!lab_take(reader, "Off False"))
            lab_string(reader);
    } else if (lab_take(reader, "CustomEditor")) {
        lab_string(reader);
    } else if (lab_take(reader, "CustomEditorForRenderPipeline Dependency")) {
        lab_string(reader);
        lab_take(reader, "=");
        lab_string(reader);
    } else {
        return false;
    }
    return true;
}

static void read_scope(LabReader *reader, Level level, LabScope *outer);

static bool read_inner(LabReader *reader, Level level, LabScope *scope) {
    if (level == LEVEL_SHADER && lab_take(reader, "Category"))
        read_scope(reader, LEVEL_CATEGORY, scope);
    else if (level < LEVEL_SUBSHADER && lab_take(reader, "SubShader"))
        read_scope(reader, LEVEL_SUBSHADER, scope);
    else if (level == LEVEL_SUBSHADER && lab_take(reader, "Pass GrabPass"))
        read_scope(reader, LEVEL_PASS, scope);
    else if ((level == LEVEL_SUBSHADER && lab_take(reader, "UsePass")) ||
             (level == LEVEL_PASS && reader->token.kind == TOKEN_STRING))
        lab_string(reader); // the latter is a GrabPass's texture
    else
        return level < LEVEL_SUBSHADER && read_shader_item(reader);
    return true;
}

static void read_scope(LabReader *reader, Level level, LabScope *outer) {
    static const char *const words[][2] = {
        {"Properties, SubShader, Fallback or CustomEditor",
         "Properties SubShader Category Fallback CustomEditor Dependency"},
        {"a SubShader or a command", "SubShader"},
        {"a Pass or a command", "Pass UsePass GrabPass " PROGRAMS},
        {"a command or a program", PROGRAMS}};
    Arena *arena = &reader->task->arena;
    LabScope *scope = arena_copy(arena, &(LabScope){outer}, sizeof *scope);
    lab_expect(reader, "{");
    while (lab_has_item(reader)) {
        if (lab_is(reader, INCLUDES))
            PUSH(arena, scope->includes, read_block(reader));
        else if (level >= LEVEL_SUBSHADER && lab_is(reader, PROGRAMS))
            PUSH(arena, reader->shader->programs,
                 (LabProgram){read_block(reader), scope, level == LEVEL_PASS});
        else if (!read_inner(reader, level, scope) &&
                 (level == LEVEL_SHADER || !lab_read_state(reader, scope)))
            lab_stop(reader, words[level][0],
                     string_format(arena, "%s " INCLUDES " %s", words[level][1],
                                   level ? lab_state_names(arena) : ""));
    }
}

bool shaderlab_parse(Task *task, const Source *source, ShaderLab *shader) {
    *shader = (ShaderLab){source};
    LabReader reader = {task, shader};
    LabScope *file = NEW(&task->arena, LabScope);
    lab_advance(&reader);
    while (lab_is(&reader, INCLUDES))
        PUSH(&task->arena, file->includes, read_block(&reader));
    lab_expect(&reader, "Shader");
    lab_string(&reader);
    read_scope(&reader, LEVEL_SHADER, file);
    if (reader.token.kind != TOKEN_END)
        lab_stop(&reader, "the end of the file", "");
    return !reader.has_stopped;
}

ShaderLab shaderlab_of_compute(Arena *arena, const Source *source) {
    ShaderLab shader = {source};
    PUSH(arena, shader.programs,
         (LabProgram){{{source->text.data, 0}, source->text}, NEW(arena, LabScope)});
    return shader;
}

static void add_includes(Arena *arena, const LabScope *scope, char language, LabBlocks *blocks) {
    if (scope->outer)
        add_includes(arena, scope->outer, language, blocks);
    EACH(const LabBlock, block, scope->includes)
        if (to_upper(block->opener.data[0]) == language)
            PUSH(arena, *blocks, *block);
}

LabBlocks shaderlab_blocks(Arena *arena, const LabProgram *program) {
    LabBlocks blocks = {0};
    add_includes(arena, program->scope, to_upper(program->block.opener.data[0]), &blocks);
    PUSH(arena, blocks, program->block);
    return blocks;
}

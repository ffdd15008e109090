// A Unity .shader file as it is written: its properties, its passes and the text of its programs.
#ifndef SHADEGEN_SHADERLAB_SHADERLAB_H
#define SHADEGEN_SHADERLAB_SHADERLAB_H

#include "base/task.h"
#include "syntax/lexer.h"

typedef struct LabProperty {
    Text name;
    bool is_texture;
} LabProperty;

// The text between CGPROGRAM and ENDCG, or the like.
typedef struct LabBlock {
    Text opener, code;
} LabBlock;

typedef LIST(LabBlock) LabBlocks;

// Shader, Category, SubShader or Pass.
typedef struct LabScope {
    struct LabScope *outer;
    LabBlocks includes;
    Text light_mode, pipeline;
} LabScope;

typedef struct LabProgram {
    LabBlock block;
    const LabScope *scope;
    bool is_in_pass;
} LabProgram;

typedef struct ShaderLab {
    const Source *source;
    LIST(LabProperty) properties;
    LIST(Text) references; // the names in render state such as `Cull [_Cull]`
    LIST(LabProgram) programs;
} ShaderLab;

// Other engines have .shader files too.
bool shaderlab_recognise(Text text);

// Returns false if a mistake kept it from reading to the end.
bool shaderlab_parse(Task *task, const Source *source, ShaderLab *shader);

// A .compute file, which is one program and nothing else.
ShaderLab shaderlab_of_compute(Arena *arena, const Source *source);

// The include blocks that apply to the program, outermost first, and then its own.
LabBlocks shaderlab_blocks(Arena *arena, const LabProgram *program);

// Warns of what is legal but surely not meant. It needs no headers.
void shaderlab_lint(Task *task, const ShaderLab *shader);

// The word that `typed` is a slip of one or two letters for; null if there is none.
const char *near_miss(Arena *arena, Text typed, const StringList *words);

#endif

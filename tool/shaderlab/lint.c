// What the text of a .shader file shows by itself.
#include "base/spelling.h"
#include "shaderlab/shaderlab.h"

#define ENTRY_PRAGMAS "vertex fragment geometry hull domain surface kernel"

typedef struct Linter {
    Task *task;
    Arena *arena;
    const ShaderLab *shader;
    Map words, properties;
    LIST(Text) variables;
} Linter;

static bool is_variable(const Token *token) {
    return token->kind == TOKEN_WORD &&
           (token[-1].kind == TOKEN_WORD || token_is(token - 1, ",")) &&
           (token_is(token + 1, ";") || token_is(token + 1, ","));
}

static void check_batching(const Linter *linter, const Tokens *tokens) {
    bool is_inside = false;
    for (const Token *token = tokens->first; token < tokens->end; token = token_skip(token)) {
        if (token_in(token, "CBUFFER_START CBUFFER_END"))
            is_inside = token_is(token + 2, "UnityPerMaterial");
        Text name = token->text;
        name.size -= text_ends_with(name, "_ST") ? strlen("_ST") : 0;
        const LabProperty *property =
            is_inside || !is_variable(token) ? NULL : map_get(&linter->properties, hash_text(name));
        if (property && (!property->is_texture || name.size < token->text.size))
            report(linter->task, DIAG_SRP_BATCHER,
                   place_at(linter->shader->source, token->text.data),
                   "'%.*s' belongs between CBUFFER_START(UnityPerMaterial) and CBUFFER_END, or the "
                   "SRP Batcher leaves this shader out",
                   TEXT_ARGS(token->text));
    }
}

static bool is_for_urp(const LabProgram *program, const LabBlocks *blocks) {
    for (const LabScope *scope = program->scope; scope; scope = scope->outer)
        if (scope->pipeline.size)
            return text_starts_with(scope->pipeline, "Universal");
    EACH(const LabBlock, block, *blocks)
        if (text_contains(block->code, "render-pipelines.universal/"))
            return true;
    return false;
}

// Of Unity's usual headers, only UnityCG.cginc has an entry point.
static bool may_hold_entries(const Token *directive) {
    static const char *const plain[] = {
        "\"UnityCG.cginc\"",          "\"Lighting.cginc\"",
        "\"AutoLight.cginc\"",        "\"UnityPBSLighting.cginc\"",
        "/ShaderLibrary/Core.hlsl\"", "/ShaderLibrary/Lighting.hlsl\""};
    for (size_t i = 0; i < COUNT_OF(plain); i++)
        if (text_contains(directive->text, plain[i]))
            return false;
    return text_contains(directive->text, "include");
}

static void check_entries(const Linter *linter, const Tokens *all, size_t count) {
    LIST(const Token *) entries = {0};
    Map words = {0};
    StringList functions = {0};
    set_add(linter->arena, &words, text_of("vert_img"));
    for (const Tokens *tokens = all; tokens < all + count; tokens++) {
        for (const Token *token = tokens->first; token < tokens->end; token = token_skip(token)) {
            const Token *line =
                token->kind == TOKEN_DIRECTIVE ? lex_directive(linter->arena, token).first : token;
            if (line != token && may_hold_entries(token))
                return;
            if (line != token && token_is(line, "pragma") && token_in(line + 1, ENTRY_PRAGMAS) &&
                line[2].kind == TOKEN_WORD)
                PUSH(linter->arena, entries, line + 2);
            else
                tokens_add_words(linter->arena, &words, token, token_skip(token));
            if (token->kind == TOKEN_WORD && token_is(token + 1, "("))
                PUSH(linter->arena, functions, string_from(linter->arena, token->text));
        }
    }
    EACH(const Token *const, entry, entries)
        if (!set_has(&words, (*entry)->text))
            report(linter->task, DIAG_SHADER_ERROR,
                   place_at(linter->shader->source, (*entry)->text.data),
                   "there is no function '%.*s'%s", TEXT_ARGS((*entry)->text),
                   spelling_hint(linter->arena, string_from(linter->arena, (*entry)->text),
                                 &functions));
}

static void read_program(Linter *linter, const LabProgram *program) {
    LabBlocks blocks = shaderlab_blocks(linter->arena, program);
    Tokens *all = NEW_ARRAY(linter->arena, Tokens, blocks.count);
    for (size_t i = 0; i < blocks.count; i++) {
        all[i] = lex(linter->arena, blocks.items[i].code);
        tokens_add_words(linter->arena, &linter->words, all[i].first, all[i].end);
        for (const Token *token = all[i].first; token < all[i].end;
             token = token_is(token - 2, "cbuffer") ? token + 1 : token_skip(token))
            if (is_variable(token) ||
                (token->kind == TOKEN_WORD && token_in(token - 2, "TEXTURE*")))
                PUSH(linter->arena, linter->variables, token->text);
        if (is_for_urp(program, &blocks))
            check_batching(linter, &all[i]);
    }
    check_entries(linter, all, blocks.count);
}

// _Tex1 and _Tex2, or _SpeedX and _SpeedY, are two things.
static bool are_siblings(Text a, const char *b) {
    size_t same = 0;
    while (same < a.size && a.data[same] == b[same])
        same++;
    return same + 1 >= a.size && same + 1 >= strlen(b) &&
           !(same < a.size && is_lower(a.data[same])) && !is_lower(b[same]);
}

static void check_properties(const Linter *linter) {
    const Source *source = linter->shader->source;
    StringList unused = {0};
    EACH(const LabProperty, property, linter->shader->properties)
        if (!set_has(&linter->words, property->name))
            PUSH(linter->arena, unused, string_from(linter->arena, property->name));
    EACH(const Text, name, linter->variables) {
        const char *meant = set_has(&linter->properties, *name) || name->data[0] != '_'
                                ? NULL
                                : near_miss(linter->arena, *name, &unused);
        if (!meant || are_siblings(*name, meant))
            continue;
        const LabProperty *property = map_get(&linter->properties, hash_string(meant));
        report(linter->task, DIAG_NEAR_MISS, place_at(source, property->name.data),
               "nothing reads the property '%s', and no property sets '%.*s'; is one misspelt?",
               meant, TEXT_ARGS(*name));
        report_note(linter->task, place_at(source, name->data), "it is used here");
    }
}

void shaderlab_lint(Task *task, const ShaderLab *shader) {
    Arena scratch = {0};
    Linter linter = {task, &scratch, shader};
    EACH(const LabProperty, property, shader->properties)
        map_put(&scratch, &linter.properties, hash_text(property->name), property);
    EACH(const Text, name, shader->references) {
        set_add(&scratch, &linter.words, *name);
        PUSH(&scratch, linter.variables, *name);
    }
    EACH(const LabProgram, program, shader->programs)
        read_program(&linter, program);
    check_properties(&linter);
    arena_free(&scratch);
}

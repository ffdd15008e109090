#include "check/mend.h"
#include "syntax/outline.h"
#include "syntax/reserved.h"
#include "syntax/rewrite.h"

// The specification makes any call of a built-in with constant arguments a constant.
#define NEVER_FOLDED                                                                               \
    "inverse transpose determinant matrixCompMult sinh cosh tanh asinh acosh atanh floatBitsTo* "  \
    "intBitsToFloat uintBitsToFloat pack* unpack* ldexp fma bitCount bitfield* findLSB findMSB "   \
    "faceforward mix"

static void note_unportable(Mend *mend, const char *at, const char *why) {
    if (!mend->why) {
        mend->unportable = mapped_place(&mend->text, at);
        mend->why = why;
    }
}

// The newlines move to the end of the joined line.
static void join_lines(Arena *arena, Mend *mend) {
    Text all = mapped_text(&mend->text);
    MappedText out = {.buffer.arena = arena};
    size_t owed = 0;
    for (Text rest = all; rest.size;) {
        Text line = text_cut(&rest, '\n');
        bool continues = text_ends_with(line, "\\") && rest.size;
        mapped_add_part(&out, &mend->text, (Text){line.data, line.size - continues});
        if (continues)
            note_unportable(mend, line.data + line.size - 1,
                            "a backslash continues a line only from GLSL 420 and ES 300 on; most "
                            "drivers take it earlier, but not all");
        for (owed++; owed && !continues; owed--)
            mapped_add_made(&out, text_of("\n"), mapped_place(&mend->text, line.data + line.size));
    }
    mend->has_changes = true;
    mend->text = out;
}

static const char *renamed(Arena *arena, const Map *words, Text word) {
    const char *name = string_format(arena, "%.*s_", TEXT_ARGS(word));
    for (unsigned number = 2; set_has(words, text_of(name)); number++)
        name = string_format(arena, "%.*s_%u", TEXT_ARGS(word), number);
    return name;
}

static void rename_free_words(Rewrite *rewrite, Mend *mend) {
    static const char free_words[] = "filter common partition active case";
    const Tokens *tokens = &rewrite->tokens;
    Map words = {0};
    tokens_add_words(rewrite->arena, &words, tokens->first, tokens->end);
    for (const Token *token = tokens->first; token < tokens->end; token++) {
        Rewrite line = token->kind == TOKEN_DIRECTIVE
                           ? rewrite_start(rewrite->arena, lex_directive(rewrite->arena, token))
                           : (Rewrite){.tokens = {.first = token, .end = token + 1}};
        for (const Token *word = line.tokens.first; word < line.tokens.end; word++) {
            if (!token_in(word, free_words) ||
                (token_is(word, "case") && set_has(&words, text_of("switch"))))
                continue;
            rewrite_replace(line.arena ? &line : rewrite, word,
                            renamed(rewrite->arena, &words, word->text));
            if (line.arena)
                rewrite_replace(rewrite, token,
                                string_format(rewrite->arena, "#%s", rewrite_finish(&line).data));
            note_unportable(mend, word->text.data,
                            string_format(mend->text.buffer.arena,
                                          "'%.*s' is free in this version, but reserved from GLSL "
                                          "130 and ES 300 on, and some compilers always refuse it",
                                          TEXT_ARGS(word->text)));
        }
    }
}

typedef struct Constants {
    Map all, unfolded;
} Constants;

static void add_declared(Arena *arena, Map *names, const Token *first, const Token *end) {
    for (const Token *token = first; token < end; token = token_skip(token))
        if (token->kind == TOKEN_WORD &&
            (token_is(token + 1, "=") || token_is(token_skip(token + 1), "=")))
            set_add(arena, names, token->text);
}

// Whether a const declaration is constant, but not to glslang. It learns the names too.
static bool is_unfolded(Arena *arena, Constants *constants, const Token *first, const Token *end) {
    bool is_constant = true;
    bool needs_folding = false;
    add_declared(arena, &constants->all, first, end);
    for (const Token *token = token_find(first, end, "="); token < end; token++) {
        if (token->kind != TOKEN_WORD || token_is(token - 1, ".") || token_is(token + 1, "="))
            continue;
        needs_folding = needs_folding || set_has(&constants->unfolded, token->text) ||
                        (token_in(token, NEVER_FOLDED) && token_is(token + 1, "("));
        is_constant = is_constant && (set_has(&constants->all, token->text) ||
                                      (reserved_in_glsl(token->text) &&
                                       !token_in(token, "gl_* texture* texel* dFd* fwidth*")));
    }
    if (is_constant && needs_folding)
        add_declared(arena, &constants->unfolded, first, end);
    return is_constant && needs_folding;
}

// Such a constant becomes a plain variable, which has the same value.
static bool demote_constants(Rewrite *rewrite) {
    const Tokens *tokens = &rewrite->tokens;
    Constants constants = {0};
    for (const Token *token = tokens->first; token < tokens->end; token++) {
        Tokens line = token->kind == TOKEN_DIRECTIVE ? lex_directive(rewrite->arena, token)
                                                     : (Tokens){.first = token};
        if (token_in(line.first, "define struct"))
            set_add(rewrite->arena, &constants.all, line.first[1].text);
        bool starts_statement =
            token[-1].kind != TOKEN_WORD && !token_is(token - 1, "(") && !token_is(token - 1, ",");
        if (token_is(token, "const") && starts_statement &&
            is_unfolded(rewrite->arena, &constants, token, token_find(token, tokens->end, ";")))
            rewrite_replace(rewrite, token, "");
    }
    return constants.unfolded.count;
}

static bool defines_function(const Tokens *tokens, const char *name) {
    for (const Token *token = tokens->first; token < tokens->end; token = token_skip(token))
        if (token_is(token, name) && token[-1].kind == TOKEN_WORD)
            return true;
    return false;
}

Mend mend_glsl(Arena *arena, const Unit *unit, bool is_es) {
    Mend mend = {.text = unit->text, .stand_ins = ""};
    mend.text.buffer.arena = arena;
    bool is_first_generation = unit->version < 130;
    if ((is_es ? is_first_generation : unit->version < 420) &&
        text_contains(mapped_text(&mend.text), "\\\n"))
        join_lines(arena, &mend);
    Arena scratch = {0};
    Rewrite rewrite = rewrite_start(&scratch, lex(&scratch, mapped_text(&mend.text)));
    if (is_first_generation)
        rename_free_words(&rewrite, &mend);
    bool has_demoted = demote_constants(&rewrite);
    if (has_demoted && is_es)
        mend.stand_ins = "#extension GL_EXT_shader_non_constant_global_initializers : enable\n";
    if (unit->version == 140 && !defines_function(&rewrite.tokens, "inverse"))
        mend.stand_ins = "mat2 inverse(mat2 m) { return m; } mat3 inverse(mat3 m) { return m; } "
                         "mat4 inverse(mat4 m) { return m; }\n";
    mend.has_changes = mend.has_changes || has_demoted || mend.why || mend.stand_ins[0];
    if (mend.has_changes)
        mend.text = rewrite_finish_mapped(arena, &rewrite, &mend.text);
    arena_free(&scratch);
    return mend;
}

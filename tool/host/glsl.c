// SPIRV-Cross can make a block one uniform of a struct type, but an engine wants each member by
// itself. So this edits its text, whose form is regular: `instance.member` is the only way in.
#include "base/number.h"
#include "host/fit.h"
#include "syntax/outline.h"
#include "syntax/rewrite.h"

typedef struct Fitter {
    const Fit *fit;
    Arena *arena;
    Rewrite code;
    Language language;
    bool loosens; // GLSL 450 serves Vulkan too, so it keeps its blocks
    Map words;    // of the code
    Map renamed;  // an input's or a texture's new name
    Map members;  // what stands for each "instance.member"
    Map declared;
} Fitter;

static uint32_t component_count(const char *type) {
    const char *digits = strpbrk(type, "234");
    uint32_t first = digits ? (uint32_t)(digits[0] - '0') : 1;
    return strstr(type, "mat") && digits ? first * (uint32_t)(type[strlen(type) - 1] - '0') : first;
}

static void add_initial(const Fitter *fitter, Buffer *out, const Member *member, NumberList *rest) {
    const char *type = fit_member_type(fitter->arena, fitter->fit, member);
    bool is_real = text_in_words(text_of(type), "float vec* mat*");
    size_t parts = member->members.count ? member->members.count : component_count(type);
    buffer_format(out, member->count ? "%s[](" : "%.0s", type);
    for (uint32_t element = 0; element < (member->count ? member->count : 1); element++) {
        buffer_format(out, "%s%s(", element ? ", " : "", type);
        for (size_t i = 0; i < parts && rest->count; i++) {
            buffer_add_string(out, i ? ", " : "");
            if (member->members.count) {
                add_initial(fitter, out, &member->members.items[i], rest);
                continue;
            }
            double number = *rest->items++;
            rest->count--;
            buffer_add_string(out, is_real ? number_literal(fitter->arena, (float)number)
                                           : string_format(fitter->arena, "%.0f%s", number,
                                                           type[0] == 'u' ? "u" : ""));
        }
        buffer_add_char(out, ')');
    }
    buffer_add_string(out, member->count ? ")" : "");
}

static void declare_provided(Fitter *fitter, Buffer *out, const char *value) {
    Tokens tokens = lex(fitter->arena, text_of(value));
    EACH(const HostWord, uniform, fitter->fit->host->provides)
        if (tokens_count(tokens.first, tokens.end, text_of(uniform->key)) &&
            set_add(fitter->arena, &fitter->declared, text_of(uniform->key)))
            buffer_format(out, "uniform %s %s;\n", uniform->text, uniform->key);
}

// `first` starts its declaration in the block, and `end` is the semicolon.
static void declare_member(Fitter *fitter, Buffer *out, const Member *member, const Token *first,
                           const Token *name, const Token *end) {
    if (member->value) {
        declare_provided(fitter, out, member->value);
        return;
    }
    buffer_format(out, "uniform %s %s%.*s",
                  member->members.count ? rewrite_flat(&fitter->code, first, name)
                                        : fit_member_type(fitter->arena, fitter->fit, member),
                  member->glsl_name,
                  TEXT_ARGS(name + 1 < end ? tokens_text(name + 1, end) : text_of("")));
    if (member->initial.count && fitter->language != LANGUAGE_GLSL300ES) {
        buffer_add_string(out, " = ");
        add_initial(fitter, out, member,
                    &(NumberList){member->initial.items, member->initial.count, 0});
    }
    buffer_add_string(out, ";\n");
}

static Hash access_key(const Token *instance, const Token *member) {
    return hash_pair(hash_text(instance->text), hash_text(member->text));
}

static bool is_read(const Fitter *fitter, Hash key) {
    const Tokens *tokens = &fitter->code.tokens;
    for (const Token *dot = tokens->first; dot < tokens->end; dot++)
        if (token_is(dot, ".") && hash_equal(access_key(dot - 1, dot + 1), key))
            return true;
    return false;
}

// The members stand in the reflection's order, with any padding between them.
static void loosen_block(Fitter *fitter, const Item *item, const Token *open,
                         const Resource *block) {
    const Token *close = open + open->to_partner;
    const Member *member = block->members.items;
    Buffer out = {.arena = fitter->arena};
    for (const Token *first = open + 1; first < close;) {
        const Token *end = token_find(first, close, ";");
        const Token *name = end - 1;
        while (name->to_partner < 0)
            name += name->to_partner - 1;
        Hash key = access_key(close + 1, name);
        if (!text_starts_with(name->text, PADDING_PREFIX)) {
            if (is_read(fitter, key))
                declare_member(fitter, &out, member, first, name, end);
            map_put(fitter->arena, &fitter->members, key, member++);
        }
        first = end + 1;
    }
    rewrite_remove_lines(&fitter->code, item->first + 1, item->end);
    rewrite_replace(&fitter->code, item->first,
                    string_from(fitter->arena, text_trim(buffer_text(&out))));
}

static const Resource *loose_block_at(const Fit *fit, const Token *open) {
    EACH(const Resource, block, fit->resources)
        if (block->is_loose && token_is(open - 2, "uniform") && token_is(open - 1, block->name))
            return block;
    return NULL;
}

// Something of the shader's own that has a name which the host needs.
static void make_way(Fitter *fitter, const Token *token) {
    const char *name = string_format(fitter->arena, "%.*s%s", TEXT_ARGS(token->text),
                                     text_ends_with(token->text, "_") ? "1" : "_");
    while (set_has(&fitter->words, text_of(name)) || set_has(&fitter->fit->taken, text_of(name)))
        name = string_format(fitter->arena, "%s1", name);
    rewrite_replace(&fitter->code, token, name);
}

// glslang reads a bool from a block by comparing it with zero.
static void read_as_flag(Fitter *fitter, const Token *name) {
    const Token *after = token_skip_selectors(name + 1);
    if (token_is(after, "!=") && token_is(after + 1, "0u"))
        rewrite_replace(&fitter->code, after + 1, "false");
    else if (token_is(after, ",") && token_in(after + 1, "uvec*") && token_is(after + 3, "0u"))
        rewrite_replace(&fitter->code, after + 1,
                        string_format(fitter->arena, "bvec%c", after[1].text.data[4]));
}

static void fit_access(Fitter *fitter, const Token *instance, const Member *member) {
    const char *value = member->value;
    rewrite_remove(&fitter->code, instance + 1, instance + 3);
    rewrite_replace(&fitter->code, instance,
                    !value ? member->glsl_name
                    : text_is_identifier(text_of(value))
                        ? value
                        : string_format(fitter->arena, "(%s)", value));
}

static void fit_word(Fitter *fitter, const Token *token, bool is_member_name) {
    const Fit *fit = fitter->fit;
    const Member *member =
        token_is(token + 1, ".") ? map_get(&fitter->members, access_key(token, token + 2)) : NULL;
    const char *renamed = map_get(&fitter->renamed, hash_text(token->text));
    bool is_flag = fitter->loosens && fit->host->uniforms == UNIFORMS_LOOSE &&
                   set_has(&fit->flags, token->text);
    if (token_is(token - 1, ".")) {
        if (is_flag)
            read_as_flag(fitter, token);
    } else if (is_member_name) {
        if (is_flag && token_in(token - 1, "uint uvec*"))
            rewrite_replace(&fitter->code, token - 1,
                            fit_member_type(fitter->arena, fit,
                                            &(Member){string_from(fitter->arena, token->text),
                                                      string_from(fitter->arena, token[-1].text)}));
    } else if (member) {
        fit_access(fitter, token, member);
    } else if (renamed) {
        rewrite_replace(&fitter->code, token, renamed);
    } else if (set_has(&fit->taken, token->text)) {
        make_way(fitter, token);
    }
}

static void fit_item(Fitter *fitter, const Item *item) {
    const Token *open = token_find(item->first, item->end, "{");
    bool has_members = item->kind != ITEM_FUNCTION && open < item->end;
    const Resource *block =
        has_members && fitter->loosens ? loose_block_at(fitter->fit, open) : NULL;
    if (block) {
        loosen_block(fitter, item, open, block);
        return;
    }
    for (const Token *token = item->first; token < item->end; token++) {
        if (token_is(token, "layout"))
            token = token_skip(token + 1) - 1;
        else if (token->kind == TOKEN_WORD)
            fit_word(fitter, token,
                     has_members && token > open && token < open + open->to_partner &&
                         (token_is(token + 1, ";") || token_is(token + 1, "[")));
    }
}

Text fit_glsl(Arena *arena, const Fit *fit, Text code, Language language) {
    if (language == LANGUAGE_SPIRV || language > LANGUAGE_GLSL300ES)
        return code;
    Arena scratch = {0};
    Fitter fitter = {fit, &scratch, rewrite_start(&scratch, lex(&scratch, code)), language,
                     language != LANGUAGE_GLSL};
    tokens_add_words(&scratch, &fitter.words, fitter.code.tokens.first, fitter.code.tokens.end);
    EACH(const Resource, texture, fit->resources)
        if (texture->glsl_name)
            map_put(&scratch, &fitter.renamed, hash_string(texture->name), texture->glsl_name);
    EACH(const Varying, input, fit->inputs)
        if (input->glsl_name)
            map_put(&scratch, &fitter.renamed, hash_string(input->name), input->glsl_name);
    Outline outline = outline_of(&scratch, &fitter.code.tokens);
    EACH(const Item, item, outline)
        fit_item(&fitter, item);
    Text fitted = text_of(string_from(arena, rewrite_finish(&fitter.code)));
    arena_free(&scratch);
    return fitted;
}

Text fit_version(const Fit *fit, Text code) {
    if (!fit->host->writes_version && text_starts_with(code, "#version"))
        text_cut(&code, '\n');
    return code;
}

#include "generate/options.h"
#include "material/keywords.h"
#include "syntax/outline.h"
#include "syntax/rewrite.h"
#include "syntax/unity_words.h"
#include "unity/export.h"
#include "unity/uniforms.h"

// One struct, constant or function, as it reads in each keyword set.
typedef struct Definition {
    const char **texts; // null where a set has none; equal texts are one pointer
    StringList words;   // that any of the texts mention
    struct Definition *overload;
    bool is_written;
} Definition;

typedef struct Merger {
    Arena *arena;
    const UnityNaming *naming;
    const KeywordGroups *groups;
    size_t set_count;
    const UnityUniforms *uniforms;
    const char *supplied; // the functions that the templates have versions of
    Map by_signature, by_name, texts, pragmas;
    LIST(Definition *) definitions;
    Buffer out;
} Merger;

// One stage's code in one keyword set.
typedef struct Code {
    Rewrite rewrite;
    Outline outline;
} Code;

static Code read_code(const Merger *merger, Arena *arena, Text text) {
    Code code = {.rewrite = rewrite_start(arena, lex(arena, text))};
    code.outline = outline_of(arena, &code.rewrite.tokens);
    unity_uniforms_rewrite(merger->uniforms, &code.rewrite);
    return code;
}

static const Token *name_of(const Item *item) {
    const Token *name = item->name ? item->name : item->first;
    while (!item->name && name + 1 < item->end && !token_in(name, "sg_*"))
        name++;
    return name;
}

// The name and the parameters' types. SPIRV-Cross drops an `inout` that is never written.
static Hash signature_of(const Code *code, const Item *item) {
    const Token *name = name_of(item);
    Hash signature = hash_text(rewrite_token(&code->rewrite, name));
    for (const Token *token = name + 2; item->kind == ITEM_FUNCTION && token < token_skip(name + 1);
         token++)
        if (token->kind == TOKEN_NUMBER ||
            (token[1].kind == TOKEN_WORD && token->kind == TOKEN_WORD &&
             !token_in(token, "in out inout")))
            signature = hash_pair(signature, hash_text(token->text));
    return signature;
}

// A function that both stages call can come out differently, as texture() does. The vertex stage
// then gets a copy of its own, and so do the functions that call it.
static void part_stages(Code *vertex, const Code *fragment) {
    Arena *arena = vertex->rewrite.arena;
    Map fragment_texts = {0};
    EACH(const Item, item, fragment->outline)
        map_put(arena, &fragment_texts, signature_of(fragment, item),
                rewrite_range(&fragment->rewrite, item->first, item->end));
    EACH(const Item, item, vertex->outline) {
        const char *other = map_get(&fragment_texts, signature_of(vertex, item));
        if (!other || string_is(other, rewrite_range(&vertex->rewrite, item->first, item->end)))
            continue;
        Text name = name_of(item)->text;
        for (const Token *token = vertex->rewrite.tokens.first; token < vertex->rewrite.tokens.end;
             token++)
            if (text_equal(token->text, name))
                rewrite_replace(&vertex->rewrite, token,
                                string_format(arena, "%.*s_at_vertex", TEXT_ARGS(name)));
    }
}

static Definition *find_definition(Merger *merger, const Code *code, const Item *item) {
    Hash signature = signature_of(code, item);
    Definition *definition = map_get(&merger->by_signature, signature);
    if (definition)
        return definition;
    Hash name = hash_text(rewrite_token(&code->rewrite, name_of(item)));
    definition = NEW(merger->arena, Definition);
    definition->texts = NEW_ARRAY(merger->arena, const char *, merger->set_count);
    definition->overload = map_get(&merger->by_name, name);
    map_put(merger->arena, &merger->by_signature, signature, definition);
    map_put(merger->arena, &merger->by_name, name, definition);
    PUSH(merger->arena, merger->definitions, definition);
    return definition;
}

static void add_code(Merger *merger, const Code *code, size_t set) {
    EACH(const Item, item, code->outline) {
        if (item->kind == ITEM_DIRECTIVE &&
            set_add(merger->arena, &merger->pragmas, item->first->text))
            buffer_format(&merger->out, "%.*s\n\n", TEXT_ARGS(item->first->text));
        if (item->kind == ITEM_DIRECTIVE || token_in(name_of(item), merger->supplied))
            continue;
        Definition *definition = find_definition(merger, code, item);
        const char *text = rewrite_range(&code->rewrite, item->first, item->end);
        definition->texts[set] = map_get(&merger->texts, hash_string(text));
        if (definition->texts[set])
            continue;
        definition->texts[set] = string_from(merger->arena, text_of(text));
        map_put(merger->arena, &merger->texts, hash_string(text), definition->texts[set]);
        for (const Token *token = item->first; token < item->end; token++)
            if (token != name_of(item) && token_in(token, "sg_* Sg*"))
                PUSH(merger->arena, definition->words,
                     string_from(merger->arena, rewrite_token(&code->rewrite, token)));
    }
}

// The groups, a bit each, whose state ever changes the definition.
static uint32_t deciding_groups(const Merger *merger, const Definition *definition) {
    uint32_t deciding = 0;
    size_t stride = 1;
    for (size_t group = 0; group < merger->groups->count; group++) {
        for (size_t set = 0; set < merger->set_count; set++)
            if (definition->texts[set] !=
                definition->texts[set - stride * keywords_state(merger->groups, group, set)])
                deciding |= 1U << group;
        stride *= keywords_state_count(&merger->groups->items[group]);
    }
    return deciding;
}

static const char *condition_for(const Merger *merger, const Definition *definition,
                                 uint32_t deciding, const char *text) {
    Arena *arena = merger->arena;
    StringList cases = {0};
    for (size_t set = 0; set < merger->set_count; set++) {
        StringList terms = {0};
        bool counts = definition->texts[set] == text;
        for (size_t group = 0; group < merger->groups->count && counts; group++) {
            const UnitySwitch *one = &merger->naming->switches.items[group];
            size_t state = keywords_state(merger->groups, group, set);
            bool is_one_of = one->group->is_one_of;
            if (deciding >> group & 1U)
                PUSH(arena, terms,
                     string_format(arena, "%sdefined(%s)", is_one_of || state ? "" : "!",
                                   one->keywords.items[is_one_of ? state : 0]));
            else
                counts = state == 0;
        }
        if (counts)
            PUSH(arena, cases, strings_join(arena, &terms, " && "));
    }
    return strings_join(arena, &cases, " || ");
}

static void write_variants(Merger *merger, const Definition *definition) {
    uint32_t deciding = deciding_groups(merger, definition);
    if (!deciding) {
        buffer_format(&merger->out, "%s\n\n", definition->texts[0]);
        return;
    }
    bool is_everywhere = true;
    for (size_t set = 0; set < merger->set_count; set++)
        is_everywhere = is_everywhere && definition->texts[set];
    const char *otherwise = is_everywhere ? definition->texts[0] : NULL;
    Map written = {0};
    for (size_t set = 0; set < merger->set_count; set++) {
        const char *text = definition->texts[set];
        if (text && text != otherwise && set_add(merger->arena, &written, text_of(text)))
            buffer_format(&merger->out, "#%s %s\n%s\n", written.count == 1 ? "if" : "elif",
                          condition_for(merger, definition, deciding, text), text);
    }
    if (otherwise)
        buffer_format(&merger->out, "#else\n%s\n", otherwise);
    buffer_add_string(&merger->out, "#endif\n\n");
}

// Whatever it mentions, in any keyword set, goes first.
static void write_definition(Merger *merger, Definition *definition) {
    if (definition->is_written)
        return;
    definition->is_written = true;
    EACH(const char *, word, definition->words)
        for (Definition *used = map_get(&merger->by_name, hash_string(*word)); used;
             used = used->overload)
            write_definition(merger, used);
    write_variants(merger, definition);
}

Text unity_functions(const Emitter *emitter, const Target *target, const UnityNaming *naming) {
    Arena *arena = &emitter->task->arena;
    const KeywordGroups *groups = &emitter->recipe->material->keywords;
    Merger merger = {arena, naming, groups, keywords_set_count(groups), .out.arena = arena};
    const Recipe *recipe = emitter->recipe;
    merger.uniforms =
        unity_uniforms(emitter->task, recipe, naming, target->id == TARGET_URP, &merger.out);
    // Unity has its own normal maps, cameras and matrices.
    merger.supplied =
        string_format(arena, "sg_unpack_normal sg_toward_camera%s%s%s",
                      recipe_is_with(recipe, WITH_MODEL_MATRIX) ? " sg_get_model_matrix" : "",
                      recipe_is_with(recipe, WITH_VIEW_MATRIX) ? " sg_get_view_matrix" : "",
                      recipe_is_with(recipe, WITH_EXTRAS) ? " sg_get_screen_uv" : "");
    for (size_t set = 0; set < merger.set_count; set++) {
        Arena scratch = {0};
        Code vertex =
            read_code(&merger, &scratch, emitter->unity_sets[set].stages[0].code[LANGUAGE_UNITY]);
        Code fragment =
            read_code(&merger, &scratch, emitter->unity_sets[set].stages[1].code[LANGUAGE_UNITY]);
        part_stages(&vertex, &fragment);
        add_code(&merger, &fragment, set);
        add_code(&merger, &vertex, set);
        arena_free(&scratch);
    }
    EACH(Definition *, definition, merger.definitions)
        write_definition(&merger, *definition);
    return text_of(unity_defuse(arena, buffer_string(&merger.out)));
}

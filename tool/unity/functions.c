#include "base/limits.h"
#include "material/keywords.h"
#include "shader/cross_unity.h"
#include "syntax/outline.h"
#include "syntax/rewrite.h"
#include "syntax/unity_words.h"
#include "unity/export.h"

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
    bool is_urp;
    Map uniforms; // from SPIRV-Cross's name to Unity's expression
    Map by_signature, by_name, texts, pragmas;
    LIST(Definition *) definitions;
    Buffer out;
} Merger;

// One stage's code in one keyword set.
typedef struct Code {
    Rewrite rewrite;
    Outline outline;
} Code;

// Unity keeps an int or a bool in a float, and every colour in four numbers.
static const char *unity_expression(Arena *arena, const UnityProperty *property) {
    const Parameter *parameter = property->parameter;
    if (parameter->type == TYPE_BOOL)
        return string_format(arena, "uint(%s != 0)", property->name);
    if (parameter->type == TYPE_INT)
        return string_format(arena, "int(%s)", property->name);
    return parameter->type == TYPE_COLOR && parameter->width == 3
               ? string_format(arena, "%s.rgb", property->name)
               : property->name;
}

#define SHARED_SAMPLER "sg_linear_repeat_sampler" // Unity reads the settings from the name

static void map_uniforms(Merger *merger, Task *task, size_t free_samplers) {
    Arena *arena = merger->arena;
    size_t textures = 0;
    EACH(const UnityProperty, property, merger->naming->properties)
        textures += property->parameter->type == TYPE_TEXTURE;
    size_t own_left = textures > free_samplers ? free_samplers - 1 : textures;
    if (own_left < textures)
        buffer_add_string(&merger->out, "SamplerState " SHARED_SAMPLER ";\n\n");
    EACH(const UnityProperty, property, merger->naming->properties) {
        const Parameter *parameter = property->parameter;
        map_put(arena, &merger->uniforms,
                hash_string(string_format(arena, UNITY_MATERIAL "_%s", parameter->name)),
                unity_expression(arena, property));
        if (parameter->type != TYPE_TEXTURE)
            continue;
        if (!own_left)
            report(task, DIAG_APPROXIMATED, parameter->place,
                   "Unity has too few samplers for this texture to have its own, so it is read "
                   "bilinear and repeating, whatever its import settings");
        map_put(
            arena, &merger->uniforms,
            hash_string(string_format(arena, "_" UNITY_MATERIAL "_%s_sampler", parameter->name)),
            own_left ? string_format(arena, "sampler%s", property->name) : SHARED_SAMPLER);
        own_left -= own_left > 0;
    }
}

// URP's macros add the camera's mip bias, without which upscalers blur a texture.
static void sample_through_macro(Rewrite *rewrite, const Token *texture) {
    const Token *open = texture + 3;
    bool is_biased = token_is(texture + 2, "SampleBias");
    size_t commas = 0;
    for (const Token *token = open + 1; token < open + open->to_partner; token = token_skip(token))
        commas += token_is(token, ",");
    if (commas != 1U + is_biased) // there is no macro for an offset
        return;
    rewrite_replace(rewrite, texture,
                    string_format(rewrite->arena, "SAMPLE_TEXTURE2D%s(%.*s",
                                  is_biased ? "_BIAS" : "",
                                  TEXT_ARGS(rewrite_token(rewrite, texture))));
    rewrite_remove(rewrite, texture + 1, open);
    rewrite_replace(rewrite, open, ", ");
}

static Code read_code(const Merger *merger, Arena *arena, Text text) {
    Code code = {.rewrite = rewrite_start(arena, lex(arena, text))};
    code.outline = outline_of(arena, &code.rewrite.tokens);
    for (const Token *token = code.rewrite.tokens.first; token < code.rewrite.tokens.end; token++) {
        if (token->kind != TOKEN_WORD)
            continue;
        const char *uniform = map_get(&merger->uniforms, hash_text(token->text));
        if (uniform)
            rewrite_replace(&code.rewrite, token, uniform);
        if (merger->is_urp && token_is(token + 1, ".") &&
            token_in(token + 2, "Sample SampleBias") && token_is(token + 3, "("))
            sample_through_macro(&code.rewrite, token);
    }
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
        // Unity has its own normal maps and cameras, so its template supplies these.
        if (item->kind == ITEM_DIRECTIVE ||
            token_in(name_of(item), "sg_unpack_normal sg_toward_camera"))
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
    Merger merger = {arena,
                     naming,
                     groups,
                     keywords_set_count(groups),
                     target->id == TARGET_URP,
                     .out.arena = arena};
    // Of Direct3D 11's samplers, Unity's own shadows, cookies and lightmaps take up to so many.
    size_t taken = target->id == TARGET_URP ? 8 : 5;
    map_uniforms(&merger, emitter->task, LIMIT_TEXTURES - taken);
    if (merger.is_urp && unity_is_animated(emitter->recipe)) {
        buffer_add_string(&merger.out, "static float sg_time_ago = 0; // for motion vectors\n\n");
        map_put(arena, &merger.uniforms, hash_string("sg_time"), "(sg_time - sg_time_ago)");
    }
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

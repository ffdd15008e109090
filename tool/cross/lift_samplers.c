// OpenGL lets a struct hold samplers, and no other API does. Each such member leaves its struct
// and becomes a variable of its own: `material.diffuse` is `material_diffuse`, and
// `lights[i].map` is `lights_map[i]`. A function that takes the struct takes them beside it.
#include "cross/lift.h"

#include "base/limits.h"

// One sampler somewhere inside a struct.
typedef struct Leaf {
    const char *suffix; // "_inner_map"
    Text type;
    const char *dimensions;
} Leaf;

typedef LIST(Leaf) Leaves;

typedef struct Hoister {
    const LiftedStage *stage;
    Arena *arena;
    const Shader *shader;
    Rewrite *rewrite;
    Map uniforms, parameters; // the struct that each variable is, by name
} Hoister;

static void find_leaves(const Hoister *hoister, const Declaration *compound, Leaf path,
                        Leaves *leaves) {
    EACH(const Declaration, member, compound->members) {
        const Declaration *inner = declaration_struct(hoister->shader, member);
        for (size_t i = 0; (inner || declaration_is_opaque(member)) &&
                           i < member->variables.count && leaves->count < LIMIT_PARAMETERS;
             i++) {
            const Variable *variable = &member->variables.items[i];
            const char *dimensions =
                dimensions_text(hoister->arena, variable_dimensions(hoister->arena, hoister->shader,
                                                                    member, variable));
            Leaf leaf = {string_format(hoister->arena, "%s_%.*s", path.suffix,
                                       TEXT_ARGS(variable->name->text)),
                         member->type->text,
                         string_format(hoister->arena, "%s%s", path.dimensions, dimensions)};
            if (inner)
                find_leaves(hoister, inner, leaf, leaves);
            else
                PUSH(hoister->arena, *leaves, leaf);
        }
    }
}

static Leaves leaves_of(const Hoister *hoister, const Declaration *compound,
                        const char *dimensions) {
    Leaves leaves = {0};
    if (compound)
        find_leaves(hoister, compound, (Leaf){"", .dimensions = dimensions}, &leaves);
    return leaves;
}

static const char *leaf_name(const Hoister *hoister, Text owner, const char *suffix) {
    return lift_free_name(hoister->stage,
                          string_format(hoister->arena, "%.*s%s", TEXT_ARGS(owner), suffix));
}

static void strip_struct(const Hoister *hoister, const Declaration *compound) {
    size_t kept = 0;
    EACH(const Declaration, member, compound->members) {
        if (declaration_is_opaque(member))
            rewrite_remove(hoister->rewrite, member->first, member->end);
        else
            kept++;
    }
    if (!kept) // GLSL has no empty struct
        rewrite_after(hoister->rewrite, compound->body, " float unused;");
}

static void hoist_uniform(Hoister *hoister, const Declaration *declaration,
                          const Variable *variable) {
    const Declaration *compound = declaration_struct(hoister->shader, declaration);
    Leaves leaves = leaves_of(
        hoister, compound,
        dimensions_text(hoister->arena, variable_dimensions(hoister->arena, hoister->shader,
                                                            declaration, variable)));
    if (leaves.count)
        map_put(hoister->arena, &hoister->uniforms, hash_text(variable->name->text), compound);
    EACH(const Leaf, leaf, leaves)
        rewrite_after(hoister->rewrite, declaration->end - 1,
                      string_format(hoister->arena, " uniform %.*s %s%s;", TEXT_ARGS(leaf->type),
                                    leaf_name(hoister, variable->name->text, leaf->suffix),
                                    leaf->dimensions));
}

static void widen_parameters(Hoister *hoister, const Item *function) {
    const Token *close = token_skip(function->name + 1) - 1;
    hoister->parameters = (Map){0};
    for (const Token *type = function->name + 2; type < close; type++) {
        const Declaration *compound =
            declaration_struct(hoister->shader, &(Declaration){.first = type, .type = type});
        const Token *end = token_find(type, close, ",");
        bool is_named = type[1].kind == TOKEN_WORD;
        Leaves leaves =
            leaves_of(hoister, compound,
                      compound ? rewrite_flat(hoister->rewrite, type + 1 + is_named, end) : "");
        if (leaves.count && is_named)
            map_put(hoister->arena, &hoister->parameters, hash_text(type[1].text), compound);
        EACH(const Leaf, leaf, leaves)
            rewrite_after(hoister->rewrite, end - 1,
                          string_format(hoister->arena, ", %.*s %s%s", TEXT_ARGS(leaf->type),
                                        leaf_name(hoister, type[is_named].text, leaf->suffix),
                                        leaf->dimensions));
    }
}

static const Declaration *member_called(const Declaration *compound, Text name) {
    EACH(const Declaration, member, compound->members)
        EACH(const Variable, variable, member->variables)
            if (text_equal(variable->name->text, name))
                return member;
    return NULL;
}

// Follows `name[i].member[j]...` until it reaches a sampler, or ends on a struct as an argument
// does.
static void rewrite_access(const Hoister *hoister, const Token *name, const Declaration *compound) {
    Arena *arena = hoister->arena;
    const char *joined = string_from(arena, name->text);
    const char *indices = "";
    const Token *token = name + 1;
    for (const Declaration *member = NULL; compound; token += 2) {
        for (; token_is(token, "["); token = token_skip(token))
            indices = string_format(arena, "%s%s", indices,
                                    rewrite_flat(hoister->rewrite, token, token_skip(token)));
        member = token_is(token, ".") ? member_called(compound, token[1].text) : NULL;
        if (!member)
            break;
        joined = string_format(arena, "%s_%.*s", joined, TEXT_ARGS(token[1].text));
        if (declaration_is_opaque(member)) {
            rewrite_remove(hoister->rewrite, name, token + 2);
            rewrite_replace(
                hoister->rewrite, name,
                string_format(arena, "%s%s", leaf_name(hoister, text_of(joined), ""), indices));
            return;
        }
        compound = declaration_struct(hoister->shader, member);
    }
    Leaves leaves =
        leaves_of(hoister, token_is(token, ",") || token_is(token, ")") ? compound : NULL, "");
    EACH(const Leaf, leaf, leaves)
        rewrite_after(hoister->rewrite, token - 1,
                      string_format(arena, ", %s%s",
                                    leaf_name(hoister, text_of(joined), leaf->suffix), indices));
}

static void rewrite_body(Hoister *hoister, const Item *function) {
    const Token *body = token_skip(function->name + 1);
    Map hidden = {0};
    for (const Token *token = function->name + 2; token < function->end; token++) {
        if (token->kind != TOKEN_WORD || token_is(token - 1, "."))
            continue;
        const Declaration *compound = map_get(&hoister->parameters, hash_text(token->text));
        if (!compound && token[-1].kind == TOKEN_WORD && !token_in(token - 1, "return else"))
            set_add(hoister->arena, &hidden, token->text);
        if (!compound && !set_has(&hidden, token->text))
            compound = map_get(&hoister->uniforms, hash_text(token->text));
        if (compound && token > body)
            rewrite_access(hoister, token, compound);
    }
}

void lift_samplers(LiftedStage *stage) {
    Hoister hoister = {stage, stage->rewrite.arena, &stage->shader, &stage->rewrite, {0}, {0}};
    bool has_any = false;
    EACH(const Declaration, declaration, stage->shader.declarations) {
        if (declaration->is_block)
            continue;
        if (declaration->body && leaves_of(&hoister, declaration, "").count) {
            strip_struct(&hoister, declaration);
            has_any = true;
        }
        for (size_t i = 0;
             has_any && declaration_has(declaration, "uniform") && i < declaration->variables.count;
             i++)
            hoist_uniform(&hoister, declaration, &declaration->variables.items[i]);
    }
    for (size_t i = 0; has_any && i < stage->shader.outline.count; i++) {
        const Item *item = &stage->shader.outline.items[i];
        if (item->kind == ITEM_FUNCTION || item->kind == ITEM_PROTOTYPE)
            widen_parameters(&hoister, item);
        if (item->kind == ITEM_FUNCTION)
            rewrite_body(&hoister, item);
    }
}

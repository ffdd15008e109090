// Loose uniforms move into one block. Each stage that has any gets the whole block, with the
// structs that it needs, so that the layout is the same in all.
#include "cross/lift.h"

#include "shader/glslang.h"

typedef struct Gatherer {
    Lifter *lifter;
    Arena *arena;
    Buffer structs, members;
    Map struct_signatures, member_signatures; // by name
} Gatherer;

bool lift_joins_globals(const Declaration *declaration) {
    return !declaration->is_block && declaration_has(declaration, "uniform") &&
           !declaration_is_opaque(declaration);
}

static bool report_at(const Gatherer *gatherer, const LiftedStage *stage, const Token *name,
                      const char *problem) {
    return report(gatherer->lifter->task, DIAG_CANNOT_CONVERT,
                  unit_place_of(stage->verdict->unit, &stage->shader, name),
                  "'%.*s' cannot join the " GLOBALS_BLOCK " block: %s", TEXT_ARGS(name->text),
                  problem);
}

// glslang folds constant expressions, so a shader that only stores one tells its value.
static NumberList evaluate(const Gatherer *gatherer, const LiftedStage *stage,
                           const Declaration *declaration, const Variable *variable) {
    Rewrite plain = rewrite_start(gatherer->arena, stage->shader.tokens);
    Buffer probe = {.arena = gatherer->arena};
    buffer_add_string(&probe, "#version 450\n");
    for (const Declaration *earlier = stage->shader.declarations.items; earlier <= declaration;
         earlier++) {
        if (declaration_has(earlier, "const"))
            buffer_format(&probe, "%s\n", rewrite_flat(&plain, earlier->first, earlier->end));
        else if (earlier->body && !earlier->is_block)
            buffer_format(&probe, "%s;\n",
                          rewrite_flat(&plain, earlier->type - 1, token_skip(earlier->body)));
    }
    buffer_format(&probe, "void main() { %s probed %s; }\n",
                  rewrite_flat(&plain, declaration->type,
                               declaration->body ? declaration->body : declaration->type_end),
                  rewrite_flat(&plain, variable->name + 1, variable->end));
    Compiled compiled = glslang_run(gatherer->arena, &(Compilation){.text = buffer_text(&probe)});
    return compiled.succeeded
               ? spirv_stored_constant(gatherer->arena,
                                       spirv_read(gatherer->arena, compiled.output), "probed")
               : (NumberList){0};
}

// `float w[] = float[](...)` has as many elements as its value lists.
static uint32_t listed_length(const Variable *variable) {
    const Token *close = variable->end - 1;
    if (variable->dimensions_end == variable->end || close->to_partner >= 0)
        return 0;
    uint32_t length = 0;
    for (const Token *item = close + close->to_partner + 1; item < close;
         item = token_find(item, close, ",") + 1)
        length++;
    return length;
}

static bool add_struct(Gatherer *gatherer, const LiftedStage *stage, const Declaration *compound);

static bool add_member(Gatherer *gatherer, Buffer *out, const LiftedStage *stage,
                       const Declaration *declaration, const Variable *variable) {
    const Declaration *compound = declaration_struct(&stage->shader, declaration);
    Dimensions dimensions =
        variable_dimensions(gatherer->arena, &stage->shader, declaration, variable);
    EACH(uint32_t, length, dimensions) {
        *length = *length || length != dimensions.items ? *length : listed_length(variable);
        if (!*length)
            return report_at(gatherer, stage, variable->name,
                             "write its array length as a number or a simple constant");
    }
    if (compound && token_is(compound->type, "struct"))
        return report_at(gatherer, stage, variable->name, "give its struct a name");
    if (compound && !add_struct(gatherer, stage, compound))
        return false;
    if (token_in(declaration->type, "bool bvec*"))
        set_add(gatherer->arena, &gatherer->lifter->flags, variable->name->text);
    buffer_format(out, "%s%.*s %.*s%s; ",
                  compound || token_in(declaration->type, "bool bvec*") ? "" : "highp ",
                  TEXT_ARGS(declaration->type->text), TEXT_ARGS(variable->name->text),
                  dimensions_text(gatherer->arena, dimensions));
    return true;
}

static bool add_struct(Gatherer *gatherer, const LiftedStage *stage, const Declaration *compound) {
    const char *signature =
        type_signature(gatherer->arena, &stage->shader, compound, (Dimensions){0});
    const char *known = map_get(&gatherer->struct_signatures, hash_text(compound->type->text));
    if (known)
        return string_is(known, signature) ||
               report_at(gatherer, stage, compound->type,
                         "another stage has a different struct of this name");
    map_put(gatherer->arena, &gatherer->struct_signatures, hash_text(compound->type->text),
            signature);
    Buffer body = {.arena = gatherer->arena};
    EACH(const Declaration, member, compound->members)
        EACH(const Variable, variable, member->variables)
            if (!add_member(gatherer, &body, stage, member, variable))
                return false;
    buffer_format(&gatherer->structs, "struct %.*s { %s}; ", TEXT_ARGS(compound->type->text),
                  buffer_string(&body));
    return true;
}

static bool gather(Gatherer *gatherer, const LiftedStage *stage, const Declaration *declaration,
                   const Variable *variable) {
    Arena *arena = gatherer->arena;
    const char *name = string_from(arena, variable->name->text);
    const char *signature =
        type_signature(arena, &stage->shader, declaration,
                       variable_dimensions(arena, &stage->shader, declaration, variable));
    const char *known = map_get(&gatherer->member_signatures, hash_string(name));
    if (known && !string_is(known, signature))
        return report_at(gatherer, stage, variable->name,
                         "another stage gives it a different type");
    if (!known) {
        map_put(arena, &gatherer->member_signatures, hash_string(name), signature);
        PUSH(arena, gatherer->lifter->globals,
             (Global){name, .type = string_from(arena, declaration->type->text)});
    }
    EACH(Global, global, gatherer->lifter->globals) {
        if (variable->dimensions_end == variable->end || !string_is(global->name, name))
            continue;
        global->initial = evaluate(gatherer, stage, declaration, variable);
        if (!global->initial.count)
            return report_at(gatherer, stage, variable->name,
                             "its initial value cannot be worked out");
    }
    return known || add_member(gatherer, &gatherer->members, stage, declaration, variable);
}

// Something of this stage's own that has the name of another stage's uniform or struct makes way.
static void make_way(const Gatherer *gatherer, LiftedStage *stage, const Token *name) {
    Hash key = hash_text(name->text);
    if (!map_get(&gatherer->member_signatures, key) && !map_get(&gatherer->struct_signatures, key))
        return;
    const char *other =
        lift_free_name(stage, string_format(gatherer->arena, "%.*s_", TEXT_ARGS(name->text)));
    for (const Token *token = stage->shader.tokens.first; token < stage->shader.tokens.end; token++)
        if (text_equal(token->text, name->text) && !rewrite_is_edited(&stage->rewrite, token))
            rewrite_replace(&stage->rewrite, token, other);
}

static bool is_gathered_struct(const Gatherer *gatherer, const LiftedStage *stage,
                               const Declaration *declaration) {
    const char *signature =
        declaration->body && !declaration->is_block
            ? map_get(&gatherer->struct_signatures, hash_text(declaration->type->text))
            : NULL;
    return signature && string_is(signature, type_signature(gatherer->arena, &stage->shader,
                                                            declaration, (Dimensions){0}));
}

static void replace_declarations(const Gatherer *gatherer, LiftedStage *stage) {
    Rewrite *rewrite = &stage->rewrite;
    EACH(const Declaration, declaration, stage->shader.declarations) {
        bool is_moved = is_gathered_struct(gatherer, stage, declaration);
        if (lift_joins_globals(declaration) || (is_moved && !declaration->variables.count)) {
            rewrite_remove(rewrite, declaration->first, declaration->end);
        } else if (is_moved) {
            rewrite_replace(rewrite, declaration->type - 1, "");
            rewrite_remove(rewrite, declaration->body, token_skip(declaration->body));
        }
    }
    EACH(const Declaration, declaration, stage->shader.declarations) {
        if (declaration->body && !is_gathered_struct(gatherer, stage, declaration))
            make_way(gatherer, stage, declaration->type);
        for (size_t i = 0; !lift_joins_globals(declaration) && i < declaration->variables.count;
             i++)
            make_way(gatherer, stage, declaration->variables.items[i].name);
    }
    EACH(const Item, item, stage->shader.outline)
        if (item->kind == ITEM_FUNCTION)
            make_way(gatherer, stage, item->name);
    lift_prepend(
        stage, string_format(gatherer->arena, "%slayout(std140) uniform " GLOBALS_BLOCK " { %s}; ",
                             buffer_string(&gatherer->structs), buffer_string(&gatherer->members)));
}

bool lift_uniforms(Lifter *lifter) {
    Gatherer gatherer = {lifter, lifter->arena, .structs.arena = lifter->arena,
                         .members.arena = lifter->arena};
    LIST(LiftedStage *) users = {0};
    EACH(LiftedStage, stage, lifter->stages) {
        EACH(const Declaration, declaration, stage->shader.declarations) {
            for (size_t i = 0; lift_joins_globals(declaration) && i < declaration->variables.count;
                 i++)
                if (!gather(&gatherer, stage, declaration, &declaration->variables.items[i]))
                    return false;
            if (lift_joins_globals(declaration) && !(users.count && LAST(users) == stage))
                PUSH(lifter->arena, users, stage);
        }
    }
    EACH(LiftedStage *, stage, users)
        replace_declarations(&gatherer, *stage);
    return true;
}

// Gives every resource a binding. Numbers that the source gives stay, and the stages of a program
// agree on the rest.
#include "cross/lift.h"

typedef struct Binder {
    Arena *arena;
    Map by_name;  // of uint32_t
    Map families; // by binding: OpenGL counts blocks, samplers and images apart, and Vulkan does
                  // not
    uint32_t next;
} Binder;

// Null for a declaration that takes no binding of set 0.
static const char *family_of(const Shader *shader, const Declaration *declaration) {
    bool is_special = declaration_layout(shader, declaration, "push_constant") >= 0 ||
                      declaration_layout(shader, declaration, "buffer_reference") >= 0 ||
                      declaration_layout(shader, declaration, "shaderRecordEXT") >= 0 ||
                      declaration_layout(shader, declaration, "set") > 0;
    if (is_special || !declaration_has(declaration, "uniform buffer"))
        return NULL;
    if (declaration->is_block)
        return declaration_has(declaration, "buffer") ? "buffer" : "uniform";
    return text_contains(declaration->type->text, "image") ? "image" : "sampler";
}

// OpenGL matches blocks by name, so two that differ need two names. Globals is ours.
void lift_block_names(Lifter *lifter) {
    Map identities = {0}; // by name
    bool has_loose = false;
    EACH(const LiftedStage, stage, lifter->stages)
        EACH(const Declaration, one, stage->shader.declarations)
            has_loose = has_loose || lift_joins_globals(one);
    EACH(LiftedStage, stage, lifter->stages) {
        const Shader *shader = &stage->shader;
        EACH(const Declaration, block, shader->declarations) {
            if (!block->is_block || !declaration_has(block, "uniform"))
                continue;
            int32_t set = declaration_layout(shader, block, "set");
            const char *identity =
                string_format(lifter->arena, "%d %d %s", set < 0 ? 0 : set,
                              declaration_layout(shader, block, "binding"),
                              type_signature(lifter->arena, shader, block, (Dimensions){0}));
            const char *first = map_get(&identities, hash_text(block->type->text));
            if (!first)
                map_put(lifter->arena, &identities, hash_text(block->type->text), identity);
            // One stage may give a binding that another leaves out.
            bool both_are_bound = first && !strstr(first, " -1 ") && !strstr(identity, " -1 ");
            bool is_pushed = declaration_layout(shader, block, "push_constant") >= 0;
            if (first && !string_is(first, identity) && (both_are_bound || is_pushed))
                rewrite_after(&stage->rewrite, block->type,
                              string_format(lifter->arena, "_%s",
                                            stage_extension(stage->verdict->unit->stage)));
            else if (has_loose && token_is(block->type, GLOBALS_BLOCK))
                rewrite_after(&stage->rewrite, block->type, "_");
        }
    }
}

// Only OpenGL gives a sampler a location.
static void drop_location(LiftedStage *stage, const Declaration *declaration) {
    for (const Token *word = declaration->first; word < declaration->type; word++) {
        if (!token_is(word, "location") || !token_is(word + 1, "="))
            continue;
        const Token *close = token_find(word, declaration->type, ")");
        const Token *end = token_find(word, close, ",");
        if (end == close && token_is(word - 1, "("))
            rewrite_remove(&stage->rewrite, word - 2, close + 1);
        else
            rewrite_remove(&stage->rewrite, word - (end == close), end + (end < close));
    }
}

static void bind_resource(Binder *binder, LiftedStage *stage, const Declaration *declaration,
                          const Variable *variable, bool only_given) {
    const char *family = family_of(&stage->shader, declaration);
    int32_t given = declaration_layout(&stage->shader, declaration, "binding");
    // One stage may give a binding that another leaves out.
    Hash bare_name = hash_text(variable ? variable->name->text : declaration->type->text);
    Hash name = given < 0 ? bare_name : hash_pair(bare_name, (Hash){(uint64_t)given, 0});
    const uint32_t *binding = map_get(&binder->by_name, name);
    if (!binding && given >= 0) {
        Hash number = hash_text((Text){(const char *)&given, sizeof given});
        const char *owner = map_get(&binder->families, number);
        if (!owner || owner == family || stage->verdict->compilation.dialect == DIALECT_VULKAN) {
            map_put(binder->arena, &binder->families, number, family);
            binding = arena_copy(binder->arena, &given, sizeof given);
            map_put(binder->arena, &binder->by_name, name, binding);
            map_put(binder->arena, &binder->by_name, bare_name, binding);
        }
    }
    if (only_given)
        return;
    if (!binding) {
        while (map_get(&binder->families,
                       hash_text((Text){(const char *)&binder->next, sizeof binder->next})))
            binder->next++;
        binding = arena_copy(binder->arena, &binder->next, sizeof binder->next);
        map_put(binder->arena, &binder->by_name, name, binding);
        binder->next++;
    }
    if ((int32_t)*binding != given)
        lift_add_layout(stage, declaration, variable, "binding", *binding);
}

static void bind_stage(Binder *binder, LiftedStage *stage, bool only_given) {
    EACH(const Declaration, declaration, stage->shader.declarations) {
        if (!family_of(&stage->shader, declaration))
            continue;
        if (!declaration->is_block && only_given)
            drop_location(stage, declaration);
        if (declaration->is_block)
            bind_resource(binder, stage, declaration, NULL, only_given);
        for (size_t i = 0; !declaration->is_block && i < declaration->variables.count; i++)
            bind_resource(binder, stage, declaration, &declaration->variables.items[i], only_given);
    }
}

void lift_bindings(Lifter *lifter) {
    Binder binder = {.arena = lifter->arena};
    for (int only_given = 1; only_given >= 0; only_given--)
        EACH(LiftedStage, stage, lifter->stages)
            bind_stage(&binder, stage, only_given);
}

#include "cross/lift.h"

const char *lift_free_name(const LiftedStage *stage, const char *name) {
    const char *free = name;
    for (unsigned number = 2; set_has(stage->words, text_of(free)); number++)
        free = string_format(stage->rewrite.arena, "%s%u", name, number);
    return free;
}

void lift_prepend(LiftedStage *stage, const char *text) {
    const Token *token = stage->shader.tokens.first;
    while (token->kind == TOKEN_DIRECTIVE)
        token++;
    rewrite_before(&stage->rewrite, token, text);
}

// The last layout of a declaration wins, so ours goes just before the type.
void lift_add_layout(LiftedStage *stage, const Declaration *declaration, const Variable *variable,
                     const char *name, uint32_t value) {
    Rewrite *rewrite = &stage->rewrite;
    const char *layout = string_format(rewrite->arena, "layout(%s = %u) ", name, value);
    const Token *type = declaration->type - token_is(declaration->type - 1, "struct");
    if (!variable || variable == declaration->variables.items) {
        rewrite_before(rewrite, type, layout);
        return;
    }
    Rewrite untouched = rewrite_start(rewrite->arena, rewrite->tokens);
    const Token *type_end = declaration->body ? declaration->body : declaration->type_end;
    rewrite_replace(rewrite, variable->name - 1,
                    string_format(rewrite->arena, "; %s %s%s ",
                                  rewrite_flat(&untouched, declaration->first, type), layout,
                                  rewrite_flat(&untouched, declaration->type, type_end)));
}

// Makes the edits so far the text that the next step reads.
static void settle(Lifter *lifter) {
    EACH(LiftedStage, stage, lifter->stages) {
        if (stage->rewrite.arena)
            stage->shader = shader_parse(lifter->arena, rewrite_finish(&stage->rewrite));
        stage->rewrite = rewrite_start(lifter->arena, stage->shader.tokens);
    }
}

bool lift_program(Lifter *lifter) {
    Map *words = NEW(lifter->arena, Map);
    EACH(LiftedStage, stage, lifter->stages) {
        stage->shader = stage->verdict->shader;
        stage->words = words;
        tokens_add_words(lifter->arena, words, stage->shader.tokens.first,
                         stage->shader.tokens.end);
    }
    settle(lifter);
    lift_fixed_function(lifter);
    settle(lifter);
    EACH(LiftedStage, stage, lifter->stages)
        if (lift_is_opengl(stage))
            lift_opengl_only(stage);
    settle(lifter);
    EACH(LiftedStage, stage, lifter->stages)
        if (lift_is_opengl(stage))
            lift_words(stage);
    lift_block_names(lifter);
    settle(lifter);
    EACH(LiftedStage, stage, lifter->stages)
        if (lift_is_opengl(stage))
            lift_samplers(stage);
    settle(lifter);
    if (!lift_uniforms(lifter))
        return false;
    settle(lifter);
    if (lifter->pads)
        lift_padding(lifter);
    settle(lifter);
    lift_bindings(lifter);
    lift_locations(lifter);
    settle(lifter);
    lift_unused_inputs(lifter);
    settle(lifter);
    return true;
}

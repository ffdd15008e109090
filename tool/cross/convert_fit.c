// A hand-written program under a host.
#include "cross/convert.h"

static Place place_of_word(const ConvertedStages *stages, const char *word) {
    EACH(const ConvertedStage, stage, *stages) {
        Place place = mapped_find_user_word(&stage->verdict->unit->text, text_of(word));
        if (place.source)
            return place;
    }
    return stages->items[0].verdict->unit->main;
}

static void keep_initial_values(const Lifter *lifter, const Conversion *conversion,
                                const ConvertedStages *stages, const Resource *block) {
    EACH(Member, member, block->members) {
        EACH(const Global, global, lifter->globals)
            if (string_is(global->name, member->name))
                member->initial = global->initial;
        if (member->initial.count && conversion->targets >> TARGET_GLSL300ES & 1U)
            report(lifter->task, DIAG_APPROXIMATED, place_of_word(stages, member->name),
                   "in GLSL ES a uniform starts as zero; set '%s' to the manifest's default",
                   member->name);
    }
}

static void pin_inputs(Arena *arena, const ConvertedStage *vertex) {
    Ports ports = ports_of(arena, &vertex->verdict->shader, STAGE_VERTEX, true);
    EACH(Varying, input, vertex->reflection.inputs)
        EACH(const Port, port, ports)
            input->is_pinned = input->is_pinned || port->location == (int32_t)input->location;
}

// A host finds a loose uniform by its name, which lifting changes if GLSL has since reserved it.
static void check_name(const Lifter *lifter, const ConvertedStages *stages, const char *name) {
    const Map *words = lifter->stages.items[0].words;
    Text written = {name, strlen(name) - 1};
    if (text_ends_with(text_of(name), "_") && !set_has(words, text_of(name)) &&
        set_has(words, written))
        report(lifter->task, DIAG_APPROXIMATED,
               place_of_word(stages, string_from(lifter->arena, written)),
               "later GLSL reserves this name, so the host must set it as '%s'", name);
}

static bool check_implicit_blocks(Task *task, const Conversion *conversion,
                                  const ConvertedStage *stage) {
    uint32_t needed = stage->reflection.implicit_blocks;
    uint32_t metals = 1U << IMPLICIT_BUFFER_SIZES;
    bool lacks = (needed & metals && conversion->targets >> TARGET_METAL & 1U) ||
                 (needed & ~metals && conversion->targets >> TARGET_HLSL & 1U);
    return !lacks ||
           !(conventions_vary(&conversion->host->conventions) ||
             conversion->host->conventions.slots.count) ||
           report(
               task, DIAG_HOST_LACKS, stage->verdict->unit->main,
               "in HLSL or Metal this needs a further block, for a base vertex, a workgroup count "
               "or a buffer's length, which the host %s cannot feed",
               conversion->host->name);
}

const Fit *convert_fit(const Lifter *lifter, const Conversion *conversion, ConvertedStages *stages,
                       const ResourceList *resources) {
    const ConvertedStage *first = stages->items;
    Stage kind = first->verdict->unit->stage;
    if (kind == STAGE_VERTEX)
        pin_inputs(lifter->arena, first);
    Reflection whole = {*resources,
                        kind == STAGE_VERTEX ? first->reflection.inputs : (VaryingList){0}};
    Fit *fit = fit_program(lifter->arena, conversion->host, &whole,
                           lifter->globals.count ? GLOBALS_BLOCK : "", lifter->flags);
    EACH(Resource, block, fit->resources) {
        block->varies = block->varies || kind == STAGE_COMPUTE;
        if (block->is_loose)
            keep_initial_values(lifter, conversion, stages, block);
        for (size_t i = 0; block->is_loose && i < block->members.count; i++)
            check_name(lifter, stages, block->members.items[i].name);
        if (!resource_is_block(block) && conversion->host->uniforms == UNIFORMS_LOOSE)
            check_name(lifter, stages, block->name);
    }
    bool fine = true;
    EACH(ConvertedStage, stage, *stages) {
        const Unit *unit = stage->verdict->unit;
        EACH(Resource, resource, stage->reflection.resources)
            resource->slots = resource_find(resources, resource)->slots;
        fine =
            fit_check_stage(lifter->task, fit, &stage->reflection, unit->stage, NULL, unit->main) &&
            check_implicit_blocks(lifter->task, conversion, stage) && fine;
        stage->fitted = fit_stage(lifter->arena, fit, &stage->reflection, unit->stage);
        conventions_apply(stage->spirv, &stage->reflection, &stage->fitted);
    }
    return fine ? fit : NULL;
}

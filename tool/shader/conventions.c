#include "shader/conventions.h"

// The order in which a stage's resources are numbered.
typedef enum Rank {
    RANK_SAMPLED,
    RANK_READ_IMAGE,
    RANK_READ_BUFFER,
    RANK_WRITTEN_IMAGE,
    RANK_WRITTEN_BUFFER,
    RANK_UNIFORM,
} Rank;

static Rank rank_of(const Resource *resource) {
    if (resource->kind == RESOURCE_IMAGE)
        return resource->is_read_only ? RANK_READ_IMAGE : RANK_WRITTEN_IMAGE;
    if (resource->kind == RESOURCE_STORAGE_BLOCK)
        return resource->is_read_only ? RANK_READ_BUFFER : RANK_WRITTEN_BUFFER;
    return resource_is_block(resource) ? RANK_UNIFORM : RANK_SAMPLED;
}

static uint32_t or_else(uint32_t said, uint32_t otherwise) {
    return said == NOT_SAID ? otherwise : said;
}

static bool says_any(StageSets sets) {
    return (sets.blocks & sets.textures & sets.written) != NOT_SAID;
}

bool conventions_have_sets(const Conventions *conventions) {
    EACH(const SlotRule, rule, conventions->slots)
        if (or_else(rule->set, 0))
            return true;
    return says_any(conventions->vertex) || says_any(conventions->fragment) ||
           says_any(conventions->compute);
}

bool conventions_vary(const Conventions *conventions) {
    return conventions->numbering == NUMBERING_STAGE ||
           memcmp(&conventions->vertex, &conventions->fragment, sizeof(StageSets)) != 0;
}

uint32_t conventions_set(const Conventions *conventions, const Resource *resource, Stage stage) {
    StageSets sets = stage == STAGE_COMPUTE    ? conventions->compute
                     : stage == STAGE_FRAGMENT ? conventions->fragment
                                               : conventions->vertex;
    Rank rank = rank_of(resource);
    if (!says_any(sets) || resource->kind == RESOURCE_PUSH_CONSTANTS)
        return resource->set;
    return rank == RANK_UNIFORM         ? or_else(sets.blocks, 0)
           : rank >= RANK_WRITTEN_IMAGE ? sets.written
                                        : or_else(sets.textures, 0);
}

const SlotRule *conventions_slot_rule(const Conventions *conventions, const char *name) {
    EACH(const SlotRule, rule, conventions->slots)
        if (string_is(rule->name, name))
            return rule;
    return NULL;
}

const InputRule *conventions_input_rule(const Conventions *conventions, const char *name) {
    EACH(const InputRule, rule, conventions->inputs)
        if (string_is(rule->ours, name) || (rule->name && string_is(rule->name, name)))
            return rule;
    return NULL;
}

// Each number is how many of those that share its table come before it.
static void number_from_zero(const Conventions *conventions, const ResourceList *all,
                             Resource *one) {
    Rank rank = rank_of(one);
    uint32_t binding = 0, hlsl = 0, metal = 0, uniforms = 0;
    EACH(const Resource, other, *all) {
        Rank its = rank_of(other);
        uint32_t count = other->count ? other->count : 1;
        uniforms += its == RANK_UNIFORM ? count : 0;
        if (its > rank || (its == rank && other >= one))
            continue;
        bool shares_registers = rank == RANK_UNIFORM
                                    ? its == rank
                                    : (its >= RANK_WRITTEN_IMAGE) == (rank >= RANK_WRITTEN_IMAGE);
        binding += other->set == one->set;
        hlsl += shares_registers ? count : 0;
        if (rank == RANK_UNIFORM ? its == rank : resource_is_block(other) == resource_is_block(one))
            metal += count;
    }
    if (one->kind == RESOURCE_STORAGE_BLOCK)
        metal += or_else(conventions->first_metal_storage, uniforms);
    one->binding = binding;
    one->slots = (Slots){hlsl, metal, hlsl};
}

static void fit_resources(const Conventions *conventions, ResourceList *resources, Stage stage) {
    EACH(Resource, one, *resources)
        one->set = or_else(conventions_set(conventions, one, stage), 0);
    EACH(Resource, one, *resources) {
        const SlotRule *rule = conventions_slot_rule(conventions, one->name);
        if (conventions->numbering == NUMBERING_STAGE)
            number_from_zero(conventions, resources, one);
        if (!rule)
            continue;
        one->set = or_else(rule->set, one->set);
        one->binding = or_else(rule->binding, one->binding);
        one->slots =
            (Slots){or_else(rule->hlsl, one->slots.hlsl), or_else(rule->metal, one->slots.metal),
                    or_else(rule->hlsl, one->slots.sampler)};
    }
}

static uint64_t locations_of(const Varying *input) {
    return input->location + input->location_count < 64
               ? ((UINT64_C(1) << input->location_count) - 1) << input->location
               : 0;
}

// An input that the host does not place keeps its location, unless the host has given that away.
// One that is pinned yields only to an input of the same shader.
static void fit_locations(const Conventions *conventions, VaryingList *inputs) {
    uint64_t taken = 0, given = 0, given_here = 0;
    EACH(const InputRule, rule, conventions->inputs) {
        if (rule->location == NOT_SAID)
            continue;
        uint64_t its =
            locations_of(&(Varying){.location = rule->location,
                                    .location_count = string_is(rule->ours, "a_model") ? 4 : 1});
        given |= its;
        EACH(const Varying, input, *inputs)
            given_here |= conventions_input_rule(conventions, input->name) == rule ? its : 0;
    }
    bool packs = conventions->locations == LOCATIONS_PACKED;
    EACH(const Varying, input, *inputs)
        taken |= packs ? 0 : locations_of(input);
    EACH(Varying, input, *inputs) {
        const InputRule *rule = conventions_input_rule(conventions, input->name);
        if (rule && rule->location != NOT_SAID) {
            input->location = rule->location;
        } else if (packs || locations_of(input) & (input->is_pinned ? given_here : given)) {
            for (input->location = 0; locations_of(input) & (taken | given);)
                input->location++;
            taken |= locations_of(input);
        }
    }
}

static void fit_inputs(Arena *arena, const Conventions *conventions, VaryingList *inputs,
                       SemanticStyle semantics) {
    EACH(Varying, input, *inputs)
        input->semantic = cross_semantic(arena, input, 0, semantics);
    fit_locations(conventions, inputs);
    EACH(Varying, input, *inputs) {
        const InputRule *rule = conventions_input_rule(conventions, input->name);
        if (rule && rule->semantic)
            input->semantic = rule->semantic;
        else if (conventions->semantics == SEMANTICS_NUMBERED)
            input->semantic = string_format(arena, "TEXCOORD%u", input->location);
    }
}

Reflection conventions_fit(Arena *arena, const Conventions *conventions, const Reflection *ours,
                           Stage stage, SemanticStyle semantics) {
    Reflection fitted = *ours;
    fitted.resources.items =
        arena_copy(arena, ours->resources.items, ours->resources.count * sizeof(Resource));
    fitted.inputs.items =
        arena_copy(arena, ours->inputs.items, ours->inputs.count * sizeof(Varying));
    fit_resources(conventions, &fitted.resources, stage);
    if (stage == STAGE_VERTEX)
        fit_inputs(arena, conventions, &fitted.inputs, semantics);
    return fitted;
}

static uint32_t *value_of(const Spirv *spirv, const Instruction *variable, SpvDecoration which) {
    Instruction *decoration = spirv_decoration(spirv, variable->id, WHOLE, which);
    return decoration ? &decoration->operands[decoration->count - 1] : NULL;
}

void conventions_apply(Spirv *spirv, const Reflection *ours, const Reflection *fitted) {
    for (const Instruction *one = spirv->first; one != spirv->functions; one = one->next) {
        if (one->op != SpvOpVariable)
            continue;
        uint32_t *set = value_of(spirv, one, SpvDecorationDescriptorSet);
        uint32_t *binding = value_of(spirv, one, SpvDecorationBinding);
        uint32_t *location = value_of(spirv, one, SpvDecorationLocation);
        for (size_t i = 0; set && binding && i < ours->resources.count; i++) {
            if (ours->resources.items[i].set == *set &&
                ours->resources.items[i].binding == *binding) {
                *set = fitted->resources.items[i].set;
                *binding = fitted->resources.items[i].binding;
                break;
            }
        }
        const Varying *input = location && one->operands[0] == SpvStorageClassInput
                                   ? varying_at(&ours->inputs, *location, 0)
                                   : NULL;
        if (input)
            *location = fitted->inputs.items[input - ours->inputs.items].location;
    }
}

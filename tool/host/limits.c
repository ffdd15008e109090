// What a host cannot feed.
#include "host/fit.h"
#include "material/keys.h"

typedef struct Judge {
    Task *task;
    const Host *host;
    const Material *material;
    Place place;
} Judge;

// The key that makes a material's resource as large as it is.
static Place place_of(const Judge *judge, const Resource *resource) {
    if (!judge->material)
        return judge->place;
    const char *key = string_is(resource->name, "Object")   ? "max_joints"
                      : string_is(resource->name, "Lights") ? "max_lights"
                                                            : "parameters";
    return material_place_or_start(judge->material, key);
}

static void check_count(const Judge *judge, const Resource *resource, size_t count, uint32_t most,
                        const char *what) {
    if (most && count > most)
        report(judge->task, DIAG_HOST_LACKS, place_of(judge, resource),
               "'%s' makes %zu %s, and the host %s takes %u", resource->name, count, what,
               judge->host->name, most);
}

static void check_kind(const Judge *judge, const Resource *resource, Stage stage) {
    static const char *const unnumbered[] = {
        [RESOURCE_PUSH_CONSTANTS] = "push constants",
        [RESOURCE_TEXTURE] = "a texture apart from its sampler",
        [RESOURCE_SAMPLER] = "a sampler apart from its texture",
        [RESOURCE_ACCELERATION_STRUCTURE] = "ray queries"};
    const Conventions *conventions = &judge->host->conventions;
    const char *lacking = NULL;
    if (conventions->numbering == NUMBERING_STAGE)
        lacking = resource->count ? "an array of resources" : unnumbered[resource->kind];
    if (conventions_set(conventions, resource, stage) == NOT_SAID)
        lacking = "storage that this stage may write; mark it readonly";
    if (lacking)
        report(judge->task, DIAG_HOST_LACKS, judge->place, "for '%s', the host %s cannot feed %s",
               resource->name, judge->host->name, lacking);
}

static void check_clash(const Judge *judge, const Resource *a, const Resource *b) {
    const Conventions *conventions = &judge->host->conventions;
    bool shares_space = !conventions->has_spaces || a->set == b->set;
    const char *shared = a->set == b->set && a->binding == b->binding ? "binding"
                         : a->kind != b->kind                         ? NULL
                         : a->slots.metal == b->slots.metal           ? "index in Metal"
                         : a->slots.hlsl == b->slots.hlsl && (shares_space || !resource_is_block(a))
                             ? "register"
                             : NULL;
    const SlotRule *rule = conventions_slot_rule(conventions, a->name);
    rule = rule ? rule : conventions_slot_rule(conventions, b->name);
    if (shared)
        report(judge->task, DIAG_BINDING_CLASH, rule ? rule->place : judge->place,
               "under the host %s, '%s' and '%s' have one %s", judge->host->name, a->name, b->name,
               shared);
}

// A semantic's number is 0 if it has none.
static const char *semantic_of(Arena *arena, const Varying *input, uint32_t column) {
    const char *semantic = cross_semantic(arena, input, column, SEMANTICS_NUMBERED);
    bool has_number = is_digit(semantic[strlen(semantic) - 1]);
    return string_lower(arena, string_format(arena, "%s%s", semantic, has_number ? "" : "0"));
}

// Returns the input that had `key` before; null if none did.
static const char *take(Arena *arena, Map *owners, Hash key, const Varying *input) {
    const char *other = map_get(owners, key);
    map_put(arena, owners, key, input->name);
    return other;
}

static void report_shared(const Judge *judge, const char *first, const char *second,
                          const char *what) {
    const Conventions *conventions = &judge->host->conventions;
    const InputRule *rule = conventions_input_rule(conventions, second);
    rule = rule ? rule : conventions_input_rule(conventions, first);
    report(judge->task, DIAG_BINDING_CLASH,
           rule && !rule->place.source->built_in ? rule->place : judge->place,
           "under the host %s, '%s' and '%s' have one %s", judge->host->name, first, second, what);
}

static void check_inputs(const Judge *judge, const VaryingList *inputs) {
    Arena *arena = &judge->task->arena;
    Map locations = {0}, semantics = {0};
    EACH(const Varying, input, *inputs) {
        for (uint32_t column = 0; column < input->location_count; column++) {
            Hash location =
                hash_pair((Hash){input->location + column, input->component}, (Hash){0});
            const char *neighbour = take(arena, &locations, location, input);
            const char *namesake =
                take(arena, &semantics, hash_string(semantic_of(arena, input, column)), input);
            if (neighbour || (namesake && !input->component)) {
                report_shared(judge, neighbour ? neighbour : namesake, input->name,
                              neighbour ? "location" : "semantic");
                return;
            }
        }
    }
}

bool fit_check_stage(Task *task, const Fit *fit, const Reflection *ours, Stage stage,
                     const Material *material, Place place) {
    const Host *host = fit->host;
    const Judge judge = {task, host, material, place};
    size_t errors = task->error_count;
    size_t blocks = 0, textures = 0;
    Reflection fitted = fit_stage(&task->arena, fit, ours, stage);
    if (stage == STAGE_VERTEX)
        check_inputs(&judge, &fitted.inputs);
    EACH(const Resource, one, fitted.resources) {
        check_kind(&judge, one, stage);
        if (one->kind == RESOURCE_SAMPLED_TEXTURE)
            check_count(&judge, one, ++textures, host->limits.textures, "textures in a stage");
        if (one->kind == RESOURCE_UNIFORM_BLOCK) {
            check_count(&judge, one, ++blocks, host->limits.blocks, "uniform blocks in a stage");
            check_count(&judge, one, one->size, host->limits.block_size, "bytes in a block");
        }
        if (one->is_loose)
            check_count(&judge, one, fit_leaves(&task->arena, one).count, host->limits.members,
                        "uniforms in a block");
        // Unless stages are numbered apart, a binding must be free in the other stages too.
        const ResourceList *rivals =
            conventions_vary(&host->conventions) ? &fitted.resources : &fit->resources;
        EACH(const Resource, other, *rivals)
            if (strcmp(one->name, other->name) < 0 && task->error_count == errors &&
                !(material && string_is(one->name, "Light") && string_is(other->name, "Lights")))
                check_clash(&judge, one, other);
    }
    return task->error_count == errors;
}

#include "host/fit.h"

static Fit *fit_numbers(Arena *arena, const Host *host, const Reflection *whole,
                        SemanticStyle semantics) {
    const Conventions *conventions = &host->conventions;
    Reflection fitted = conventions_fit(arena, conventions, whole, STAGE_VERTEX, semantics);
    Fit *fit = NEW(arena, Fit);
    *fit = (Fit){host, semantics, fitted.resources, fitted.inputs};
    EACH(Resource, resource, fit->resources)
        resource->varies = conventions_vary(conventions);
    EACH(Varying, input, fit->inputs)
        input->varies = conventions->locations == LOCATIONS_PACKED;
    return fit;
}

// Two underscores in a row are reserved.
static const char *take_name(Arena *arena, Fit *fit, const char *wanted) {
    const char *name = wanted;
    for (unsigned tries = 0; !set_add(arena, &fit->taken, text_of(name)); tries++)
        name = tries || text_ends_with(text_of(wanted), "_")
                   ? string_format(arena, "%s%u", wanted, tries + 2)
                   : string_format(arena, "%s_", wanted);
    return name;
}

// The name that host files know it by; null for one of the user's.
static const char *usual_name(Arena *arena, const Recipe *recipe, const Resource *block,
                              const char *name) {
    if (!block && parameter_is_shadow_map(recipe_texture(recipe, name)))
        return "shadow_map";
    if (!block || string_is(block->name, "Material")) {
        const Parameter *parameter = recipe_find(recipe, name);
        return parameter ? parameter->role : NULL;
    }
    int size = (int)(strlen(name) - text_ends_with(text_of(name), "_"));
    return string_format(arena, "%s%.*s", string_is(block->name, "Light") ? "light_" : "", size,
                         name);
}

// A name of the host's is its own. Of the others, the user's choose before ours do.
static void choose_name(Arena *arena, Fit *fit, bool is_users_turn, const char *usual,
                        const char *name, const char **chosen) {
    if (is_users_turn != !usual)
        return;
    const char *hosts = usual ? host_word(&fit->host->names, usual) : NULL;
    *chosen = hosts ? hosts : take_name(arena, fit, usual ? usual : name);
}

static void choose_names(Arena *arena, Fit *fit, const Recipe *recipe, bool is_users_turn) {
    EACH(Resource, resource, fit->resources) {
        if (!resource_is_block(resource))
            choose_name(arena, fit, is_users_turn, usual_name(arena, recipe, NULL, resource->name),
                        resource->name, &resource->glsl_name);
        for (size_t i = 0; resource->is_loose && i < resource->members.count; i++) {
            Member *member = &resource->members.items[i];
            const char *usual = usual_name(arena, recipe, resource, member->name);
            member->value = usual ? host_word(&fit->host->values, usual) : NULL;
            if (!member->value)
                choose_name(arena, fit, is_users_turn, usual, member->name, &member->glsl_name);
        }
    }
}

// A host that has no sRGB target of its own asks for the feature, and then lights in linear space.
static void start_with_defaults(Arena *arena, Fit *fit, Resource *block, const Recipe *recipe) {
    EACH(Member, member, block->members) {
        const Parameter *parameter = recipe_find(recipe, member->name);
        float linear[MOST_NUMBERS];
        if (!parameter)
            continue;
        parameter_linear_value(parameter, linear);
        bool is_linear = material_has_feature(recipe->material, FEATURE_SRGB);
        for (size_t i = 0; i < parameter->width; i++)
            PUSH(arena, member->initial, (double)(is_linear ? linear[i] : parameter->value[i]));
        if (parameter->type == TYPE_BOOL)
            set_add(arena, &fit->flags, text_of(member->name));
    }
}

Fit *fit_material(Arena *arena, const Host *host, const Reflection *whole, SemanticStyle semantics,
                  const Recipe *recipe) {
    Fit *fit = fit_numbers(arena, host, whole, semantics);
    EACH(const HostWord, word, host->names)
        set_add(arena, &fit->taken, text_of(word->text));
    EACH(const HostWord, word, host->provides)
        set_add(arena, &fit->taken, text_of(word->key));
    EACH(const InputRule, rule, host->conventions.inputs)
        if (rule->name)
            set_add(arena, &fit->taken, text_of(rule->name));
    EACH(Varying, input, fit->inputs) {
        const InputRule *rule = conventions_input_rule(&host->conventions, input->name);
        input->glsl_name = rule && rule->name ? rule->name : take_name(arena, fit, input->name);
    }
    EACH(Resource, block, fit->resources) {
        block->is_loose = host->uniforms == UNIFORMS_LOOSE && block->kind == RESOURCE_UNIFORM_BLOCK;
        if (block->is_loose && string_is(block->name, "Material"))
            start_with_defaults(arena, fit, block, recipe);
    }
    choose_names(arena, fit, recipe, true);
    choose_names(arena, fit, recipe, false);
    return fit;
}

Fit *fit_program(Arena *arena, const Host *host, const Reflection *whole, const char *loose_block,
                 Map flags) {
    Fit *fit = fit_numbers(arena, host, whole, SEMANTICS_NUMBERED);
    fit->flags = flags;
    EACH(Resource, block, fit->resources) {
        block->is_loose = host->uniforms == UNIFORMS_LOOSE && string_is(block->name, loose_block);
        for (size_t i = 0; block->is_loose && i < block->members.count; i++)
            block->members.items[i].glsl_name = take_name(arena, fit, block->members.items[i].name);
    }
    return fit;
}

Reflection fit_stage(Arena *arena, const Fit *fit, const Reflection *ours, Stage stage) {
    Reflection fitted =
        conventions_fit(arena, &fit->host->conventions, ours, stage, fit->semantics);
    EACH(Resource, resource, fitted.resources) {
        EACH(const Resource, named, fit->resources) {
            if (string_is(named->name, resource->name)) {
                resource->glsl_name = named->glsl_name;
                resource->is_loose = named->is_loose;
            }
        }
    }
    EACH(Varying, input, fitted.inputs)
        EACH(const Varying, named, fit->inputs)
            if (stage == STAGE_VERTEX && string_is(named->name, input->name))
                input->glsl_name = named->glsl_name;
    return fitted;
}

static void add_leaves(Arena *arena, Leaves *leaves, const char *name, const Member *member,
                       uint32_t offset) {
    if (!member->members.count)
        PUSH(arena, *leaves, (Leaf){name, member, offset});
    for (uint32_t i = 0; member->members.count && i < (member->count ? member->count : 1); i++) {
        const char *element = member->count ? string_format(arena, "%s[%u]", name, i) : name;
        EACH(const Member, part, member->members)
            add_leaves(arena, leaves, string_format(arena, "%s.%s", element, part->name), part,
                       offset + i * member->stride + part->offset);
    }
}

Leaves fit_leaves(Arena *arena, const Resource *block) {
    Leaves leaves = {0};
    EACH(const Member, member, block->members)
        if (!member->value)
            add_leaves(arena, &leaves, member->glsl_name ? member->glsl_name : member->name, member,
                       member->offset);
    return leaves;
}

const char *fit_member_type(Arena *arena, const Fit *fit, const Member *member) {
    if (!set_has(&fit->flags, text_of(member->name)) ||
        !text_in_words(text_of(member->type), "uint uvec*"))
        return member->type;
    return string_is(member->type, "uint") ? "bool" : string_format(arena, "b%s", member->type + 1);
}

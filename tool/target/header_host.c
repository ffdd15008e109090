#include "target/header_host.h"

#include "generate/options.h"
#include "host/fit.h"
#include "target/stages.h"

static void add_number(Data *entry, const char *name, uint32_t number, bool varies) {
    data_text(entry, name, varies ? "UINT32_MAX" : string_format(entry->arena, "%u", number));
}

void header_add_inputs(Data *data, const VaryingList *inputs, SemanticStyle semantics) {
    Data *list = data_list(data, "inputs");
    EACH(const Varying, input, *inputs) {
        char last = input->type[strlen(input->type) - 1];
        // A matrix has an entry for each of its columns.
        for (uint32_t column = 0; column < input->location_count; column++) {
            Data *entry = data_map(list, NULL);
            data_text(entry, "name", input->glsl_name ? input->glsl_name : input->name);
            add_number(entry, "location", input->location + column, input->varies);
            data_integer(entry, "components", is_digit(last) ? last - '0' : 1);
            data_text(entry, "semantic",
                      input->varies ? "" : cross_semantic(data->arena, input, column, semantics));
        }
    }
    data_integer(data, "input_count", (int64_t)list->fields.count);
}

void header_add_slots(Data *entry, const Resource *resource) {
    data_flag(entry, "varies", resource->varies);
    add_number(entry, "set", resource->set, resource->varies);
    add_number(entry, "binding", resource->binding, resource->varies);
    add_number(entry, "hlsl", resource->slots.hlsl, resource->varies);
    add_number(entry, "metal", resource->slots.metal, resource->varies);
}

// Its place in the material's list of blocks, or of textures.
static int64_t index_of(const Fit *fit, const Resource *wanted) {
    int64_t index = 0;
    for (const Resource *one = fit->resources.items; !string_is(one->name, wanted->name); one++)
        index += resource_is_block(one) == resource_is_block(wanted);
    return index;
}

static void add_uniforms(Data *data, const Fit *fit) {
    Data *list = data_list(data, "uniforms");
    EACH(const Resource, block, fit->resources) {
        Leaves leaves = block->is_loose ? fit_leaves(data->arena, block) : (Leaves){0};
        EACH(const Leaf, leaf, leaves) {
            const char *type = fit_member_type(data->arena, fit, leaf->member);
            char last = type[strlen(type) - 1];
            Data *entry = data_map(list, NULL);
            data_text(entry, "name", leaf->name);
            data_integer(entry, "index", index_of(fit, block));
            data_integer(entry, "offset", leaf->offset);
            data_flag(entry, "is_whole", strchr("iub", type[0]) != NULL);
            data_integer(entry, "components",
                         !is_digit(last) ? 1 : (last - '0') * (type[0] == 'm' ? 4 : 1));
            data_integer(entry, "count", leaf->member->count ? leaf->member->count : 1);
        }
    }
    data_integer(data, "uniform_count", (int64_t)list->fields.count);
}

static void add_stage(Data *entry, const Fit *fit, const Reflection *fitted) {
    Data *blocks = data_list(entry, "stage_blocks");
    Data *textures = data_list(entry, "stage_textures");
    EACH(const Resource, resource, fitted->resources) {
        Data *item = data_map(resource_is_block(resource) ? blocks : textures, NULL);
        data_integer(item, "index", index_of(fit, resource));
        header_add_slots(item, resource);
    }
    data_integer(entry, "block_count", (int64_t)blocks->fields.count);
    data_integer(entry, "texture_count", (int64_t)textures->fields.count);
}

void header_add_host(Data *data, const Emitter *emitter) {
    const Fit *fit = emitter->fit;
    options_add(data, emitter->recipe, false);
    if (!fit)
        return;
    add_uniforms(data, fit);
    Data *layouts = data_list(data, "layouts");
    for (size_t i = 0; i < emitter->recipe->programs.count; i++) {
        Data *layout = data_map(layouts, NULL);
        Data *stages = data_list(layout, "stages");
        data_integer(layout, "number", (int64_t)i);
        for (size_t stage = 0; stage < 2; stage++) {
            Reflection fitted =
                fit_stage(data->arena, fit, &emitter->programs[i].stages[stage].reflection,
                          PAIR_STAGES[stage]);
            Data *entry = data_map(stages, NULL);
            data_text(entry, "stage", stage_extension(PAIR_STAGES[stage]));
            add_stage(entry, fit, &fitted);
            if (stage == 0)
                header_add_inputs(layout, &fitted.inputs, fit->semantics);
        }
    }
}

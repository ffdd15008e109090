#include "cross/convert.h"
#include "target/manifest.h"

static const Global *global_of(const Resource *block, const Member *member, const Lifter *lifter) {
    EACH(const Global, global, lifter->globals)
        if (string_is(block->name, GLOBALS_BLOCK) && string_is(global->name, member->name))
            return global;
    return NULL;
}

static const char *member_type(const Resource *block, const Member *member, const void *lifter) {
    const Global *global = global_of(block, member, lifter);
    return global && text_in_words(text_of(global->type), "bool bvec2 bvec3 bvec4") ? global->type
                                                                                    : NULL;
}

static void annotate_member(Json *json, const Resource *block, const Member *member,
                            const void *lifter) {
    const Global *global = global_of(block, member, lifter);
    if (!global || !global->initial.count)
        return;
    bool is_list = global->initial.count > 1 || member->count;
    const char *key = is_list ? NULL : "default";
    if (is_list)
        json_open_line(json, "default", '[');
    EACH(const double, number, global->initial) {
        if (member_type(block, member, lifter))
            json_bool(json, key, *number != 0);
        else if (text_in_words(text_of(global->type), "int uint ivec* uvec*"))
            json_integer(json, key, (int64_t)*number);
        else
            json_float(json, key, (float)*number);
    }
    if (is_list)
        json_close(json, ']');
}

static void write_per_target(Json *json, const char *name, const ConvertedStages *stages,
                             const Fit *fit, bool is_files) {
    Arena *arena = json->buffer.arena;
    json_open(json, is_files ? "files" : "entry_points", '{');
    for (const Target *target = TARGETS; target < TARGETS + TARGET_UNITY; target++) {
        if (!manifest_lists(fit, target))
            continue;
        json_open_line(json, target->name, '{');
        EACH(const ConvertedStage, converted, *stages) {
            Stage stage = converted->verdict->unit->stage;
            if (convert_has_stage(target, stage))
                json_string(json, stage_extension(stage),
                            is_files ? target_stage_path(arena, target, name, stage)
                                     : convert_entry_point(arena, name, target, stage));
        }
        json_close(json, '}');
    }
    json_close(json, '}');
}

static void write_implicit_block(Json *json, ImplicitBlock which, Stage stage,
                                 const ResourceList *resources) {
    static const char *const facts[IMPLICIT_COUNT][4] = {
        {"SPIRV_Cross_VertexInfo", "hlsl", "base_vertex_and_instance", "ivec2"},
        {"SPIRV_Cross_NumWorkgroups", "hlsl", "workgroup_count", "uvec3"},
        {"spvBufferSizeConstants", "metal", "buffer_sizes", "uint[]"}};
    json_open_line(json, NULL, '{');
    json_string(json, "name", facts[which][0]);
    json_string(json, "target", facts[which][1]);
    json_string(json, "stage", stage_extension(stage));
    json_integer(json, "slot", resources_implicit_slot(resources, which));
    json_string(json, "holds", facts[which][2]);
    json_string(json, "type", facts[which][3]);
    json_close(json, '}');
}

static void write_implicit_blocks(Json *json, const ConvertedStages *stages,
                                  const ResourceList *resources) {
    json_open(json, "implicit_blocks", '[');
    EACH(const ConvertedStage, stage, *stages)
        for (ImplicitBlock which = 0; which < IMPLICIT_COUNT; which++)
            if (stage->reflection.implicit_blocks >> which & 1U)
                write_implicit_block(json, which, stage->verdict->unit->stage, resources);
    json_close(json, ']');
}

// Metal's code does not say it, so the host has to.
static void write_workgroup_size(Json *json, const ConvertedStage *stage) {
    if (stage->verdict->unit->stage != STAGE_COMPUTE)
        return;
    json_open_line(json, "workgroup_size", '[');
    for (size_t i = 0; i < 3; i++)
        json_integer(json, NULL, stage->reflection.workgroup_size[i]);
    json_close(json, ']');
}

Text convert_manifest(Arena *arena, const char *name, const ConvertedStages *stages,
                      const ResourceList *resources, const Lifter *lifter, const Fit *fit) {
    const ConvertedStage *first = stages->items;
    Json json = {.buffer.arena = arena};
    json_open(&json, NULL, '{');
    json_integer(&json, "format", MANIFEST_FORMAT);
    json_string(&json, "name", name);
    if (fit)
        manifest_write_host(&json, fit->host);
    manifest_write_inputs(&json,
                          fit                                           ? &fit->inputs
                          : first->verdict->unit->stage == STAGE_VERTEX ? &first->reflection.inputs
                                                                        : &(VaryingList){0},
                          SEMANTICS_NUMBERED);
    manifest_write_resources(&json, resources,
                             &(Annotator){annotate_member, NULL, member_type, lifter});
    write_implicit_blocks(&json, stages, resources);
    json_open(&json, "programs", '[');
    json_open(&json, NULL, '{');
    json_string(&json, "pass", "main");
    json_strings(&json, "keywords", &(StringList){0});
    EACH(const ConvertedStage, stage, *stages)
        write_workgroup_size(&json, stage);
    if (fit) {
        json_open(&json, "stages", '{');
        EACH(const ConvertedStage, stage, *stages)
            manifest_write_stage(&json, fit, &stage->reflection, stage->verdict->unit->stage);
        json_close(&json, '}');
    }
    write_per_target(&json, name, stages, fit, true);
    write_per_target(&json, name, stages, fit, false);
    json_close(&json, '}');
    json_close(&json, ']');
    json_close(&json, '}');
    return buffer_text(&json.buffer);
}

#include "shader/cross.h"
#include "target/manifest.h"

static const char *const KIND_NAMES[] = {
    "uniform", "storage", "push_constants", "sampled_texture",
    "texture", "sampler", "image",          "acceleration_structure"};

// Only where a target's code spells it differently.
static void write_names(Json *json, const char *name, const char *hlsl, const char *metal) {
    if (string_is(name, hlsl) && string_is(name, metal))
        return;
    json_open_line(json, "names", '{');
    if (!string_is(name, hlsl))
        json_string(json, "hlsl", hlsl);
    if (!string_is(name, metal))
        json_string(json, "metal", metal);
    json_close(json, '}');
}

// `glsl` is a host's name for it, or null. Returns the name that it wrote.
static const char *write_name(Json *json, const char *name, const char *glsl) {
    json_string(json, "name", glsl ? glsl : name);
    if (glsl && !string_is(glsl, name))
        json_string(json, "original", name);
    return glsl ? glsl : name;
}

static void write_plain_names(Json *json, const char *name, const char *glsl) {
    Arena *arena = json->buffer.arena;
    write_names(json, glsl ? glsl : name, cross_name(arena, LANGUAGE_HLSL, name),
                cross_name(arena, LANGUAGE_METAL, name));
}

static void write_slots(Json *json, uint32_t hlsl, uint32_t metal) {
    json_open_line(json, "slots", '{');
    json_integer(json, "hlsl", hlsl);
    json_integer(json, "metal", metal);
    json_close(json, '}');
}

// `block` is null for the members of a struct.
static void write_members(Json *json, const Resource *block, const MemberList *members,
                          const Annotator *annotator) {
    Arena *arena = json->buffer.arena;
    json_open(json, "members", '[');
    EACH(const Member, member, *members) {
        (member->members.count ? json_open : json_open_line)(json, NULL, '{');
        const char *type = block ? annotator->type(block, member, annotator->context) : NULL;
        const char *name = write_name(json, member->name, member->glsl_name);
        if (member->value)
            json_string(json, "value", member->value);
        json_string(json, "type", type ? type : member->type);
        json_integer(json, "offset", member->offset);
        if (member->stride) {
            json_integer(json, "count", member->count);
            json_integer(json, "stride", member->stride);
        }
        if (member->is_row_major)
            json_bool(json, "row_major", true);
        if (block) {
            annotator->member(json, block, member, annotator->context);
            write_names(json, name, cross_member_name(arena, LANGUAGE_HLSL, block, member->name),
                        cross_name(arena, LANGUAGE_METAL, member->name));
        } else {
            write_plain_names(json, member->name, NULL);
        }
        if (member->members.count)
            write_members(json, NULL, &member->members, annotator);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void write_head(Json *json, const Resource *resource) {
    write_name(json, resource->name, resource->glsl_name);
    write_plain_names(json, resource->name, resource->glsl_name);
    json_string(json, "kind", KIND_NAMES[resource->kind]);
    if (resource->is_loose)
        json_bool(json, "loose", true);
    if (resource->kind != RESOURCE_PUSH_CONSTANTS && !resource->varies) {
        json_integer(json, "set", resource->set);
        json_integer(json, "binding", resource->binding);
    }
    if (resource->count)
        json_integer(json, "count", resource->count);
    if (!resource->varies)
        write_slots(json, resource->slots.hlsl, resource->slots.metal);
}

static void write_sampler(Json *json, const Resource *texture) {
    Arena *arena = json->buffer.arena;
    json_open_line(json, "sampler", '{');
    if (!texture->varies)
        write_slots(json, texture->slots.sampler, texture->slots.sampler);
    write_names(json, texture->name, cross_sampler_name(arena, LANGUAGE_HLSL, texture),
                cross_sampler_name(arena, LANGUAGE_METAL, texture));
    json_close(json, '}');
}

void manifest_write_resources(Json *json, const ResourceList *resources,
                              const Annotator *annotator) {
    json_open(json, "blocks", '[');
    EACH(const Resource, block, *resources) {
        if (!resource_is_block(block))
            continue;
        json_open(json, NULL, '{');
        write_head(json, block);
        json_integer(json, "size", block->size);
        write_members(json, block, &block->members, annotator);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_open(json, "textures", '[');
    EACH(const Resource, texture, *resources) {
        if (resource_is_block(texture))
            continue;
        json_open(json, NULL, '{');
        write_head(json, texture);
        json_string(json, "type", texture->type);
        if (texture->kind == RESOURCE_SAMPLED_TEXTURE)
            write_sampler(json, texture);
        if (annotator->texture)
            annotator->texture(json, texture, annotator->context);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void write_location(Json *json, const Varying *input, SemanticStyle semantics) {
    Arena *arena = json->buffer.arena;
    json_integer(json, "location", input->location);
    json_string(json, "semantic", cross_semantic(arena, input, 0, semantics));
    if (input->location_count == 1)
        return;
    json_open(json, "semantics", '[');
    for (uint32_t i = 0; i < input->location_count; i++)
        json_string(json, NULL, cross_semantic(arena, input, i, semantics));
    json_close(json, ']');
}

void manifest_write_inputs(Json *json, const VaryingList *inputs, SemanticStyle semantics) {
    json_open(json, "inputs", '[');
    EACH(const Varying, input, *inputs) {
        json_open_line(json, NULL, '{');
        write_name(json, input->name, input->glsl_name);
        json_string(json, "type", input->type);
        if (!input->varies)
            write_location(json, input, semantics);
        write_plain_names(json, input->name, input->glsl_name);
        json_close(json, '}');
    }
    json_close(json, ']');
}

void manifest_write_host(Json *json, const Host *host) {
    json_open_line(json, "host", '{');
    json_string(json, "name", host->name);
    json_open(json, "provides", '{');
    EACH(const HostWord, uniform, host->provides)
        json_string(json, uniform->key, uniform->text);
    json_close(json, '}');
    json_close(json, '}');
}

void manifest_write_stage(Json *json, const Fit *fit, const Reflection *ours, Stage stage) {
    Reflection fitted = fit_stage(json->buffer.arena, fit, ours, stage);
    json_open(json, stage_extension(stage), '{');
    if (stage == STAGE_VERTEX)
        manifest_write_inputs(json, &fitted.inputs, fit->semantics);
    for (int blocks = 1; blocks >= 0; blocks--) {
        json_open(json, blocks ? "blocks" : "textures", '[');
        EACH(const Resource, resource, fitted.resources) {
            if (resource_is_block(resource) != blocks)
                continue;
            json_open_line(json, NULL, '{');
            write_head(json, resource);
            if (resource->is_read_only)
                json_bool(json, "read_only", true);
            if (resource->kind == RESOURCE_SAMPLED_TEXTURE)
                write_sampler(json, resource);
            json_close(json, '}');
        }
        json_close(json, ']');
    }
    json_close(json, '}');
}

bool manifest_lists(const Fit *fit, const Target *target) {
    return !fit || fit->host->limits.targets >> target->id & 1U;
}

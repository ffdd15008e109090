#include "shader/reflection.h"

#include "base/limits.h"

const Varying *varying_at(const VaryingList *varyings, uint32_t location, uint32_t component) {
    EACH(const Varying, varying, *varyings)
        if (varying->location == location && varying->component == component)
            return varying;
    return NULL;
}

const Resource *resource_find(const ResourceList *resources, const Resource *wanted) {
    EACH(const Resource, resource, *resources)
        if (resource->set == wanted->set && resource->binding == wanted->binding &&
            resource->kind == wanted->kind && string_is(resource->name, wanted->name))
            return resource;
    return NULL;
}

static bool comes_before(const Resource *a, const Resource *b) {
    return a->set != b->set ? a->set < b->set : a->binding < b->binding;
}

void resources_merge(Arena *arena, ResourceList *into, const ResourceList *from) {
    EACH(const Resource, resource, *from) {
        if (resource_find(into, resource))
            continue;
        PUSH(arena, *into, *resource);
        size_t at = into->count - 1;
        for (; at > 0 && comes_before(resource, &into->items[at - 1]); at--)
            into->items[at] = into->items[at - 1];
        into->items[at] = *resource;
    }
}

void resources_take_slots_from_bindings(ResourceList *resources) {
    enum { BLOCK_BINDINGS = 4 };
    EACH(Resource, resource, *resources) {
        uint32_t texture = (resource->binding + LIMIT_TEXTURES - BLOCK_BINDINGS) % LIMIT_TEXTURES;
        uint32_t slot = resource_is_block(resource) ? resource->binding : texture;
        resource->slots = (Slots){slot, slot, slot};
    }
}

static uint32_t take(uint32_t *next, const Resource *resource) {
    uint32_t slot = *next;
    *next += resource->count ? resource->count : 1;
    return slot;
}

static uint32_t render_target_count(const VaryingList *outputs) {
    uint32_t count = 0;
    EACH(const Varying, output, *outputs) // two at one location are the sources of a dual blend
        count = (output->location > count ? output->location : count) + output->location_count;
    return count;
}

void resources_number_slots(ResourceList *resources, const VaryingList *outputs) {
    uint32_t b = 0, t = 0, u = render_target_count(outputs), sampler = 0, buffer = 0, texture = 0;
    for (size_t i = 0; i < resources->count; i++) {
        Resource *resource = &resources->items[i];
        ResourceKind kind = resource->kind;
        const Resource *before = i ? resource - 1 : NULL;
        // Stages may give one binding different names.
        if (before && before->set == resource->set && before->binding == resource->binding &&
            before->kind == kind) {
            resource->slots = before->slots;
            continue;
        }
        if (kind == RESOURCE_SAMPLED_TEXTURE || kind == RESOURCE_SAMPLER)
            resource->slots.hlsl = resource->slots.metal = resource->slots.sampler =
                take(&sampler, resource);
        if (kind == RESOURCE_SAMPLER)
            continue;
        bool is_written = kind == RESOURCE_STORAGE_BLOCK || kind == RESOURCE_IMAGE;
        bool is_buffer = resource_is_block(resource) || kind == RESOURCE_ACCELERATION_STRUCTURE;
        resource->slots.hlsl = take(is_written                    ? &u
                                    : resource_is_block(resource) ? &b
                                                                  : &t,
                                    resource);
        resource->slots.metal = take(is_buffer ? &buffer : &texture, resource);
    }
}

uint32_t resources_implicit_slot(const ResourceList *resources, ImplicitBlock which) {
    enum { USUAL_FOR_SIZES = 25 };
    bool is_metal = which == IMPLICIT_BUFFER_SIZES;
    uint32_t next = is_metal ? USUAL_FOR_SIZES : 0;
    EACH(const Resource, block, *resources) {
        uint32_t slot = is_metal ? block->slots.metal : block->slots.hlsl;
        take(&slot, block);
        if (resource_is_block(block) && (is_metal || block->kind != RESOURCE_STORAGE_BLOCK) &&
            slot > next)
            next = slot;
    }
    return next;
}

static void pack_members(Pack *pack, MemberList *members) {
    PACK_LENGTH(pack, *members);
    EACH(Member, member, *members) {
        pack_string(pack, &member->name);
        pack_string(pack, &member->type);
        PACK_VALUE(pack, member->offset);
        PACK_VALUE(pack, member->size);
        PACK_VALUE(pack, member->count);
        PACK_VALUE(pack, member->stride);
        PACK_VALUE(pack, member->is_row_major);
        pack_members(pack, &member->members);
    }
}

static void pack_varyings(Pack *pack, VaryingList *varyings) {
    PACK_LENGTH(pack, *varyings);
    EACH(Varying, varying, *varyings) {
        pack_string(pack, &varying->name);
        pack_string(pack, &varying->type);
        PACK_VALUE(pack, varying->location);
        PACK_VALUE(pack, varying->component);
        PACK_VALUE(pack, varying->location_count);
        PACK_LENGTH(pack, varying->members);
        EACH(const char *, member, varying->members)
            pack_string(pack, member);
    }
}

void reflection_pack(Pack *pack, Reflection *reflection) {
    PACK_LENGTH(pack, reflection->resources);
    EACH(Resource, resource, reflection->resources) {
        PACK_VALUE(pack, resource->kind);
        pack_string(pack, &resource->name);
        pack_string(pack, &resource->instance);
        pack_string(pack, &resource->type);
        PACK_VALUE(pack, resource->set);
        PACK_VALUE(pack, resource->binding);
        PACK_VALUE(pack, resource->size);
        PACK_VALUE(pack, resource->count);
        PACK_VALUE(pack, resource->slots);
        PACK_VALUE(pack, resource->is_read_only);
        pack_members(pack, &resource->members);
    }
    pack_varyings(pack, &reflection->inputs);
    pack_varyings(pack, &reflection->outputs);
}

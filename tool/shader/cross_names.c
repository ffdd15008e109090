#include "shader/cross_module.h"
#include "shader/cross_unity.h"
#include "syntax/reserved.h"
#include "syntax/unity_words.h"

// What a name is to HLSL and to Metal, in that order.
typedef struct Standing {
    Hash name;
    bool is_reserved[2], is_in_library[2];
} Standing;

// The lists are long, and every shader asks about the same few names.
static const Standing *standing_of(const char *name) {
    static _Thread_local Standing known[512];
    Text word = text_of(name);
    Hash hash = hash_text(word);
    Standing *standing = &known[hash.low % COUNT_OF(known)];
    if (!hash_equal(standing->name, hash))
        *standing = (Standing){hash,
                               {reserved_in_hlsl(word) || taken_in_hlsl(word),
                                reserved_in_metal(word) || taken_in_metal(word)},
                               {in_hlsl_library(word), in_metal_library(word)}};
    return standing;
}

static bool is_reserved(Language language, const char *name) {
    return language >= LANGUAGE_HLSL && standing_of(name)->is_reserved[language == LANGUAGE_METAL];
}

const char *cross_name(Arena *arena, Language language, const char *name) {
    // SPIRV-Cross changes these itself.
    if (language == LANGUAGE_HLSL && text_in_words(text_of(name), "indices payload vertices"))
        return string_format(arena, "_%s", name);
    return is_reserved(language, name) ? string_format(arena, "%s_", name) : name;
}

// HLSL has no scope for a cbuffer's members, so SPIRV-Cross puts the instance's name before each.
const char *cross_member_name(Arena *arena, Language language, const Resource *block,
                              const char *name) {
    name = cross_name(arena, language, name);
    if (language != LANGUAGE_HLSL || block->kind == RESOURCE_STORAGE_BLOCK)
        return name;
    const char *joined =
        string_format(arena, "%s_%s", cross_name(arena, language, block->instance), name);
    return string_replace(arena, text_of(joined), "__", "_");
}

const char *cross_sampler_name(Arena *arena, Language language, const Resource *texture) {
    const char *name = cross_name(arena, language, texture->name);
    return string_format(arena, language == LANGUAGE_HLSL ? "_%s_sampler" : "%sSmplr", name);
}

static bool hides_block_member(const Module *module, const char *name) {
    EACH(const Resource, block, module->reflection.resources) {
        size_t size = resource_is_block(block) ? strlen(block->instance) : 0;
        if (size && strncmp(name, block->instance, size) == 0 && name[size] == '_')
            EACH(const Member, member, block->members)
                if (string_is(name + size + 1, member->name))
                    return true;
    }
    return false;
}

static bool is_block(const Module *module, uint32_t type_id) {
    for (size_t i = 0; i < module->resources.count; i++)
        if (module->resources.items[i].base_type_id == type_id &&
            resource_is_block(&module->reflection.resources.items[i]))
            return true;
    return false;
}

// Everything at file scope gets a prefix; a local or a member only if a macro might meet it.
static const char *unity_name(const Module *module, const SpirvName *name) {
    Arena *arena = module->arena;
    const char *text = name->text;
    switch (name->kind) {
    case NAME_STRUCT: return string_format(arena, "Sg%s", text);
    case NAME_INTERFACE: return string_format(arena, UNITY_MATERIAL "_%s", text);
    case NAME_MEMBER:
        if (is_block(module, name->id))
            return text;
        break;
    case NAME_LOCAL: break;
    default: return string_format(arena, "sg_%s", text);
    }
    bool may_collide = is_reserved(LANGUAGE_UNITY, text) || unity_may_own_local(text_of(text)) ||
                       text_starts_with(text_of(text), UNITY_MATERIAL "_");
    return may_collide ? string_format(arena, "my_%s", text) : text;
}

// Members and the interface have names that the manifest gives, and cannot be taken for a
// library's.
static bool meets_library(Language language, const SpirvName *name) {
    Text word = text_of(name->text);
    if (name->kind == NAME_MEMBER || name->kind == NAME_INTERFACE)
        return false;
    bool may_be_entry = name->kind != NAME_LOCAL &&
                        (text_ends_with(word, "_vert") || text_ends_with(word, "_frag") ||
                         text_ends_with(word, "_comp"));
    return language == LANGUAGE_HLSL
               ? standing_of(name->text)->is_in_library[0]
               : language == LANGUAGE_METAL &&
                     (may_be_entry || standing_of(name->text)->is_in_library[1]);
}

static const char *free_name(const Module *module, Language language, const SpirvName *name) {
    if (!name->text[0] || text_starts_with(text_of(name->text), "gl_") ||
        (name->kind == NAME_FUNCTION && string_is(name->text, "main")))
        return name->text;
    if (language == LANGUAGE_UNITY)
        return unity_name(module, name);
    if ((module->has_user_code && meets_library(language, name)) ||
        (language == LANGUAGE_HLSL && name->kind != NAME_MEMBER &&
         hides_block_member(module, name->text)))
        return string_format(module->arena, "%s_", name->text);
    return cross_name(module->arena, language, name->text);
}

// GLSL before 410, and ES, match varyings by name.
static void name_varyings(const Module *module, spvc_compiler compiler,
                          const Translation *translation) {
    const VaryingList *outputs = &module->reflection.outputs;
    for (size_t i = 0; i < outputs->count; i++)
        if (outputs->items[i].members.count)
            spvc_compiler_set_name(
                compiler, module->outputs.items[i].id,
                cross_name(module->arena, translation->language, outputs->items[i].name));
    for (size_t i = 0; i < module->inputs.count; i++) {
        const Varying *input = &module->reflection.inputs.items[i];
        const spvc_reflected_resource *found = &module->inputs.items[i];
        const Varying *source = translation->feeding ? varying_at(translation->feeding,
                                                                  input->location, input->component)
                                                     : NULL;
        if (!source || source->members.count != input->members.count ||
            translation->language >= LANGUAGE_HLSL)
            source = input;
        // A block is matched by its type's name, unless ES has flattened it into its instance's.
        bool keeps_name =
            source != input && source->members.count && translation->language != LANGUAGE_GLSL300ES;
        if (source != input || source->members.count)
            spvc_compiler_set_name(compiler, found->id,
                                   cross_name(module->arena, translation->language,
                                              keeps_name ? input->name : source->name));
        for (uint32_t member = 0; source != input && member < source->members.count; member++) {
            spvc_compiler_set_name(compiler, found->base_type_id, source->type);
            spvc_compiler_set_member_name(compiler, found->base_type_id, member,
                                          source->members.items[member]);
        }
    }
}

SpirvNames cross_rename(const Module *module, spvc_compiler compiler,
                        const Translation *translation) {
    Language language = translation->language;
    SpirvNames names = module->names;
    names.items = arena_copy(module->arena, names.items, names.count * sizeof *names.items);
    EACH(SpirvName, name, names) {
        const char *text = free_name(module, language, name);
        if (text != name->text && name->kind == NAME_MEMBER)
            spvc_compiler_set_member_name(compiler, name->id, name->member, text);
        else if (text != name->text)
            spvc_compiler_set_name(compiler, name->id, text);
        name->text = text;
    }
    for (size_t i = 0; i < module->resources.count; i++) {
        const Resource *block = &module->reflection.resources.items[i];
        if (!resource_is_block(block))
            continue;
        const char *instance = cross_name(module->arena, language, block->instance);
        if (language == LANGUAGE_UNITY)
            instance = string_is(block->name, "Frame") ? "sg" : UNITY_MATERIAL;
        spvc_compiler_set_name(compiler, module->resources.items[i].id, instance);
    }
    name_varyings(module, compiler, translation);
    return names;
}

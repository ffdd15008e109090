#include "shader/cross_module.h"
#include "spirv/facts.h"

typedef struct Reflector {
    Module *module;
    Arena *arena;
    spvc_compiler compiler;
    spvc_resources all;
} Reflector;

spvc_parsed_ir cross_parse(const Module *module, const Spirv *spirv) {
    Arena scratch = {0};
    Text words = spirv_write(&scratch, spirv);
    spvc_parsed_ir parsed = NULL;
    spvc_context_parse_spirv(module->context, (const void *)words.data, words.size / sizeof(SpvId),
                             &parsed);
    arena_free(&scratch);
    return parsed;
}

Module *cross_open(Arena *arena, const Spirv *spirv, Stage stage, bool has_user_code) {
    Module *module = NEW(arena, Module);
    *module = (Module){arena, spirv, has_user_code, .stage = stage};
    if (spvc_context_create(&module->context) == SPVC_SUCCESS)
        module->parsed = cross_parse(module, spirv);
    return module;
}

void cross_close(Module *module) {
    spvc_context_destroy(module->context);
}

const char *cross_last_error(const Module *module) {
    const char *error =
        module->context ? spvc_context_get_last_error_string(module->context) : "out of memory";
    return string_from(module->arena, text_trim(text_of(error)));
}

static const char *keep(const Reflector *reflector, const char *name) {
    return string_from(reflector->arena, text_of(name ? name : ""));
}

static const char *image_type_name(const Reflector *reflector, spvc_type type, const char *family) {
    static const char *const shapes[] = {"1D", "2D", "3D", "Cube", "2DRect", "Buffer"};
    SpvDim shape = spvc_type_get_image_dimension(type);
    if (shape >= COUNT_OF(shapes))
        return "subpassInput";
    spvc_basetype texel = spvc_type_get_basetype(
        spvc_compiler_get_type_handle(reflector->compiler, spvc_type_get_image_sampled_type(type)));
    return string_format(reflector->arena, "%s%s%s%s%s%s",
                         texel == SPVC_BASETYPE_INT32    ? "i"
                         : texel == SPVC_BASETYPE_UINT32 ? "u"
                                                         : "",
                         family, shapes[shape], spvc_type_get_image_multisampled(type) ? "MS" : "",
                         spvc_type_get_image_arrayed(type) ? "Array" : "",
                         spvc_type_get_image_is_depth(type) ? "Shadow" : "");
}

static const char *numeric_type_name(const Reflector *reflector, spvc_type type, const char *scalar,
                                     const char *prefix) {
    unsigned rows = spvc_type_get_vector_size(type);
    unsigned columns = spvc_type_get_columns(type);
    if (columns > 1)
        return columns == rows
                   ? string_format(reflector->arena, "%smat%u", prefix, rows)
                   : string_format(reflector->arena, "%smat%ux%u", prefix, columns, rows);
    return rows > 1 ? string_format(reflector->arena, "%svec%u", prefix, rows) : scalar;
}

static const char *type_name(const Reflector *reflector, spvc_type type) {
    switch (spvc_type_get_basetype(type)) {
    case SPVC_BASETYPE_FP32: return numeric_type_name(reflector, type, "float", "");
    case SPVC_BASETYPE_FP64: return numeric_type_name(reflector, type, "double", "d");
    case SPVC_BASETYPE_FP16: return numeric_type_name(reflector, type, "float16_t", "f16");
    case SPVC_BASETYPE_BOOLEAN: return numeric_type_name(reflector, type, "bool", "b");
    case SPVC_BASETYPE_INT32: return numeric_type_name(reflector, type, "int", "i");
    case SPVC_BASETYPE_UINT32: return numeric_type_name(reflector, type, "uint", "u");
    case SPVC_BASETYPE_INT8: return numeric_type_name(reflector, type, "int8_t", "i8");
    case SPVC_BASETYPE_UINT8: return numeric_type_name(reflector, type, "uint8_t", "u8");
    case SPVC_BASETYPE_INT16: return numeric_type_name(reflector, type, "int16_t", "i16");
    case SPVC_BASETYPE_UINT16: return numeric_type_name(reflector, type, "uint16_t", "u16");
    case SPVC_BASETYPE_INT64: return numeric_type_name(reflector, type, "int64_t", "i64");
    case SPVC_BASETYPE_UINT64: return numeric_type_name(reflector, type, "uint64_t", "u64");
    case SPVC_BASETYPE_STRUCT:
        return keep(reflector,
                    spvc_compiler_get_name(reflector->compiler, spvc_type_get_base_type_id(type)));
    case SPVC_BASETYPE_SAMPLED_IMAGE: return image_type_name(reflector, type, "sampler");
    case SPVC_BASETYPE_IMAGE:
        return image_type_name(reflector, type,
                               spvc_type_get_image_is_storage(type) ? "image" : "texture");
    case SPVC_BASETYPE_SAMPLER: return "sampler";
    case SPVC_BASETYPE_ACCELERATION_STRUCTURE: return "accelerationStructureEXT";
    default: return "unknown";
    }
}

// All of an array's elements, whatever its dimensions; 0 for no array, or one of no set length.
static uint32_t element_count(const Reflector *reflector, spvc_type type) {
    unsigned dimensions = spvc_type_get_num_array_dimensions(type);
    uint32_t count = dimensions > 0;
    for (unsigned i = 0; i < dimensions; i++) {
        uint32_t length = spvc_type_get_array_dimension(type, i);
        if (!spvc_type_array_dimension_is_literal(type, i)) {
            spvc_constant constant = spvc_compiler_get_constant_handle(reflector->compiler, length);
            length = constant ? spvc_constant_get_scalar_u32(constant, 0, 0) : 0;
        }
        count *= length;
    }
    return count;
}

static MemberList reflect_members(const Reflector *reflector, spvc_type_id id) {
    spvc_compiler compiler = reflector->compiler;
    spvc_type parent = spvc_compiler_get_type_handle(compiler, id);
    MemberList members = {0};
    for (unsigned i = 0; i < spvc_type_get_num_member_types(parent); i++) {
        spvc_type type =
            spvc_compiler_get_type_handle(compiler, spvc_type_get_member_type(parent, i));
        bool is_address = spvc_type_get_storage_class(type) == SpvStorageClassPhysicalStorageBuffer;
        Member member = {.name = keep(reflector, spvc_compiler_get_member_name(compiler, id, i)),
                         .type = is_address ? "uint64_t" : type_name(reflector, type),
                         .count = element_count(reflector, type),
                         .is_row_major = spvc_compiler_has_member_decoration(
                             compiler, id, i, SpvDecorationRowMajor)};
        size_t size = 0;
        spvc_compiler_get_declared_struct_member_size(compiler, parent, i, &size);
        member.size = (uint32_t)size;
        spvc_compiler_type_struct_member_offset(compiler, parent, i, &member.offset);
        if (spvc_type_get_num_array_dimensions(type))
            spvc_compiler_type_struct_member_array_stride(compiler, parent, i, &member.stride);
        if (member.count)
            member.stride = member.size / member.count;
        if (spvc_type_get_basetype(type) == SPVC_BASETYPE_STRUCT && !is_address)
            member.members = reflect_members(reflector, spvc_type_get_base_type_id(type));
        if (!text_starts_with(text_of(member.name), PADDING_PREFIX))
            PUSH(reflector->arena, members, member);
    }
    return members;
}

static void reflect_block(const Reflector *reflector, const spvc_reflected_resource *found,
                          Resource *block) {
    spvc_compiler compiler = reflector->compiler;
    block->instance = block->name;
    block->name = keep(reflector, spvc_compiler_get_name(compiler, found->base_type_id));
    if (!block->instance[0]) {
        const char *lower = string_lower(reflector->arena, block->name);
        block->instance = string_is(lower, block->name)
                              ? string_format(reflector->arena, "%s_block", lower)
                              : lower;
    }
    size_t size = 0;
    spvc_compiler_get_declared_struct_size(
        compiler, spvc_compiler_get_type_handle(compiler, found->base_type_id), &size);
    // Direct3D and WebGL want a uniform buffer to be whole rows of 16 bytes.
    block->size =
        block->kind == RESOURCE_UNIFORM_BLOCK ? ((uint32_t)size + 15) / 16 * 16 : (uint32_t)size;
    block->members = reflect_members(reflector, found->base_type_id);
}

static bool is_read_only(spvc_compiler compiler, const spvc_reflected_resource *found,
                         ResourceKind kind) {
    return kind == RESOURCE_STORAGE_BLOCK
               ? spvc_compiler_has_member_decoration(compiler, found->base_type_id, 0,
                                                     SpvDecorationNonWritable)
               : spvc_compiler_has_decoration(compiler, found->id, SpvDecorationNonWritable);
}

static void reflect_resources(const Reflector *reflector, spvc_resource_type type,
                              ResourceKind kind) {
    const spvc_reflected_resource *list = NULL;
    size_t count = 0;
    spvc_resources_get_resource_list_for_type(reflector->all, type, &list, &count);
    for (size_t i = 0; i < count; i++) {
        spvc_compiler compiler = reflector->compiler;
        spvc_type handle = spvc_compiler_get_type_handle(compiler, list[i].type_id);
        Resource resource = {
            .kind = kind,
            .name = keep(reflector, spvc_compiler_get_name(compiler, list[i].id)),
            .set = spvc_compiler_get_decoration(compiler, list[i].id, SpvDecorationDescriptorSet),
            .binding = spvc_compiler_get_decoration(compiler, list[i].id, SpvDecorationBinding),
            .count = element_count(reflector, handle),
            .is_read_only = is_read_only(compiler, &list[i], kind)};
        if (kind == RESOURCE_PUSH_CONSTANTS)
            resource.set = SPVC_MSL_PUSH_CONSTANT_DESC_SET;
        if (resource_is_block(&resource))
            reflect_block(reflector, &list[i], &resource);
        else
            resource.type = type_name(reflector, handle);
        PUSH(reflector->arena, reflector->module->reflection.resources, resource);
        PUSH(reflector->arena, reflector->module->resources, list[i]);
    }
}

static uint32_t location_count(const Reflector *reflector, spvc_type type) {
    uint32_t elements = element_count(reflector, type);
    return spvc_type_get_columns(type) * (elements ? elements : 1);
}

static Varying reflect_varying(const Reflector *reflector, const spvc_reflected_resource *found) {
    spvc_compiler compiler = reflector->compiler;
    spvc_type type = spvc_compiler_get_type_handle(compiler, found->base_type_id);
    Varying varying = {
        .name = keep(reflector, spvc_compiler_get_name(compiler, found->id)),
        .type = type_name(reflector, type),
        .location = spvc_compiler_get_decoration(compiler, found->id, SpvDecorationLocation),
        .component = spvc_compiler_get_decoration(compiler, found->id, SpvDecorationComponent),
        .location_count =
            location_count(reflector, spvc_compiler_get_type_handle(compiler, found->type_id)),
        .is_invariant = spvc_compiler_has_decoration(compiler, found->id, SpvDecorationInvariant)};
    if (!spvc_compiler_has_decoration(compiler, found->base_type_id, SpvDecorationBlock))
        return varying;
    if (!spvc_compiler_has_decoration(compiler, found->id, SpvDecorationLocation))
        varying.location = spvc_compiler_get_member_decoration(compiler, found->base_type_id, 0,
                                                               SpvDecorationLocation);
    if (!varying.name[0])
        varying.name = string_format(reflector->arena, "%s_block",
                                     string_lower(reflector->arena, varying.type));
    for (unsigned i = 0; i < spvc_type_get_num_member_types(type); i++)
        PUSH(reflector->arena, varying.members,
             keep(reflector, spvc_compiler_get_member_name(compiler, found->base_type_id, i)));
    return varying;
}

static void reflect_varyings(const Reflector *reflector, bool inputs) {
    Module *module = reflector->module;
    VaryingList *varyings = inputs ? &module->reflection.inputs : &module->reflection.outputs;
    ReflectedList *reflected = inputs ? &module->inputs : &module->outputs;
    const spvc_reflected_resource *list = NULL;
    size_t count = 0;
    spvc_resources_get_resource_list_for_type(
        reflector->all, inputs ? SPVC_RESOURCE_TYPE_STAGE_INPUT : SPVC_RESOURCE_TYPE_STAGE_OUTPUT,
        &list, &count);
    for (size_t i = 0; i < count; i++) {
        Varying varying = reflect_varying(reflector, &list[i]);
        PUSH(reflector->arena, *varyings, varying);
        PUSH(reflector->arena, *reflected, list[i]);
        size_t at = i;
        for (; at > 0 && varyings->items[at - 1].location > varying.location; at--) {
            varyings->items[at] = varyings->items[at - 1];
            reflected->items[at] = reflected->items[at - 1];
        }
        varyings->items[at] = varying;
        reflected->items[at] = list[i];
    }
}

static uint32_t implicit_blocks(const Spirv *spirv) {
    bool reads_base = spirv_uses_built_in(spirv, SpvBuiltInBaseVertex) ||
                      spirv_uses_built_in(spirv, SpvBuiltInBaseInstance);
    return (uint32_t)reads_base << IMPLICIT_BASE_VERTEX |
           (uint32_t)spirv_uses_built_in(spirv, SpvBuiltInNumWorkgroups)
               << IMPLICIT_WORKGROUP_COUNT |
           (uint32_t)(spirv_find(spirv, SpvOpArrayLength) != NULL) << IMPLICIT_BUFFER_SIZES;
}

const char *cross_reflect(Module *module, Reflection *reflection) {
    Reflector reflector = {.module = module, .arena = module->arena};
    if (!module->parsed ||
        spvc_context_create_compiler(module->context, SPVC_BACKEND_NONE, module->parsed,
                                     SPVC_CAPTURE_MODE_COPY, &reflector.compiler) != SPVC_SUCCESS ||
        spvc_compiler_create_shader_resources(reflector.compiler, &reflector.all) != SPVC_SUCCESS)
        return cross_last_error(module);
    reflect_resources(&reflector, SPVC_RESOURCE_TYPE_UNIFORM_BUFFER, RESOURCE_UNIFORM_BLOCK);
    reflect_resources(&reflector, SPVC_RESOURCE_TYPE_STORAGE_BUFFER, RESOURCE_STORAGE_BLOCK);
    reflect_resources(&reflector, SPVC_RESOURCE_TYPE_PUSH_CONSTANT, RESOURCE_PUSH_CONSTANTS);
    reflect_resources(&reflector, SPVC_RESOURCE_TYPE_SAMPLED_IMAGE, RESOURCE_SAMPLED_TEXTURE);
    reflect_resources(&reflector, SPVC_RESOURCE_TYPE_SEPARATE_IMAGE, RESOURCE_TEXTURE);
    reflect_resources(&reflector, SPVC_RESOURCE_TYPE_SUBPASS_INPUT, RESOURCE_TEXTURE);
    reflect_resources(&reflector, SPVC_RESOURCE_TYPE_SEPARATE_SAMPLERS, RESOURCE_SAMPLER);
    reflect_resources(&reflector, SPVC_RESOURCE_TYPE_STORAGE_IMAGE, RESOURCE_IMAGE);
    reflect_resources(&reflector, SPVC_RESOURCE_TYPE_ACCELERATION_STRUCTURE,
                      RESOURCE_ACCELERATION_STRUCTURE);
    reflect_varyings(&reflector, true);
    reflect_varyings(&reflector, false);
    module->names = spirv_names(module->arena, module->spirv);
    if (module->has_user_code) {
        module->reflection.implicit_blocks = implicit_blocks(module->spirv);
        spirv_workgroup_size(module->spirv, module->reflection.workgroup_size);
    }
    *reflection = module->reflection;
    return NULL;
}

const char *cross_library_version(Arena *arena) {
    unsigned major, minor, patch;
    spvc_get_version(&major, &minor, &patch);
    return string_format(arena, "%u.%u.%u", major, minor, patch);
}

const char *cross_library_revision(void) {
    return spvc_get_commit_revision_and_timestamp();
}

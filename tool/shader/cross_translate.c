#include "shader/cross_module.h"
#include "shader/tidy.h"
#include "shader/unity_code.h"
#include "syntax/rewrite.h"

const char *cross_semantic(Arena *arena, uint32_t location, bool mesh_semantics) {
    static const char *const of_mesh[] = {"POSITION", "NORMAL", "TEXCOORD0", "TANGENT", "COLOR0"};
    return mesh_semantics && location < COUNT_OF(of_mesh)
               ? of_mesh[location]
               : string_format(arena, "TEXCOORD%u", location);
}

// ES refuses to link a block whose members' precision differs between the stages.
static void make_blocks_precise(spvc_compiler compiler, spvc_type_id id) {
    spvc_type type = spvc_compiler_get_type_handle(compiler, id);
    for (unsigned i = 0; i < spvc_type_get_num_member_types(type); i++) {
        spvc_compiler_unset_member_decoration(compiler, id, i, SpvDecorationRelaxedPrecision);
        spvc_type member =
            spvc_compiler_get_type_handle(compiler, spvc_type_get_member_type(type, i));
        if (spvc_type_get_basetype(member) == SPVC_BASETYPE_STRUCT &&
            spvc_type_get_storage_class(member) != SpvStorageClassPhysicalStorageBuffer)
            make_blocks_precise(compiler, spvc_type_get_base_type_id(member));
    }
}

// GLSL has no separate samplers: each pair that is used becomes one, named after its texture.
static bool combine_samplers(spvc_compiler compiler) {
    spvc_variable_id dummy = 0;
    const spvc_combined_image_sampler *pairs = NULL;
    size_t count = 0;
    if (spvc_compiler_build_dummy_sampler_for_combined_images(compiler, &dummy) != SPVC_SUCCESS ||
        spvc_compiler_build_combined_image_samplers(compiler) != SPVC_SUCCESS)
        return false;
    spvc_compiler_get_combined_image_samplers(compiler, &pairs, &count);
    for (size_t i = 0; i < count; i++)
        spvc_compiler_set_name(compiler, pairs[i].combined_id,
                               spvc_compiler_get_name(compiler, pairs[i].image_id));
    return true;
}

static bool set_up_glsl(const Module *module, spvc_compiler compiler, spvc_compiler_options options,
                        const Translation *translation) {
    static const unsigned versions[] = {[LANGUAGE_GLSL] = 450,
                                        [LANGUAGE_GLSL330] = 330,
                                        [LANGUAGE_GLSL410] = 410,
                                        [LANGUAGE_GLSL300ES] = 300};
    Language language = translation->language;
    bool for_vulkan = language == LANGUAGE_GLSL && translation->for_vulkan;
    bool needs_460 = for_vulkan && spirv_source_version(module->spirv) == 460;
    bool is_es = language == LANGUAGE_GLSL300ES;
    spvc_compiler_options_set_uint(options, SPVC_COMPILER_OPTION_GLSL_VERSION,
                                   needs_460 ? 460 : versions[language]);
    spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_GLSL_VULKAN_SEMANTICS, for_vulkan);
    spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_GLSL_FORCE_FLATTENED_IO_BLOCKS,
                                   is_es);
    spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_GLSL_ES, is_es);
    spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_GLSL_ENABLE_420PACK_EXTENSION,
                                   SPVC_FALSE);
    spvc_compiler_options_set_bool(
        options, SPVC_COMPILER_OPTION_GLSL_ES_DEFAULT_FLOAT_PRECISION_HIGHP, SPVC_TRUE);
    spvc_compiler_options_set_bool(
        options, SPVC_COMPILER_OPTION_GLSL_ES_DEFAULT_INT_PRECISION_HIGHP, SPVC_TRUE);
    spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_GLSL_SUPPORT_NONZERO_BASE_INSTANCE,
                                   SPVC_FALSE);
    spvc_compiler_options_set_bool(
        options, SPVC_COMPILER_OPTION_GLSL_EMIT_PUSH_CONSTANT_AS_UNIFORM_BUFFER, SPVC_TRUE);
    // Vulkan lets the writer of an integer leave `flat` to its reader.
    for (size_t i = 0; module->stage < STAGE_FRAGMENT && i < module->outputs.count; i++)
        if (text_in_words(text_of(module->reflection.outputs.items[i].type),
                          "int uint ivec* uvec*"))
            spvc_compiler_set_decoration(compiler, module->outputs.items[i].id, SpvDecorationFlat,
                                         0);
    bool has_separate_textures = false;
    for (size_t i = 0; i < module->resources.count; i++) {
        const Resource *resource = &module->reflection.resources.items[i];
        has_separate_textures = has_separate_textures || resource->kind == RESOURCE_TEXTURE;
        if (resource_is_block(resource))
            make_blocks_precise(compiler, module->resources.items[i].base_type_id);
    }
    return for_vulkan || !has_separate_textures || combine_samplers(compiler);
}

static void set_up_hlsl(const Module *module, spvc_compiler compiler, spvc_compiler_options options,
                        const Translation *translation) {
    spvc_compiler_options_set_uint(options, SPVC_COMPILER_OPTION_HLSL_SHADER_MODEL, 50);
    spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_HLSL_POINT_SIZE_COMPAT, SPVC_TRUE);
    spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_HLSL_POINT_COORD_COMPAT,
                                   SPVC_TRUE);
    spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_HLSL_FORCE_STORAGE_BUFFER_AS_UAV,
                                   SPVC_TRUE);
    EACH(const Resource, resource, *translation->resources) {
        spvc_hlsl_resource_binding binding;
        spvc_hlsl_resource_binding_init(&binding);
        binding.stage = spvc_compiler_get_execution_model(compiler);
        binding.desc_set = resource->set;
        binding.binding = resource->binding;
        binding.cbv.register_binding = binding.srv.register_binding = binding.uav.register_binding =
            resource->slots.hlsl;
        binding.sampler.register_binding = resource->slots.sampler;
        spvc_compiler_hlsl_add_resource_binding(compiler, &binding);
    }
    if (module->stage != STAGE_VERTEX || !translation->mesh_semantics)
        return;
    EACH(const Varying, input, module->reflection.inputs) {
        spvc_hlsl_vertex_attribute_remap remap = {
            input->location, cross_semantic(module->arena, input->location, true)};
        spvc_compiler_hlsl_add_vertex_attribute_remap(compiler, &remap, 1);
    }
}

static void set_up_metal(spvc_compiler compiler, spvc_compiler_options options,
                         const Translation *translation) {
    SpvExecutionModel model = spvc_compiler_get_execution_model(compiler);
    spvc_compiler_options_set_uint(options, SPVC_COMPILER_OPTION_MSL_VERSION,
                                   SPVC_MAKE_MSL_VERSION(2, 0, 0));
    spvc_compiler_rename_entry_point(compiler, "main", METAL_ENTRY_PLACEHOLDER, model);
    EACH(const Resource, resource, *translation->resources) {
        spvc_msl_resource_binding binding;
        spvc_msl_resource_binding_init(&binding);
        binding.stage = model;
        binding.desc_set = resource->set;
        binding.binding = resource->binding;
        binding.msl_buffer = binding.msl_texture = resource->slots.metal;
        binding.msl_sampler = resource->slots.sampler;
        spvc_compiler_msl_add_resource_binding(compiler, &binding);
    }
}

// MSL 2.0 cannot say that a position is invariant, and SPIRV-Cross refuses to leave it out. So it
// is taken off here and put back under a test of the Metal compiler's version. HLSL needs only the
// one word, for which SPIRV-Cross would translate the stage twice.
static bool take_off_invariance(const Module *module, spvc_compiler compiler) {
    bool was_invariant = false;
    EACH(const SpirvName, name, module->names) {
        if (name->kind == NAME_MEMBER && string_is(name->text, "gl_Position") &&
            spvc_compiler_has_member_decoration(compiler, name->id, name->member,
                                                SpvDecorationInvariant)) {
            spvc_compiler_unset_member_decoration(compiler, name->id, name->member,
                                                  SpvDecorationInvariant);
            was_invariant = true;
        }
    }
    return was_invariant;
}

static Text put_back_invariance(Arena *arena, Language language, Text code) {
    if (language == LANGUAGE_HLSL)
        return text_of(string_replace(arena, code, "    float4 gl_Position : SV_Position;\n",
                                      "    precise float4 gl_Position : SV_Position;\n"));
    return text_of(string_replace(arena, code, "    float4 gl_Position [[position]];\n",
                                  "#if __METAL_VERSION__ < 210\n"
                                  "    float4 gl_Position [[position]];\n"
                                  "#else\n"
                                  "    float4 gl_Position [[position, invariant]];\n"
                                  "#endif\n"));
}

// The two built-in inputs that Vulkan spells differently.
static Text serve_vulkan_too(Arena *arena, Text code) {
    if (!text_contains(code, "gl_VertexID") && !text_contains(code, "gl_InstanceID"))
        return code;
    return text_of(string_replace(arena, code, "#version 450\n",
                                  "#version 450\n"
                                  "#ifdef VULKAN\n"
                                  "#define gl_VertexID gl_VertexIndex\n"
                                  "#define gl_InstanceID gl_InstanceIndex\n"
                                  "#endif\n"));
}

// SPIRV-Cross passes these through as if every language had them. Printing only serves debugging,
// so it is dropped; the rest is refused.
static const char *settle_leftovers(Arena *arena, Language language, Text *code) {
    if (language == LANGUAGE_HLSL && (text_contains(*code, "RayQuery<") ||
                                      text_contains(*code, "RaytracingAccelerationStructure")))
        return "ray queries need shader model 6.5";
    if (text_contains(*code, "gl_BuiltIn_"))
        return "it uses a built-in variable that SPIRV-Cross does not know";
    if (language < LANGUAGE_HLSL || !text_contains(*code, "debugPrintfEXT("))
        return NULL;
    Rewrite rewrite = rewrite_start(arena, lex(arena, *code));
    for (const Token *token = rewrite.tokens.first; token < rewrite.tokens.end; token++)
        if (token_is(token, "debugPrintfEXT") && token_is(token_skip(token + 1), ";"))
            rewrite_remove_lines(&rewrite, token, token_skip(token + 1) + 1);
    *code = rewrite_finish(&rewrite);
    return NULL;
}

static const char *in_plain_words(const char *failure) {
    static const char *const wordings[][2] = {
        {"remap_num_workgroups", "HLSL has no 'gl_NumWorkGroups'; pass it in as a uniform"},
        {"Inverse hyperbolics", "HLSL has no asinh, acosh or atanh"},
        {"builtin in HLSL: 4426", "HLSL has no 'gl_DrawID'; pass it in as a uniform"},
    };
    for (size_t i = 0; i < COUNT_OF(wordings); i++)
        if (strstr(failure, wordings[i][0]))
            return wordings[i][1];
    return failure;
}

const char *cross_translate(Module *module, const Translation *translation, Text *code) {
    Language language = translation->language;
    bool is_hlsl = language == LANGUAGE_HLSL || language == LANGUAGE_UNITY;
    spvc_backend backend = is_hlsl                      ? SPVC_BACKEND_HLSL
                           : language == LANGUAGE_METAL ? SPVC_BACKEND_MSL
                                                        : SPVC_BACKEND_GLSL;
    spvc_compiler compiler = NULL;
    spvc_compiler_options options = NULL;
    if (spvc_context_create_compiler(module->context, backend, module->parsed,
                                     SPVC_CAPTURE_MODE_COPY, &compiler) != SPVC_SUCCESS ||
        spvc_compiler_create_compiler_options(compiler, &options) != SPVC_SUCCESS)
        return cross_last_error(module);

    SpirvNames names = cross_rename(module, compiler, translation);
    spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_FLIP_VERTEX_Y,
                                   translation->flip_y);
    spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_FIXUP_DEPTH_CONVENTION,
                                   translation->fix_depth);
    if (is_hlsl)
        set_up_hlsl(module, compiler, options, translation);
    else if (language == LANGUAGE_METAL)
        set_up_metal(compiler, options, translation);
    else if (!set_up_glsl(module, compiler, options, translation))
        return cross_last_error(module);

    bool is_invariant = (language == LANGUAGE_METAL || language == LANGUAGE_HLSL) &&
                        take_off_invariance(module, compiler);
    const char *source = NULL;
    if (spvc_compiler_install_compiler_options(compiler, options) != SPVC_SUCCESS ||
        spvc_compiler_compile(compiler, &source) != SPVC_SUCCESS)
        return in_plain_words(cross_last_error(module));
    *code = tidy(module->arena, text_of(source));
    if (language == LANGUAGE_GLSL && !translation->for_vulkan)
        *code = serve_vulkan_too(module->arena, *code);
    if (is_invariant)
        *code = put_back_invariance(module->arena, language, *code);
    if (language == LANGUAGE_UNITY)
        *code = unity_code_extract(module->arena, *code, &names);
    return settle_leftovers(module->arena, language, code);
}

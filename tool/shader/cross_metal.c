#include "shader/cross_module.h"

static void adapt(Translator *translator) {
    spirv_copy_padded_reads(translator->adapted);
    spirv_convert_flags_in_memory(translator->adapted);
}

static void check_slots(const Translator *translator, const Resource *resource) {
    enum { BUFFERS = 31, SAMPLERS = 16, TEXTURES = 128 };
    uint32_t count = resource->count ? resource->count : 1;
    bool has_sampler =
        resource->kind == RESOURCE_SAMPLED_TEXTURE || resource->kind == RESOURCE_SAMPLER;
    if (resource->slots.metal + count > (resource_is_block(resource) ? BUFFERS : TEXTURES) ||
        (has_sampler && resource->slots.sampler + count > SAMPLERS))
        translator_report(translator, DIAG_CANNOT_CONVERT, resource->name,
                          "Metal has slots for 31 buffers, 16 samplers and 128 textures");
}

static bool set_up(Translator *translator) {
    const ResourceList *resources = translator->translation->resources;
    SpvExecutionModel model = spvc_compiler_get_execution_model(translator->compiler);
    spvc_compiler_options_set_uint(translator->options, SPVC_COMPILER_OPTION_MSL_VERSION,
                                   SPVC_MAKE_MSL_VERSION(2, 0, 0));
    spvc_compiler_options_set_uint(translator->options,
                                   SPVC_COMPILER_OPTION_MSL_BUFFER_SIZE_BUFFER_INDEX,
                                   resources_implicit_slot(resources, IMPLICIT_BUFFER_SIZES));
    spvc_compiler_rename_entry_point(translator->compiler, "main", METAL_ENTRY_PLACEHOLDER, model);
    EACH(const Resource, resource, *resources) {
        spvc_msl_resource_binding binding;
        spvc_msl_resource_binding_init(&binding);
        binding.stage = model;
        binding.desc_set = resource->set;
        binding.binding = resource->binding;
        binding.msl_buffer = binding.msl_texture = resource->slots.metal;
        binding.msl_sampler = resource->slots.sampler;
        spvc_compiler_msl_add_resource_binding(translator->compiler, &binding);
        if (resource_find(&translator->module->reflection.resources, resource))
            check_slots(translator, resource);
    }
    // MSL 2.0 cannot say that a position is invariant, and SPIRV-Cross refuses to leave it out. So
    // it is taken off here and put back under a test of the Metal compiler's version.
    translator_drop_invariance(translator);
    return true;
}

static Text finish(const Translator *translator, Text code) {
    if (!translator->was_invariant)
        return code;
    return text_of(string_replace(translator->arena, code, "    float4 gl_Position [[position]];\n",
                                  "#if __METAL_VERSION__ < 210\n"
                                  "    float4 gl_Position [[position]];\n"
                                  "#else\n"
                                  "    float4 gl_Position [[position, invariant]];\n"
                                  "#endif\n"));
}

const Backend METAL_BACKEND = {SPVC_BACKEND_MSL, adapt, set_up, finish};

#include "shader/cross_module.h"
#include "spirv/facts.h"
#include "syntax/rewrite.h"

static void adapt(Translator *translator) {
    Language language = translator->translation->language;
    if (language == LANGUAGE_GLSL330 || language == LANGUAGE_GLSL300ES)
        spirv_fix_texture_indices(translator->adapted, false);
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

// Vulkan leaves `flat` to the fragment stage and `invariant` to the writer; OpenGL wants both sides
// to say them.
static void qualify_varyings(const Translator *translator) {
    const Module *module = translator->module;
    const Translation *translation = translator->translation;
    const char *integers = "int uint ivec* uvec*";
    for (size_t i = 0; module->stage < STAGE_FRAGMENT && i < module->outputs.count; i++)
        if (text_in_words(text_of(module->reflection.outputs.items[i].type), integers))
            spvc_compiler_set_decoration(translator->compiler, module->outputs.items[i].id,
                                         SpvDecorationFlat, 0);
    for (size_t i = 0; module->stage > STAGE_VERTEX && i < module->inputs.count; i++) {
        const Varying *input = &module->reflection.inputs.items[i];
        const Varying *source = translation->feeding ? varying_at(translation->feeding,
                                                                  input->location, input->component)
                                                     : NULL;
        if (text_in_words(text_of(input->type), integers))
            spvc_compiler_set_decoration(translator->compiler, module->inputs.items[i].id,
                                         SpvDecorationFlat, 0);
        if (source && source->is_invariant &&
            (translation->language == LANGUAGE_GLSL330 ||
             translation->language == LANGUAGE_GLSL410))
            spvc_compiler_set_decoration(translator->compiler, module->inputs.items[i].id,
                                         SpvDecorationInvariant, 0);
    }
}

static void keep_opengl_features(const Translator *translator, bool is_es) {
    const Translation *translation = translator->translation;
    if (translation->origin_is_upper_left && is_es)
        translator_report(translator, DIAG_APPROXIMATED, "origin_upper_left",
                          "GLSL ES 300 counts gl_FragCoord from the bottom, whatever this says");
    else if (translation->origin_is_upper_left)
        spvc_compiler_add_header_line(translator->compiler,
                                      "layout(origin_upper_left) in vec4 gl_FragCoord;");
    if (translation->external_images.count && is_es)
        spvc_compiler_require_extension(translator->compiler, "GL_OES_EGL_image_external_essl3");
}

static bool set_up(Translator *translator) {
    static const unsigned versions[] = {[LANGUAGE_GLSL] = 450,
                                        [LANGUAGE_GLSL330] = 330,
                                        [LANGUAGE_GLSL410] = 410,
                                        [LANGUAGE_GLSL300ES] = 300};
    const Module *module = translator->module;
    spvc_compiler_options options = translator->options;
    Language language = translator->translation->language;
    bool for_vulkan = language == LANGUAGE_GLSL && translator->translation->for_vulkan;
    bool needs_460 = for_vulkan && spirv_find(module->spirv, SpvOpSource)->operands[1] == 460;
    bool is_es = language == LANGUAGE_GLSL300ES;
    spvc_compiler_options_set_uint(options, SPVC_COMPILER_OPTION_GLSL_VERSION,
                                   needs_460 ? 460 : versions[language]);
    spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_GLSL_VULKAN_SEMANTICS, for_vulkan);
    spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_GLSL_FORCE_FLATTENED_IO_BLOCKS,
                                   is_es);
    spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_GLSL_ES, is_es);
    spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_GLSL_ENABLE_420PACK_EXTENSION,
                                   SPVC_FALSE);
    spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_GLSL_SUPPORT_NONZERO_BASE_INSTANCE,
                                   SPVC_FALSE);
    translator_turn_on(translator, SPVC_COMPILER_OPTION_GLSL_ES_DEFAULT_FLOAT_PRECISION_HIGHP);
    translator_turn_on(translator, SPVC_COMPILER_OPTION_GLSL_ES_DEFAULT_INT_PRECISION_HIGHP);
    translator_turn_on(translator, SPVC_COMPILER_OPTION_GLSL_EMIT_PUSH_CONSTANT_AS_UNIFORM_BUFFER);
    qualify_varyings(translator);
    keep_opengl_features(translator, is_es);
    bool has_separate_textures = false;
    for (size_t i = 0; i < module->resources.count; i++) {
        const Resource *resource = &module->reflection.resources.items[i];
        has_separate_textures = has_separate_textures || resource->kind == RESOURCE_TEXTURE;
        if (resource_is_block(resource))
            make_blocks_precise(translator->compiler, module->resources.items[i].base_type_id);
    }
    return for_vulkan || !has_separate_textures || combine_samplers(translator->compiler);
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

// SPIR-V has no such type, so they went through it as sampler2D. The result is compiled again.
static Text restore_external_images(Arena *arena, Text code, const StringList *names) {
    Rewrite rewrite = rewrite_start(arena, lex(arena, code));
    for (const Token *token = rewrite.tokens.first; token < rewrite.tokens.end; token++)
        if (token_is(token, "sampler2D") &&
            strings_contain(names, string_from(arena, token[1].text)))
            rewrite_replace(&rewrite, token, "samplerExternalOES");
    return rewrite_finish(&rewrite);
}

static Text finish(const Translator *translator, Text code) {
    const Translation *translation = translator->translation;
    if (translation->external_images.count)
        return restore_external_images(translator->arena, code, &translation->external_images);
    return translation->language == LANGUAGE_GLSL && !translation->for_vulkan
               ? serve_vulkan_too(translator->arena, code)
               : code;
}

const Backend GLSL_BACKEND = {SPVC_BACKEND_GLSL, adapt, set_up, finish};

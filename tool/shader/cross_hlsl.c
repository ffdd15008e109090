#include "shader/conventions.h"
#include "shader/cross_module.h"
#include "spirv/facts.h"
#include "syntax/outline.h"
#include "syntax/rewrite.h"

#include <GLSL.std.450.h>
#include <stdlib.h>

enum { SET_OF_OUR_OWN = 1000 };

static void adapt(Translator *translator) {
    Spirv *spirv = translator->adapted;
    spirv_fix_exits(spirv);
    translator->loops_take_derivatives = spirv_mark_loops(spirv);
    spirv_fix_texture_indices(spirv, true);
    spirv_fix_indexed_writes(spirv);
    spirv_test_bits_for_nan(spirv);
}

static void check_slots(const Translator *translator, const Resource *resource) {
    enum { BLOCKS = 14, SAMPLERS = 16, TEXTURES = 128, WRITTEN = 64 };
    ResourceKind kind = resource->kind;
    uint32_t count = resource->count ? resource->count : 1;
    uint32_t most = kind == RESOURCE_STORAGE_BLOCK || kind == RESOURCE_IMAGE ? WRITTEN
                    : resource_is_block(resource)                            ? BLOCKS
                                                                             : TEXTURES;
    bool has_sampler = kind == RESOURCE_SAMPLED_TEXTURE || kind == RESOURCE_SAMPLER;
    if (resource->slots.hlsl + count > most ||
        (has_sampler && resource->slots.sampler + count > SAMPLERS))
        translator_report(translator, DIAG_NOT_PORTABLE, resource->name,
                          "Direct3D 11 has slots for 14 blocks, 16 samplers and 128 textures, so "
                          "FXC refuses this; DXC takes it");
    if (kind == RESOURCE_ACCELERATION_STRUCTURE)
        translator_report(translator, DIAG_CANNOT_CONVERT, resource->name,
                          "ray queries need shader model 6.5");
}

static void add_binding(const Translator *translator, uint32_t set, uint32_t number, Slots slots) {
    spvc_hlsl_resource_binding binding;
    spvc_hlsl_resource_binding_init(&binding);
    binding.stage = spvc_compiler_get_execution_model(translator->compiler);
    binding.desc_set = set;
    binding.binding = number;
    binding.cbv.register_binding = binding.srv.register_binding = binding.uav.register_binding =
        slots.hlsl;
    binding.sampler.register_binding = slots.sampler;
    const Conventions *conventions = translator->translation->conventions;
    if (conventions && conventions->has_spaces && set != SPVC_HLSL_PUSH_CONSTANT_DESC_SET &&
        set != SET_OF_OUR_OWN)
        binding.cbv.register_space = binding.srv.register_space = binding.uav.register_space =
            binding.sampler.register_space = set;
    spvc_compiler_hlsl_add_resource_binding(translator->compiler, &binding);
}

static void bind_workgroup_count(const Translator *translator) {
    spvc_compiler compiler = translator->compiler;
    spvc_variable_id block = spvc_compiler_hlsl_remap_num_workgroups_builtin(compiler);
    spvc_compiler_set_decoration(compiler, block, SpvDecorationDescriptorSet, SET_OF_OUR_OWN);
    spvc_compiler_set_decoration(compiler, block, SpvDecorationBinding, 0);
    add_binding(translator, SET_OF_OUR_OWN, 0,
                (Slots){resources_implicit_slot(translator->translation->resources,
                                                IMPLICIT_WORKGROUP_COUNT)});
}

static void name_inputs(const Translator *translator) {
    const Translation *translation = translator->translation;
    const VaryingList *inputs =
        translation->inputs ? translation->inputs : &translator->module->reflection.inputs;
    EACH(const Varying, input, *inputs) {
        for (uint32_t column = 0; column < input->location_count; column++) {
            spvc_hlsl_vertex_attribute_remap remap = {
                input->location + column,
                cross_semantic(translator->arena, input, column, translation->semantics)};
            spvc_compiler_hlsl_add_vertex_attribute_remap(translator->compiler, &remap, 1);
        }
    }
}

static bool set_up(Translator *translator) {
    const Module *module = translator->module;
    const Translation *translation = translator->translation;
    const Conventions *conventions = translation->conventions;
    spvc_compiler_options_set_uint(translator->options, SPVC_COMPILER_OPTION_HLSL_SHADER_MODEL,
                                   conventions && conventions->has_spaces ? 51 : 50);
    translator_turn_on(translator, SPVC_COMPILER_OPTION_HLSL_POINT_SIZE_COMPAT);
    translator_turn_on(translator, SPVC_COMPILER_OPTION_HLSL_POINT_COORD_COMPAT);
    translator_turn_on(translator, conventions && conventions->numbering == NUMBERING_STAGE
                                       ? SPVC_COMPILER_OPTION_HLSL_NONWRITABLE_UAV_TEXTURE_AS_SRV
                                       : SPVC_COMPILER_OPTION_HLSL_FORCE_STORAGE_BUFFER_AS_UAV);
    translator_turn_on(translator, SPVC_COMPILER_OPTION_HLSL_FLATTEN_MATRIX_VERTEX_INPUT_SEMANTICS);
    EACH(const Resource, resource, *translation->resources) {
        add_binding(translator, resource->set, resource->binding, resource->slots);
        if (resource_find(&module->reflection.resources, resource))
            check_slots(translator, resource);
    }
    if (module->reflection.implicit_blocks >> IMPLICIT_WORKGROUP_COUNT & 1U)
        bind_workgroup_count(translator);
    if (module->stage == STAGE_VERTEX && (translation->semantics || translation->inputs))
        name_inputs(translator);
    // It needs only one word, for which SPIRV-Cross would translate the stage twice.
    if (translation->language == LANGUAGE_HLSL)
        translator_drop_invariance(translator);
    return true;
}

// SPIRV-Cross gives floats a suffix and doubles none, and HLSL takes a bare literal for a float.
// Its own functions have bare floats.
static Text mark_doubles(Arena *arena, Text code) {
    Rewrite rewrite = rewrite_start(arena, lex(arena, code));
    Outline outline = outline_of(arena, &rewrite.tokens);
    EACH(const Item, item, outline) {
        bool is_helper = item->name && token_in(item->name, "main mod spv*");
        for (const Token *token = item->first; !is_helper && token < item->end; token++) {
            char *end = NULL;
            if (token->kind != TOKEN_NUMBER || text_starts_with(token->text, "0x"))
                continue;
            (void)strtod(token->text.data, &end);
            Text number = {token->text.data, (size_t)(end - token->text.data)};
            if (*end != 'f' && strspn(number.data, "0123456789") < number.size)
                rewrite_replace(&rewrite, token,
                                string_format(arena, "%.*sL%.*s", TEXT_ARGS(number),
                                              (int)(token->text.size - number.size), end));
        }
    }
    return rewrite_finish(&rewrite);
}

// The numbers of FXC's warnings about an instruction that GLSL takes as it is; null for none.
static const char *idle_warnings(const Translator *translator, const Instruction *one) {
    const Spirv *spirv = translator->adapted;
    if (spirv_glsl_function(spirv, one) == GLSLstd450Pow) {
        uint32_t base = spirv_glsl_function(spirv, spirv_at(spirv, one->operands[2]));
        return base == GLSLstd450FAbs ? NULL : "3571 // pow of a negative number";
    }
    // Unity's passes call the light hook in loops of their own.
    if (spirv_takes_derivative(one) &&
        (translator->loops_take_derivatives || translator->translation->language == LANGUAGE_UNITY))
        return "3570 3595 // derivatives in a loop";
    switch (one->op) {
    case SpvOpSDiv:
    case SpvOpSMod: return "3556 // signed division";
    case SpvOpSwitch:
    case SpvOpLoopMerge: return "3557 // a loop of one round";
    case SpvOpINotEqual:
        return spirv_at(spirv, one->operands[0])->type != spirv_at(spirv, one->operands[1])->type
                   ? "3203 // an int compared with 0u"
                   : NULL;
    case SpvOpReturnValue: // with other blocks to come; whatever can be unset has been zeroed
        return one->next->op == SpvOpLabel ? "4000 // an early return" : NULL;
    default: return NULL;
    }
}

static Text silence_idle_warnings(const Translator *translator, Text code) {
    Arena *arena = translator->arena;
    StringList found = {0};
    EACH_INSTRUCTION(one, translator->adapted->functions) {
        const char *warnings = idle_warnings(translator, one);
        if (warnings && !strings_contain(&found, warnings))
            PUSH(arena, found, warnings);
    }
    if (!found.count)
        return code;
    strings_sort(&found);
    Buffer out = {.arena = arena};
    EACH(const char *, warnings, found) {
        Text comment = text_of(*warnings);
        Text numbers = text_trim(text_cut(&comment, '/'));
        buffer_format(&out, "#pragma warning(disable : %.*s) /%.*s\n", TEXT_ARGS(numbers),
                      TEXT_ARGS(comment));
    }
    buffer_add_char(&out, '\n');
    buffer_add(&out, code);
    return buffer_text(&out);
}

static bool has_doubles(const Spirv *spirv) {
    for (const Instruction *one = spirv->first; one->op == SpvOpCapability; one = one->next)
        if (one->operands[0] == SpvCapabilityFloat64)
            return true;
    return false;
}

static Text finish(const Translator *translator, Text code) {
    Arena *arena = translator->arena;
    if (translator->was_invariant)
        code = text_of(string_replace(arena, code, "    float4 gl_Position : SV_Position;\n",
                                      "    precise float4 gl_Position : SV_Position;\n"));
    if (translator->module->reflection.implicit_blocks >> IMPLICIT_BASE_VERTEX & 1U)
        code = text_of(
            string_replace(arena, code, "cbuffer SPIRV_Cross_VertexInfo\n",
                           string_format(arena, "cbuffer SPIRV_Cross_VertexInfo : register(b%u)\n",
                                         resources_implicit_slot(translator->translation->resources,
                                                                 IMPLICIT_BASE_VERTEX))));
    if (!translator->adapted)
        return code;
    return silence_idle_warnings(
        translator, has_doubles(translator->adapted) ? mark_doubles(arena, code) : code);
}

const Backend HLSL_BACKEND = {SPVC_BACKEND_HLSL, adapt, set_up, finish};

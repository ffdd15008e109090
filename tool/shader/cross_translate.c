#include "shader/cross_module.h"
#include "shader/cross_unity.h"
#include "shader/tidy.h"

#include <stdlib.h>

const char *cross_semantic(Arena *arena, const Varying *input, uint32_t column,
                           SemanticStyle semantics) {
    static const char *const of_mesh[] = {"POSITION",  "NORMAL",    "TEXCOORD0",    "TANGENT",
                                          "COLOR0",    "TEXCOORD1", "BLENDINDICES", "BLENDWEIGHT",
                                          "TEXCOORD2", "TEXCOORD3", "TEXCOORD4",    "TEXCOORD5"};
    static const size_t counts[] = {0, 5, COUNT_OF(of_mesh)};
    uint32_t location = input->location + column;
    if (input->semantic && column) {
        size_t stem = strcspn(input->semantic, "0123456789");
        return string_format(arena, "%.*s%lu", (int)stem, input->semantic,
                             strtoul(input->semantic + stem, NULL, 10) + column);
    }
    if (input->semantic)
        return input->semantic;
    return location < counts[semantics] ? of_mesh[location]
                                        : string_format(arena, "TEXCOORD%u", location);
}

void translator_turn_on(const Translator *translator, spvc_compiler_option option) {
    spvc_compiler_options_set_bool(translator->options, option, SPVC_TRUE);
}

void translator_report(const Translator *translator, DiagnosticKind kind, const char *words,
                       const char *message) {
    PUSH(translator->arena, *translator->obstacles, (Obstacle){kind, 0, words, message});
}

void translator_drop_invariance(Translator *translator) {
    spvc_compiler compiler = translator->compiler;
    EACH(const SpirvName, name, translator->module->names) {
        if (name->kind == NAME_MEMBER && string_is(name->text, "gl_Position") &&
            spvc_compiler_has_member_decoration(compiler, name->id, name->member,
                                                SpvDecorationInvariant)) {
            spvc_compiler_unset_member_decoration(compiler, name->id, name->member,
                                                  SpvDecorationInvariant);
            translator->was_invariant = true;
        }
    }
}

// Printing only serves debugging, and SPIRV-Cross passes it through as if every language had it.
static void drop_printing(Spirv *spirv) {
    EACH_INSTRUCTION(one, spirv->functions)
        if (one->op == SpvOpExtInst &&
            string_is((const char *)spirv_at(spirv, one->operands[0])->operands,
                      "NonSemantic.DebugPrintf"))
            spirv_remove(spirv, one);
}

// The last guard: what SPIRV-Cross writes in place of something that it does not know.
static bool has_placeholder(Text code) {
    static const char *const placeholders[] = {"gl_BuiltIn_",          "unsupported-built-in",
                                               "unknown_texture_type", "unsupported_by_metal",
                                               "// unimplemented",     "???"};
    for (size_t i = 0; i < COUNT_OF(placeholders); i++)
        if (text_contains(code, placeholders[i]))
            return true;
    return false;
}

static spvc_parsed_ir adapt(Translator *translator, const Backend *backend) {
    const Module *module = translator->module;
    const Translation *translation = translator->translation;
    if (!module->has_user_code)
        return module->parsed;
    Spirv *spirv = translator->adapted;
    if (module->stage != STAGE_TESS_CONTROL && module->stage <= STAGE_GEOMETRY)
        spirv_move_clip_space(spirv, translation->flip_y, translation->depth);
    else if (module->stage == STAGE_MESH && (translation->flip_y || translation->depth))
        translator_report(translator, DIAG_APPROXIMATED, "gl_Position",
                          "--flip-y and --fix-depth do not change a mesh stage");
    if (translation->language >= LANGUAGE_HLSL)
        drop_printing(spirv);
    backend->adapt(translator);
    obstacles_find(translator->arena, spirv, translation->language, translator->obstacles);
    return spirv->is_edited ? cross_parse(module, spirv) : module->parsed;
}

static bool is_blocked(const Obstacles *obstacles, size_t first) {
    for (size_t i = first; i < obstacles->count; i++)
        if (obstacles->items[i].kind == DIAG_CANNOT_CONVERT)
            return true;
    return false;
}

static Text translate(Translator *translator, const Backend *backend) {
    const Module *module = translator->module;
    Language language = translator->translation->language;
    size_t earlier = translator->obstacles->count;
    spvc_parsed_ir parsed = adapt(translator, backend);
    if (is_blocked(translator->obstacles, earlier))
        return (Text){0};
    const char *source = NULL;
    SpirvNames names = {0};
    Map hidden = {0};
    if (parsed &&
        spvc_context_create_compiler(module->context, backend->id, parsed,
                                     parsed == module->parsed && !translator->translation->is_last
                                         ? SPVC_CAPTURE_MODE_COPY
                                         : SPVC_CAPTURE_MODE_TAKE_OWNERSHIP,
                                     &translator->compiler) == SPVC_SUCCESS &&
        spvc_compiler_create_compiler_options(translator->compiler, &translator->options) ==
            SPVC_SUCCESS) {
        names = cross_rename(module, translator->compiler, translator->translation);
        hidden = cross_hide_names(module, translator->compiler, &names);
        if (backend->set_up(translator) &&
            spvc_compiler_install_compiler_options(translator->compiler, translator->options) ==
                SPVC_SUCCESS)
            spvc_compiler_compile(translator->compiler, &source);
    }
    if (!source || (module->has_user_code && has_placeholder(text_of(source)))) {
        translator->obstacles->count = earlier;
        translator_report(translator, DIAG_CANNOT_CONVERT, NULL,
                          source ? "it uses something that SPIRV-Cross does not know"
                                 : cross_last_error(module));
    }
    if (!source || is_blocked(translator->obstacles, earlier))
        return (Text){0};
    Text code = cross_restore_names(translator->arena, text_of(source), &hidden);
    code = backend->finish(translator, tidy(translator->arena, code, language));
    return language == LANGUAGE_UNITY ? unity_code_extract(translator->arena, code, &names) : code;
}

Text cross_translate(Module *module, const Translation *translation, Obstacles *obstacles) {
    Arena scratch = {0};
    Translator translator = {module, translation, module->arena,
                             module->has_user_code ? spirv_copy(&scratch, module->spirv) : NULL,
                             .obstacles = obstacles};
    Text code = translate(&translator, language_is_hlsl(translation->language)   ? &HLSL_BACKEND
                                       : translation->language == LANGUAGE_METAL ? &METAL_BACKEND
                                                                                 : &GLSL_BACKEND);
    arena_free(&scratch);
    return code;
}

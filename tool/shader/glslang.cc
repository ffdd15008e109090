// C++ because glslang's C API parses every shader twice.
#include <glslang/Public/ResourceLimits.h>
#include <glslang/Public/ShaderLang.h>
#include <glslang/SPIRV/GlslangToSpv.h>

#include <cstring>
#include <mutex>
#include <new>
#include <string>
#include <vector>

extern "C" {
#include "base/failure.h"
#include "shader/glslang.h"
}

namespace {

#define AS_LANGUAGE(constant, extension, name, language) EShLang##language,
const EShLanguage LANGUAGES[] = {STAGE_TABLE(AS_LANGUAGE)};

Text keep(Arena *arena, const void *bytes, size_t size) {
    return {string_from(arena, {static_cast<const char *>(bytes), size}), size};
}

EShMessages choose_rules(glslang::TShader &shader, const Compilation &compilation) {
    unsigned rules = EShMsgCascadingErrors;
    if (compilation.dialect == DIALECT_OPENGL)
        return static_cast<EShMessages>(rules);

    static const glslang::EShTargetClientVersion clients[] = {
        glslang::EShTargetVulkan_1_0, glslang::EShTargetVulkan_1_1, glslang::EShTargetVulkan_1_2,
        glslang::EShTargetVulkan_1_3};
    static const glslang::EShTargetLanguageVersion targets[] = {
        glslang::EShTargetSpv_1_0, glslang::EShTargetSpv_1_3, glslang::EShTargetSpv_1_5,
        glslang::EShTargetSpv_1_6};
    const bool is_hlsl = compilation.dialect == DIALECT_HLSL;
    shader.setEnvInput(is_hlsl ? glslang::EShSourceHlsl : glslang::EShSourceGlsl, shader.getStage(),
                       glslang::EShClientVulkan, 100);
    shader.setEnvClient(glslang::EShClientVulkan, clients[compilation.vulkan_minor]);
    shader.setEnvTarget(glslang::EShTargetSpv, targets[compilation.vulkan_minor]);
    if (is_hlsl) {
        shader.setEntryPoint(compilation.entry);
        rules |= EShMsgReadHlsl | EShMsgHlslOffsets;
    }
    return static_cast<EShMessages>(rules | EShMsgSpvRules | EShMsgVulkanRules);
}

Text make_spirv(Arena *arena, const glslang::TIntermediate &tree, bool with_lines,
                std::string &log) {
    std::vector<unsigned> words;
    spv::SpvBuildLogger logger;
    glslang::SpvOptions options;
    options.disableOptimizer = true; // it would inline the functions that people come to read
    options.generateDebugInfo = with_lines;
    glslang::GlslangToSpv(tree, words, &logger, &options);
    log += logger.getAllMessages();
    return keep(arena, words.data(), words.size() * sizeof words[0]);
}

} // namespace

Compiled glslang_run(Arena *arena, const Compilation *compilation) {
    static std::once_flag started;
    std::call_once(started, [] {
        // For SPIRV-Cross too, which would pass it off as something wrong with the shader.
        std::set_new_handler([] { failure_end(FAILURE_MEMORY); });
        glslang::InitializeProcess();
    });

    glslang::TShader shader(LANGUAGES[compilation->stage]);
    const int size = static_cast<int>(compilation->text.size);
    shader.setStringsWithLengths(&compilation->text.data, &size, 1);
    shader.setPreamble(compilation->preamble ? compilation->preamble : "");
    const EShMessages rules = choose_rules(shader, *compilation);
    const int version = compilation->assume_es ? 100 : 110;
    glslang::TShader::ForbidIncluder includer;

    TBuiltInResource resources = *GetDefaultResources();
    if (compilation->has_es_limits)
        resources.limits = {};

    Compiled result = {};
    std::string log;
    if (compilation->goal == GOAL_PREPROCESS) {
        std::string text;
        result.succeeded = shader.preprocess(&resources, version, ENoProfile, false, false, rules,
                                             &text, includer);
        result.output = keep(arena, text.data(), text.size());
    } else {
        result.succeeded = shader.parse(&resources, version, false, rules, includer);
    }
    log = shader.getInfoLog();
    if (result.succeeded && compilation->goal != GOAL_PREPROCESS) {
        glslang::TProgram program;
        program.addShader(&shader);
        result.succeeded = program.link(rules);
        log += program.getInfoLog();
        if (result.succeeded && compilation->goal == GOAL_SPIRV)
            result.output = make_spirv(arena, *program.getIntermediate(shader.getStage()),
                                       compilation->with_lines, log);
    }
    result.log = keep(arena, log.data(), log.size());
    return result;
}

const char *glslang_library_version(Arena *arena) {
    const glslang::Version version = glslang::GetVersion();
    return string_format(arena, "%d.%d.%d", version.major, version.minor, version.patch);
}

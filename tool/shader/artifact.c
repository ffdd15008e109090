#include "shader/artifact.h"

#include "shader/cross.h"
#include "shader/log.h"
#include "shader/quick.h"

static void pack_artifact(Pack *pack, Artifact *artifact, Text *reflection) {
    PACK_VALUE(pack, artifact->has_messages);
    PACK_LENGTH(pack, artifact->obstacles);
    EACH(Obstacle, obstacle, artifact->obstacles) {
        PACK_VALUE(pack, obstacle->kind);
        PACK_VALUE(pack, obstacle->line);
        pack_string(pack, &obstacle->words);
        pack_string(pack, &obstacle->message);
    }
    pack_text(pack, reflection);
    for (Language language = 0; language < LANGUAGE_COUNT; language++)
        pack_text(pack, &artifact->code[language]);
}

bool artifact_recheck(Arena *arena, Text code, Stage stage, Language language,
                      Obstacles *obstacles) {
    static const char *const names[] = {[LANGUAGE_GLSL330] = "GLSL 330",
                                        [LANGUAGE_GLSL410] = "GLSL 410",
                                        [LANGUAGE_GLSL300ES] = "GLSL ES 300"};
    if (language < LANGUAGE_GLSL330 || language > LANGUAGE_GLSL300ES)
        return true;
    Compiled compiled = glslang_run(
        arena, &(Compilation){
                   .text = code, .stage = stage, .dialect = DIALECT_OPENGL, .goal = GOAL_CHECK});
    size_t line;
    if (!compiled.succeeded)
        PUSH(arena, *obstacles,
             (Obstacle){DIAG_CANNOT_CONVERT,
                        .message = string_format(arena, "%s lacks something that this uses: %s",
                                                 names[language],
                                                 log_first_error(arena, compiled.log, &line))});
    return compiled.succeeded;
}

static void translate(Arena *arena, Artifact *artifact, Text words, const StageOrder *order) {
    Spirv *spirv = spirv_read(arena, words);
    if (order->has_user_code)
        spirv_zero_unset(spirv);
    Module *module = cross_open(arena, spirv, order->stage, order->has_user_code);
    const char *failure = cross_reflect(module, &artifact->reflection);
    if (failure)
        PUSH(arena, artifact->obstacles, (Obstacle){DIAG_CANNOT_CONVERT, .message = failure});
    resources_take_slots_from_bindings(&artifact->reflection.resources);
    const Conventions *conventions = failure ? NULL : order->conventions;
    Reflection fitted = artifact->reflection;
    if (conventions) {
        fitted = conventions_fit(arena, conventions, &fitted, order->stage, order->semantics);
        conventions_apply(spirv, &artifact->reflection, &fitted);
        cross_close(module);
        module = cross_open(arena, spirv, order->stage, order->has_user_code);
        cross_reflect(module, &(Reflection){0});
    }
    for (Language language = 0; language < LANGUAGE_COUNT && !failure; language++) {
        Translation translation = {language,
                                   &fitted.resources,
                                   .semantics = order->semantics,
                                   .is_last = !(order->languages >> language >> 1),
                                   .conventions = conventions,
                                   .inputs = conventions ? &fitted.inputs : NULL,
                                   .for_vulkan = conventions && conventions_have_sets(conventions)};
        if (!(order->languages >> language & 1U) || language == LANGUAGE_SPIRV)
            continue;
        Text code = artifact->code[language] =
            cross_translate(module, &translation, &artifact->obstacles);
        if (code.data && order->has_user_code)
            artifact_recheck(arena, code, order->stage, language, &artifact->obstacles);
    }
    cross_close(module);
    if (order->languages >> LANGUAGE_SPIRV & 1U)
        artifact->code[LANGUAGE_SPIRV] = spirv_write(arena, spirv);
}

Text artifact_compile(Arena *arena, const StageOrder *order) {
    Arena scratch = {0};
    // SPIR-V that is handed out stays the same whatever a hook uses.
    Compiled compiled = (order->languages >> LANGUAGE_SPIRV & 1U ? glslang_run : quick_compile)(
        &scratch, &(Compilation){.text = order->glsl,
                                 .stage = order->stage,
                                 .with_lines = order->has_user_code});
    Artifact artifact = {.has_messages = log_matters(&compiled)};
    if (compiled.succeeded)
        translate(&scratch, &artifact, compiled.output, order);
    Pack inner = pack_writer(&scratch);
    reflection_pack(&inner, &artifact.reflection);
    Text reflection = buffer_text(&inner.written);
    Pack pack = pack_writer(&scratch);
    pack_artifact(&pack, &artifact, &reflection);
    Text packed = {arena_copy(arena, pack.written.data, pack.written.size), pack.written.size};
    arena_free(&scratch);
    return packed;
}

Artifact artifact_unpack(Arena *arena, Text packed, Map *reflections) {
    Artifact artifact = {0};
    Text bytes = {0};
    Pack pack = pack_reader(arena, packed);
    pack_artifact(&pack, &artifact, &bytes);
    Reflection *reflection = map_get(reflections, hash_text(bytes));
    if (!reflection) {
        Pack inner = pack_reader(arena, bytes);
        reflection_pack(&inner, reflection = NEW(arena, Reflection));
        map_put(arena, reflections, hash_text(bytes), reflection);
    }
    artifact.reflection = *reflection;
    return artifact;
}

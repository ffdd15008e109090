#include "target/stages.h"

#include "emit/banner.h"
#include "host/fit.h"

const Stage PAIR_STAGES[2] = {STAGE_VERTEX, STAGE_FRAGMENT};

const char *stages_entry_point(Arena *arena, const Recipe *recipe, const Target *target,
                               const Program *program, size_t stage) {
    if (target->language != LANGUAGE_METAL)
        return "main";
    Buffer name = {.arena = arena};
    buffer_format(&name, "%s_%s", name_as_identifier(arena, recipe->name),
                  pass_name(program->pass));
    // A count before each keyword keeps [A, B] apart from [A_B].
    EACH(const char *, keyword, program->keywords)
        buffer_format(&name, "_%zu%s", strlen(*keyword), *keyword);
    buffer_format(&name, "_%s", stage_extension(PAIR_STAGES[stage]));
    return string_replace(arena, buffer_text(&name), "__", "_");
}

static Output stage_output(const Emitter *emitter, const Target *target, size_t program,
                           size_t stage) {
    Arena *arena = &emitter->task->arena;
    const Recipe *recipe = emitter->recipe;
    Output output = {.contents = emitter->programs[program].stages[stage].code[target->language]};
    if (emitter->fit)
        output.contents = fit_version(
            emitter->fit, fit_glsl(arena, emitter->fit, output.contents, target->language));
    if (target->language == LANGUAGE_METAL) {
        Arena scratch = {0};
        output.entry_point = string_from(
            arena, text_of(stages_entry_point(&scratch, recipe, target,
                                              &recipe->programs.items[program], stage)));
        arena_free(&scratch);
    }
    return output;
}

Text stages_code(const Emitter *emitter, const Target *target, size_t program, size_t stage) {
    Output output = stage_output(emitter, target, program, stage);
    return output_text(&emitter->task->arena, &output);
}

void stages_emit(Emitter *emitter, const Target *target) {
    Arena *arena = &emitter->task->arena;
    const Recipe *recipe = emitter->recipe;
    for (size_t i = 0; i < recipe->programs.count && !task_failed(emitter->task); i++) {
        const Program *program = &recipe->programs.items[i];
        const char *name = string_format(arena, "%s.%s", recipe->name, program->name);
        Text banner = emitter->programs && target->language != LANGUAGE_SPIRV
                          ? banner_text(emitter->task, emitter->templates,
                                        recipe->material->source->path, program->name)
                          : (Text){0};
        for (size_t stage = 0; stage < 2; stage++) {
            Output output =
                emitter->programs ? stage_output(emitter, target, i, stage) : (Output){0};
            output.path = target_stage_path(arena, target, name, PAIR_STAGES[stage]);
            output.banner = banner;
            emitter_add(emitter, output);
        }
    }
}

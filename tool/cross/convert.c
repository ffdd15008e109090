#include "cross/convert.h"

#include "emit/banner.h"
#include "shader/cross.h"
#include "shader/explain.h"
#include "shader/log.h"

typedef struct Converter {
    Task *task;
    Arena *arena;
    const Conversion *conversion;
    ConvertedStages stages;
    ResourceList resources;
    const Fit *fit; // null with no host
    OutputList outputs;
} Converter;

bool convert_has_stage(const Target *target, Stage stage) {
    switch (target->language) {
    case LANGUAGE_GLSL:
    case LANGUAGE_SPIRV: return true;
    case LANGUAGE_GLSL330:
        return stage == STAGE_VERTEX || stage == STAGE_GEOMETRY || stage == STAGE_FRAGMENT;
    case LANGUAGE_GLSL410: return stage <= STAGE_GEOMETRY || stage == STAGE_FRAGMENT;
    case LANGUAGE_GLSL300ES: return stage == STAGE_VERTEX || stage == STAGE_FRAGMENT;
    default: return stage == STAGE_VERTEX || stage == STAGE_FRAGMENT || stage == STAGE_COMPUTE;
    }
}

const char *convert_entry_point(Arena *arena, const char *name, const Target *target, Stage stage) {
    return target->language == LANGUAGE_METAL
               ? string_format(arena, "%s_%s", name_as_identifier(arena, name),
                               stage_extension(stage))
               : "main";
}

static void report_unliftable(Task *task, const Unit *unit, Text log, size_t added_lines) {
    size_t line;
    const char *message = log_first_error(&task->arena, log, &line);
    Text word = log_quoted_word(message);
    Place place = line > added_lines ? unit_place(unit, line - added_lines, word) : unit->main;
    if (text_in_words(word, "gl_* ftransform"))
        report(task, DIAG_CANNOT_CONVERT, place, "'%.*s' exists only in OpenGL; %s",
               TEXT_ARGS(word),
               text_is(word, "gl_FragData") ? "index it with plain numbers"
                                            : "pass it in as an input or a uniform of your own");
    else if (text_in_words(word, "noise*") || strstr(message, "Vulkan") ||
             strstr(message, "SPIR-V"))
        report(task, DIAG_CANNOT_CONVERT, place, "this has no counterpart outside OpenGL: %s",
               message);
    else
        report(task, DIAG_CANNOT_CONVERT, place,
               "conversion goes through GLSL 450, which refuses this: %s", message);
}

static bool compile_stage(Converter *converter, const LiftedStage *lifted) {
    const Verdict *verdict = lifted->verdict;
    const Unit *unit = verdict->unit;
    bool was_lifted = verdict->compilation.dialect == DIALECT_OPENGL;
    const char *version = !was_lifted            ? ""
                          : unit->version == 460 ? "#version 460\n"
                                                 : "#version 450\n";
    Compilation compilation = {text_of(string_format(converter->arena, "%s%.*s", version,
                                                     TEXT_ARGS(lifted->shader.tokens.text))),
                               unit->stage, .vulkan_minor = verdict->compilation.vulkan_minor,
                               .with_lines = true};
    if (!step_begin(converter->conversion->steps, converter->task, unit->main,
                    "compiling this shader"))
        return false;
    Compiled compiled = glslang_run(converter->arena, &compilation);
    if (!compiled.succeeded) {
        report_unliftable(converter->task, unit, compiled.log, was_lifted);
        return false;
    }
    ConvertedStage stage = {verdict, lifted, compilation.text,
                            .spirv = spirv_read(converter->arena, compiled.output)};
    spirv_zero_unset(stage.spirv);
    if (converter->stages.count && unit->stage <= STAGE_FRAGMENT)
        spirv_match_interpolation(LAST(converter->stages).spirv, stage.spirv);
    Module *module = cross_open(converter->arena, stage.spirv, unit->stage, true);
    const char *failure = cross_reflect(module, &stage.reflection);
    cross_close(module);
    if (failure)
        return report(converter->task, DIAG_CANNOT_CONVERT, unit->main,
                      "SPIRV-Cross cannot read this shader: %s", failure);
    resources_merge(converter->arena, &converter->resources, &stage.reflection.resources);
    PUSH(converter->arena, converter->stages, stage);
    return true;
}

static Translation plan_translation(const Converter *converter, const ConvertedStage *stage,
                                    Language language) {
    const ShaderOptions *options = converter->conversion->options;
    bool has_writer =
        stage > converter->stages.items && stage->verdict->unit->stage <= STAGE_FRAGMENT;
    // Only the last stage before the rasteriser may change the clip position.
    bool is_last_geometric =
        stage == &LAST(converter->stages) || stage[1].verdict->unit->stage >= STAGE_FRAGMENT;
    bool is_vulkan = stage->verdict->compilation.dialect == DIALECT_VULKAN;
    DepthChange depth = language >= LANGUAGE_HLSL ? (is_vulkan ? DEPTH_AS_IS : DEPTH_FROM_ZERO)
                        : is_vulkan && language != LANGUAGE_GLSL ? DEPTH_FROM_MINUS_ONE
                                                                 : DEPTH_AS_IS;
    const Conventions *conventions = converter->fit ? &converter->fit->host->conventions : NULL;
    return (Translation){language,
                         conventions ? &stage->fitted.resources : &converter->resources,
                         has_writer ? &stage[-1].reflection.outputs : NULL,
                         .conventions = conventions,
                         .inputs = conventions ? &stage->fitted.inputs : NULL,
                         .is_last = true,
                         .flip_y = options->flip_y && is_last_geometric,
                         .depth = options->fix_depth && is_last_geometric ? depth : DEPTH_AS_IS,
                         .origin_is_upper_left = stage->lifted->origin_is_upper_left,
                         .external_images = stage->lifted->external_images,
                         .for_vulkan =
                             is_vulkan || (conventions && conventions_have_sets(conventions))};
}

static void report_obstacle(const Converter *converter, const ConvertedStage *stage,
                            const Target *target, Obstacle obstacle) {
    const Unit *unit = stage->verdict->unit;
    if (obstacle.line && stage->verdict->compilation.dialect == DIALECT_OPENGL)
        obstacle.line--; // for the #version that lifting adds
    Place place = explain_obstacle(&unit->text, &obstacle);
    if (obstacle.kind == DIAG_CANNOT_CONVERT)
        obstacle.message = string_format(converter->arena, "cannot convert to %s: %s", target->name,
                                         obstacle.message);
    report(converter->task, obstacle.kind, place.source ? place : unit->main, "%s",
           obstacle.message);
}

// Returns null data after reporting.
static Text translate(const Converter *converter, const ConvertedStage *stage,
                      const Target *target) {
    Stage kind = stage->verdict->unit->stage;
    // SPIRV-Cross does not know all of ray tracing's built-ins, and the source needs no change.
    if (kind > STAGE_COMPUTE)
        return stage->glsl;
    Translation translation = plan_translation(converter, stage, target->language);
    Obstacles obstacles = {0};
    Module *module = cross_open(converter->arena, stage->spirv, kind, true);
    cross_reflect(module, &(Reflection){0});
    Text code = cross_translate(module, &translation, &obstacles);
    cross_close(module);
    if (code.data && converter->fit)
        code = fit_glsl(converter->arena, converter->fit, code, target->language);
    if (code.data && !artifact_recheck(converter->arena, code, kind, target->language, &obstacles))
        code = (Text){0};
    EACH(const Obstacle, obstacle, obstacles)
        report_obstacle(converter, stage, target, *obstacle);
    return converter->fit ? fit_version(converter->fit, code) : code;
}

static void emit_stage(Converter *converter, const ConvertedStage *stage, const Target *target) {
    const Conversion *conversion = converter->conversion;
    Task *task = converter->task;
    const Unit *unit = stage->verdict->unit;
    Output output = {
        .path = target_stage_path(converter->arena, target, conversion->name, unit->stage)};
    if (!convert_has_stage(target, unit->stage)) {
        report(task, DIAG_CANNOT_CONVERT, unit->main, "the %s target cannot have a %s stage",
               target->name, stage_name(unit->stage));
    } else if (stage->lifted->external_images.count && target->language != LANGUAGE_GLSL300ES) {
        report_obstacle(
            converter, stage, target,
            (Obstacle){DIAG_CANNOT_CONVERT, 0, "samplerExternalOES",
                       "a camera's or a video's external image exists only in OpenGL ES"});
    } else if (target->language == LANGUAGE_SPIRV) {
        output.contents = spirv_write(converter->arena, stage->spirv);
    } else if (step_begin(
                   conversion->steps, task, unit->main,
                   string_format(converter->arena, "converting this shader to %s", target->name))) {
        Text code = translate(converter, stage, target);
        const char *entry =
            convert_entry_point(converter->arena, conversion->name, target, unit->stage);
        if (code.data)
            output.contents = banner_add(
                converter->arena,
                text_of(string_replace(converter->arena, code, METAL_ENTRY_PLACEHOLDER, entry)),
                banner_text(task, conversion->templates, unit->file->path, NULL));
    }
    if (output.contents.data)
        PUSH(converter->arena, converter->outputs, output);
}

static const VaryingList *render_targets(const ConvertedStages *stages) {
    static const VaryingList none;
    EACH(const ConvertedStage, stage, *stages)
        if (stage->verdict->unit->stage == STAGE_FRAGMENT)
            return &stage->reflection.outputs;
    return &none;
}

OutputList convert_program(Task *task, const Conversion *conversion) {
    Converter converter = {task, &task->arena, .conversion = conversion};
    Lifter lifter = {task, converter.arena,
                     .pads = !conversion->host || conversion->host->limits.targets &
                                                      (1U << TARGET_HLSL | 1U << TARGET_METAL)};
    EACH(const Verdict, verdict, *conversion->stages)
        PUSH(lifter.arena, lifter.stages, (LiftedStage){.verdict = verdict});
    if (!step_begin(conversion->steps, task, conversion->stages->items[0].unit->main,
                    "preparing this program") ||
        !lift_program(&lifter))
        return converter.outputs;
    bool all_compile = true;
    EACH(const LiftedStage, stage, lifter.stages)
        all_compile = compile_stage(&converter, stage) && all_compile;
    if (!all_compile)
        return converter.outputs;
    resources_number_slots(&converter.resources, render_targets(&converter.stages));
    if (conversion->host) {
        converter.fit = convert_fit(&lifter, conversion, &converter.stages, &converter.resources);
        if (!converter.fit)
            return converter.outputs;
    }
    for (TargetId id = 0; id < TARGET_UNITY; id++)
        for (size_t i = 0; conversion->targets >> id & 1U && i < converter.stages.count; i++)
            emit_stage(&converter, &converter.stages.items[i], &TARGETS[id]);
    Output manifest = {string_format(converter.arena, "%s.json", conversion->name),
                       .contents = convert_manifest(
                           converter.arena, conversion->name, &converter.stages,
                           converter.fit ? &converter.fit->resources : &converter.resources,
                           &lifter, converter.fit)};
    if (converter.outputs.count)
        PUSH(converter.arena, converter.outputs, manifest);
    return converter.outputs;
}

Verdicts convert_choose_stages(Task *task, const Verdicts *verdicts) {
    Verdicts valid = {0};
    EACH(Verdict, verdict, *verdicts) {
        if (verdict->has_errors)
            continue;
        if (verdict->is_valid) {
            verdict_parse(&task->arena, verdict);
            PUSH(&task->arena, valid, *verdict);
        } else if (verdict->unit->subroutine.source) {
            report(task, DIAG_CANNOT_CONVERT, verdict->unit->subroutine,
                   "subroutines exist only in OpenGL; choose with a uniform instead");
        } else {
            report(task, DIAG_CANNOT_CONVERT, verdict->unit->main,
                   "glslang cannot compile this shader, so it cannot be converted");
        }
    }
    return valid;
}

#include "pipeline/materials.h"

#include "base/failure.h"
#include "host/fit.h"
#include "material/keywords.h"
#include "pipeline/sharing.h"
#include "shader/explain.h"
#include "target/stages.h"

// A batch is small enough to reuse memory that is mapped already, and large enough that threads
// seldom wait for its last job.
enum { MATERIALS_A_THREAD = 32, BATCH_PROGRAMS = 1024 };

typedef struct Batch {
    const MaterialRun *run;
    Crew *crew;
    MaterialJob *jobs;
    const InputList *inputs; // of the whole run
} Batch;

static void load(void *context, size_t index) {
    const Batch *batch = context;
    const MaterialRun *run = batch->run;
    MaterialJob *job = &batch->jobs[index];
    Task *task = &job->task;
    task->warnings_are_errors = run->settings->warnings_are_errors;
    const Project *project = job->input->scope.project;
    Rules own = {0};
    rules_add(&task->arena, &own,
              &(Rules){.defines = project->build.defines,
                       .includes.folders = project->build.include_folders});
    rules_add(&task->arena, &own,
              &(Rules){.defines = run->settings->defines,
                       .includes.folders = run->settings->include_folders});
    const Material *material = material_load(task, job->input->path, &own.includes.folders);
    material = material ? material_with_features(task, material, run->settings->features) : NULL;
    if (material && run->options.host)
        material = host_fit_material(task, run->options.host, material);
    Recipe *recipe =
        material ? recipe_make(task, material, input_name(&task->arena, job->input), &own.defines)
                 : NULL;
    if (recipe && material->unity.shader)
        sharing_find_owner(task, run, run->everything ? run->everything : batch->inputs,
                           &own.includes.folders, recipe);
    job->emitter = (Emitter){task, recipe, run->templates, .options = &run->options};
}

static void expand(void *context, size_t index) {
    const Batch *batch = context;
    MaterialJob *job = &batch->jobs[index];
    const Recipe *recipe = job->emitter.recipe;
    if (task_failed(&job->task))
        return;
    job->programs = (StageSet){recipe->programs.count,
                               glsl_for_programs(&job->task, batch->run->templates, recipe), NULL};
    if (targets_need_unity(batch->run->options.targets) && recipe->unity_owner == recipe &&
        !task_failed(&job->task))
        job->unity_sets =
            (StageSet){keywords_set_count(&recipe->material->keywords),
                       glsl_for_unity(&job->task, batch->run->templates, recipe), NULL};
}

static void order(Compiler *compiler, MaterialJob *job, StageSet *set, uint32_t languages) {
    const Host *host = job->emitter.options->host;
    // With no host, the glsl target is the templates' own text.
    languages &= host ? UINT32_MAX : ~(1U << LANGUAGE_GLSL);
    set->tickets = NEW_ARRAY(&job->task.arena, const Ticket *, 2 * set->count);
    for (size_t i = 0; i < 2 * set->count; i++) {
        const MappedText *source = &set->sources[i / 2].stages[i % 2];
        StageOrder stage = {mapped_text(source),
                            PAIR_STAGES[i % 2],
                            languages,
                            mapped_has_user_text(source),
                            i % 2 ? SEMANTICS_MESH : emitter_semantics(&job->emitter),
                            host ? &host->conventions : NULL};
        set->tickets[i] = compiler_order(compiler, &stage, job->input->path);
    }
}

static Place start_of(const MaterialJob *job) {
    return (Place){job->emitter.recipe->material->source, 0};
}

// Failing a word that the message names, the first that the user wrote is the best place there is.
static void report_obstacle(MaterialJob *job, const MappedText *source, const Obstacle *obstacle) {
    Place place = explain_obstacle(source, obstacle);
    EACH(const Span, span, source->spans)
        if (!place.source && span->origin.source && !span->origin.source->built_in)
            place = span->origin;
    report(&job->task, obstacle->kind, place.source ? place : start_of(job), "%s",
           obstacle->message);
}

// Only a user's template can give two resources one binding.
static void check_bindings(MaterialJob *job, const StagePair *sources, const ArtifactPair *pair) {
    for (size_t i = 0; i < 4; i++) {
        EACH(const Resource, one, pair->stages[i / 2].reflection.resources) {
            EACH(const Resource, other, pair->stages[i % 2].reflection.resources) {
                if (one->binding != other->binding || string_is(one->name, other->name))
                    continue;
                Place place = mapped_find_user_word(&sources->stages[i / 2], text_of(one->name));
                if (place.source)
                    report(&job->task, DIAG_CONFLICT, place,
                           "'%s' has binding %u, which '%s' has too", one->name, one->binding,
                           other->name);
            }
        }
    }
}

// glslang's own link lets a fragment input through that nothing feeds.
static void link_stages(MaterialJob *job, const StagePair *sources, const ArtifactPair *pair) {
    EACH(const Varying, input, pair->stages[1].reflection.inputs) {
        const Varying *output =
            varying_at(&pair->stages[0].reflection.outputs, input->location, input->component);
        if (output && string_is(output->type, input->type))
            continue;
        Place place = mapped_find_user_word(&sources->stages[1], text_of(input->name));
        if (!place.source && output)
            place = mapped_find_user_word(&sources->stages[0], text_of(output->name));
        place = place.source ? place : start_of(job);
        if (output)
            report(&job->task, DIAG_TYPE_MISMATCH, place,
                   "'%s' is a %s, but the vertex stage writes a %s there", input->name, input->type,
                   output->type);
        else
            report(&job->task, DIAG_UNMATCHED_INPUT, place,
                   "the vertex stage has no output for '%s'", input->name);
    }
}

static const ArtifactPair *collect(MaterialJob *job, const StageSet *set) {
    Task *task = &job->task;
    ArtifactPair *pairs = NEW_ARRAY(&task->arena, ArtifactPair, set->count);
    // The one error of a hook that glslang gives no line for is a path with no return.
    Place light_hook = material_place(job->emitter.recipe->material, "hooks.light");
    Map judged = {0};
    Map reflections = {0};
    for (size_t i = 0; i < 2 * set->count && !task_is_full(task); i++) {
        const MappedText *source = &set->sources[i / 2].stages[i % 2];
        Artifact *artifact = &pairs[i / 2].stages[i % 2];
        const Artifact *same = map_get(&judged, set->tickets[i]->key);
        if (same) {
            *artifact = *same;
            continue;
        }
        *artifact = artifact_unpack(&task->arena, set->tickets[i]->packed, &reflections);
        if (!job->emitter.options->host)
            artifact->code[LANGUAGE_GLSL] = mapped_text(source);
        map_put(&task->arena, &judged, set->tickets[i]->key, artifact);
        if (artifact->has_messages) {
            failure_blame(job->input->path);
            explain(task, &(Compilation){.text = mapped_text(source), .stage = PAIR_STAGES[i % 2]},
                    source, light_hook.source ? light_hook : start_of(job));
            failure_blame(NULL);
        }
        EACH(const Obstacle, obstacle, artifact->obstacles)
            report_obstacle(job, source, obstacle);
    }
    for (size_t i = 0; i < set->count && !task_failed(task); i++) {
        link_stages(job, &set->sources[i], &pairs[i]);
        check_bindings(job, &set->sources[i], &pairs[i]);
    }
    return set->count ? pairs : NULL;
}

static void fit_to_host(MaterialJob *job) {
    Emitter *emitter = &job->emitter;
    Task *task = &job->task;
    const Fit *fit = fit_material(&task->arena, emitter->options->host, &emitter->whole,
                                  emitter_semantics(emitter), emitter->recipe);
    emitter->fit = fit;
    emitter->whole = (Reflection){fit->resources, fit->inputs};
    for (size_t i = 0; i < 2 * job->programs.count && !task_failed(task); i++)
        fit_check_stage(task, fit, &emitter->programs[i / 2].stages[i % 2].reflection,
                        PAIR_STAGES[i % 2], emitter->recipe->material, start_of(job));
}

static void emit(void *context, size_t index) {
    const Batch *batch = context;
    MaterialJob *job = &batch->jobs[index];
    if (!task_failed(&job->task))
        job->emitter.programs = collect(job, &job->programs);
    if (!task_failed(&job->task))
        job->emitter.unity_sets = collect(job, &job->unity_sets);
    if (!task_failed(&job->task) && job->emitter.programs)
        emitter_gather(&job->emitter);
    if (!task_failed(&job->task) && job->emitter.programs && batch->run->options.host)
        fit_to_host(job);
    if (!task_failed(&job->task))
        targets_emit(&job->emitter);
    if (!task_failed(&job->task) && batch->run->deliver)
        batch->run->deliver(batch->run->context, job);
}

static void run_loaded(Batch *batch, size_t count) {
    const MaterialRun *run = batch->run;
    if (run->compiler) {
        crew_run(batch->crew, count, expand, batch);
        for (MaterialJob *job = batch->jobs; job < batch->jobs + count; job++) {
            if (task_failed(&job->task))
                continue;
            order(run->compiler, job, &job->programs, targets_languages(run->options.targets));
            order(run->compiler, job, &job->unity_sets, 1U << LANGUAGE_UNITY);
        }
        compiler_run(run->compiler, batch->crew);
    }
    crew_run(batch->crew, count, emit, batch);
    for (MaterialJob *job = batch->jobs; job < batch->jobs + count; job++) {
        if (run->finish)
            run->finish(run->context, job);
        reporter_drain(run->reporter, &job->task);
        arena_free(&job->task.arena);
    }
    if (run->compiler)
        compiler_release(run->compiler);
}

// Only after loading is it known how many programs a material has, so a batch may be cut shorter.
static void run_batch(const MaterialRun *run, Crew *crew, const InputList *inputs, size_t first,
                      size_t count) {
    Arena scratch = {0};
    MaterialJob *jobs = NEW_ARRAY(&scratch, MaterialJob, count);
    for (size_t i = 0; i < count; i++)
        jobs[i].input = &inputs->items[first + i];
    crew_run(crew, count, load, &(Batch){run, crew, jobs, inputs});
    for (size_t start = 0, end = 0; start < count; start = end) {
        for (size_t programs = 0; end < count && programs < BATCH_PROGRAMS; end++)
            programs += jobs[end].emitter.recipe ? jobs[end].emitter.recipe->programs.count : 0;
        run_loaded(&(Batch){run, crew, jobs + start, inputs}, end - start);
    }
    arena_free(&scratch);
}

void materials_run(const MaterialRun *run, const InputList *inputs) {
    Arena scratch = {0};
    Crew *crew = crew_open(&scratch, run->settings->threads);
    size_t most = MATERIALS_A_THREAD * crew_size(crew);
    for (size_t done = 0; done < inputs->count;) {
        size_t count = inputs->count - done < most ? inputs->count - done : most;
        run_batch(run, crew, inputs, done, count);
        done += count;
        reporter_progress(run->reporter, done, inputs->count);
    }
    crew_close(crew);
    arena_free(&scratch);
}

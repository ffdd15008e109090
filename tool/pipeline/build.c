#include "pipeline/build.h"

#include "base/file.h"
#include "base/path.h"
#include "pipeline/depfile.h"
#include "pipeline/destination.h"
#include "pipeline/materials.h"

#include <stdio.h>

typedef struct Round {
    const Settings *settings;
    Task task;
    Reporter reporter;
    Destination destination;
    History history;
    Map listed;
    size_t built;
    bool has_old_failures;
} Round;

bool dependencies_changed(const DependencyList *dependencies) {
    EACH(const Dependency, dependency, *dependencies)
        if (!hash_equal(dependency->signature, file_signature(dependency->path)))
            return true;
    return false;
}

static DependencyList remember(History *history, const DependencyList *dependencies) {
    DependencyList copy = {0};
    EACH(const Dependency, dependency, *dependencies) {
        PUSH(&history->arena, copy,
             (Dependency){string_from(&history->arena, text_of(dependency->path)),
                          dependency->signature});
        PUSH(&history->arena, history->all, LAST(copy));
    }
    return copy;
}

static Hash input_key(const Input *input) {
    return hash_pair(hash_string(input->path), hash_string(input->relative));
}

static void remember_material(History *history, const Input *input,
                              const DependencyList *dependencies, bool failed) {
    Memory memory = {remember(history, dependencies), failed};
    map_put(&history->arena, &history->materials, input_key(input),
            arena_copy(&history->arena, &memory, sizeof memory));
}

static void write_outputs(void *context, MaterialJob *job) {
    Round *round = context;
    job->task.keeps_all = true; // --verify names every stale file
    job->delivery = destination_put(&round->destination, &job->task, job->input->path,
                                    job->emitter.recipe->name, &job->emitter.outputs);
}

static void enter_outputs(void *context, MaterialJob *job) {
    Round *round = context;
    if (job->delivery)
        destination_enter(&round->destination, &job->task, job->delivery, &job->emitter.outputs,
                          true);
    round->built += job->delivery != NULL;
    remember_material(&round->history, job->input, &job->task.dependencies,
                      task_failed(&job->task));
}

static void list_outputs(void *context, MaterialJob *job) {
    Round *round = context;
    for (size_t i = 0; !task_failed(&job->task) && i < job->emitter.outputs.count; i++) {
        const Output *output = &job->emitter.outputs.items[i];
        if (!output->is_shared ||
            set_add(&round->task.arena, &round->listed, text_of(output->path)))
            puts(path_join(&job->task.arena, round->settings->output, output->path));
    }
}

// The materials that are new, or that depend on something that has changed.
static InputList due_materials(Round *round, const InputList *materials, const History *before,
                               bool all_are_due) {
    InputList due = {0};
    EACH(const Input, input, *materials) {
        const Memory *memory = all_are_due ? NULL : map_get(&before->materials, input_key(input));
        if (!memory || dependencies_changed(&memory->dependencies)) {
            PUSH(&round->task.arena, due, *input);
            continue;
        }
        remember_material(&round->history, input, &memory->dependencies, memory->failed);
        round->has_old_failures = round->has_old_failures || memory->failed;
    }
    return due;
}

static void tell_build_system(Round *round, const InputList *materials) {
    const Settings *settings = round->settings;
    Arena *arena = &round->task.arena;
    StringList targets = {0};
    if (settings->stamp)
        PUSH(arena, targets, settings->stamp);
    for (size_t i = 0; !settings->stamp && settings->depfile && i < materials->count; i++)
        PUSH(arena, targets,
             path_join(arena, settings->output,
                       string_format(arena, "%s.json", input_name(arena, &materials->items[i]))));
    size_t errors = round->task.error_count;
    if (settings->depfile)
        depfile_write(&round->task, settings->depfile, &targets, &round->history.all);
    if (settings->stamp && round->task.error_count == errors)
        stamp_touch(&round->task, settings->stamp);
}

static void summarise(Round *round, size_t due, size_t compiled) {
    Arena *arena = &round->task.arena;
    const char *count = counted(arena, due, "material");
    if (round->built < due)
        count = string_format(arena, "%zu of %s", round->built, count);
    if (round->settings->verify)
        reporter_summary(&round->reporter, "Verified %s against %s", count,
                         round->settings->output);
    else
        reporter_summary(&round->reporter, "Built %s in %s: %s, %s compiled", count,
                         round->settings->output, destination_summary(arena, &round->destination),
                         counted(arena, compiled, "stage"));
}

static void write_round(Round *round, MaterialRun run, const Inputs *inputs,
                        const InputList *materials, const InputList *due) {
    if (!destination_open(&round->destination, &round->task, round->settings))
        return;
    run.deliver = write_outputs;
    run.finish = enter_outputs;
    run.compiler->compiled = 0;
    materials_run(&run, due);
    destination_close(&round->destination, &round->task, &inputs->roots);
    reporter_drain(&round->reporter, &round->task);
    if (round->reporter.status == STATUS_FINE && !round->has_old_failures &&
        !round->settings->verify)
        tell_build_system(round, materials);
    reporter_drain(&round->reporter, &round->task);
    if (inputs->files.count || round->destination.removed)
        summarise(round, due->count + inputs->files.count - materials->count,
                  run.compiler->compiled);
}

static void run_round(Round *round, Compiler *compiler, const History *before) {
    const Settings *settings = round->settings;
    Task *task = &round->task;
    const Templates *templates = templates_load(task, settings->template_folder);
    round->history.common = remember(&round->history, &task->dependencies);
    task->dependencies.count = 0;
    Inputs inputs = inputs_find(task, settings, INPUT_MATERIAL);
    remember(&round->history, &task->dependencies);
    if (!inputs.files.count && !task_failed(task) && !settings->watch)
        report(task, DIAG_NO_INPUT, (Place){0}, "found no material (.yaml or .yml) to build");
    InputList materials = inputs_without_clashes(task, &inputs.files);
    reporter_drain(&round->reporter, task);
    if (!templates)
        return;

    TargetOptions options = {settings->targets, settings->output, settings->unity_namespace};
    MaterialRun run = {settings, templates, options, compiler, &round->reporter, .context = round};
    if (settings->list_outputs) {
        run.compiler = NULL;
        run.finish = list_outputs;
        materials_run(&run, &materials);
        return;
    }
    InputList due = due_materials(round, &materials, before, dependencies_changed(&before->common));
    round->history.material_count = materials.count;
    if (!before->has_run || due.count || materials.count != before->material_count)
        write_round(round, run, &inputs, &materials, &due);
    const char *ledger = path_join(&round->history.arena, settings->output, LEDGER_NAME);
    PUSH(&round->history.arena, round->history.common,
         (Dependency){ledger, file_signature(ledger)});
    reporter_drain(&round->reporter, task);
}

Status build_round(const Settings *settings, Compiler *compiler, History *history) {
    Round round = {settings, .task.warnings_are_errors = settings->warnings_are_errors,
                   .task.keeps_all = true, .reporter.quiet = settings->quiet,
                   .history.has_run = true};
    run_round(&round, compiler, history);
    arena_free(&history->arena);
    *history = round.history;
    arena_free(&round.task.arena);
    arena_free(&round.reporter.arena);
    return round.reporter.status;
}

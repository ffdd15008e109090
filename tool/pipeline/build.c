#include "pipeline/build.h"

#include "base/file.h"
#include "base/path.h"
#include "base/print.h"
#include "pipeline/depfile.h"
#include "pipeline/destination.h"
#include "pipeline/materials.h"
#include "pipeline/recall.h"

typedef struct Round {
    Settings *settings; // a copy, since each round reads the host again
    Task task;
    Reporter reporter;
    Destination destination;
    History history;
    Recall recall;
    Map listed, unity_names;
    FileTime start;
    size_t built;
    bool has_old_failures;
    bool has_clashes; // between inputs, which only building them all again would report again
} Round;

static bool dependencies_changed(const DependencyList *dependencies) {
    EACH(const Dependency, dependency, *dependencies)
        if (!hash_equal(dependency->signature, file_signature(dependency->path)))
            return true;
    return false;
}

// An edit to an output is left alone until the next build, since someone may be trying it out.
static bool any_is_missing(const StringList *outputs) {
    EACH(const char *, path, *outputs)
        if (!file_exists(*path))
            return true;
    return false;
}

bool history_is_outdated(const History *history) {
    return dependencies_changed(&history->all) || any_is_missing(&history->outputs);
}

static DependencyList remember(History *history, const DependencyList *dependencies) {
    DependencyList copy = {0};
    EACH(const Dependency, dependency, *dependencies) {
        PUSH(&history->arena, copy,
             (Dependency){string_from(&history->arena, text_of(dependency->path)),
                          dependency->signature, dependency->is_settled});
        PUSH(&history->arena, history->all, LAST(copy));
    }
    return copy;
}

static Hash input_key(const Input *input) {
    return hash_pair(hash_string(input->path), hash_string(input->relative));
}

static void remember_material(History *history, const Input *input, const Memory *from) {
    Memory memory = {remember(history, &from->dependencies), .failed = from->failed};
    EACH(const char *, path, from->outputs) {
        PUSH(&history->arena, memory.outputs, string_from(&history->arena, text_of(*path)));
        PUSH(&history->arena, history->outputs, LAST(memory.outputs));
    }
    map_put(&history->arena, &history->materials, input_key(input),
            arena_copy(&history->arena, &memory, sizeof memory));
}

static void write_outputs(void *context, MaterialJob *job) {
    Round *round = context;
    job->delivery = destination_put(&round->destination, &job->task, job->input->path,
                                    job->emitter.recipe->name, &job->emitter.outputs);
}

static void check_unity_name(Round *round, MaterialJob *job) {
    const Recipe *recipe = job->emitter.recipe;
    const char *other = map_get(&round->unity_names, hash_string(recipe->title));
    Place place = material_place(recipe->material, "name");
    if (other)
        report(&job->task, DIAG_NAME_CLASH,
               place.source ? place : (Place){recipe->material->source, 0},
               "'%s' is called '%s' in Unity too, so one shader hides the other; change a name",
               other, recipe->title);
    else
        map_put(&round->task.arena, &round->unity_names, hash_string(recipe->title),
                job->input->path);
}

static void enter_outputs(void *context, MaterialJob *job) {
    Round *round = context;
    Account *account = job->delivery;
    Memory memory = {.dependencies = job->task.dependencies};
    destination_protect(&round->destination, &job->task.dependencies);
    if (account)
        destination_enter(&round->destination, &job->task, account, &job->emitter.outputs);
    if (account && targets_need_unity(round->settings->targets))
        check_unity_name(round, job);
    for (size_t i = 0; account && round->settings->watch && i < account->records.count; i++)
        PUSH(&job->task.arena, memory.outputs,
             path_join(&job->task.arena, round->settings->output, account->records.items[i].path));
    round->built += account && !account->is_partial;
    recall_add(&round->recall, job, account);
    memory.failed = task_failed(&job->task);
    remember_material(&round->history, job->input, &memory);
}

static void list_outputs(void *context, MaterialJob *job) {
    Round *round = context;
    for (size_t i = 0; !task_failed(&job->task) && i < job->emitter.outputs.count; i++) {
        const Output *output = &job->emitter.outputs.items[i];
        if (!output->is_shared ||
            set_add(&round->task.arena, &round->listed, text_of(output->path)))
            print(STREAM_OUTPUT, "%s\n",
                  path_join(&job->task.arena, round->settings->output, output->path));
    }
}

// The materials that are new, or that depend on something that has changed.
static InputList due_materials(Round *round, const InputList *materials, const History *before,
                               bool all_are_due) {
    InputList due = {0};
    EACH(const Input, input, *materials) {
        const Memory *memory = all_are_due ? NULL : map_get(&before->materials, input_key(input));
        if (!memory || dependencies_changed(&memory->dependencies) ||
            any_is_missing(&memory->outputs)) {
            PUSH(&round->task.arena, due, *input);
            continue;
        }
        remember_material(&round->history, input, memory);
        round->has_old_failures = round->has_old_failures || memory->failed;
    }
    return due;
}

// Whether an input changed during the round. A folder is judged by the materials in it, since the
// round's own files may have changed it.
static bool was_overtaken(const Round *round, const Inputs *inputs) {
    bool has_changed_folder = false;
    EACH(const Dependency, dependency, round->history.all) {
        if (hash_equal(dependency->signature, file_signature(dependency->path)))
            continue;
        if (!folder_exists(dependency->path))
            return true;
        has_changed_folder = true;
    }
    Task task = {0};
    InputList now = has_changed_folder ? inputs_find(&task, round->settings, INPUT_MATERIAL).files
                                       : inputs->files;
    arena_free(&task.arena);
    return now.count != inputs->files.count || dependencies_changed(&round->history.common);
}

static void tell_build_system(Round *round, const Inputs *inputs, const InputList *materials) {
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
    bool is_overtaken = was_overtaken(round, inputs);
    if (settings->depfile)
        depfile_write(&round->task, settings, &targets, &round->history.all, is_overtaken);
    if (!settings->stamp || round->task.error_count > errors)
        return;
    // Asked again once the stamp has its time, so that no edit can fall between the two.
    if (stamp_set(&round->task, settings->stamp, NULL) &&
        (is_overtaken || was_overtaken(round, inputs)))
        stamp_set(&round->task, settings->stamp, &round->start);
}

static void summarise(Round *round, const Skips *skipped, size_t due, size_t compiled) {
    Arena *arena = &round->task.arena;
    const char *count = counted(arena, due, "material");
    if (round->built < due)
        count = string_format(arena, "%zu of %s", round->built, count);
    if (round->settings->verify)
        reporter_summary(&round->reporter, "Verified %s against %s", count,
                         round->settings->output);
    else
        reporter_summary(&round->reporter, "Built %s in %s: %s, %s compiled%s", count,
                         round->settings->output, destination_summary(arena, &round->destination),
                         counted(arena, compiled, "stage"), skips_summary(arena, skipped));
}

// The materials that need no building still count, and their inputs are still the build's.
static void enter_fresh(Round *round) {
    EACH(const Keepsake, fresh, round->recall.now) {
        remember(&round->history, &fresh->dependencies);
        map_put(&round->task.arena, &round->unity_names, fresh->title,
                fresh->dependencies.items[0].path);
        round->built++;
    }
}

static void write_round(Round *round, MaterialRun run, const Inputs *inputs,
                        const InputList *materials, const InputList *due) {
    if (!destination_open(&round->destination, &round->task, round->settings))
        return;
    InputList stale = recall_sift(&round->recall, &round->destination, due);
    enter_fresh(round);
    destination_protect(&round->destination, &round->history.all);
    run.everything = materials;
    run.deliver = write_outputs;
    run.finish = enter_outputs;
    run.compiler->compiled = 0;
    materials_run(&run, &stale);
    destination_close(&round->destination, &round->task, &inputs->roots);
    round->has_clashes = round->task.diagnostics.count;
    reporter_drain(&round->reporter, &round->task);
    if (round->reporter.status == STATUS_FINE && !round->has_old_failures &&
        !round->settings->verify && (round->settings->stamp || round->settings->depfile))
        tell_build_system(round, inputs, materials);
    reporter_drain(&round->reporter, &round->task);
    if (inputs->files.count || round->destination.removed)
        summarise(round, &inputs->skipped, due->count + inputs->files.count - materials->count,
                  run.compiler->compiled);
}

static void run_round(Round *round, Compiler *compiler, const History *before) {
    const Settings *settings = round->settings;
    Task *task = &round->task;
    const Templates *templates = templates_load(task, settings->template_folder);
    bool has_conventions = settings_take_host(task, round->settings);
    round->history.common = remember(&round->history, &task->dependencies);
    recall_open(&round->recall, compiler, settings, &task->dependencies);
    round->settings->known_materials = &round->recall.materials;
    task->dependencies.count = 0;
    Inputs inputs = inputs_find(task, settings, INPUT_MATERIAL);
    remember(&round->history, &task->dependencies);
    if (!inputs.files.count && !task_failed(task) && !settings->watch)
        report(task, DIAG_NO_INPUT, (Place){0}, "found no material (.yaml or .yml) to build%s",
               skips_summary(&task->arena, &inputs.skipped));
    InputList materials = inputs_without_clashes(task, &inputs.files);
    reporter_drain(&round->reporter, task);
    if (!templates || !has_conventions || projects_failed(&inputs.projects))
        return;

    TargetOptions options = settings_target_options(settings);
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
    Settings copy = *settings;
    Round round = {&copy,
                   .task.warnings_are_errors = settings->warnings_are_errors,
                   .task.keeps_all = true,
                   .reporter.quiet = settings->quiet,
                   .history.has_run = true,
                   .start = system_time_before_now()};
    run_round(&round, compiler, history);
    recall_close(&round.recall, !round.has_clashes);
    arena_free(&history->arena);
    *history = round.history;
    arena_free(&round.task.arena);
    arena_free(&round.reporter.arena);
    return round.reporter.status;
}

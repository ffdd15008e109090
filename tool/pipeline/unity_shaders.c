#include "pipeline/unity_shaders.h"

#include "base/path.h"
#include "check/file.h"
#include "shader/log.h"

typedef struct UnityJob {
    Task task;
    UnityRun *run;
    const Input *input;
    LabTally tally;
} UnityJob;

static Hash folder_key(const Input *input) {
    return hash_text((Text){input->path, (size_t)(path_file_name(input->path) - input->path)});
}

void unity_run_open(UnityRun *run, const InputList *inputs) {
    Arena *arena = &run->task->arena;
    Map by_project = {0};
    headers_open(&run->store);
    EACH(const Input, input, *inputs) {
        if (input->kind == INPUT_SHADER || map_get(&run->places, folder_key(input)))
            continue;
        const char *folder = path_folder(arena, input->path);
        const char *root = unity_project_of(arena, folder);
        Hash key = hash_pair(hash_string(root ? root : folder),
                             (Hash){0, (uintptr_t)input->scope.project});
        const UnityPlaces *places = map_get(&by_project, key);
        if (!places) {
            Rules folders = {.includes.folders = input->scope.project->unity_includes};
            rules_add(arena, &folders, &(Rules){.includes.folders = run->settings->unity_includes});
            UnityPlaces found = unity_places(arena, folder, &folders.includes.folders);
            map_put(arena, &by_project, key, places = arena_copy(arena, &found, sizeof found));
        }
        map_put(arena, &run->places, folder_key(input), places);
    }
}

void unity_run_close(UnityRun *run) {
    size_t kept = 0;
    EACH(const Skip, skip, *run->skipped)
        if (skip->reason != SKIP_NO_MAIN || !headers_have_read(&run->store, skip->path))
            run->skipped->items[kept++] = *skip;
    run->skipped->count = kept;
    headers_close(&run->store);
}

static LabTally judge_text(UnityRun *run, Task *task, const Input *input, const Source *source,
                           const StringList *defines) {
    ShaderLab shader;
    if (text_is_in_any_case(text_of(path_extension(source->path)), ".compute"))
        shader = shaderlab_of_compute(&task->arena, source);
    else if (!shaderlab_parse(task, source, &shader))
        return (LabTally){0};
    shaderlab_lint(task, &shader);
    return programs_check(
        task, &shader, &(LabWork){&run->store, map_get(&run->places, folder_key(input)), defines});
}

static void judge_file(void *context, size_t index) {
    UnityJob *job = (UnityJob *)context + index;
    Task *task = &job->task;
    ShaderFile file = {.path = job->input->path,
                       .source = task_read_source(task, job->input->path, (Place){0})};
    if (!file.source)
        return;
    RulesList entries = scope_entries(&task->arena, job->input->scope, path_file_name(file.path));
    EACH(const Rules, entry, entries)
        if (!entry->contains.count)
            rules_add(&task->arena, &file.rules, entry);
    defines_add(&task->arena, &file.rules.defines, &job->run->settings->defines);
    job->tally = judge_text(job->run, task, job->input, file.source, &file.rules.defines);
    shader_file_read_silences(&file);
    task_adopt(task, &file.task);
    shader_file_drop_silenced(&file, task);
    arena_free(&file.task.arena);
}

void unity_run_count(UnityRun *run, const char *path, LabTally tally) {
    Arena *arena = &run->task->arena;
    if (tally.without_headers)
        PUSH(arena, *run->skipped,
             (Skip){path, SKIP_NO_HEADERS, string_from(arena, text_of(tally.missing))});
    else if (tally.not_checked)
        PUSH(arena, *run->skipped, (Skip){path, SKIP_NOT_CHECKED});
}

void unity_run_files(UnityRun *run, const InputList *inputs) {
    enum { FILES_A_THREAD = 16 };
    Arena *arena = &run->task->arena;
    Crew *crew = crew_open(arena, run->settings->threads);
    size_t most = FILES_A_THREAD * crew_size(crew);
    UnityJob *jobs = NEW_ARRAY(arena, UnityJob, most);
    for (size_t done = 0; done < inputs->count;) {
        size_t count = inputs->count - done < most ? inputs->count - done : most;
        for (size_t i = 0; i < count; i++)
            jobs[i] = (UnityJob){.task.warnings_are_errors = run->settings->warnings_are_errors,
                                 .run = run,
                                 .input = &inputs->items[done++]};
        crew_run(crew, count, judge_file, jobs);
        for (UnityJob *job = jobs; job < jobs + count; job++) {
            if (job->tally.judged || !job->tally.not_checked)
                PUSH(arena, *run->checked, job->input->path);
            unity_run_count(run, job->input->path, job->tally);
            reporter_drain(run->reporter, &job->task);
            arena_free(&job->task.arena);
        }
        reporter_progress(run->reporter, done, inputs->count);
    }
    crew_close(crew);
}

// SPIRV-Cross has written the line, but the names in it are still the user's.
static Place place_in_material(const Material *material, const Remark *remark) {
    Text quoted = log_quoted_word(remark->message);
    for (int round = 0; round < 2; round++) {
        Text line = round ? text_of(remark->excerpt ? remark->excerpt : "") : quoted;
        for (size_t at = 0; at < line.size;) {
            Token token = lex_next(line, &at);
            Text word = token_in(&token, "sg_*")
                            ? text_slice(token.text, strlen("sg_"), token.text.size)
                            : token.text;
            for (Hook hook = 0; hook < HOOK_COUNT && text_is_identifier(word); hook++) {
                Place place = mapped_find_user_word(&material->hooks[hook], word);
                if (place.source)
                    return place;
            }
        }
    }
    return (Place){material->source, 0};
}

LabTally unity_run_export(UnityRun *run, MaterialJob *job) {
    LabTally all = {0};
    EACH(const Output, output, job->emitter.outputs) {
        if (!string_is(path_extension(output->path), ".shader"))
            continue;
        Task part = {0};
        const Source *source = source_make(&part.arena, job->input->path, output->contents);
        LabTally tally = judge_text(run, &part, job->input, source, &(StringList){0});
        all.not_checked += tally.not_checked;
        all.without_headers += tally.without_headers;
        all.missing = all.missing ? all.missing : tally.missing;
        EACH(const Diagnostic, diagnostic, part.diagnostics)
            report(&job->task, diagnostic->kind,
                   place_in_material(job->emitter.recipe->material, &diagnostic->remark),
                   "in %s, line %u: %s", output->path, diagnostic->remark.line,
                   diagnostic->remark.message);
        arena_free(&part.arena);
    }
    return all;
}

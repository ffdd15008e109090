#include "check/program.h"

#include "check/ports.h"

typedef struct Runner {
    Task *task;
    const ShaderProgram *program;
    const ProgramWork *work;
    Steps *steps;
} Runner;

static Verdict judge_safely(const Runner *runner, Task *task, const Unit *unit) {
    if (step_begin(runner->steps, task, unit->main, "checking this shader"))
        return judge(task, unit, runner->work->options, runner->work->defines);
    return (Verdict){.unit = unit};
}

// Whether a middle stage of another name, in the same folder, gives the reader what it wants.
static bool has_bridge(const Runner *runner, const Verdict *writer, const Verdict *reader) {
    bool fits = false;
    EACH(const Unit *, bridge, *runner->program->bridges) {
        Stage stage = (*bridge)->stage;
        if (fits || runner->program->was_declared || stage <= writer->unit->stage ||
            stage >= reader->unit->stage)
            continue;
        Task quiet = {0};
        Verdict middle = judge_safely(runner, &quiet, *bridge);
        if (middle.is_valid) {
            verdict_parse(&quiet.arena, &middle);
            fits = stages_fit(NULL, &quiet.arena, &middle, reader);
        }
        arena_free(&quiet.arena);
    }
    return fits;
}

static bool are_neighbours(const Verdict *writer, const Verdict *reader) {
    Stage first = writer->unit->stage;
    Stage second = reader->unit->stage;
    bool skips_evaluation = first == STAGE_TESS_CONTROL && second != STAGE_TESS_EVALUATION;
    return second <= STAGE_FRAGMENT && second != STAGE_TASK && second != STAGE_MESH &&
           first != STAGE_TASK && !skips_evaluation && !reader->unit->file->is_hlsl;
}

// A fragment stage beside both a mesh and a vertex stage may belong to either.
static bool fits_earlier_pipeline(Arena *arena, const Verdicts *verdicts, const Verdict *reader) {
    const Verdict *other = NULL;
    EACH(const Verdict, verdict, *verdicts)
        other = verdict->unit->stage <= STAGE_GEOMETRY && verdict->is_valid ? verdict : other;
    return reader[-1].unit->stage == STAGE_MESH && other && stages_fit(NULL, arena, other, reader);
}

static void check_fit(const Runner *runner, Verdicts *verdicts, Verdict *reader) {
    Arena *arena = &runner->task->arena;
    Verdict *writer = reader - 1;
    if (!writer->is_valid || !reader->is_valid || !are_neighbours(writer, reader))
        return;
    if (!step_begin(runner->steps, runner->task, reader->unit->main,
                    "comparing this stage with the one before"))
        return;
    verdict_parse(arena, reader);
    for (Verdict *earlier = verdicts->items; earlier < reader; earlier++) {
        if (earlier->is_valid) {
            verdict_parse(arena, earlier);
            stages_compare_uniforms(runner->task, earlier, reader);
        }
    }
    if (!stages_fit(NULL, arena, writer, reader) && !has_bridge(runner, writer, reader) &&
        !fits_earlier_pipeline(arena, verdicts, reader))
        stages_fit(runner->task, arena, writer, reader);
}

void program_drop_silenced(Task *task, const ShaderProgram *program) {
    size_t kept = 0;
    task->error_count = 0;
    EACH(const Diagnostic, diagnostic, task->diagnostics) {
        bool is_silenced = false;
        for (Stage stage = 0; stage < STAGE_UNKNOWN; stage++)
            is_silenced =
                is_silenced || (program->stages[stage] &&
                                shader_file_silences(program->stages[stage]->file, diagnostic));
        task->error_count += !is_silenced && diagnostic->status != STATUS_FINE;
        if (!is_silenced)
            task->diagnostics.items[kept++] = *diagnostic;
    }
    task->diagnostics.count = kept;
}

Verdicts program_check(Task *task, const ShaderProgram *program, const ProgramWork *work,
                       Steps *steps) {
    Runner runner = {task, program, work, steps};
    Verdicts verdicts = {0};
    for (Stage stage = 0; stage < STAGE_UNKNOWN; stage++) {
        if (program->stages[stage]) {
            size_t errors = task->error_count;
            Verdict verdict = judge_safely(&runner, task, program->stages[stage]);
            program_drop_silenced(task, program);
            verdict.has_errors = task->error_count > errors;
            PUSH(&task->arena, verdicts, verdict);
        }
    }
    size_t stage_errors = task->error_count;
    for (size_t i = 1; i < verdicts.count; i++)
        check_fit(&runner, &verdicts, &verdicts.items[i]);
    program_drop_silenced(task, program);
    return task->error_count == stage_errors ? verdicts : (Verdicts){0};
}

#include "check/program.h"

#include "base/limits.h"
#include "check/driver.h"
#include "check/ports.h"

typedef struct Runner {
    Task *task;
    const ShaderProgram *program;
    Steps *steps;
    DriverCheck driver;
    StringList keywords; // of the variant at hand
} Runner;

static Verdict judge_safely(const Runner *runner, Task *task, const Unit *unit) {
    if (step_begin(runner->steps, task, unit->main, "checking this shader"))
        return judge(task, unit, &runner->keywords);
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
    if (reader->unit->file->is_hlsl || writer->unit->file->is_hlsl)
        return first == STAGE_VERTEX && second == STAGE_FRAGMENT &&
               writer->unit->file->is_hlsl == reader->unit->file->is_hlsl;
    return second <= STAGE_FRAGMENT && second != STAGE_TASK && second != STAGE_MESH &&
           first != STAGE_TASK && !skips_evaluation;
}

// A fragment stage beside both a mesh and a vertex stage may belong to either.
static bool fits_earlier_pipeline(Arena *arena, const Verdicts *verdicts, const Verdict *reader) {
    EACH(const Verdict, other, *verdicts)
        if (reader[-1].unit->stage == STAGE_MESH && other->unit->stage <= STAGE_GEOMETRY &&
            other->is_valid && stages_fit(NULL, arena, other, reader))
            return true;
    return false;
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
            if (!reader->unit->file->is_hlsl)
                stages_compare_uniforms(runner->task, earlier, reader);
            driver_check_pair(&runner->driver, earlier, reader, earlier == writer);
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

static Verdicts check_variant(const Runner *runner, uint32_t *unjudged) {
    Task *task = runner->task;
    const ShaderProgram *program = runner->program;
    Verdicts verdicts = {0};
    for (Stage stage = 0; stage < STAGE_UNKNOWN; stage++) {
        if (!program->stages[stage])
            continue;
        size_t errors = task->error_count;
        size_t first = task->diagnostics.count;
        Verdict verdict = judge_safely(runner, task, program->stages[stage]);
        bool is_refused = false;
        for (size_t i = first; i < task->diagnostics.count; i++)
            is_refused = is_refused || task->diagnostics.items[i].kind == DIAG_NOT_CHECKED;
        *unjudged |= (uint32_t)(is_refused && !verdict.is_valid) << stage;
        if (verdict.is_valid)
            driver_check_stage(&runner->driver, &verdict);
        report_trail(task, first, verdict.unit->file->path);
        program_drop_silenced(task, program);
        verdict.has_errors = task->error_count > errors;
        PUSH(&task->arena, verdicts, verdict);
    }
    size_t stage_errors = task->error_count;
    for (size_t i = 1; i < verdicts.count; i++)
        check_fit(runner, &verdicts, &verdicts.items[i]);
    program_drop_silenced(task, program);
    return task->error_count == stage_errors ? verdicts : (Verdicts){0};
}

// A group counts if some stage mentions it, and no -D has settled it.
static bool group_matters(const ShaderProgram *program, const Rules *rules,
                          const KeywordGroup *group) {
    bool is_mentioned = false;
    EACH(const char *const, name, group->names) {
        EACH(const char *const, define, rules->defines)
            if (text_is(define_name(*define), *name))
                return false;
        for (Stage stage = 0; stage < STAGE_UNKNOWN; stage++)
            is_mentioned =
                is_mentioned ||
                (program->stages[stage] &&
                 mapped_find_user_word(&program->stages[stage]->text, text_of(*name)).source);
    }
    return is_mentioned;
}

static KeywordGroups variants_of(Arena *arena, const ShaderProgram *program) {
    Rules all = {0};
    for (Stage stage = 0; stage < STAGE_UNKNOWN; stage++)
        if (program->stages[stage] && program->stages[stage]->file->rules.variants.count)
            rules_add(arena, &all, &program->stages[stage]->file->rules);
    KeywordGroups groups = {0};
    EACH(const KeywordGroup, group, all.variants)
        if (group_matters(program, &all, group))
            PUSH(arena, groups, *group);
    return groups;
}

ProgramResult program_check(Task *task, const ShaderProgram *program, bool is_for_conversion,
                            Steps *steps) {
    Arena *arena = &task->arena;
    KeywordGroups groups = variants_of(arena, program);
    size_t count = keywords_set_count(&groups);
    ProgramResult result = {0};
    Map seen = {0};
    for (size_t set = 0; set < count && set < LIMIT_PROGRAMS && !task_is_full(task); set++) {
        // Only the first variant's memory is kept, for conversion.
        Task part = {.warnings_are_errors = task->warnings_are_errors};
        Task *own = set ? &part : task;
        Runner runner = {own,
                         program,
                         steps,
                         {own, is_for_conversion},
                         keywords_in_set(&own->arena, &groups, set)};
        Verdicts verdicts = check_variant(&runner, &result.unjudged);
        result.verdicts = set ? result.verdicts : verdicts;
        if (count > 1)
            variant_name_news(own, arena, &seen, &runner.keywords);
        task_adopt(task, &part);
        arena_free(&part.arena);
    }
    return result;
}

Text variant_key(Arena *arena, const Remark *remark) {
    return text_of(string_format(arena, "%s:%u:%u:%.*s", remark->file ? remark->file : "",
                                 remark->line, remark->column, (int)strcspn(remark->message, ";"),
                                 remark->message));
}

void variant_name_news(Task *task, Arena *seen_arena, Map *seen, const StringList *keywords) {
    Arena *arena = &task->arena;
    size_t kept = 0;
    EACH(Diagnostic, diagnostic, task->diagnostics) {
        Remark *remark = &diagnostic->remark;
        if (!set_add(seen_arena, seen, variant_key(arena, remark)))
            continue;
        if (keywords->count)
            remark->message = string_format(arena, "%s (in the variant %s)", remark->message,
                                            strings_join(arena, keywords, " "));
        task->diagnostics.items[kept++] = *diagnostic;
    }
    task->diagnostics.count = kept;
}

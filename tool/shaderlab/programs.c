#include "shaderlab/programs.h"

#include "base/spelling.h"
#include "check/program.h"
#include "shaderlab/pragmas.h"

#define PLATFORM                                                                                   \
    "SHADER_API_D3D11 SHADER_API_DESKTOP UNITY_PBS_USE_BRDF1 UNITY_SPECCUBE_BOX_PROJECTION "       \
    "UNITY_SPECCUBE_BLENDING UNITY_LIGHT_PROBE_PROXY_VOLUME UNITY_LIGHTMAP_FULL_HDR "              \
    "UNITY_ENABLE_REFLECTION_BUFFERS UNITY_USE_DITHER_MASK_FOR_ALPHABLENDED_SHADOWS "              \
    "UNITY_ENABLE_DETAIL_NORMALMAP"

// The editor rewrites these when it imports a file.
#define UPGRADED_NAMES                                                                             \
    "_Object2World _World2Object _LightMatrix0 _World2Shadow _Projector _ProjectorClip "           \
    "_CameraToWorld _WorldToCamera unity_Scale"

static const char CG_PRELUDE[] =
    "#include \"HLSLSupport.cginc\"\n#include \"UnityShaderVariables.cginc\"\n#include "
    "\"UnityShaderUtilities.cginc\"\n";
static const char SURFACE_PRELUDE[] =
    "#include \"UnityCG.cginc\"\n#include \"Lighting.cginc\"\n#include "
    "\"UnityPBSLighting.cginc\"\n#include \"AutoLight.cginc\"\n#define INTERNAL_DATA\n#define "
    "WorldReflectionVector(data, normal) data.worldRefl\n#define WorldNormalVector(data, normal) "
    "normal\n";

typedef struct Judge {
    Task *task;
    const LabWork *work;
    const Source *source;
    const LabProgram *program;
    Map *seen;   // the diagnostics so far
    Lexemes own; // of its blocks
    LabPlan plan;
    HlslFaults *faults; // of the reading at hand
    const char *missing;
    bool is_unjudged;
} Judge;

static bool is_written_in(const Judge *judge, char language) {
    Text opener = judge->program->block.opener;
    return opener.size && to_upper(opener.data[0]) == language;
}

static Place start_of(const Judge *judge) {
    return place_at(judge->source, judge->program->block.opener.data);
}

static const Lexemes *open_include(void *context, const Lexeme *at, const char *name) {
    static const Lexemes nothing;
    Judge *judge = context;
    const Header *header =
        headers_find(judge->work->store, judge->work->places, at->place.source->path, name);
    if (header->path && header->differs_in_case && !at->is_foreign)
        fault_add(judge->faults, DIAG_NOT_PORTABLE, at,
                  "the file is called '%s'; on Linux, case counts", header->path);
    if (header->path)
        return &header->lexemes;
    if (header->missing)
        judge->missing = header->missing;
    else if (at->place.source->built_in) // one that this version of Unity does not have
        return &nothing;
    else
        fault_add(judge->faults, DIAG_FILE_NOT_FOUND, at,
                  "cannot find '%s' beside this file, among Unity's headers or in the project",
                  name);
    return NULL;
}

static void define_each(Buffer *out, const StringList *names, const char *ending) {
    EACH(const char *const, name, *names)
        buffer_format(out, "#define %s%s\n", *name, ending);
}

// What Unity puts before the program's own text.
static Text prelude(const Judge *judge, Arena *arena, const LabEntry *entry, const StringList *on) {
    const LabPlan *plan = &judge->plan;
    Buffer out = {.arena = arena};
    unsigned target = plan->target ? plan->target : judge->program->block.opener.size ? 25 : 50;
    bool is_instanced = strings_contain(on, "INSTANCING_ON");
    unsigned least = strings_contain(on, "DOTS_INSTANCING_ON") ? 45 : is_instanced ? 35 : 0;
    buffer_format(&out, "#define UNITY_VERSION %u\n#define SHADER_TARGET %u\n",
                  judge->work->places->version, target < least ? least : target);
    StringList platform = choices_list(arena, PLATFORM);
    define_each(&out, &platform, " 1");
    define_each(&out, on, " 1");
    define_each(&out, &plan->keywords, "_KEYWORD_DECLARED 1");
    define_each(&out, judge->work->defines, "");
    if (entry) {
        define_each(&out, &entry->defines, "");
        buffer_format(&out, "#define SHADER_STAGE_%s 1\n",
                      entry->stage ? entry->stage : "FRAGMENT");
    }
    Text mode = plan->lighting ? text_of("ForwardBase") : (Text){0};
    for (const LabScope *scope = judge->program->scope; scope && !mode.size; scope = scope->outer)
        mode = scope->light_mode;
    if (text_is_identifier(mode))
        buffer_format(&out, "#define UNITY_PASS_%s 1\n",
                      string_upper(arena, string_from(arena, mode)));
    buffer_add_string(&out, is_written_in(judge, 'C') ? CG_PRELUDE : "");
    buffer_add_string(&out, plan->lighting ? SURFACE_PRELUDE : "");
    return buffer_text(&out);
}

static Preprocessed read_program(Judge *judge, HlslFaults *faults, const LabEntry *entry,
                                 const StringList *on) {
    Arena *arena = faults->arena;
    Source *made = NEW(arena, Source);
    *made = (Source){judge->source->path, prelude(judge, arena, entry, on), .built_in = true};
    Lexemes text = {0};
    lexemes_add(arena, &text, made, made->text, true);
    EACH(const Lexeme, lexeme, judge->own)
        PUSH(arena, text, *lexeme);
    judge->faults = faults;
    return preprocess(faults, &text, open_include, judge);
}

static void check_lighting(HlslFaults *faults, HlslChecker *checker, const Lexeme *model,
                           const HlslFunction *surface) {
    Text name = text_of(string_format(faults->arena, "Lighting%.*s", TEXT_ARGS(model->text)));
    if (!hlsl_has_function(checker, name) &&
        (hlsl_has_function(checker,
                           text_of(string_format(faults->arena, "%s_Deferred", name.data))) ||
         hlsl_has_function(checker,
                           text_of(string_format(faults->arena, "%s_PrePass", name.data)))))
        return;
    const HlslFunction *lighting = hlsl_function(checker, name, model);
    if (!surface || !lighting || !lighting->parameters.count)
        return;
    HlslType wanted = lighting->parameters.items[0].type;
    const HlslField *output = surface->parameters.count == 2 ? &surface->parameters.items[1] : NULL;
    if (!output || !output->is_out ||
        (output->type.kind && wanted.kind && !type_is_same(output->type, wanted)))
        fault_add(faults, DIAG_SHADER_ERROR,
                  output && output->is_out ? model : surface->result.name,
                  "with the lighting model %.*s, '%.*s' must take (Input, inout %s)",
                  TEXT_ARGS(model->text), TEXT_ARGS(surface->result.name->text),
                  type_name(faults->arena, wanted));
}

static void check_entry(const Judge *judge, HlslFaults *faults, HlslChecker *checker,
                        const LabEntry *entry) {
    const HlslFunction *function = hlsl_function(checker, entry->name->text, entry->name);
    if (function)
        hlsl_check_entry(faults, function, entry->kind);
    if (!judge->plan.lighting)
        return;
    check_lighting(faults, checker, judge->plan.lighting, function);
    for (const LabEntry *other = entry + 1; other <= &LAST(judge->plan.entries); other++)
        hlsl_function(checker, other->name->text, other->name);
}

// A fault inside Unity's own headers is taken for ours.
static void report_faults(Judge *judge, Task *task, const HlslFaults *faults) {
    EACH(const HlslFault, fault, faults->list) {
        bool is_error = DIAGNOSTIC_RULES[fault->kind].status != STATUS_FINE;
        judge->is_unjudged = judge->is_unjudged || fault->kind == DIAG_NOT_CHECKED ||
                             (fault->is_foreign && is_error);
        if (!fault->is_foreign) {
            report(task, fault->kind, fault->place.source ? fault->place : start_of(judge), "%s",
                   fault->message);
        } else if (is_error || fault->kind == DIAG_NOT_CHECKED) {
            report(task, DIAG_NOT_CHECKED, start_of(judge),
                   "this program is not checked, since Unity's headers cannot be read here: %s",
                   fault->message);
            if (fault->place.source && !fault->place.source->built_in)
                report_note(task, fault->place, "this is the place");
            return;
        }
    }
}

static bool has_new_error(Task *part, const Map *seen) {
    EACH(const Diagnostic, diagnostic, part->diagnostics)
        if (diagnostic->kind == DIAG_SHADER_ERROR &&
            !set_has(seen, variant_key(&part->arena, &diagnostic->remark)))
            return true;
    return false;
}

static void soften(Diagnostic *diagnostic) {
    if (diagnostic->kind == DIAG_SHADER_ERROR) {
        diagnostic->kind = DIAG_SHADER_WARNING;
        diagnostic->status = STATUS_FINE;
    }
}

static void judge_keywords(Judge *judge, Task *part, const LabEntry *entry, const StringList *on) {
    HlslFaults faults = {&part->arena};
    Preprocessed program = read_program(judge, &faults, entry, on);
    StringList implicit = choices_list(&part->arena, UPGRADED_NAMES);
    EACH(const char *, keyword, judge->plan.keywords)
        PUSH(&part->arena, implicit, *keyword);
    check_entry(judge, &faults, hlsl_check(&faults, &program.code, &implicit), entry);
    if (!judge->missing)
        report_faults(judge, part, &faults);
    report_trail(part, 0, judge->source->path);
}

// `only` is the one set that leaves its first choice, or null for all.
static void judge_variant(Judge *judge, const LabEntry *entry, size_t variant,
                          const KeywordSet *only) {
    Task part = {.warnings_are_errors = judge->task->warnings_are_errors};
    StringList on = plan_variant(&part.arena, &judge->plan, variant, only, entry->stage);
    judge_keywords(judge, &part, entry, &on);
    // Unity compiles only the combinations that are used, and some are never meant to be.
    bool is_mixture = variant && !only && judge->plan.sets.count > 1;
    if (is_mixture && has_new_error(&part, judge->seen)) {
        EACH(const KeywordSet, set, judge->plan.sets)
            if (variant % set->choices.count)
                judge_variant(judge, entry, variant, set);
        for (size_t i = 0; !part.warnings_are_errors && i < part.diagnostics.count; i++)
            soften(&part.diagnostics.items[i]);
    }
    variant_name_news(&part, &judge->task->arena, judge->seen, variant ? &on : &(StringList){0});
    task_adopt(judge->task, &part);
    arena_free(&part.arena);
}

static void check_plan(const Judge *judge, HlslFaults *faults) {
    const LabPlan *plan = &judge->plan;
    bool has_kind[ENTRY_OTHER + 1] = {0};
    EACH(const LabEntry, entry, plan->entries)
        has_kind[entry->kind] = true;
    bool is_compute = !judge->program->block.opener.size;
    Lexeme start = {.place = start_of(judge)};
    if (is_written_in(judge, 'G'))
        fault_add(faults, DIAG_NOT_CHECKED, &start, "a GLSLPROGRAM is not checked");
    else if (plan->obstacle)
        fault_add(faults, DIAG_NOT_CHECKED, plan->obstacle->is_foreign ? &start : plan->obstacle,
                  "only what FXC compiles for Direct3D 11 is checked");
    else if (plan->lighting && judge->program->is_in_pass)
        fault_add(faults, DIAG_SHADER_ERROR, plan->entries.items[0].name,
                  "a surface shader makes its own passes; move it out of this Pass");
    else if (is_compute ? !has_kind[ENTRY_COMPUTE]
                        : !plan->lighting && !(has_kind[ENTRY_VERTEX] && has_kind[ENTRY_PIXEL]))
        fault_add(faults, DIAG_SHADER_ERROR, &start, "this program has no '#pragma %s'",
                  is_compute                   ? "kernel"
                  : has_kind[ENTRY_VERTEX]     ? "fragment"
                  : judge->program->is_in_pass ? "vertex"
                                               : "surface");
    else
        return;
    faults->is_final = true;
}

// The first reading has no keywords, and only serves to find the pragmas.
static void judge_program(Judge *judge, Arena *arena) {
    LabBlocks blocks = shaderlab_blocks(arena, judge->program);
    for (size_t i = 0; i < blocks.count && !is_written_in(judge, 'G'); i++)
        lexemes_add(arena, &judge->own, judge->source, blocks.items[i].code, false);
    HlslFaults first = {arena, .is_survey = true};
    HlslFaults faults = {arena};
    Preprocessed program = read_program(judge, &first, NULL, &(StringList){0});
    judge->plan = plan_program(&faults, &program);
    if (judge->missing)
        return;
    if (!first.is_final)
        check_plan(judge, &faults);
    report_faults(judge, judge->task, first.is_final ? &first : &faults);
    size_t count = first.is_final || faults.is_final ? 0
                   : judge->plan.lighting            ? 1
                                                     : judge->plan.entries.count;
    for (size_t variant = 0; variant < judge->plan.variant_count; variant++)
        for (size_t i = 0;
             i < count && !judge->is_unjudged && !judge->missing && !task_is_full(judge->task); i++)
            judge_variant(judge, &judge->plan.entries.items[i], variant, NULL);
}

LabTally programs_check(Task *task, const ShaderLab *shader, const LabWork *work) {
    LabTally tally = {0};
    Map seen = {0};
    // What needs no headers has been said already.
    variant_name_news(task, &task->arena, &seen, &(StringList){0});
    EACH(const LabProgram, program, shader->programs) {
        Arena scratch = {0};
        Judge judge = {task, work, shader->source, program, &seen};
        judge_program(&judge, &scratch);
        arena_free(&scratch);
        *(judge.missing       ? &tally.without_headers
          : judge.is_unjudged ? &tally.not_checked
                              : &tally.judged) += 1;
        tally.missing = tally.missing ? tally.missing : judge.missing;
    }
    return tally;
}

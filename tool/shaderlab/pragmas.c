#include "shaderlab/pragmas.h"

#include "base/spelling.h"

#include <stdlib.h>

#define PRAGMAS                                                                                    \
    "vertex fragment geometry hull domain surface kernel target require multi_compile "            \
    "multi_compile_local shader_feature shader_feature_local multi_compile_fwdbase "               \
    "multi_compile_fwdadd multi_compile_fwdadd_fullshadows multi_compile_shadowcaster "            \
    "multi_compile_fog multi_compile_instancing skip_variants only_renderers exclude_renderers "   \
    "instancing_options"

// A sample of what each stands for. Choices are separated by commas.
static const char *const SHORTCUTS[][2] = {
    {"fwdbase fwdbasealpha",
     "DIRECTIONAL,DIRECTIONAL LIGHTPROBE_SH SHADOWS_SCREEN VERTEXLIGHT_ON,DIRECTIONAL LIGHTMAP_ON "
     "DIRLIGHTMAP_COMBINED DYNAMICLIGHTMAP_ON SHADOWS_SCREEN SHADOWS_SHADOWMASK "
     "LIGHTMAP_SHADOW_MIXING"},
    {"fwdadd", "POINT,DIRECTIONAL,SPOT,POINT_COOKIE,DIRECTIONAL_COOKIE"},
    {"fwdadd_fullshadows lightpass", "POINT,DIRECTIONAL SHADOWS_SCREEN,SPOT SHADOWS_DEPTH "
                                     "SHADOWS_SOFT,POINT_COOKIE SHADOWS_CUBE,DIRECTIONAL_COOKIE"},
    {"shadowcaster", "SHADOWS_DEPTH,SHADOWS_CUBE"},
    {"prepassfinal", "_,LIGHTMAP_ON UNITY_HDR_ON"},
    {"fog", "_,FOG_LINEAR,FOG_EXP,FOG_EXP2"},
    {"instancing", "_,INSTANCING_ON"},
    {"particles", "_,SOFTPARTICLES_ON"},
};

static const struct {
    const char *pragma, *stage;
    EntryKind kind;
} STAGES[] = {{"vertex", "VERTEX", ENTRY_VERTEX},    {"fragment", "FRAGMENT", ENTRY_PIXEL},
              {"geometry", "GEOMETRY", ENTRY_OTHER}, {"hull", "HULL", ENTRY_OTHER},
              {"domain", "DOMAIN", ENTRY_OTHER},     {"kernel", "COMPUTE", ENTRY_COMPUTE}};

static bool is_none(Text word) {
    return strspn(word.data, "_") >= word.size;
}

static void add_keywords(Arena *arena, LabPlan *plan, const Pragma *pragma) {
    Text name = pragma->words->text;
    KeywordSet set = {0};
    for (size_t i = 0; i < COUNT_OF(STAGES); i++)
        set.stage = text_ends_with(name, STAGES[i].pragma) ? STAGES[i].stage : set.stage;
    for (size_t i = 0; text_starts_with(name, "multi_compile_") && i < COUNT_OF(SHORTCUTS); i++)
        if (text_in_words(text_slice(name, strlen("multi_compile_"), name.size), SHORTCUTS[i][0]))
            for (Text rest = text_of(SHORTCUTS[i][1]); rest.size;)
                PUSH(arena, set.choices, string_from(arena, text_cut(&rest, ',')));
    bool is_shortcut = set.choices.count;
    if (!is_shortcut && pragma->count == 2 && !text_starts_with(name, "multi_compile"))
        PUSH(arena, set.choices, "_");
    for (size_t i = 1; !is_shortcut && i < pragma->count; i++)
        if (pragma->words[i].kind == TOKEN_WORD)
            PUSH(arena, set.choices, string_from(arena, pragma->words[i].text));
    EACH(const char *, choice, set.choices)
        for (Text rest = text_of(*choice); rest.size;)
            PUSH(arena, plan->keywords, string_from(arena, text_cut(&rest, ' ')));
    // A dynamic branch's keywords are variables, and never macros.
    if (set.choices.count && !text_starts_with(name, "dynamic_branch")) {
        PUSH(arena, plan->sets, set);
        plan->variant_count =
            set.choices.count > plan->variant_count ? set.choices.count : plan->variant_count;
    }
}

// `#pragma kernel Main A B=2`
static StringList kernel_defines(Arena *arena, const Pragma *pragma) {
    StringList defines = {0};
    Text line = text_line_at(pragma->words->place.source->text, pragma->words->place.offset);
    const Lexeme *last = pragma->words + pragma->count - 1;
    line = pragma->count > 2 && last->text.data < line.data + line.size
               ? (Text){pragma->words[2].text.data,
                        (size_t)(last->text.data + last->text.size - pragma->words[2].text.data)}
               : (Text){0};
    for (line = text_of(string_one_line(arena, string_from(arena, line)));
         (line = text_trim(line)).size;) {
        Text word = text_cut(&line, ' ');
        PUSH(arena, defines,
             text_contains(word, "=") ? string_replace(arena, word, "=", " ")
                                      : string_format(arena, "%.*s 1", TEXT_ARGS(word)));
    }
    return defines;
}

static void add_surface(HlslFaults *faults, LabPlan *plan, const Pragma *pragma) {
    if (pragma->count < 3) {
        fault_add(faults, DIAG_SHADER_ERROR, pragma->words,
                  "write '#pragma surface FUNCTION LIGHTING', as in 'surf Standard'");
        return;
    }
    plan->entries.count = 0;
    plan->lighting = pragma->words + 2;
    PUSH(faults->arena, plan->entries, (LabEntry){ENTRY_OTHER, NULL, pragma->words + 1});
    for (const Lexeme *word = pragma->words + 3; word + 2 < pragma->words + pragma->count; word++)
        if (lexeme_in(word, "vertex finalcolor finalgbuffer finalprepass tessellate") &&
            lexeme_is(word + 1, ":"))
            PUSH(faults->arena, plan->entries, (LabEntry){ENTRY_OTHER, NULL, word + 2});
}

static bool names_direct3d(const Pragma *pragma) {
    for (size_t i = 1; i < pragma->count; i++)
        if (lexeme_is(pragma->words + i, "d3d11"))
            return true;
    return false;
}

static void warn_of_slip(HlslFaults *faults, const Lexeme *word) {
    StringList known = choices_list(faults->arena, PRAGMAS);
    const char *typed = string_from(faults->arena, word->text);
    const char *nearest = spelling_nearest(typed, &known);
    if (nearest && !word->is_foreign && !string_is(nearest, typed) &&
        spelling_distance(typed, nearest) <= 2)
        fault_add(faults, DIAG_NEAR_MISS, word,
                  "Unity passes over '#pragma %s'; did you mean '%s'?", typed, nearest);
}

static void read_pragma(HlslFaults *faults, LabPlan *plan, const Pragma *pragma) {
    const Lexeme *word = pragma->words;
    warn_of_slip(faults, word);
    if (lexeme_in(word, "multi_compile* shader_feature* dynamic_branch*"))
        add_keywords(faults->arena, plan, pragma);
    else if (lexeme_is(word, "surface"))
        add_surface(faults, plan, pragma);
    else if (lexeme_is(word, "target") && pragma->count == 2 &&
             strtod(word[1].text.data, NULL) <= 9)
        plan->target = (unsigned)(strtod(word[1].text.data, NULL) * 10 + 0.5);
    else if (lexeme_in(word, "use_dxc raytracing") ||
             (lexeme_in(word, "only_renderers exclude_renderers") &&
              names_direct3d(pragma) == lexeme_is(word, "exclude_renderers")))
        plan->obstacle = word;
    for (size_t i = 0; i < COUNT_OF(STAGES) && pragma->count > 1 && !plan->lighting; i++) {
        if (!lexeme_is(word, STAGES[i].pragma))
            continue;
        LabEntry entry = {STAGES[i].kind, STAGES[i].stage, word + 1};
        if (entry.kind == ENTRY_COMPUTE)
            entry.defines = kernel_defines(faults->arena, pragma);
        PUSH(faults->arena, plan->entries, entry);
    }
}

LabPlan plan_program(HlslFaults *faults, const Preprocessed *program) {
    LabPlan plan = {.variant_count = 1};
    EACH(const Pragma, pragma, program->pragmas)
        read_pragma(faults, &plan, pragma);
    return plan;
}

StringList plan_variant(Arena *arena, const LabPlan *plan, size_t variant, const KeywordSet *only,
                        const char *stage) {
    StringList on = {0};
    EACH(const KeywordSet, set, plan->sets) {
        if (set->stage && stage && !string_is(set->stage, stage))
            continue;
        for (Text rest = text_of(
                 set->choices.items[only && only != set ? 0 : variant % set->choices.count]);
             rest.size;) {
            Text word = text_cut(&rest, ' ');
            if (!is_none(word))
                PUSH(arena, on, string_from(arena, word));
        }
    }
    return on;
}

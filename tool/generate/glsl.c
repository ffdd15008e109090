#include "generate/glsl.h"

#include "generate/options.h"
#include "generate/variables.h"
#include "material/keywords.h"
#include "syntax/guard.h"

typedef struct Generator {
    Task *task;
    const Templates *templates;
    const Recipe *recipe;
    const char *template_names[2];
    Map expanded; // of MappedText, by stage, pass and the keywords that matter
} Generator;

static bool places_vertex(const Generator *generator, size_t stage, const StageHooks *hooks,
                          const char *keyword) {
    if (string_is(keyword, "SKINNED"))
        return stage == 0 && recipe_is_with(generator->recipe, WITH_SKINNING);
    return string_is(keyword, "INSTANCED") && recipe_is_with(generator->recipe, WITH_INSTANCING) &&
           (stage == 0 || hooks_mention(hooks, "model_matrix"));
}

// A stage that never mentions a keyword is the same with it on or off. A user's template may
// test a keyword too, so there all of them count.
static StringList keywords_that_matter(const Generator *generator, size_t stage,
                                       const StageHooks *hooks, const StringList *keywords) {
    StringList kept = {0};
    EACH(const char *, keyword, *keywords)
        if (generator->templates->has_overrides || hooks_mention(hooks, *keyword) ||
            places_vertex(generator, stage, hooks, *keyword))
            PUSH(&generator->task->arena, kept, *keyword);
    return kept;
}

static bool expand_stage(Generator *generator, const Features *features, size_t stage,
                         const StringList *all_keywords, MappedText *out) {
    Task *task = generator->task;
    const StageHooks *hooks = stage == 0 ? &features->hooks->vertex : &features->hooks->fragment;
    StringList keywords = keywords_that_matter(generator, stage, hooks, all_keywords);
    Hash key = hash_pair(hash_string(strings_join(&task->arena, &keywords, " ")),
                         (Hash){stage, features->pass});
    const MappedText *same = map_get(&generator->expanded, key);
    if (same) {
        *out = *same;
        return true;
    }
    map_put(&task->arena, &generator->expanded, key, out);
    Arena scratch = {0};
    const Data *data =
        variables_of_stage(&scratch, generator->recipe, features, stage == 0, &keywords);
    const char *name = stage == 1 && features->pass >= PASS_OUTLINE
                           ? "glsl/unlit_pass.frag"
                           : generator->template_names[stage];
    bool fine = options_check_templates(task, generator->templates, generator->recipe, name) &&
                templates_expand(task, generator->templates, name, data, out);
    arena_free(&scratch);
    // Each hook has been measured alone, but one may use the macros of another.
    bool may_grow = generator->templates->has_overrides || hooks_mention(hooks, "define") ||
                    hooks->text[HOOK_COMMON];
    return fine && (!may_grow || guard_size(task, out));
}

static bool expand_pair(Generator *generator, const Features *features, const StringList *keywords,
                        StagePair *pair) {
    bool vertex_is_fine = expand_stage(generator, features, 0, keywords, &pair->stages[0]);
    return expand_stage(generator, features, 1, keywords, &pair->stages[1]) && vertex_is_fine;
}

StagePair *glsl_for_programs(Task *task, const Templates *templates, const Recipe *recipe) {
    Generator generator = {task, templates, recipe,
                           .template_names = {"glsl/main.vert", "glsl/main.frag"}};
    StagePair *pairs = NEW_ARRAY(&task->arena, StagePair, recipe->programs.count);
    for (size_t i = 0; i < recipe->programs.count; i++) {
        const Program *program = &recipe->programs.items[i];
        if (!expand_pair(&generator, &recipe->features[program->pass], &program->keywords,
                         &pairs[i]))
            return NULL;
    }
    return pairs;
}

const Features *glsl_unity_features(Arena *arena, const Recipe *recipe) {
    HookPlan *hooks = NEW(arena, HookPlan);
    *hooks = features_plan_hooks(arena, recipe->material, true);
    Features *features = NEW(arena, Features);
    *features =
        features_of(arena, recipe->material, hooks, PASS_BASE, true, &recipe->features[PASS_BASE]);
    return features;
}

StagePair *glsl_for_unity(Task *task, const Templates *templates, const Recipe *recipe) {
    Generator generator = {task, templates, recipe,
                           .template_names = {"glsl/unity.vert", "glsl/unity.frag"}};
    const Features *features = glsl_unity_features(&task->arena, recipe);
    const KeywordGroups *groups = &recipe->material->keywords;
    size_t count = keywords_set_count(groups);
    StagePair *pairs = NEW_ARRAY(&task->arena, StagePair, count);
    for (size_t set = 0; set < count; set++) {
        StringList keywords = keywords_in_set(&task->arena, groups, set);
        if (!expand_pair(&generator, features, &keywords, &pairs[set]))
            return NULL;
    }
    return pairs;
}

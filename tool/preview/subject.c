#include "preview/subject.h"

#include "base/path.h"
#include "base/spelling.h"
#include "material/parameters.h"

static void offer(Wishes *wishes, StringList *offered, const char *name) {
    Arena *arena = &wishes->task->arena;
    if (!strings_contain(offered, name))
        PUSH(arena, *offered, string_from(arena, text_of(name)));
}

static Text name_of(const char *assignment) {
    return (Text){assignment, strcspn(assignment, "=")};
}

// A shell makes quotes and brackets a chore, so #f80 and 1,0.5,0 need none.
static Text as_yaml(Arena *arena, const char *value) {
    if (value[0] == '#')
        return text_of(string_format(arena, "'%s'\n", value));
    bool is_bare_list = strchr(value, ',') && !strchr("[\"'", value[0]);
    return text_of(string_format(arena, is_bare_list ? "[%s]\n" : "%s\n", value));
}

static void assign(Wishes *wishes, Arena *arena, const char *assignment, Parameter *parameter) {
    Task reader = {0};
    const char *value = assignment + name_of(assignment).size + 1;
    const Node *node =
        node_parse(&reader, source_make(&reader.arena, "--set", as_yaml(&reader.arena, value)));
    parameter->range = (Range){0}; // a range is a slider's; a preview may look past it
    if (node)
        parameter_read_value((Field){&reader, parameter->name, node}, parameter);
    if (reader.diagnostics.count)
        report(wishes->task, DIAG_USAGE, (Place){0}, "--set %s: %s", assignment,
               reader.diagnostics.items[0].remark.message);
    parameter->image.place = (Place){0};
    if (parameter->image.path)
        parameter->image.path = string_from(arena, text_of(parameter->image.path));
    arena_free(&reader.arena);
}

static Parameter with_assignments(Wishes *wishes, Arena *arena, Parameter parameter) {
    offer(wishes, &wishes->names_offered, parameter.name);
    EACH(const char *, assignment, wishes->options->assignments)
        if (text_is(name_of(*assignment), parameter.name))
            assign(wishes, arena, *assignment, &parameter);
    return parameter;
}

// Null for a lone keyword that stays off.
static const char *choose_keyword(Wishes *wishes, const KeywordGroup *group) {
    const char *chosen = NULL;
    EACH(const char *, name, group->names) {
        offer(wishes, &wishes->keywords_offered, *name);
        if (!strings_contain(&wishes->options->keywords, *name))
            continue;
        if (chosen)
            report(wishes->task, DIAG_USAGE, (Place){0}, "only one of %s and %s can be on", chosen,
                   *name);
        chosen = *name;
    }
    return !chosen && group->is_one_of ? group->names.items[0] : chosen;
}

Subject subject_make(Wishes *wishes, const Emitter *emitter) {
    Arena *arena = &emitter->task->arena;
    const Recipe *recipe = emitter->recipe;
    Subject subject = {emitter};
    subject.time =
        with_assignments(wishes, arena, (Parameter){"time", .type = TYPE_FLOAT}).value[0];
    EACH(const Parameter, member, recipe->members)
        PUSH(arena, subject.members, with_assignments(wishes, arena, *member));
    EACH(const Parameter, texture, recipe->textures)
        PUSH(arena, subject.textures, with_assignments(wishes, arena, *texture));
    EACH(const KeywordGroup, group, recipe->keywords) {
        const char *keyword = choose_keyword(wishes, group);
        if (keyword)
            PUSH(arena, subject.keywords, keyword);
    }
    return subject;
}

static void check_offered(Task *task, const char *what, const char *name,
                          const StringList *offered) {
    if (strings_contain(offered, name))
        return;
    const char *hint = spelling_hint(&task->arena, name, offered);
    if (!hint[0] && offered->count)
        hint = string_format(&task->arena, "; try %s", spelling_choices(&task->arena, offered));
    report(task, DIAG_USAGE, (Place){0}, "no material here has the %s '%s'%s", what, name, hint);
}

void wishes_check(Wishes *wishes) {
    Task *task = wishes->task;
    EACH(const char *, keyword, wishes->options->keywords)
        check_offered(task, "keyword", *keyword, &wishes->keywords_offered);
    EACH(const char *, assignment, wishes->options->assignments)
        check_offered(task, "uniform", string_from(&task->arena, name_of(*assignment)),
                      &wishes->names_offered);
}

size_t subject_program(const Subject *subject, Pass pass) {
    const Recipe *recipe = subject->emitter->recipe;
    for (size_t i = 0; i < recipe->programs.count; i++) {
        const Program *program = &recipe->programs.items[i];
        bool is_it = program->pass == pass && program->keywords.count == subject->keywords.count;
        EACH(const char *, keyword, subject->keywords)
            is_it = is_it && strings_contain(&program->keywords, *keyword);
        if (is_it)
            return i;
    }
    return SIZE_MAX;
}

bool subject_is_called(const Subject *subject, const char *name) {
    const Recipe *recipe = subject->emitter->recipe;
    return spelling_same(text_of(name), text_of(recipe->title)) ||
           spelling_same(text_of(name), text_of(path_file_name(recipe->name)));
}

Prop subject_prop(const Subject *subject) {
    const Material *material = subject->emitter->recipe->material;
    if (material->stencil.test != COMPARE_ALWAYS)
        return PROP_WINDOW;
    return material->depth.test & COMPARE_GREATER ? PROP_WALL : PROP_NONE;
}

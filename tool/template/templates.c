#include "template/templates.h"

#include "base/file.h"
#include "base/path.h"
#include "base/spelling.h"

typedef struct Override {
    const char *name, *path;
} Override;

typedef LIST(Override) OverrideList;

static void find_overrides(Task *task, const char *folder, const char *prefix, size_t depth,
                           OverrideList *found) {
    Arena *arena = &task->arena;
    StringList names;
    task_depend_on(task, folder);
    int error = folder_list(arena, folder, &names);
    if (error)
        report_read_error(task, (Place){0}, folder, error);
    EACH(const char *, name, names) {
        Override entry = {path_join(arena, prefix, *name), path_join(arena, folder, *name)};
        if ((*name)[0] == '.' || text_ends_with(text_of(*name), "~"))
            continue;
        if (file_exists(entry.path))
            PUSH(arena, *found, entry);
        else if (folder_exists(entry.path) &&
                 depth < 4) // deep enough for any template, and ends a link's loop
            find_overrides(task, entry.path, entry.name, depth + 1, found);
    }
}

static const Override *find_override(const OverrideList *overrides, Text name) {
    EACH(const Override, override, *overrides)
        if (text_is(name, override->name))
            return override;
    return NULL;
}

static const Source *find_built_in(const char *name) {
    for (size_t i = 0; i < BUILT_IN_TEMPLATE_COUNT; i++)
        if (string_is(BUILT_IN_TEMPLATES[i].path, name))
            return &BUILT_IN_TEMPLATES[i];
    return NULL;
}

// Reads the user's file of this name if there is one, then whatever partials only the user has.
static void add(Task *task, Partials *partials, const OverrideList *overrides, const char *name) {
    const Source *built_in = find_built_in(name);
    const Override *override = find_override(overrides, text_of(name));
    const Source *source = override ? task_read_source(task, override->path, (Place){0}) : built_in;
    if (source && built_in && text_equal(source->text, built_in->text))
        source = built_in; // so that a copy gives the very same bytes
    const Template *template = source ? mustache_parse(task, source) : NULL;
    PUSH(&task->arena, partials->names, name);
    if (!template)
        return;
    map_put(&task->arena, &partials->by_name, hash_string(name), template);
    EACH(const Piece, piece, template->pieces) {
        const Override *partial =
            piece->kind == PIECE_PARTIAL ? find_override(overrides, piece->text) : NULL;
        if (partial && !strings_contain(&partials->names, partial->name))
            add(task, partials, overrides, partial->name);
    }
}

const Templates *templates_load(Task *task, const char *folder) {
    Templates *templates = NEW(&task->arena, Templates);
    Partials *partials = &templates->partials;
    OverrideList overrides = {0};
    size_t errors = task->error_count;
    if (folder)
        find_overrides(task, folder, "", 0, &overrides);
    templates->has_overrides = overrides.count > 0;
    for (const Source *source = BUILT_IN_TEMPLATES;
         source < BUILT_IN_TEMPLATES + BUILT_IN_TEMPLATE_COUNT; source++)
        if (!strings_contain(&partials->names, source->path))
            add(task, partials, &overrides, source->path);
    EACH(const Override, override, overrides)
        if (!strings_contain(&partials->names, override->name))
            report(task, DIAG_TEMPLATE_UNUSED, place_of_file(&task->arena, override->path),
                   "no template is called '%s' or includes it%s", override->name,
                   spelling_hint(&task->arena, override->name, &partials->names));
    return task->error_count == errors ? templates : NULL;
}

const Source *templates_lacking(Arena *arena, const Templates *templates, const char *root,
                                const char *word) {
    StringList reached = {0};
    PUSH(arena, reached, root);
    for (size_t i = 0; i < reached.count; i++) {
        const Template *template =
            map_get(&templates->partials.by_name, hash_string(reached.items[i]));
        const Source *built_in = find_built_in(reached.items[i]);
        if (!template)
            continue;
        if (built_in && text_contains(built_in->text, word) &&
            !text_contains(template->source->text, word))
            return template->source;
        EACH(const Piece, piece, template->pieces)
            if (piece->kind == PIECE_PARTIAL &&
                !strings_contain(&reached, string_from(arena, piece->text)))
                PUSH(arena, reached, string_from(arena, piece->text));
    }
    return NULL;
}

bool templates_expand(Task *task, const Templates *templates, const char *name, const Data *data,
                      MappedText *out) {
    enum { USUAL_SIZE = 6000 };
    // It grows in scratch memory, since a material may have thousands.
    Arena scratch = {0};
    *out = (MappedText){.buffer.arena = &scratch};
    buffer_reserve(&out->buffer, USUAL_SIZE);
    const Template *template = map_get(&templates->partials.by_name, hash_string(name));
    bool fine = mustache_expand(task, template, &templates->partials, data, out);
    mapped_move(&task->arena, out);
    arena_free(&scratch);
    return fine;
}

Text templates_fill(Task *task, const Templates *templates, const char *name, const Data *data) {
    MappedText out;
    return templates_expand(task, templates, name, data, &out) ? mapped_text(&out) : text_of("");
}

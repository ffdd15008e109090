// A missing input need not be a deleted one: the output folder may have moved, or this checkout may
// lack a whole folder that another run builds. So there has to be some sign that it should be here.
#include "pipeline/departed.h"

#include "base/file.h"
#include "base/path.h"

typedef struct Move {
    const char *from, *to; // absolute folders
} Move;

typedef struct Survey {
    Arena *arena;
    const Destination *destination;
    StringList roots;
    Map made_sources; // as the ledger writes them
    Map made_folders; // absolute
    LIST(Move) moves;
    bool paths_still_lead; // some input is where the ledger says
} Survey;

// One input is gone and another of its name has come: the folders in which their paths differ.
static void note_move(Survey *survey, const char *from, const char *to) {
    if (!string_is(path_file_name(from), path_file_name(to)))
        return;
    while (string_is(path_file_name(from), path_file_name(to)) && path_file_name(from)[0]) {
        from = path_folder(survey->arena, from);
        to = path_folder(survey->arena, to);
    }
    EACH(const Move, move, survey->moves)
        if (string_is(move->from, from) && string_is(move->to, to))
            return;
    PUSH(survey->arena, survey->moves, (Move){from, to});
}

static bool is_gone(const Survey *survey, Account *account, const char *source) {
    Arena *arena = survey->arena;
    const char *folder = path_folder(arena, source);
    bool is_expected = set_has(&survey->made_folders, text_of(folder)) ||
                       (survey->paths_still_lead && folder_exists(folder));
    EACH(const char *, root, survey->roots)
        is_expected = is_expected || path_is_within(source, *root);
    EACH(const Move, move, survey->moves) {
        if (!path_is_within(source, move->from))
            continue;
        const char *moved = path_join(arena, move->to, path_between(arena, move->from, source));
        if (file_exists(moved)) {
            account->source = path_between(arena, survey->destination->absolute, moved);
            return false;
        }
        is_expected = true;
    }
    return is_expected;
}

const bool *departed_find(Destination *destination, const StringList *roots) {
    Arena *arena = &destination->arena;
    Survey survey = {arena, .destination = destination,
                     .paths_still_lead = destination->aside.count};
    Map by_name = {0};
    EACH(const Account, account, destination->now) {
        map_put(arena, &by_name, hash_string(account->name), account);
        set_add(arena, &survey.made_sources, text_of(account->source));
    }
    Ledger *before = &destination->before;
    const char **missing = NEW_ARRAY(arena, const char *, before->count);
    bool has_missing = false;
    for (size_t i = 0; i < before->count; i++) {
        const Account *account = &before->items[i];
        const char *source = set_has(&survey.made_sources, text_of(account->source))
                                 ? NULL
                                 : destination_source(arena, destination, account);
        missing[i] = source && !file_exists(source) ? source : NULL;
        survey.paths_still_lead = survey.paths_still_lead || !missing[i];
        has_missing = has_missing || missing[i];
        const Account *successor =
            missing[i] ? map_get(&by_name, hash_string(account->name)) : NULL;
        if (successor)
            note_move(&survey, source, destination_source(arena, destination, successor));
    }
    bool *gone = NEW_ARRAY(arena, bool, before->count);
    if (!has_missing)
        return gone;
    EACH(const char *, root, *roots)
        PUSH(arena, survey.roots, path_absolute(arena, *root));
    EACH(const Account, account, destination->now)
        set_add(arena, &survey.made_folders,
                text_of(path_folder(arena, destination_source(arena, destination, account))));
    for (size_t i = 0; i < before->count; i++)
        gone[i] = missing[i] && is_gone(&survey, &before->items[i], missing[i]);
    return gone;
}

#include "pipeline/stale.h"

#include "base/file.h"
#include "base/path.h"

#include <errno.h>
#include <unistd.h>

typedef struct Settler {
    Destination *destination;
    Task *task;
    Arena *arena;
    StringList roots; // absolute
    Map account_numbers;
    size_t made_count; // the accounts that this run made stand before those carried over
    Map claimed;       // the paths that this run made, then those that are carried over too
    Map carried;
    LIST(Record) stale;
} Settler;

static const char *source_of(Arena *arena, const Settler *settler, const Account *account) {
    return path_tidy(arena, path_join(arena, settler->destination->absolute, account->source));
}

static bool has_left(const Settler *settler, const Account *account) {
    Arena scratch = {0};
    const char *source = source_of(&scratch, settler, account);
    bool was_searched = false;
    EACH(const char *, root, settler->roots)
        was_searched = was_searched || path_is_within(source, *root);
    bool is_gone = was_searched && !file_exists(source);
    arena_free(&scratch);
    return is_gone;
}

// A manifest belongs to every run; any other file only to runs with its target.
static bool is_of_this_run(const Settler *settler, const char *path) {
    Text rest = text_of(path);
    TargetId target = target_called(text_cut(&rest, '/'));
    return target == TARGET_COUNT || text_ends_with(rest, ".json") ||
           settler->destination->settings->targets >> target & 1U;
}

static void carry_over(Settler *settler, const Account *account, const Record *record) {
    Ledger *now = &settler->destination->now;
    Hash key = account_key(account);
    // A journal can list a path a second time; both versions of it are ours.
    Hash version = hash_pair(key, hash_pair(hash_string(record->path), record->contents));
    if (map_get(&settler->carried, version))
        return;
    map_put(settler->arena, &settler->carried, version, record);
    const size_t *number = map_get(&settler->account_numbers, key);
    if (!number) {
        number = arena_copy(settler->arena, &now->count, sizeof now->count);
        map_put(settler->arena, &settler->account_numbers, key, number);
        PUSH(settler->arena, *now, (Account){account->source, .name = account->name});
    }
    PUSH(settler->arena, now->items[*number].records, *record);
}

// Returns whether it warned.
static bool warn_if_replaced(Settler *settler, const Account *account, const Record *record) {
    const Record *newer = map_get(&settler->claimed, hash_string(record->path));
    Arena *arena = &settler->task->arena;
    if (!newer || hash_equal(newer->contents, record->contents) ||
        text_ends_with(text_of(record->path), ".meta") ||
        !file_exists(source_of(arena, settler, account)))
        return false;
    const char *output = settler->destination->settings->output;
    return !report(settler->task, DIAG_OUTPUT_REPLACED,
                   place_of_file(arena, path_join(arena, output, record->path)),
                   "this replaces what '%s' made; rename one, or give each its own output folder",
                   path_tidy(arena, path_join(arena, output, account->source)));
}

static void sort_out(Settler *settler, const Account *account) {
    bool is_complete = map_get(&settler->destination->complete, account_key(account)) != NULL;
    bool is_settled = is_complete || has_left(settler, account);
    const size_t *number = map_get(&settler->account_numbers, account_key(account));
    bool may_warn = !is_settled && !(number && *number < settler->made_count);
    EACH(const Record, record, account->records) {
        may_warn = may_warn && !warn_if_replaced(settler, account, record);
        bool is_replaced = set_has(&settler->claimed, text_of(record->path));
        // An image copy may be shared: this input's claim on it outlasts another's rewriting it.
        bool may_be_shared = strstr(record->path, "/textures/") != NULL;
        if (is_settled && is_of_this_run(settler, record->path)) {
            if (!is_replaced)
                PUSH(settler->arena, settler->stale, *record);
        } else if (!is_replaced || may_be_shared) {
            carry_over(settler, account, record);
        }
    }
}

static void claim_paths(Settler *settler) {
    EACH(const Account, account, settler->destination->now)
        EACH(const Record, record, account->records)
            map_put(settler->arena, &settler->claimed, hash_string(record->path), record);
}

static bool is_as_written(const char *path, const Record *record) {
    Arena scratch = {0};
    Text contents;
    bool is_ours =
        file_read(&scratch, path, SIZE_MAX, &contents) == 0 &&
        (hash_equal(hash_text(contents), record->contents) ||
         hash_equal(hash_text(ledger_without_crlf(&scratch, contents)), record->contents));
    arena_free(&scratch);
    return is_ours;
}

static void remove_stale(Settler *settler, const Record *record) {
    Arena *arena = settler->arena;
    const Settings *settings = settler->destination->settings;
    const char *path = path_join(arena, settings->output, record->path);
    // A .meta stays as long as its asset does, or scenes would lose an edited material.
    bool serves_asset = text_ends_with(text_of(path), ".meta") && !settings->verify &&
                        file_exists(path_without_extension(arena, path));
    if (set_has(&settler->claimed, text_of(record->path)) || serves_asset ||
        !is_as_written(path, record))
        return;
    if (settings->verify) {
        report(settler->task, DIAG_OUTPUT_LEFT_OVER, place_of_file(&settler->task->arena, path),
               "nothing makes this output any more; a build would remove it");
    } else if (unlink(path) != 0) {
        report_write_error(settler->task, path, errno);
    } else {
        settler->destination->removed++;
        const char *folder = path_folder(arena, record->path);
        while (!string_is(folder, ".") && rmdir(path_join(arena, settings->output, folder)) == 0)
            folder = path_folder(arena, folder);
    }
}

void stale_settle(Destination *destination, Task *task, const StringList *roots) {
    if (!destination->before.count)
        return;
    Settler settler = {destination, task, .arena = &destination->arena,
                       .made_count = destination->now.count};
    EACH(const char *, root, *roots)
        PUSH(settler.arena, settler.roots, path_absolute(settler.arena, *root));
    for (size_t i = 0; i < settler.made_count; i++)
        map_put(settler.arena, &settler.account_numbers, account_key(&destination->now.items[i]),
                arena_copy(settler.arena, &i, sizeof i));
    claim_paths(&settler);
    EACH(const Account, account, destination->before)
        sort_out(&settler, account);
    if (settler.stale.count)
        claim_paths(&settler);
    for (int metas = 0; metas < 2; metas++)
        EACH(const Record, record, settler.stale)
            if (text_ends_with(text_of(record->path), ".meta") == metas)
                remove_stale(&settler, record);
}

#include "pipeline/stale.h"

#include "base/file.h"
#include "base/limits.h"
#include "base/path.h"
#include "pipeline/departed.h"

typedef struct Settler {
    Destination *destination;
    Task *task;
    Arena *arena;
    Map account_numbers;
    size_t made_count; // the accounts that this run made stand before those carried over
    Map claimed;       // the paths that this run made, then those that are carried over too
    Map carried;
    Ledger stale;
} Settler;

static void carry_over(Settler *settler, const Account *account, const Record *record) {
    Ledger *now = &settler->destination->now;
    Hash key = account_key(account);
    // A journal can list a path a second time; both versions of it are ours.
    Hash version = hash_pair(key, hash_pair(path_key(record->path), record->contents));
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
    const Record *newer = map_get(&settler->claimed, path_key(record->path));
    Arena *arena = &settler->task->arena;
    if (!newer || hash_equal(newer->contents, record->contents) ||
        text_ends_with(text_of(record->path), ".meta") ||
        !file_exists(destination_source(arena, settler->destination, account)))
        return false;
    const char *output = settler->destination->settings->output;
    return !report(settler->task, DIAG_OUTPUT_REPLACED,
                   place_of_file(arena, path_join(arena, output, record->path)),
                   "this replaces what '%s' made; rename one, or give each its own output folder",
                   path_tidy(arena, path_join(arena, output, account->source)));
}

static void sort_out(Settler *settler, const Account *account, bool is_gone) {
    const size_t *number = map_get(&settler->account_numbers, account_key(account));
    bool is_made = number && *number < settler->made_count;
    bool is_settled = is_gone || (is_made && !settler->destination->now.items[*number].is_partial);
    bool may_warn = !is_settled && !is_made;
    Account stale = {account->source, .name = account->name};
    EACH(const Record, record, account->records) {
        may_warn = may_warn && !warn_if_replaced(settler, account, record);
        bool is_replaced = map_get(&settler->claimed, path_key(record->path));
        // An image copy may be shared: this input's claim on it outlasts another's rewriting it.
        bool may_be_shared = strstr(record->path, "/textures/") != NULL;
        if (is_settled && destination_covers(settler->destination, record->path)) {
            if (!is_replaced)
                PUSH(settler->arena, stale.records, *record);
        } else if (!is_replaced || may_be_shared) {
            carry_over(settler, account, record);
        }
    }
    if (stale.records.count)
        PUSH(settler->arena, settler->stale, stale);
}

static void claim_paths(Settler *settler) {
    EACH(const Account, account, settler->destination->now)
        EACH(const Record, record, account->records)
            map_put(settler->arena, &settler->claimed, path_key(record->path), record);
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

static const char *full_path(const Settler *settler, const Record *record) {
    return path_join(settler->arena, settler->destination->settings->output, record->path);
}

static Text guid_beside(Arena *arena, const char *path) {
    enum { GUID_DIGITS = 32 };
    Text meta;
    file_read(arena, string_format(arena, "%s.meta", path), LIMIT_FILE_BYTES, &meta);
    size_t at = text_find(meta, 0, text_of("guid: ")) + strlen("guid: ");
    return at + GUID_DIGITS <= meta.size ? text_slice(meta, at, at + GUID_DIGITS) : (Text){0};
}

// An edited .mat outlives its material, and so must the shader and the images that it names.
static void keep_what_serves(Settler *settler, const Account *account, const Record *kept) {
    Arena *arena = settler->arena;
    const char *path = full_path(settler, kept);
    Text material;
    if (file_read(arena, path, LIMIT_FILE_BYTES, &material) || is_as_written(path, kept))
        return;
    bool needs_any = false;
    EACH(const Record, record, account->records) {
        Text guid = record == kept ? (Text){0} : guid_beside(arena, full_path(settler, record));
        if (!guid.size || text_find(material, 0, guid) == material.size ||
            map_get(&settler->claimed, path_key(record->path)))
            continue;
        needs_any = true;
        map_put(arena, &settler->claimed, path_key(record->path), record);
    }
    if (!needs_any)
        return;
    map_put(arena, &settler->claimed, path_key(kept->path), kept);
    EACH(const Record, record, account->records)
        if (map_get(&settler->claimed, path_key(text_ends_with(text_of(record->path), ".meta")
                                                    ? path_without_extension(arena, record->path)
                                                    : record->path)))
            carry_over(settler, account, record);
    report(settler->task, DIAG_OUTPUT_EDITED, place_of_file(&settler->task->arena, path),
           "nothing makes this any more, but it was edited, so it is kept with its shader; give it "
           "another shader or delete it");
}

static void remove_stale(Settler *settler, Task *task, const Record *record) {
    Arena *arena = settler->arena;
    const Settings *settings = settler->destination->settings;
    const char *path = full_path(settler, record);
    // A .meta stays as long as its asset does, or scenes would lose an edited material.
    bool serves_asset =
        text_ends_with(text_of(path), ".meta") &&
        (settings->verify ? map_get(&settler->claimed,
                                    path_key(path_without_extension(arena, record->path))) != NULL
                          : file_exists(path_without_extension(arena, path)));
    if (map_get(&settler->claimed, path_key(record->path)) || serves_asset ||
        !is_as_written(path, record) ||
        map_get(&settler->destination->inputs, file_signature(path)))
        return;
    if (settings->verify) {
        report(task, DIAG_OUTPUT_LEFT_OVER, place_of_file(&task->arena, path),
               "nothing makes this output any more; a build would remove it");
        return;
    }
    int error = system_remove(path);
    if (error) {
        report_write_error(task, path, error);
    } else {
        settler->destination->removed++;
        const char *folder = path_folder(arena, record->path);
        while (!string_is(folder, ".") &&
               system_remove_folder(path_join(arena, settings->output, folder)) == 0)
            folder = path_folder(arena, folder);
    }
}

static void remove_all_stale(Settler *settler, const Account *account) {
    Task task = {0}; // of its own, for the limit on one input's diagnostics
    for (int metas = 0; metas < 2; metas++)
        EACH(const Record, record, account->records)
            if (text_ends_with(text_of(record->path), ".meta") == metas)
                remove_stale(settler, &task, record);
    task_adopt(settler->task, &task);
    arena_free(&task.arena);
}

void stale_settle(Destination *destination, Task *task, const StringList *roots) {
    if (!destination->before.count)
        return;
    Settler settler = {destination, task, .arena = &destination->arena,
                       .made_count = destination->now.count};
    const bool *is_gone = departed_find(destination, roots);
    for (size_t i = 0; i < settler.made_count; i++)
        map_put(settler.arena, &settler.account_numbers, account_key(&destination->now.items[i]),
                arena_copy(settler.arena, &i, sizeof i));
    claim_paths(&settler);
    EACH(const Account, account, destination->before)
        sort_out(&settler, account, is_gone[account - destination->before.items]);
    if (settler.stale.count)
        claim_paths(&settler);
    EACH(const Account, account, settler.stale)
        EACH(const Record, record, account->records)
            if (text_ends_with(text_of(record->path), ".mat") &&
                !map_get(&settler.claimed, path_key(record->path)))
                keep_what_serves(&settler, account, record);
    EACH(const Account, account, settler.stale)
        remove_all_stale(&settler, account);
}

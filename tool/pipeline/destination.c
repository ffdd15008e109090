#include "pipeline/destination.h"

#include "base/file.h"
#include "base/path.h"
#include "pipeline/portable.h"
#include "pipeline/reporter.h"
#include "pipeline/stale.h"

#include <errno.h>

// Holds files until they are whole, and a journal of them, so that the run after a kill can tidy
// up.
#define STAGING_NAME ".shadegen-staging"

static void read_ledger(Destination *destination) {
    Arena *arena = &destination->arena;
    Text text;
    file_read(arena, path_join(arena, destination->settings->output, LEDGER_NAME), SIZE_MAX, &text);
    destination->ledger_hash = hash_text(text);
    ledger_split(arena, text, &destination->before);
    file_read(arena, destination->journal, SIZE_MAX, &text);
    ledger_split(arena, text, &destination->before);
    destination->was_killed = text.size;
}

bool destination_covers(const Destination *destination, const char *path) {
    Text rest = text_of(path);
    TargetId target = target_called(text_cut(&rest, '/'));
    return target == TARGET_COUNT || text_ends_with(rest, ".json") ||
           destination->settings->targets >> target & 1U;
}

void destination_begin(Destination *destination, const Map *set_aside) {
    Arena *arena = &destination->arena;
    Ledger all = destination->before;
    destination->before.count = 0;
    EACH(Account, account, all) {
        if (set_aside->count && map_get(set_aside, account_key(account))) {
            PUSH(arena, destination->aside, *account);
        } else {
            ledger_read_records(arena, account);
            destination->before.items[destination->before.count++] = *account;
        }
    }
    EACH(const Account, account, destination->before) {
        EACH(const Record, record, account->records) {
            Hash path = path_key(record->path);
            map_put(arena, &destination->written_before, path, record);
            if (text_in_words(text_of(path_extension(record->path)), ".mat .meta"))
                map_put(arena, &destination->written_before, hash_pair(path, record->contents),
                        record);
        }
    }
}

bool destination_open(Destination *destination, Task *task, const Settings *settings) {
    Arena *arena = &destination->arena;
    destination->settings = settings;
    destination->was_made = !settings->verify && !folder_exists(settings->output);
    int error = destination->was_made ? folder_make(arena, settings->output) : 0;
    if (error) {
        arena_free(arena);
        return report_write_error(task, settings->output, error);
    }
    destination->lock = system_lock(settings->output, settings->verify);
    destination->absolute = path_absolute(arena, settings->output);
    destination->staging = path_join(arena, settings->output, STAGING_NAME);
    destination->journal = path_join(arena, destination->staging, "journal");
    destination->opened = system_time_before_now();
    read_ledger(destination);
    return true;
}

void destination_protect(Destination *destination, const DependencyList *inputs) {
    EACH(const Dependency, input, *inputs)
        map_put(&destination->arena, &destination->inputs, input->signature, "");
}

static bool is_input(const Destination *destination, const Task *task, const char *path) {
    Hash signature = file_signature(path);
    bool is_read = map_get(&destination->inputs, signature) != NULL;
    EACH(const Dependency, dependency, task->dependencies)
        is_read = is_read || hash_equal(dependency->signature, signature);
    return is_read && !hash_equal(signature, (Hash){0});
}

typedef enum Action {
    ACTION_NONE,
    ACTION_KEEP_THEIRS,
    ACTION_DISOWN, // an image that would be copied onto itself
    ACTION_REFUSE,
    ACTION_WRITE
} Action;

// What is at an output's path now.
typedef struct Occupant {
    bool exists, is_empty, is_same;
    Hash contents; // when it is not the same
} Occupant;

static Occupant occupant_of(const char *path, Text wanted) {
    Arena scratch = {0};
    Text present;
    int error = file_read(&scratch, path, SIZE_MAX, &present);
    if (!text_equal(present, wanted))
        present = ledger_without_crlf(&scratch, present);
    Occupant occupant = {!error || (error != ENOENT && file_exists(path)), !error && !present.size,
                         .is_same = !error && text_equal(present, wanted)};
    if (!occupant.is_same)
        occupant.contents = hash_text(present);
    arena_free(&scratch);
    return occupant;
}

// Where case is ignored, a material that was renamed only by case finds its old files in place.
static void follow_case(const Destination *destination, Arena *arena, const char *path) {
    const Settings *settings = destination->settings;
    const Record *old = map_get(&destination->written_before, path_key(path));
    if (!old || settings->verify || string_is(old->path, path))
        return;
    // Some file systems take a rename that changes only case for no change.
    path = path_join(arena, settings->output, path);
    const char *halfway = string_format(arena, "%s.renaming", path);
    if (system_rename(path, halfway) == 0)
        system_rename(halfway, path);
}

static Action decide(const Destination *destination, Task *task, const Output *output,
                     Text contents) {
    const Settings *settings = destination->settings;
    const char *path = path_join(&task->arena, settings->output, output->path);
    follow_case(destination, &task->arena, output->path);
    Occupant present = destination->was_made ? (Occupant){0} : occupant_of(path, contents);
    if (present.is_same)
        return output->copy_of && is_input(destination, task, path) ? ACTION_DISOWN : ACTION_NONE;
    Hash key = path_key(output->path);
    bool is_edited =
        present.exists && !map_get(&destination->written_before, hash_pair(key, present.contents));
    if (is_edited && output->keep == KEEP_IF_THEIRS) {
        if (output->fault_if_kept)
            report(task, DIAG_IMPORT_SETTINGS, output->place, "%s", output->fault_if_kept);
        return ACTION_KEEP_THEIRS;
    }
    if (!present.exists && !settings->verify)
        return ACTION_WRITE;
    Place place = place_of_file(&task->arena, path);
    bool is_guarded = present.exists && !settings->force;
    if (is_guarded && output->keep == KEEP_IF_EDITED && is_edited) {
        report(task, DIAG_OUTPUT_EDITED, place,
               "this was edited since it was generated, so it is kept; --force overwrites it");
        return ACTION_KEEP_THEIRS;
    }
    if (settings->verify) {
        report(task, present.exists ? DIAG_OUTPUT_CHANGED : DIAG_OUTPUT_MISSING, place,
               present.exists ? "this output differs from what a build would write"
                              : "this output is missing");
        return ACTION_KEEP_THEIRS;
    }
    if (is_guarded && is_input(destination, task, path))
        report(task, DIAG_FILE_EXISTS, place,
               "this input is also the path of an output, so it is kept; choose another -o");
    else if (is_guarded && !present.is_empty && !map_get(&destination->written_before, key))
        report(task, DIAG_FILE_EXISTS, place,
               "this folder's " LEDGER_NAME
               " does not list this file, so it is kept; --force overwrites it");
    else
        return ACTION_WRITE;
    return ACTION_REFUSE;
}

// Before the files themselves, so that whatever a killed run wrote is known to be ours.
static void write_journal(const Destination *destination, const Account *account) {
    Arena scratch = {0};
    Buffer text = {.arena = &scratch};
    ledger_format_account(&text, account);
    file_append(&scratch, destination->journal, buffer_text(&text));
    arena_free(&scratch);
}

static bool write_output(Destination *destination, Task *task, Arena *arena, const Output *output,
                         Record *record) {
    Text contents = output_text(arena, output);
    const char *path = path_join(arena, destination->settings->output, output->path);
    const char *temporary =
        string_format(arena, "%s/%zu", destination->staging, destination->next_temporary++);
    int error = destination->is_broken ? 0 : file_write_through(arena, path, temporary, contents);
    if (error == EXDEV) // a target's folder may be a mount, or a link to another disk
        error = file_write(arena, path, contents);
    bool affects_all = system_error_affects_all(error);
    if (error && !(affects_all && atomic_exchange(&destination->is_broken, true)))
        report_write_error(task, path, error);
    bool is_written = !error && !destination->is_broken;
    destination->written += is_written;
    record->signature = is_written ? file_settle(path) : (Hash){0};
    return is_written;
}

// Zero unless the file has been as it is since before this run looked at it.
static Hash settled_signature(const Destination *destination, Arena *arena, const char *relative) {
    FileFacts facts = system_facts(path_join(arena, destination->settings->output, relative));
    return file_is_settled(&facts, destination->opened) ? file_signature_of(&facts) : (Hash){0};
}

typedef struct Change {
    const Output *output;
    Hash contents;
} Change;

// Returns false, with nothing written, if someone else's file is in the way.
static bool put_outputs(Destination *destination, Task *task, Account *account,
                        const OutputList *outputs) {
    Arena *arena = &task->arena;
    LIST(Change) changed = {0};
    size_t recorded = account->records.count;
    bool is_refused = false;
    EACH(const Output, output, *outputs) {
        Arena scratch = {0};
        Text contents = output_text(&scratch, output);
        Action action = decide(destination, task, output, contents);
        is_refused = is_refused || action == ACTION_REFUSE;
        destination->unchanged += action < ACTION_REFUSE;
        account->counted++;
        // An edited .mat stays entered as it was last written, so that undoing the edit is noticed.
        const Record *last = action == ACTION_KEEP_THEIRS
                                 ? map_get(&destination->written_before, path_key(output->path))
                                 : NULL;
        if (action == ACTION_WRITE)
            PUSH(arena, changed, (Change){output, hash_text(contents)});
        else if (action != ACTION_DISOWN)
            PUSH(arena, account->records,
                 (Record){output->path, last ? last->contents : hash_text(contents),
                          settled_signature(destination, &scratch, output->path)});
        arena_free(&scratch);
    }
    if (is_refused) {
        account->records.count = recorded;
        account->is_partial = true;
        return false;
    }
    size_t first = account->records.count;
    EACH(const Change, change, changed)
        PUSH(arena, account->records, (Record){change->output->path, change->contents});
    if (changed.count)
        write_journal(destination, account);
    size_t written = 0;
    for (bool fine = true; fine && written < changed.count; written += fine) {
        Arena scratch = {0};
        fine = write_output(destination, task, &scratch, changed.items[written].output,
                            &account->records.items[first + written]);
        arena_free(&scratch);
    }
    account->records.count = first + written;
    account->is_partial = account->is_partial || written < changed.count;
    return true;
}

Account *destination_put(Destination *destination, Task *task, const char *input_path,
                         const char *name, const OutputList *outputs) {
    Arena *arena = &task->arena;
    const char *absolute = path_join(arena, path_absolute(arena, path_folder(arena, input_path)),
                                     path_file_name(input_path));
    Account *account = NEW(arena, Account);
    *account = (Account){path_between(arena, destination->absolute, absolute), .name = name};
    OutputList own = {0};
    EACH(const Output, output, *outputs)
        if (!output->is_shared)
            PUSH(arena, own, *output);
    return put_outputs(destination, task, account, &own) ? account : NULL;
}

typedef struct SharedOutput {
    Hash contents, entered, signature, purpose;
    const char *copy_of;
    bool is_entered; // false when it could not be written, or is not ours
} SharedOutput;

static void put_shared(Destination *destination, Task *task, Account *account, Output output) {
    const SharedOutput *earlier = map_get(&destination->shared, path_key(output.path));
    bool is_same_file = earlier && (!output.copy_of || string_is(output.copy_of, earlier->copy_of));
    Arena scratch = {0};
    int error = output.copy_of && !is_same_file
                    ? file_read(&scratch, output.copy_of, SIZE_MAX, &output.contents)
                    : 0;
    if (error) {
        report_read_error(task, (Place){0}, output.copy_of, error);
    } else if (!earlier) {
        SharedOutput *first = NEW(&destination->arena, SharedOutput);
        *first =
            (SharedOutput){hash_text(output.contents),
                           .copy_of = string_from(&destination->arena,
                                                  text_of(output.copy_of ? output.copy_of : ""))};
        first->purpose = hash_string(output.purpose ? output.purpose : "");
        map_put(&destination->arena, &destination->shared, path_key(output.path), first);
        size_t recorded = account->records.count;
        put_outputs(destination, task, account, &(OutputList){&output, 1, 1});
        first->is_entered = account->records.count > recorded;
        first->entered = first->is_entered ? LAST(account->records).contents : first->contents;
        first->signature = first->is_entered ? LAST(account->records).signature : (Hash){0};
    } else if (is_same_file || hash_equal(earlier->contents, hash_text(output.contents))) {
        if (output.purpose && !hash_equal(earlier->purpose, hash_string(output.purpose)))
            report(task, DIAG_IMPORT_SETTINGS, output.place,
                   "this image is %s here but not in its first use, and Unity imports it once; use "
                   "a copy of the file",
                   output.purpose);
        if (earlier->is_entered)
            PUSH(&task->arena, account->records,
                 (Record){output.path, earlier->entered, earlier->signature});
    } else {
        report(task, DIAG_OUTPUT_CLASH, place_of_file(&task->arena, output.copy_of),
               "this and '%s' would both be copied to '%s'; rename one", earlier->copy_of,
               output.path);
    }
    arena_free(&scratch);
}

void destination_enter(Destination *destination, Task *task, Account *account,
                       const OutputList *outputs) {
    Arena *arena = &destination->arena;
    EACH(const Output, output, *outputs)
        if (output->is_shared)
            put_shared(destination, task, account, *output);
    Account copy = {string_from(arena, text_of(account->source)),
                    .name = string_from(arena, text_of(account->name)),
                    .is_partial = account->is_partial};
    copy.records.capacity = account->records.count;
    copy.records.items = NEW_ARRAY(arena, Record, copy.records.capacity);
    EACH(const Record, record, account->records)
        PUSH(arena, copy.records,
             (Record){string_from(arena, text_of(record->path)), record->contents});
    PUSH(arena, destination->now, copy);
}

static void clear_staging(Destination *destination) {
    StringList names;
    folder_list(&destination->arena, destination->staging, &names);
    EACH(const char *, name, names)
        system_remove(path_join(&destination->arena, destination->staging, *name));
    system_remove_folder(destination->staging);
}

static bool save_ledger(Destination *destination, Task *task) {
    Arena *arena = &destination->arena;
    const char *path = path_join(arena, destination->settings->output, LEDGER_NAME);
    EACH(const Account, account, destination->aside)
        PUSH(arena, destination->now, *account);
    Text text = ledger_format(arena, &destination->now);
    bool is_empty = text_find(text, 0, text_of("\n")) + 1 == text.size;
    int error = 0;
    if (is_empty)
        system_remove(path);
    else if (!hash_equal(hash_text(text), destination->ledger_hash))
        error =
            file_write_through(arena, path, path_join(arena, destination->staging, "ledger"), text);
    return !error || report_write_error(task, path, error);
}

void destination_close(Destination *destination, Task *task, const StringList *roots) {
    // With no room for the ledger, the journal stays to say what was written.
    if (!destination->is_broken) {
        size_t made_count = destination->now.count;
        stale_settle(destination, task, roots);
        portable_check(destination, task, made_count);
        if (!destination->settings->verify && save_ledger(destination, task))
            clear_staging(destination);
    }
    if (destination->was_made)
        system_remove_folder(destination->settings->output); // fails unless nothing was written
    system_unlock(destination->lock);
    arena_free(&destination->arena);
}

const char *destination_summary(Arena *arena, const Destination *destination) {
    const char *removed =
        destination->removed ? string_format(arena, ", %zu removed", destination->removed) : "";
    return string_format(arena, "%s written, %zu unchanged%s",
                         counted(arena, destination->written, "file"),
                         (size_t)destination->unchanged, removed);
}

const char *destination_source(Arena *arena, const Destination *destination,
                               const Account *account) {
    return path_tidy(arena, path_join(arena, destination->absolute, account->source));
}

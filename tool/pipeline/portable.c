#include "pipeline/portable.h"

#include "base/path.h"

static bool has_upper(const char *path) {
    while (*path && !is_upper(*path))
        path++;
    return *path;
}

// Every path with a capital in it, by its lower case: of two that clash, one has to be here.
static Map paths_with_capitals(Arena *arena, const Ledger *ledger) {
    Map paths = {0};
    EACH(const Account, account, *ledger)
        EACH(const Record, record, account->records)
            if (has_upper(record->path))
                map_put(arena, &paths, hash_string(string_lower(arena, record->path)), record);
    return paths;
}

void portable_check(const Destination *destination, Task *task, size_t made_count) {
    Arena scratch = {0};
    const Ledger *now = &destination->now;
    Map capitals = paths_with_capitals(&scratch, now);
    const char *output = destination->settings->output;
    for (size_t i = 0; capitals.count && made_count && i < now->count; i++) {
        EACH(const Record, record, now->items[i].records) {
            const Record *other =
                map_get(&capitals,
                        hash_string(has_upper(record->path) ? string_lower(&scratch, record->path)
                                                            : record->path));
            if (!other || string_is(other->path, record->path))
                continue;
            const char *source =
                path_tidy(&task->arena, path_join(&task->arena, output, now->items[i].source));
            report(task, DIAG_NAME_CLASH, place_of_file(&task->arena, source),
                   "'%s' and '%s' differ only by case, so on Windows and macOS they are one file; "
                   "rename one",
                   record->path, other->path);
            break;
        }
    }
    arena_free(&scratch);
}

#include "base/file.h"
#include "base/path.h"
#include "pipeline/build.h"
#include "shader/glslang.h"
#include "shader/quick.h"
#include "system/process.h"
#include "system/watcher.h"

static void watch_path(Arena *arena, Map *watched, const char *path) {
    const char *folder = folder_exists(path) ? path : path_folder(arena, path);
    if (set_add(arena, watched, text_of(folder)))
        watcher_add(folder);
}

// A first round that the cache serves leaves glslang cold, and the first save would pay for that.
static void warm_up(void) {
    Arena scratch = {0};
    Compilation empty = {.text = text_of("#version 450\nvoid main() {}\n")};
    quick_compile(&scratch, &empty);
    glslang_run(&scratch, &empty);
    arena_free(&scratch);
}

_Noreturn void build_forever(const Settings *settings, Compiler *compiler) {
    watcher_open(system_variable("SHADEGEN_WATCH_POLL") != NULL);
    History history = {0};
    warm_up();
    for (;;) {
        build_round(settings, compiler, &history);
        cache_trim(&compiler->cache);
        Map watched = {0};
        // A path that is missing for the moment, as in the middle of a save, is awaited too.
        EACH(const char *, path, settings->paths)
            if (!file_exists(*path) && !folder_exists(*path))
                PUSH(&history.arena, history.all, (Dependency){.path = *path});
        EACH(const Dependency, dependency, history.all)
            watch_path(&history.arena, &watched, dependency->path);
        EACH(const char *, output, history.outputs)
            watch_path(&history.arena, &watched, *output);
        while (!history_is_outdated(&history))
            watcher_wait();
        watcher_rest();
    }
}

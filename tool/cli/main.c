#include "base/failure.h"
#include "base/print.h"
#include "base/spelling.h"
#include "base/version.h"
#include "cli/options.h"
#include "document/node.h"
#include "pipeline/reporter.h"
#include "shader/cross.h"
#include "system/process.h"

#include <errno.h>

static const Command *find_command(Task *task, const char *name) {
    StringList names = {0};
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++) {
        if (string_is(command->name, name))
            return command;
        PUSH(&task->arena, names, command->name);
    }
    const char *hint = spelling_hint(&task->arena, name, &names);
    report(task, DIAG_USAGE, (Place){0}, "there is no command '%s'%s", name,
           hint[0] ? hint : "; see 'shadegen --help'");
    return NULL;
}

static Status dispatch(Task *task, char *const *words, Options *options) {
    if (!words[0]) {
        report(task, DIAG_USAGE, (Place){0},
               "give a command, as in 'shadegen build materials'; see 'shadegen --help'");
        return STATUS_BAD_CALL;
    }
    if (string_is(words[0], "--version")) {
        print(STREAM_OUTPUT, "shadegen %s\nglslang %s\nSPIRV-Cross %s (C API)\nlibyaml %s\n",
              SHADEGEN_VERSION, glslang_library_version(&task->arena),
              cross_library_version(&task->arena), node_library_version());
        return STATUS_FINE;
    }
    bool asks_for_help = text_in_words(text_of(words[0]), "help --help -h");
    if (asks_for_help && !words[1]) {
        help_print_overview();
        return STATUS_FINE;
    }
    const Command *command = find_command(task, words[asks_for_help]);
    if (!command || (!asks_for_help && !options_parse(task, command, words + 1, options)))
        return STATUS_BAD_CALL;
    if (asks_for_help || options->wants_help) {
        help_print_command(command);
        return STATUS_FINE;
    }
    task->warnings_are_errors = options->settings.warnings_are_errors;
    return command->run(task, options);
}

int main(int count, char **arguments) {
    char **words = system_start(count, arguments);
    failure_watch();

    Task task = {0};
    Options options = {0};
    Status status = dispatch(&task, words, &options);
    errno = 0;
    if (!stream_flush(STREAM_OUTPUT))
        report(&task, DIAG_WRITE_FAILED, (Place){0}, "cannot write to standard output: %s",
               errno ? system_error_text(errno) : "it is closed or full");

    Reporter reporter = {.quiet = options.settings.quiet};
    reporter_drain(&reporter, &task);
    arena_free(&task.arena);
    arena_free(&reporter.arena);
    return (int)status_worse(status, reporter.status);
}

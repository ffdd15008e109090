// The command line. One table of commands and one of options give the parser and the help.
#ifndef SHADEGEN_CLI_OPTIONS_H
#define SHADEGEN_CLI_OPTIONS_H

#include "cli/formats.h"
#include "pipeline/settings.h"
#include "preview/options.h"

typedef struct Options {
    Settings settings;
    Format format;
    PreviewOptions preview;
    bool wants_help, share_shaders;
} Options;

// In the order of COMMANDS.
enum {
    FOR_BUILD = 1,
    FOR_CHECK = 2,
    FOR_CROSS = 4,
    FOR_PREVIEW = 8,
    FOR_IMPORT = 16,
    FOR_NEW = 32,
    FOR_SCHEMA = 64,
    FOR_TEMPLATES = 128
};

typedef struct Command {
    const char *name, *arguments, *summary, *details;
    size_t least_paths, most_paths;
    // Anything that `task` holds afterwards is printed, and counts toward the status.
    Status (*run)(Task *task, Options *options);
} Command;

extern const Command COMMANDS[];
extern const size_t COMMAND_COUNT;

// Reads the words after the command's name. Returns false after reporting.
bool options_parse(Task *task, const Command *command, char *const *words, Options *options);

void help_print_overview(void);
void help_print_command(const Command *command);

#endif

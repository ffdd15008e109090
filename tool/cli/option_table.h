// What the parser and the help share.
#ifndef SHADEGEN_CLI_OPTION_TABLE_H
#define SHADEGEN_CLI_OPTION_TABLE_H

#include "cli/options.h"

// An option as it was given.
typedef struct Given {
    Task *task;
    const char *name, *value;
    void *field;
    Options *options;
} Given;

typedef struct Option {
    const char *short_name, *long_name; // either may be null
    const char *value_name;             // null for an option that takes none
    uint32_t commands;
    bool (*read)(const Given *given); // returns false after reporting
    size_t offset;                    // of its field in Options
    const char *help;
} Option;

extern const Option OPTIONS[];
extern const size_t OPTION_COUNT;

static inline bool option_is_for(const Option *option, const Command *command) {
    return option->commands >> (command - COMMANDS) & 1U;
}

#endif

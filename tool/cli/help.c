#include "cli/option_table.h"

#include "base/print.h"

#include <stdio.h>

void help_print_overview(void) {
    stream_write(STREAM_OUTPUT,
                 "Usage: shadegen COMMAND [ARGUMENT...]\n\n"
                 "Generates Phong and Blinn-Phong shaders for every graphics API from short YAML\n"
                 "materials, and validates and cross-compiles hand-written GLSL.\n\n"
                 "Commands:\n");
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++)
        print(STREAM_OUTPUT, "  %-10s %s\n", command->name, command->summary);
    stream_write(
        STREAM_OUTPUT,
        "\nOptions:\n"
        "  -h, --help  show this help; after a command, that command's\n"
        "  --version   show the versions of shadegen and its libraries\n\n"
        "Exit status: 0 fine, 1 some input is wrong, 2 the call is wrong, 3 the machine failed.\n");
}

static void print_option(const Option *option) {
    char names[64];
    bool has_both = option->short_name && option->long_name;
    snprintf(names, sizeof names, "%s%s%s %s", option->short_name ? option->short_name : "",
             has_both ? ", " : "", option->long_name ? option->long_name : "",
             option->value_name ? option->value_name : "");
    print(STREAM_OUTPUT, "  %-21s %s\n", names, option->help);
}

void help_print_command(const Command *command) {
    uint32_t bit = 1U << (command - COMMANDS);
    print(STREAM_OUTPUT, "Usage: shadegen %s %s\n\n%s\n\nOptions:\n", command->name,
          command->arguments, command->details);
    for (const Option *option = OPTIONS; option < OPTIONS + OPTION_COUNT; option++)
        if (option_is_for(option, command))
            print_option(option);
    if (!(bit & (FOR_BUILD | FOR_CROSS)))
        return;
    stream_write(STREAM_OUTPUT, "\nTargets:\n");
    for (TargetId id = 0; id < (bit == FOR_BUILD ? TARGET_COUNT : TARGET_UNITY); id++)
        print(STREAM_OUTPUT, "  %-10s %s\n", TARGETS[id].name, TARGETS[id].summary);
}

// One function a command, each in a file of its own.
#ifndef SHADEGEN_CLI_COMMANDS_H
#define SHADEGEN_CLI_COMMANDS_H

#include "cli/options.h"
#include "project/project.h"

Status command_build(Task *task, Options *options);
Status command_check(Task *task, Options *options);
Status command_cross(Task *task, Options *options);
Status command_preview(Task *task, Options *options);
Status command_import(Task *task, Options *options);
Status command_new(Task *task, Options *options);
Status command_schema(Task *task, Options *options);
Status command_templates(Task *task, Options *options);

// Fills in the templates and the namespace from the project of the first path, and returns it.
const Project *take_project_defaults(Task *task, Settings *settings);
// The project's host and targets, unless the command line has a host, which brings its own.
void take_project_targets(Settings *settings, const Project *project);
// If the settings ask for it.
void list_skipped(const Settings *settings, const Skips *skips);

// Writes a file that will be the user's to edit: one that differs is kept unless `force`.
// Returns false after reporting.
bool create_for_user(Task *task, const char *path, Text contents, bool force);

#endif

// The `parameters` key. A child may change any one field of its parent's parameter, so the fields
// are gathered from all files first and read as values afterwards.
#ifndef SHADEGEN_MATERIAL_PARAMETERS_H
#define SHADEGEN_MATERIAL_PARAMETERS_H

#include "document/keys.h"
#include "material/material.h"

// Gathers into ParameterDrafts.
extern const KeyForm PARAMETERS_FORM;

ParameterList parameters_read(Task *task, const ParameterDrafts *drafts);

// Reads a value of the parameter's type, within its range.
void parameter_read_value(Field field, Parameter *parameter);

// Whether every target allows the name. Reports that it cannot name `what`: "a parameter".
bool name_is_usable(Task *task, const Node *key, const char *what);

#endif

// What can be judged only once all of a material's files are read.
#ifndef SHADEGEN_MATERIAL_VALIDATE_H
#define SHADEGEN_MATERIAL_VALIDATE_H

#include "material/material.h"

// Checks the keys against each other, finds the images, and expands the hooks' includes.
void material_validate(Task *task, Material *material, const StringList *include_folders);

#endif

// Tells a material from the other YAML that a repository holds.
#ifndef SHADEGEN_MATERIAL_RECOGNISE_H
#define SHADEGEN_MATERIAL_RECOGNISE_H

#include <stdbool.h>

// False only when it is plainly something else. A material with mistakes in it is still one.
bool material_recognise(const char *path);

#endif

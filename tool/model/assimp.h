// The one door to assimp's C API.
#ifndef SHADEGEN_MODEL_ASSIMP_H
#define SHADEGEN_MODEL_ASSIMP_H

#include "model/model.h"

// Returns false after reporting that it is not installed.
bool assimp_open(Task *task);
// Fills the model whose path is set. Returns false after reporting.
bool assimp_read(Task *task, ModelFile *model, bool wants_mesh);

#endif

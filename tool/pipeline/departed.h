// Decides which of the ledger's inputs have been deleted, and which have only moved.
#ifndef SHADEGEN_PIPELINE_DEPARTED_H
#define SHADEGEN_PIPELINE_DEPARTED_H

#include "pipeline/destination.h"

// Corrects the sources of the accounts in `destination->before` that moved, and returns a flag for
// each account: whether its input is gone. `roots` are the folders that this run searched.
const bool *departed_find(Destination *destination, const StringList *roots);

#endif

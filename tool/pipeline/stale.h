// Decides which of an earlier run's outputs nothing makes any more, and removes them.
#ifndef SHADEGEN_PIPELINE_STALE_H
#define SHADEGEN_PIPELINE_STALE_H

#include "pipeline/destination.h"

// Carries the records that still hold over into `destination->now`.
void stale_settle(Destination *destination, Task *task, const StringList *roots);

#endif

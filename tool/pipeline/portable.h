// Warns of output paths that only some file systems can hold.
#ifndef SHADEGEN_PIPELINE_PORTABLE_H
#define SHADEGEN_PIPELINE_PORTABLE_H

#include "pipeline/destination.h"

// The first `made_count` accounts of `destination->now` are this run's.
void portable_check(const Destination *destination, Task *task, size_t made_count);

#endif

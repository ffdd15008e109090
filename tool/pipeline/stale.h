// Decides which of an earlier run's outputs nothing makes any more, and removes them.
#ifndef SHADEGEN_PIPELINE_STALE_H
#define SHADEGEN_PIPELINE_STALE_H

#include "pipeline/destination.h"

// One input may be built under several names, from different folders.
static inline Hash account_key(const Account *account) {
    return hash_pair(hash_string(account->source), hash_string(account->name));
}

// Carries the records that still hold over into `destination->now`.
void stale_settle(Destination *destination, Task *task, const StringList *roots);

#endif

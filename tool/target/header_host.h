// The header's variables that a host changes: inputs, slots, loose uniforms and each stage's lists.
#ifndef SHADEGEN_TARGET_HEADER_HOST_H
#define SHADEGEN_TARGET_HEADER_HOST_H

#include "emit/emitter.h"

void header_add_inputs(Data *data, const VaryingList *inputs, SemanticStyle semantics);
void header_add_slots(Data *entry, const Resource *resource);
void header_add_host(Data *data, const Emitter *emitter);

#endif

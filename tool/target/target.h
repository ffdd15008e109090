// The table of targets. A new one is a row here and, unless it writes a file a stage, one file.
#ifndef SHADEGEN_TARGET_TARGET_H
#define SHADEGEN_TARGET_TARGET_H

#include "emit/emitter.h"

extern const Target TARGETS[TARGET_COUNT];

// TARGET_COUNT when there is none.
TargetId target_called(Text name);
#define TARGET_CHOICES TARGET_NAMES " all"
// The languages that these targets need of each program's stages, a bit each.
uint32_t targets_languages(TargetSet targets);
bool targets_need_unity(TargetSet targets);

// Adds the manifest and every chosen target's files to the emitter's outputs.
void targets_emit(Emitter *emitter);

#endif

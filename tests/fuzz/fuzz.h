// What libFuzzer calls, and its bytes as the tool would have loaded them.
#ifndef SHADEGEN_TESTS_FUZZ_H
#define SHADEGEN_TESTS_FUZZ_H

#include "base/encoding.h"
#include "base/task.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

// Null for what loading refuses as binary.
static inline const Source *fuzz_source(Task *task, const char *path, const uint8_t *bytes,
                                        size_t size) {
    bool is_guess = false;
    Text text = encoding_normalise(&task->arena, (Text){(const char *)bytes, size}, &is_guess);
    return strlen(text.data) == text.size ? source_make(&task->arena, path, text) : NULL;
}

#endif

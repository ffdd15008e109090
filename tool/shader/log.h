// Reads glslang's log as messages in plain words, without its noise.
#ifndef SHADEGEN_SHADER_LOG_H
#define SHADEGEN_SHADER_LOG_H

#include "shader/glslang.h"

typedef struct Message {
    bool is_error;
    size_t line;  // 0 for none
    Text subject; // the token that glslang quotes
    const char *text;
} Message;

typedef LIST(Message) MessageList;

MessageList log_read(Arena *arena, Text log);

// Whether the compilation failed, or left anything that a user should see.
bool log_matters(const Compiled *compiled);

// The first error, and its line in the compiled text (0 for none).
const char *log_first_error(Arena *arena, Text log, size_t *line);

// The first word in single quotes; empty if there is none.
Text log_quoted_word(const char *message);

#endif

#include "base/print.h"

void print(Stream stream, const char *format, ...) {
    Arena scratch = {0};
    Buffer text = {.arena = &scratch};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&text, format, arguments);
    va_end(arguments);
    stream_write(stream, buffer_string(&text));
    arena_free(&scratch);
}

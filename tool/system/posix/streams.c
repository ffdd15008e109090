#include "system/streams.h"

#include <stdio.h>
#include <unistd.h>

static FILE *buffered(Stream stream) {
    return stream == STREAM_OUTPUT ? stdout : stderr;
}

void stream_write(Stream stream, const char *utf8) {
    fputs(utf8, buffered(stream));
}

bool stream_flush(Stream stream) {
    return fflush(buffered(stream)) == 0 && !ferror(buffered(stream));
}

bool stream_is_terminal(Stream stream) {
    return isatty((int)stream_file(stream));
}

FileHandle stream_file(Stream stream) {
    return stream == STREAM_OUTPUT ? STDOUT_FILENO : STDERR_FILENO;
}

// Standard output and standard error. Lines end in LF on every system.
#ifndef SHADEGEN_SYSTEM_STREAMS_H
#define SHADEGEN_SYSTEM_STREAMS_H

#include "system/files.h"

typedef enum Stream { STREAM_OUTPUT, STREAM_ERROR } Stream;

// May wait in a buffer until stream_flush.
void stream_write(Stream stream, const char *utf8);
// Returns false if anything was lost, with errno set if the reason is known.
bool stream_flush(Stream stream);
// Whether it is a terminal that understands escape codes.
bool stream_is_terminal(Stream stream);
FileHandle stream_file(Stream stream);

#endif

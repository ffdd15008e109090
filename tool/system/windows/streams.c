#include "system/streams.h"

#include "system/windows/wide.h"

#include <stdio.h>
#include <stdlib.h>

static FILE *buffered(Stream stream) {
    return stream == STREAM_OUTPUT ? stdout : stderr;
}

FileHandle stream_file(Stream stream) {
    return (FileHandle)GetStdHandle(stream == STREAM_OUTPUT ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

// A console would read bytes in its own code page, which is not ours to change.
void stream_write(Stream stream, const char *utf8) {
    HANDLE console = handle_of(stream_file(stream));
    DWORD mode = 0;
    wchar_t *wide = GetConsoleMode(console, &mode) ? wide_from(utf8) : NULL;
    DWORD written = 0;
    if (wide)
        WriteConsoleW(console, wide, (DWORD)wcslen(wide), &written, NULL);
    else
        fputs(utf8, buffered(stream));
    free(wide);
    // Unlike other systems, Windows buffers this one too when it is no console.
    if (stream == STREAM_ERROR)
        fflush(stderr);
}

bool stream_flush(Stream stream) {
    return fflush(buffered(stream)) == 0 && !ferror(buffered(stream));
}

bool stream_is_terminal(Stream stream) {
    HANDLE console = handle_of(stream_file(stream));
    DWORD mode = 0;
    return GetConsoleMode(console, &mode) &&
           SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

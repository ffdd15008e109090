// Formatted text to the standard streams.
#ifndef SHADEGEN_BASE_PRINT_H
#define SHADEGEN_BASE_PRINT_H

#include "base/text.h"
#include "system/streams.h"

void print(Stream stream, const char *format, ...) PRINTF_LIKE(2, 3);

#endif

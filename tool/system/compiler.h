// What differs between compilers and between builds.
#ifndef SHADEGEN_SYSTEM_COMPILER_H
#define SHADEGEN_SYSTEM_COMPILER_H

#ifdef __MINGW32__
#define PRINTF_LIKE(format_at, first_at)                                                           \
    __attribute__((format(__MINGW_PRINTF_FORMAT, format_at, first_at)))
#include <stdio.h>
#else
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
#endif

#ifdef SHADEGEN_SANITIZE
#define IS_SANITIZED 1
#else
#define IS_SANITIZED 0
#endif

#endif

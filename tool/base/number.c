#include "base/number.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

bool number_parse(Text text, double *value) {
    char digits[128] = {0};
    if (text.size > 1 && to_lower(text.data[text.size - 1]) == 'f')
        text.size--;
    if (text.size == 0 || text.size >= sizeof digits)
        return false;
    memcpy(digits, text.data, text.size);
    if (strspn(digits, "0123456789+-.eE") != text.size)
        return false;
    char *end = NULL;
    *value = strtod(digits, &end);
    return *end == '\0';
}

const char *number_format(Arena *arena, float value) {
    if (fabsf(value) < 1e9f && value == truncf(value))
        return string_format(arena, "%s%d", signbit(value) ? "-" : "", abs((int)value));
    char digits[32];
    for (int precision = FLT_DIG; precision <= FLT_DECIMAL_DIG; precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, (double)value);
        if (strtof(digits, NULL) == value)
            break;
    }
    return string_from(arena, text_of(digits));
}

const char *number_literal(Arena *arena, float value) {
    const char *digits = number_format(arena, value);
    return strpbrk(digits, ".e") ? digits : string_format(arena, "%s.0", digits);
}

const char *number_plain(Arena *arena, float value) {
    const char *digits = number_format(arena, value);
    for (int decimals = 0; strchr(digits, 'e'); decimals++) {
        const char *plain = string_format(arena, "%.*f", decimals, (double)value);
        if (strtof(plain, NULL) == value)
            return plain;
    }
    return digits;
}

float srgb_to_linear(float value) {
    double linear = value <= 0.04045f ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
    return (float)fmin(linear, FLT_MAX);
}

float linear_to_srgb(float value) {
    return (float)(value <= 0.0031308f ? value * 12.92
                                       : 1.055 * pow((double)value, 1 / 2.4) - 0.055);
}

float sine(float angle) {
    return (float)sin((double)angle);
}

float cosine(float angle) {
    return (float)cos((double)angle);
}

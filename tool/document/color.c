#include "document/color.h"

#include <math.h>
#include <stdlib.h>

#define HEX_DIGITS "0123456789abcdefABCDEF"

static bool parse_hex_color(Text text, float rgba[4]) {
    size_t digits = text.size - 1;
    if (!text_starts_with(text, "#") || (digits != 3 && digits != 4 && digits != 6 && digits != 8))
        return false;
    size_t width = digits > 4 ? 2 : 1;
    rgba[3] = 1;
    for (size_t i = 0; i < digits / width; i++) {
        const char channel[] = {text.data[1 + i * width], text.data[(i + 1) * width], '\0'};
        if (strspn(channel, HEX_DIGITS) != 2)
            return false;
        rgba[i] = (float)strtol(channel, NULL, 16) / 255;
    }
    return true;
}

// "add" and "facade" are words; "fff", "ffeedd" and whatever has a digit are not.
static bool could_be_word(Text hex) {
    bool is_doubled = true;
    for (size_t i = 1; i < hex.size; i++) {
        if (is_digit(hex.data[i]))
            return false;
        is_doubled = is_doubled && hex.data[i] == hex.data[hex.size < 6 ? 1 : i - (i + 1) % 2];
    }
    return !is_doubled;
}

// An unquoted colour starts a comment, unless it is just the first word of a sentence.
static Text hex_color_text(const Node *node) {
    if (node->kind == NODE_SCALAR)
        return text_trim(text_of(node->text));
    Text rest = node_comment(node);
    Text first = rest.size ? text_trim(text_cut(&rest, ' ')) : rest;
    bool goes_on = rest.size && !text_starts_with(text_trim(rest), "#");
    return goes_on && could_be_word(first) ? (Text){0} : first;
}

// The digits of 0xff8800 or ff8800; empty for anything else.
static Text unmarked_hex(const Node *node) {
    Text digits = text_trim(text_of(node->text));
    if (text_in_words(digits, "0x* 0X*"))
        digits = text_slice(digits, 2, digits.size);
    bool is_hex =
        (digits.size == 6 || digits.size == 8) && strspn(digits.data, HEX_DIGITS) == digits.size;
    bool is_padded_number = is_hex && digits.size == strlen(node->text) &&
                            strspn(digits.data, "0") >= digits.size - 1 &&
                            digits.data[digits.size - 1] <= '1';
    return is_hex && !is_padded_number ? digits : (Text){0};
}

bool color_is_hex(const Node *node) {
    Text text = hex_color_text(node);
    float rgba[4];
    if (parse_hex_color(text, rgba))
        return true;
    size_t digits = 0;
    size_t strays = 0;
    for (size_t i = 1; i < text.size; i++) {
        digits += is_digit(text.data[i]);
        strays += !strchr(HEX_DIGITS, text.data[i]);
    }
    // A word such as #base is a comment, but #c79a3g and #fffff are slips.
    return text_starts_with(text, "#") && text.size > 4 && strays <= (digits > 0);
}

// The colour as it would be had it been meant from 0 to 255; null when it cannot have been.
static const char *from_bytes(Arena *arena, const float *numbers, size_t count) {
    StringList parts = {0};
    for (size_t i = 0; i < count; i++) {
        bool is_alpha = i == 3 && numbers[i] <= 1;
        if (numbers[i] < 0 || numbers[i] > 255 || (!is_alpha && numbers[i] != truncf(numbers[i])))
            return NULL;
        PUSH(arena, parts,
             string_format(arena, "%.3g", is_alpha ? numbers[i] : numbers[i] / 255.0));
    }
    return string_format(arena, count > 1 ? "[%s]" : "%s", strings_join(arena, &parts, ", "));
}

static bool check_color(Field field, const float *numbers, size_t count, float most) {
    const float brightest_likely = 32;
    float brightest = 0;
    for (size_t i = 0; i < count; i++)
        brightest = fmaxf(brightest, numbers[i]);
    const char *converted = brightest > 1 ? from_bytes(&field.task->arena, numbers, count) : NULL;
    if (converted && (brightest > most || brightest > brightest_likely)) {
        report(field.task, brightest > most ? DIAG_OUT_OF_RANGE : DIAG_BYTE_COLOR,
               field.node->place, "colours run from 0 to 1, not to 255; for %s write %s",
               field.name, converted);
        return brightest <= most;
    }
    float ignored;
    if (count == 1)
        return value_number(field, (Bounds){0, most}, &ignored);
    EACH(const Entry, part, field.node->entries) {
        bool is_alpha = part - field.node->entries.items == 3;
        if (!value_number(field_with(field, part->value), (Bounds){0, is_alpha ? 1 : most},
                          &ignored))
            return false;
    }
    return true;
}

bool color_read(Field field, size_t count, float most, float *values) {
    float rgba[4] = {0, 0, 0, 1};
    if (!parse_hex_color(hex_color_text(field.node), rgba)) {
        Text comment = node_comment(field.node);
        if (comment.size)
            return report(field.task, DIAG_WRONG_TYPE,
                          place_at(field.node->place.source, comment.data),
                          "this is no colour, and YAML reads it as a comment; a colour is "
                          "\"#rrggbb\", in quotes");
        Text digits = unmarked_hex(field.node);
        // Where a colour may exceed 1, six decimal digits are a valid grey too.
        DiagnosticKind kind = strspn(field.node->text, "0123456789") != digits.size
                                  ? DIAG_WRONG_TYPE
                              : most > 1 ? DIAG_BYTE_COLOR
                                         : DIAG_OUT_OF_RANGE;
        if (digits.size)
            report(field.task, kind, field.node->place,
                   "%sa hex colour is written \"#%.*s\", with the quotes",
                   kind == DIAG_BYTE_COLOR ? "this is read as a grey of that brightness; " : "",
                   TEXT_ARGS(digits));
        if (digits.size && kind != DIAG_BYTE_COLOR)
            return false;
        size_t given = value_numbers(
            field, 3, 4, "a colour (3 or 4 numbers, one for a grey, or \"#rrggbb\")", rgba);
        if (!given || !check_color(field, rgba, given, most))
            return false;
        if (given == 1)
            rgba[1] = rgba[2] = rgba[0];
    }
    memcpy(values, rgba, count * sizeof *values);
    return true;
}

#include "base/encoding.h"

enum { BYTE_ORDER_MARK = 0xfeff, REPLACEMENT = 0xfffd, DOS_END_OF_FILE = 0x1a };

typedef struct Decoder {
    const unsigned char *at, *end;
    size_t unit; // bytes in a code unit: 1, 2 or 4
    bool big_endian, has_guessed;
} Decoder;

// Where Windows-1252 differs from Latin-1: bytes 0x80 to 0x9f.
static const uint16_t WINDOWS_1252[32] = {
    0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
    0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd, 0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
    0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178,
};

static bool is_character(uint32_t code) {
    return code < 0xd800 || (code >= 0xe000 && code <= 0x10ffff);
}

// Without a mark, the zero bytes of a first ASCII character give the encoding away.
static Decoder detect(Text bytes) {
    const unsigned char *b = (const unsigned char *)bytes.data;
    Decoder decoder = {b, b + bytes.size, 1, false};
    if (bytes.size >= 4 && ((!b[0] && !b[1] && b[3]) || (b[0] && !b[2] && !b[3])))
        decoder.unit = 4;
    else if (bytes.size >= 2 && (!b[0] != !b[1] || (b[0] >= 0xfe && b[0] + b[1] == 0xfe + 0xff)))
        decoder.unit = 2;
    decoder.big_endian = decoder.unit > 1 && (b[0] == 0 || b[0] == 0xfe);
    return decoder;
}

static uint32_t next_utf8(Decoder *decoder) {
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    uint32_t first = *decoder->at++;
    if (first < 0x80)
        return first;
    size_t more = (size_t)(first >= 0xc0) + (first >= 0xe0) + (first >= 0xf0);
    bool valid = more > 0 && first < 0xf8 && (size_t)(decoder->end - decoder->at) >= more;
    uint32_t code = first & (0x3fU >> more);
    for (size_t i = 0; valid && i < more; i++) {
        valid = is_continuation((char)decoder->at[i]);
        code = code << 6 | (decoder->at[i] & 0x3fU);
    }
    if (!valid || code < smallest[more] || !is_character(code)) {
        decoder->has_guessed = true;
        return first < 0xa0 ? WINDOWS_1252[first - 0x80] : first;
    }
    decoder->at += more;
    return code;
}

static uint32_t next_unit(Decoder *decoder) {
    if ((size_t)(decoder->end - decoder->at) < decoder->unit) {
        decoder->at = decoder->end;
        return REPLACEMENT;
    }
    uint32_t code = 0;
    for (size_t i = 0; i < decoder->unit; i++)
        code = code << 8 | decoder->at[decoder->big_endian ? i : decoder->unit - 1 - i];
    decoder->at += decoder->unit;
    return code;
}

static uint32_t next_character(Decoder *decoder) {
    if (decoder->unit == 1)
        return next_utf8(decoder);
    uint32_t code = next_unit(decoder);
    if (decoder->unit == 2 && code >= 0xd800 && code < 0xdc00) {
        uint32_t low = next_unit(decoder);
        if (low >= 0xdc00 && low < 0xe000)
            code = 0x10000 + ((code - 0xd800) << 10) + (low - 0xdc00);
    }
    return is_character(code) ? code : REPLACEMENT;
}

static void add_character(Buffer *buffer, uint32_t code) {
    static const uint32_t leads[] = {0, 0xc0, 0xe0, 0xf0};
    size_t more = (size_t)(code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    char bytes[4] = {(char)(leads[more] | code >> (6 * more))};
    for (size_t i = 1; i <= more; i++)
        bytes[i] = (char)(0x80 | ((code >> (6 * (more - i))) & 0x3f));
    buffer_add(buffer, (Text){bytes, more + 1});
}

static size_t plain_ascii_run(const Decoder *decoder) {
    const unsigned char *at = decoder->at;
    while (decoder->unit == 1 && at < decoder->end && ((*at >= ' ' && *at < 0x80) || *at == '\n'))
        at++;
    return (size_t)(at - decoder->at);
}

// In Shift-JIS, GBK and Big5, a character's second byte may be that of a backslash. Before a line's
// end or a quote, it would swallow that.
static bool is_at_second_byte(const Decoder *decoder) {
    const unsigned char *at = decoder->at;
    return decoder->has_guessed && decoder->end - at >= 2 && at[-1] >= 0x80 && at[0] == '\\' &&
           (at[1] == '\n' || at[1] == '\r' || at[1] == '"');
}

Text encoding_normalise(Arena *arena, Text bytes, bool *is_guess) {
    Buffer text = {.arena = arena};
    buffer_reserve(&text, bytes.size + 1);
    bool after_return = false;
    Decoder decoder = detect(bytes);
    while (decoder.at < decoder.end) {
        if (is_at_second_byte(&decoder)) {
            add_character(&text, REPLACEMENT);
            decoder.at++;
        }
        size_t run = after_return ? 0 : plain_ascii_run(&decoder);
        if (run) {
            buffer_add(&text, (Text){(const char *)decoder.at, run});
            decoder.at += run;
            continue;
        }
        uint32_t code = next_character(&decoder);
        bool is_filler = code == BYTE_ORDER_MARK || (code == '\n' && after_return) ||
                         (code == DOS_END_OF_FILE && decoder.at == decoder.end);
        if (!is_filler)
            add_character(&text, code == '\r' ? '\n' : code);
        after_return = code == '\r';
    }
    *is_guess = decoder.has_guessed;
    if (text.size && text.data[text.size - 1] != '\n')
        buffer_add_char(&text, '\n');
    return buffer_text(&text);
}

uint32_t encoding_next(Text *rest) {
    const unsigned char *bytes = (const unsigned char *)rest->data;
    Decoder decoder = {bytes, bytes + rest->size, 1, false};
    uint32_t code = next_utf8(&decoder);
    *rest = text_slice(*rest, (size_t)(decoder.at - bytes), rest->size);
    return code;
}

const char *encoding_repair(Arena *arena, const char *string) {
    Buffer text = {.arena = arena};
    for (Text rest = text_of(string); rest.size;)
        add_character(&text, encoding_next(&rest));
    return buffer_string(&text);
}

// Other encodings come out as rows of accented letters, or with signs that no word holds.
bool encoding_looks_western(Text text) {
    static const char usual_signs[] = "ŠŒŽšœž‘’“”–—…€©®™°²³µ«»¿¡\xc2\xa0";
    size_t row = 0;
    bool has_plain_letter = false;
    for (Text rest = text; rest.size;) {
        const char *start = rest.data;
        uint32_t code = encoding_next(&rest);
        row = code < 0x80 ? 0 : row + 1;
        has_plain_letter = has_plain_letter || (code < 0x80 && is_lower(to_lower((char)code)));
        bool is_inside_word = (code == 0xb2 || code == 0xb3) && rest.size && is_lower(rest.data[0]);
        bool is_usual = code < 0x80 || (code >= 0xc0 && code <= 0xff) ||
                        text_find(text_of(usual_signs), 0,
                                  (Text){start, (size_t)(rest.data - start)}) < strlen(usual_signs);
        if (!is_usual || is_inside_word || row > 2 || (row == 2 && !has_plain_letter))
            return false;
    }
    return true;
}

#include "preview/lettering.h"

#include "base/encoding.h"
#include "base/file.h"
#include "base/limits.h"
#include "system/process.h"

#include <math.h>
#include <stb_easy_font.h>
#include <stb_truetype.h>

enum { INK = 222, MOST_LETTERS = 80 };

struct Font {
    stbtt_fontinfo info;
};

const Font *lettering_open(Arena *arena) {
    Font *font = NEW(arena, Font);
    for (const char *const *path = system_fonts(); *path; path++) {
        Text file;
        if (file_read(arena, *path, LIMIT_FILE_BYTES, &file) == 0 &&
            stbtt_InitFont(&font->info, (const unsigned char *)file.data, 0))
            return font;
    }
    return NULL;
}

// `x` and `y` count from the box's corner, and may lie outside it.
static void dab(Picture picture, Box box, int x, int y, int coverage) {
    if (x < 0 || y < 0 || (size_t)x >= box.width || (size_t)y >= box.height)
        return;
    uint8_t *pixel = picture_at(picture, box.left + (size_t)x, box.top + (size_t)y);
    for (size_t i = 0; i < 3; i++)
        pixel[i] = (uint8_t)(pixel[i] + (INK - pixel[i]) * coverage / 255);
}

static float advance_of(const Font *font, int letter) {
    int advance = 0;
    stbtt_GetCodepointHMetrics(&font->info, letter, &advance, NULL);
    return (float)advance;
}

static void draw_outlines(const Font *font, Picture picture, Box box, const int *letters,
                          size_t count) {
    float length = 1;
    for (size_t i = 0; i < count; i++)
        length += advance_of(font, letters[i]);
    float scale = fminf(stbtt_ScaleForPixelHeight(&font->info, 0.55f * (float)box.height),
                        0.96f * (float)box.width / length);
    float pen = ((float)box.width - length * scale) / 2;
    int baseline = (int)(0.64f * (float)box.height);
    for (size_t i = 0; i < count; i++) {
        int width = 0;
        int height = 0;
        int left = 0;
        int top = 0;
        unsigned char *glyph =
            stbtt_GetCodepointBitmapSubpixel(&font->info, scale, scale, pen - floorf(pen), 0,
                                             letters[i], &width, &height, &left, &top);
        for (int at = 0; glyph && at < width * height; at++)
            dab(picture, box, (int)pen + left + at % width, baseline + top + at / width, glyph[at]);
        stbtt_FreeBitmap(glyph, NULL);
        pen += advance_of(font, letters[i]) * scale;
    }
}

// The line font has ASCII only, and gives each stroke as four corners of x, y, z and a colour.
static void draw_lines(Picture picture, Box box, const int *letters, size_t count) {
    enum { MOST_STROKES = 16 * MOST_LETTERS, LINE_HEIGHT = 8 };
    char ascii[MOST_LETTERS + 1] = {0};
    for (size_t i = 0; i < count; i++)
        ascii[i] = (char)(letters[i] >= ' ' && letters[i] <= '~' ? letters[i] : '?');
    float strokes[MOST_STROKES][4][4];
    int stroke_count = stb_easy_font_print(0, 0, ascii, NULL, strokes, (int)sizeof strokes);
    int length = stb_easy_font_width(ascii);
    int scale = (int)box.height / (2 * LINE_HEIGHT);
    while (scale > 1 && length * scale > (int)box.width)
        scale--;
    int left = ((int)box.width - length * scale) / 2;
    int top = ((int)box.height - LINE_HEIGHT * scale) / 2;
    for (int i = 0; i < stroke_count; i++)
        for (int y = (int)strokes[i][0][1] * scale; y < (int)strokes[i][2][1] * scale; y++)
            for (int x = (int)strokes[i][0][0] * scale; x < (int)strokes[i][2][0] * scale; x++)
                dab(picture, box, left + x, top + y, 255);
}

void lettering_draw(const Font *font, Picture picture, Box box, const char *text) {
    int letters[MOST_LETTERS];
    size_t count = 0;
    for (Text rest = text_of(text); rest.size && count < MOST_LETTERS;)
        letters[count++] = (int)encoding_next(&rest);
    if (font)
        draw_outlines(font, picture, box, letters, count);
    else
        draw_lines(picture, box, letters, count);
}

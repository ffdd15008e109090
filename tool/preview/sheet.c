#include "preview/sheet.h"

#include "preview/lettering.h"

#include <math.h>

enum { GAP = 4, PAPER = 16 };

// Somewhat wider than tall, with the last row as full as can be.
static size_t column_count(size_t tiles) {
    size_t rows = (size_t)fmax(1, round(sqrt((double)tiles / 1.6)));
    return (tiles + rows - 1) / rows;
}

Picture sheet_compose(Arena *arena, const Tiles *tiles) {
    size_t width = tiles->items[0].picture.width;
    size_t height = tiles->items[0].picture.height;
    size_t letter_height = width / 16 > 12 ? width / 16 : 12;
    size_t band = 2 * letter_height;
    size_t columns = column_count(tiles->count);
    size_t rows = (tiles->count + columns - 1) / columns;
    Picture sheet =
        picture_make(arena, columns * (width + GAP) + GAP, rows * (height + band) + GAP);
    for (size_t i = 0; i < sheet.width * sheet.height; i++)
        memcpy(sheet.pixels + 4 * i, (const uint8_t[]){PAPER, PAPER + 2, PAPER + 6, 255}, 4);

    const Font *font = lettering_open(arena);
    for (size_t i = 0; i < tiles->count; i++) {
        size_t left = GAP + i % columns * (width + GAP);
        size_t top = GAP + i / columns * (height + band);
        for (size_t y = 0; y < height; y++)
            memcpy(picture_at(sheet, left, top + y), picture_at(tiles->items[i].picture, 0, y),
                   4 * width);
        lettering_draw(font, sheet, (Box){left, top + height, width, band}, tiles->items[i].label);
    }
    return sheet;
}

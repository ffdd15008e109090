// Images in memory and in files.
#ifndef SHADEGEN_PICTURE_PICTURE_H
#define SHADEGEN_PICTURE_PICTURE_H

#include "material/material.h"

// Red, green, blue and alpha bytes, the top row first.
typedef struct Picture {
    size_t width, height;
    uint8_t *pixels;
} Picture;

static inline uint8_t *picture_at(Picture picture, size_t x, size_t y) {
    return picture.pixels + 4 * (y * picture.width + x);
}

Picture picture_make(Arena *arena, size_t width, size_t height);
Picture picture_filled(Arena *arena, size_t width, size_t height, const float color[4]);
// Gives both the pixels and the file's bytes. Returns false if there is no image to
// show, with a warning unless loading the material gave one.
bool picture_load(Task *task, const Image *image, Picture *picture, Text *file);
Text picture_as_png(Arena *arena, Picture picture);

#endif

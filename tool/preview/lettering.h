// Labels on a picture, in DejaVu Sans if the machine has it and else in stb's own line font.
#ifndef SHADEGEN_PREVIEW_LETTERING_H
#define SHADEGEN_PREVIEW_LETTERING_H

#include "picture/picture.h"

typedef struct Font Font;

typedef struct Box {
    size_t left, top, width, height;
} Box;

// Null stands for the line font.
const Font *lettering_open(Arena *arena);
// Centres one line of UTF-8 in the box, smaller if it must be to fit.
void lettering_draw(const Font *font, Picture picture, Box box, const char *text);

#endif

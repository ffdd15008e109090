// Several pictures in one, each with its label.
#ifndef SHADEGEN_PREVIEW_SHEET_H
#define SHADEGEN_PREVIEW_SHEET_H

#include "picture/picture.h"

typedef struct Tile {
    Picture picture;
    const char *label;
} Tile;

typedef LIST(Tile) Tiles;

// The tiles are all of one size.
Picture sheet_compose(Arena *arena, const Tiles *tiles);

#endif

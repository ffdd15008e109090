// How the user wants a preview. Zero means the default.
#ifndef SHADEGEN_PREVIEW_OPTIONS_H
#define SHADEGEN_PREVIEW_OPTIONS_H

#include "base/text.h"

#define SHAPE_NAMES "sphere cube plane torus"
typedef enum Shape { SHAPE_SPHERE, SHAPE_CUBE, SHAPE_PLANE, SHAPE_TORUS, SHAPE_COUNT } Shape;

typedef struct PreviewOptions {
    Shape shape;
    const char *model;    // a file to show in the shape's place
    size_t width, height; // of each material's picture
    StringList keywords;
    StringList assignments; // NAME=VALUE
} PreviewOptions;

#endif

// One web page that draws materials live. Its script, under templates/preview/, reads this data.
#ifndef SHADEGEN_PREVIEW_GALLERY_H
#define SHADEGEN_PREVIEW_GALLERY_H

#include "base/json.h"
#include "preview/shapes.h"
#include "preview/subject.h"

// The targets whose source the page shows.
enum { GALLERY_TARGETS = ALL_TARGETS & ~(1 << TARGET_SPIRV | 1 << TARGET_HEADER) };

typedef struct Gallery {
    Json json;
    StringList texts; // sources and images, each once however many materials share it
    Map text_numbers;
    size_t material_count;
} Gallery;

// `model` may be null.
Gallery gallery_open(Arena *arena, Shape shape, const Figure *model);
// `file` is the material's path as the page should give it.
void gallery_add(Gallery *gallery, const Subject *subject, const char *file);
// `cast` has the number of each model part's material, or -1; none if one material covers it all.
Text gallery_page(Gallery *gallery, Task *task, const Templates *templates, const float *cast,
                  size_t part_count);

#endif

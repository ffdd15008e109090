// The frame buffers that a studio draws into, and the picture that they end as.
#ifndef SHADEGEN_PREVIEW_FILM_H
#define SHADEGEN_PREVIEW_FILM_H

#include "picture/picture.h"

typedef struct Film {
    size_t width, height;
    size_t samples;                             // along each side of a pixel
    uint32_t plain, multisampled, shadow_frame; // the last two are made when first needed
    uint32_t shadow_map;
    bool is_multisampled;
} Film;

// Needs a current context, which owns all that the film makes.
Film film_open(size_t width, size_t height);
// Each directs the draws that follow, and clears their depth.
void film_expose_shadows(Film *film);
void film_expose(Film *film, bool is_multisampled);
Picture film_develop(const Film *film, Arena *arena);

#endif

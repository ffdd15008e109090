#include "picture/picture.h"

#include "base/file.h"

#include <math.h>
#include <stb_image.h>
#include <stb_image_write.h>

enum { CHANNELS = 4, MOST_FILE_BYTES = 256 * 1024 * 1024, LONGEST_SIDE = 8192 };

Picture picture_make(Arena *arena, size_t width, size_t height) {
    return (Picture){width, height, arena_alloc(arena, width * height * CHANNELS)};
}

Picture picture_filled(Arena *arena, size_t width, size_t height, const float color[4]) {
    Picture picture = picture_make(arena, width, height);
    for (size_t i = 0; i < width * height * CHANNELS; i++)
        picture.pixels[i] = (uint8_t)lroundf(color[i % CHANNELS] * UINT8_MAX);
    return picture;
}

// Returns null, or why the file is of no use.
static const char *decode(Arena *arena, Text file, Picture *picture) {
    const stbi_uc *bytes = (const stbi_uc *)file.data;
    int width = 0;
    int height = 0;
    if (!stbi_info_from_memory(bytes, (int)file.size, &width, &height, NULL))
        return "it is no PNG, JPEG, TGA, BMP, GIF or PSD image";
    if (width > LONGEST_SIDE || height > LONGEST_SIDE)
        return "it is past the limit of 8,192 pixels a side";
    stbi_uc *pixels = stbi_load_from_memory(bytes, (int)file.size, &width, &height, NULL, CHANNELS);
    if (!pixels)
        return "it is damaged";
    *picture = picture_make(arena, (size_t)width, (size_t)height);
    memcpy(picture->pixels, pixels, picture->width * picture->height * CHANNELS);
    stbi_image_free(pixels);
    return NULL;
}

bool picture_load(Task *task, const Image *image, Picture *picture, Text *file) {
    if (!image->path || (image->place.source && !file_exists(image->path)))
        return false;
    int error = file_read(&task->arena, image->path, MOST_FILE_BYTES, file);
    const char *obstacle = error ? system_error_text(error) : decode(&task->arena, *file, picture);
    return !obstacle || report(task, DIAG_MISSING_TEXTURE, image->place,
                               "cannot show the image '%s': %s", image->path, obstacle);
}

static void add_bytes(void *buffer, void *bytes, int size) {
    buffer_add(buffer, (Text){bytes, (size_t)size});
}

Text picture_as_png(Arena *arena, Picture picture) {
    Buffer png = {.arena = arena};
    stbi_write_png_to_func(add_bytes, &png, (int)picture.width, (int)picture.height, CHANNELS,
                           picture.pixels, 0);
    return buffer_text(&png);
}

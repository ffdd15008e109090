#include "preview/film.h"

#include "base/number.h"
#include "preview/gl.h"
#include "preview/scene.h"

static GLuint make_frame(const Film *film, GLsizei coverage_samples) {
    GLuint frame = 0;
    GLuint buffers[2] = {0};
    gl.CreateFramebuffers(1, &frame);
    gl.CreateRenderbuffers(2, buffers);
    for (size_t i = 0; i < 2; i++) {
        gl.NamedRenderbufferStorageMultisample(
            buffers[i], coverage_samples, i ? GL_DEPTH24_STENCIL8 : GL_SRGB8_ALPHA8,
            (GLsizei)(film->width * film->samples), (GLsizei)(film->height * film->samples));
        gl.NamedFramebufferRenderbuffer(frame,
                                        i ? GL_DEPTH_STENCIL_ATTACHMENT : GL_COLOR_ATTACHMENT0,
                                        GL_RENDERBUFFER, buffers[i]);
    }
    return frame;
}

Film film_open(size_t width, size_t height) {
    // Whole samples, not multisampling, so that edges made by hooks and cutouts are smooth too.
    Film film = {width, height, width <= 512 && height <= 512 ? 3 : 2};
    film.plain = make_frame(&film, 0);
    return film;
}

static void begin(GLuint frame, size_t width, size_t height) {
    gl.BindFramebuffer(GL_FRAMEBUFFER, frame);
    gl.Viewport(0, 0, (GLsizei)width, (GLsizei)height);
    gl.DepthMask(GL_TRUE);
    gl.StencilMask(UINT8_MAX);
    gl.Clear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

void film_expose_shadows(Film *film) {
    if (!film->shadow_map) {
        gl.CreateTextures(GL_TEXTURE_2D_ARRAY, 1, &film->shadow_map);
        gl.TextureStorage3D(film->shadow_map, 1, GL_DEPTH_COMPONENT24, SHADOW_MAP_SIDE,
                            SHADOW_MAP_SIDE, 1);
        gl.TextureParameteri(film->shadow_map, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        gl.TextureParameteri(film->shadow_map, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
        gl.CreateFramebuffers(1, &film->shadow_frame);
        gl.NamedFramebufferTextureLayer(film->shadow_frame, GL_DEPTH_ATTACHMENT, film->shadow_map,
                                        0, 0);
    }
    begin(film->shadow_frame, SHADOW_MAP_SIDE, SHADOW_MAP_SIDE);
}

void film_expose(Film *film, bool is_multisampled) {
    if (is_multisampled && !film->multisampled)
        film->multisampled = make_frame(film, 4);
    film->is_multisampled = is_multisampled;
    begin(is_multisampled ? film->multisampled : film->plain, film->width * film->samples,
          film->height * film->samples);
}

// `starts` holds the linear value at which each byte of sRGB begins. It spares a power a pixel.
static uint8_t encoded(const float starts[256], float linear) {
    unsigned byte = 0;
    for (unsigned step = 128; step; step /= 2)
        byte += linear >= starts[byte + step] ? step : 0;
    return (uint8_t)byte;
}

// Averages each pixel's samples in linear light.
static void average(const Film *film, Arena *scratch, Picture picture) {
    size_t samples = film->samples;
    float linear[256];
    float starts[256];
    for (size_t i = 0; i < COUNT_OF(linear); i++) {
        linear[i] = srgb_to_linear((float)i / 255) / (float)(samples * samples);
        starts[i] = srgb_to_linear(((float)i - 0.5f) / 255);
    }
    Picture strip = picture_make(scratch, picture.width * samples, samples);
    for (size_t y = 0; y < picture.height; y++) {
        gl.ReadPixels(0, (GLint)(y * samples), (GLsizei)strip.width, (GLsizei)samples, GL_RGBA,
                      GL_UNSIGNED_BYTE, strip.pixels);
        for (size_t x = 0; x < picture.width; x++) {
            uint8_t *pixel = picture_at(picture, x, picture.height - 1 - y);
            for (size_t channel = 0; channel < 3; channel++) {
                float sum = 0;
                for (size_t i = 0; i < samples * samples; i++)
                    sum +=
                        linear[picture_at(strip, x * samples + i % samples, i / samples)[channel]];
                pixel[channel] = encoded(starts, sum);
            }
            pixel[3] = 255;
        }
    }
}

Picture film_develop(const Film *film, Arena *arena) {
    GLint width = (GLint)(film->width * film->samples);
    GLint height = (GLint)(film->height * film->samples);
    if (film->is_multisampled)
        gl.BlitNamedFramebuffer(film->multisampled, film->plain, 0, 0, width, height, 0, 0, width,
                                height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    gl.BindFramebuffer(GL_FRAMEBUFFER, film->plain);
    Arena scratch = {0};
    Picture picture = picture_make(arena, film->width, film->height);
    average(film, &scratch, picture);
    arena_free(&scratch);
    return picture;
}

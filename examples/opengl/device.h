// OpenGL 3.3 with no window, and what any shadegen material needs of it.
#ifndef DEVICE_H
#define DEVICE_H

#include "header/ground.h" // any material's header has shadegen's types

#include <epoxy/gl.h>
#include <stdio.h>

enum { WIDTH = 960, HEIGHT = 400, SHADOW_SIDE = 2048 };

typedef struct Pass {
    GLuint program;
    shadegen_state state;
} Pass;

bool device_open(void);
// Each clears its target. The shadow map has one layer.
void device_begin_shadows(void);
void device_begin_picture(const float background[3]);
void device_write_ppm(FILE *file);

// `keywords` are separated by spaces.
Pass pass_make(const shadegen_material *material, const char *pass, const char *keywords);
void pass_use(const Pass *pass);
void block_set(GLuint binding, const void *data, size_t size);

#endif

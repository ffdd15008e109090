// Draws a ball with a base pass and an add pass, from a generated header, and writes a PPM image.
#include "header/plastic.h"

#include <epoxy/egl.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { SIZE = 256, STEPS = 48, VERTICES = 2 * STEPS * (STEPS + 1) };

static bool open_context(void) {
    const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
    EGLDisplay display =
        eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    if (!eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API))
        return false;
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version);
    return context && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context);
}

// An sRGB target, so that the passes add up in linear light.
static void make_target(void) {
    GLuint frame = 0;
    GLuint buffers[2] = {0};
    glGenFramebuffers(1, &frame);
    glBindFramebuffer(GL_FRAMEBUFFER, frame);
    glGenRenderbuffers(2, buffers);
    for (int i = 0; i < 2; i++) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffers[i]);
        glRenderbufferStorage(GL_RENDERBUFFER, i ? GL_DEPTH_COMPONENT24 : GL_SRGB8_ALPHA8, SIZE,
                              SIZE);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, i ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0,
                                  GL_RENDERBUFFER, buffers[i]);
    }
    glViewport(0, 0, SIZE, SIZE);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

// One strip. On a unit ball, a position is its own normal.
static void make_ball(void) {
    static float points[VERTICES][3];
    for (int i = 0; i < VERTICES; i++) {
        int ring = i / (2 * STEPS + 2) + i % 2;
        int sector = i / 2 % (STEPS + 1);
        float down = 3.14159265f * (float)ring / STEPS;
        float round = 6.2831853f * (float)sector / STEPS;
        memcpy(points[i], (float[]){sinf(down) * sinf(round), cosf(down), sinf(down) * cosf(round)},
               sizeof points[i]);
    }
    GLuint array = 0;
    GLuint buffer = 0;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof points, points, GL_STATIC_DRAW);
    for (size_t i = 0; i < plastic_material.input_count; i++) {
        glEnableVertexAttribArray(plastic_inputs[i].location);
        glVertexAttribPointer(plastic_inputs[i].location, 3, GL_FLOAT, GL_FALSE, 0, NULL);
    }
}

static void set_block(GLuint binding, const void *data, size_t size) {
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_UNIFORM_BUFFER, binding, buffer);
    glBufferData(GL_UNIFORM_BUFFER, (GLsizeiptr)size, data, GL_STATIC_DRAW);
}

static void use_pass(const shadegen_program *pass) {
    GLuint program = glCreateProgram();
    for (int i = 0; i < 2; i++) {
        GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        const char *text = i ? pass->glsl330.frag.data : pass->glsl330.vert.data;
        glShaderSource(shader, 1, &text, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
    // GLSL 330 cannot say its own bindings.
    for (size_t i = 0; i < plastic_material.block_count; i++) {
        GLuint index = glGetUniformBlockIndex(program, plastic_blocks[i].name);
        if (index != GL_INVALID_INDEX)
            glUniformBlockBinding(program, index, plastic_blocks[i].slots.binding);
    }

    static const GLenum factors[] = {GL_ZERO, GL_ONE, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA};
    const shadegen_state *state = &pass->state;
    (state->blend ? glEnable : glDisable)(GL_BLEND);
    glBlendFuncSeparate(factors[state->color_source], factors[state->color_destination],
                        factors[state->alpha_source], factors[state->alpha_destination]);
    glDepthMask(state->depth_write);
    (state->cull == SHADEGEN_CULL_NONE ? glDisable : glEnable)(GL_CULL_FACE);
    glCullFace(state->cull == SHADEGEN_CULL_FRONT ? GL_FRONT : GL_BACK);
}

int main(void) {
    static const plastic_Frame frame = {
        .view_projection = {3, 0, 0, 0, 0, 3, 0, 0, 0, 0, -1.25f, -1, 0, 0, 2.75f, 4},
        .camera_position = {0, 0, 4},
        .ambient_sky = {0.1f, 0.12f, 0.15f},
        .ambient_equator = {0.05f, 0.05f, 0.05f},
    };
    static const plastic_Object object = {.model = {[0] = 1, [5] = 1, [10] = 1, [15] = 1},
                                          .normal_matrix = {[0] = 1, [5] = 1, [10] = 1}};
    static const plastic_Light lights[] = {
        {.position = {-0.6f, 0.6f, 0.5f, 0}, .color = {1, 0.95f, 0.9f}},
        {.position = {2, -1, 2, 1}, .color = {0.5f, 1, 4}, .range = 10},
    };
    if (!open_context()) {
        fputs("There is no OpenGL 3.3 here.\n", stderr);
        return 1;
    }
    make_target();
    make_ball();
    set_block(plastic_binding_Frame, &frame, sizeof frame);
    set_block(plastic_binding_Object, &object, sizeof object);
    set_block(plastic_binding_Material, &plastic_defaults_linear, sizeof plastic_defaults_linear);
    for (size_t i = 0; i < sizeof lights / sizeof *lights; i++) {
        use_pass(&plastic_programs[i > 0]); // base for the first light, add for each further one
        set_block(plastic_binding_Light, &lights[i], sizeof lights[i]);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, VERTICES);
    }

    static unsigned char rows[SIZE][SIZE * 3];
    glReadPixels(0, 0, SIZE, SIZE, GL_RGB, GL_UNSIGNED_BYTE, rows);
    printf("P6 %d %d 255\n", SIZE, SIZE);
    for (int row = SIZE - 1; row >= 0; row--)
        fwrite(rows[row], sizeof rows[row], 1, stdout);
    return glGetError() != GL_NO_ERROR;
}

#include "device.h"

#include <epoxy/egl.h>
#include <stdlib.h>
#include <string.h>

enum { SHADOWS, SAMPLES, PICTURE, FRAME_COUNT };
enum { BLOCK_COUNT = 4 };

static GLuint frames[FRAME_COUNT], blocks[BLOCK_COUNT];

static void attach(GLuint frame, GLenum attachment, GLenum format, GLsizei samples) {
    GLuint buffer = 0;
    glGenRenderbuffers(1, &buffer);
    glBindRenderbuffer(GL_RENDERBUFFER, buffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, WIDTH, HEIGHT);
    glBindFramebuffer(GL_FRAMEBUFFER, frame);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
}

// It stays on texture unit 0, where a sampler looks unless it is told otherwise.
static void make_shadow_map(void) {
    GLuint map = 0;
    glGenTextures(1, &map);
    glBindTexture(GL_TEXTURE_2D_ARRAY, map);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_DEPTH_COMPONENT24, SHADOW_SIDE, SHADOW_SIDE, 1, 0,
                 GL_DEPTH_COMPONENT, GL_FLOAT, NULL);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    glBindFramebuffer(GL_FRAMEBUFFER, frames[SHADOWS]);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, map, 0, 0);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
}

bool device_open(void) {
    const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
    EGLDisplay display =
        eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    if (!eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API))
        return false;
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version);
    if (!context || !eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context))
        return false;
    glGenFramebuffers(FRAME_COUNT, frames);
    glGenBuffers(BLOCK_COUNT, blocks);
    make_shadow_map();
    // sRGB targets, so that light adds up in linear space.
    attach(frames[SAMPLES], GL_COLOR_ATTACHMENT0, GL_SRGB8_ALPHA8, 4);
    attach(frames[SAMPLES], GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 4);
    attach(frames[PICTURE], GL_COLOR_ATTACHMENT0, GL_SRGB8_ALPHA8, 0);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    return true;
}

static void begin(GLuint frame, GLsizei width, GLsizei height) {
    glBindFramebuffer(GL_FRAMEBUFFER, frame);
    glViewport(0, 0, width, height);
    glDepthMask(GL_TRUE);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

void device_begin_shadows(void) {
    begin(frames[SHADOWS], SHADOW_SIDE, SHADOW_SIDE);
}

void device_begin_picture(const float background[3]) {
    glClearColor(background[0], background[1], background[2], 1);
    begin(frames[SAMPLES], WIDTH, HEIGHT);
}

void device_write_ppm(FILE *file) {
    static unsigned char rows[HEIGHT][WIDTH * 3];
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, frames[PICTURE]);
    glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, frames[PICTURE]);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_BYTE, rows);
    fprintf(file, "P6 %d %d 255\n", WIDTH, HEIGHT);
    for (int row = HEIGHT - 1; row >= 0; row--)
        fwrite(rows[row], sizeof rows[row], 1, file);
}

static GLuint link_stages(const shadegen_stages *stages) {
    GLuint program = glCreateProgram();
    for (int i = 0; i < 2; i++) {
        GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        const char *text = i ? stages->frag.data : stages->vert.data;
        glShaderSource(shader, 1, &text, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    return program;
}

Pass pass_make(const shadegen_material *material, const char *pass, const char *keywords) {
    for (size_t i = 0; i < material->program_count; i++) {
        const shadegen_program *one = &material->programs[i];
        if (strcmp(one->pass, pass) != 0 || strcmp(one->keywords, keywords) != 0)
            continue;
        GLuint program = link_stages(&one->glsl330);
        // GLSL 330 cannot say its own bindings.
        for (size_t block = 0; block < material->block_count; block++) {
            GLuint index = glGetUniformBlockIndex(program, material->blocks[block].name);
            if (index != GL_INVALID_INDEX)
                glUniformBlockBinding(program, index, material->blocks[block].slots.binding);
        }
        return (Pass){program, one->state};
    }
    fprintf(stderr, "%s has no %s program with '%s'.\n", material->name, pass, keywords);
    abort();
}

void pass_use(const Pass *pass) {
    static const GLenum factors[] = {GL_ZERO, GL_ONE, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA};
    const shadegen_state *state = &pass->state;
    glUseProgram(pass->program);
    (state->blend ? glEnable : glDisable)(GL_BLEND);
    glBlendFuncSeparate(factors[state->color_source], factors[state->color_destination],
                        factors[state->alpha_source], factors[state->alpha_destination]);
    glDepthMask(state->depth_write);
    (state->cull == SHADEGEN_CULL_NONE ? glDisable : glEnable)(GL_CULL_FACE);
    glCullFace(state->cull == SHADEGEN_CULL_FRONT ? GL_FRONT : GL_BACK);
}

void block_set(GLuint binding, const void *data, size_t size) {
    glBindBufferBase(GL_UNIFORM_BUFFER, binding, blocks[binding]);
    glBufferData(GL_UNIFORM_BUFFER, (GLsizeiptr)size, data, GL_STREAM_DRAW);
}

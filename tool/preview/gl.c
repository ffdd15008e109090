#include "preview/gl.h"

#include "system/opengl.h"

GlFunctions gl;

bool gl_open(Task *task) {
    const char *obstacle = opengl_open();
    if (obstacle)
        return report(
            task, DIAG_NO_OPENGL, (Place){0},
            "cannot draw a picture: %s. %s; or ask for an .html gallery, which needs no OpenGL",
            obstacle, OPENGL_ADVICE);
#define LOAD(name) gl.name = (__typeof__(gl.name))opengl_function("gl" #name);
    GL_FUNCTIONS(LOAD)
    return true;
}

void gl_close(void) {
    opengl_close();
}

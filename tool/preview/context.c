#include "preview/context.h"

static bool refuse(Task *task, const char *reason) {
    return report(task, DIAG_NO_OPENGL, (Place){0},
                  "cannot draw a picture: %s. On Debian, install libegl1, libgl1 and "
                  "libgl1-mesa-dri; or ask for an .html gallery, which needs none of them",
                  reason);
}

#if __has_include(<epoxy/egl.h>)

#include <dlfcn.h>
#include <epoxy/egl.h>
#include <stdlib.h>

// Mesa's needs no GPU; a driver without it may still offer a display that needs no window.
static EGLDisplay open_display(void) {
    EGLDisplay display =
        epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_MESA_platform_surfaceless")
            ? eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL)
            : eglGetDisplay(EGL_DEFAULT_DISPLAY);
    return display != EGL_NO_DISPLAY && eglInitialize(display, NULL, NULL) ? display
                                                                           : EGL_NO_DISPLAY;
}

bool context_open(Task *task) {
    // libepoxy aborts on the first call into a library that is missing.
    if (!epoxy_has_egl() ||
        (!dlopen("libOpenGL.so.0", RTLD_LAZY) && !dlopen("libGL.so.1", RTLD_LAZY)))
        return refuse(task, "the EGL and OpenGL libraries are missing");
    // Mesa 25.0 reads uninitialised memory as it fills its disk cache, and under mimalloc crashes.
    setenv("MESA_SHADER_CACHE_DISABLE", "true", 0);
    EGLDisplay display = open_display();
    if (display == EGL_NO_DISPLAY)
        return refuse(task, "EGL finds no driver");
    const EGLint wanted[] = {EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 5, EGL_NONE};
    EGLContext context = eglBindAPI(EGL_OPENGL_API)
                             ? eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, wanted)
                             : EGL_NO_CONTEXT;
    if (context != EGL_NO_CONTEXT &&
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context))
        return true;
    eglTerminate(display);
    return refuse(task, "the driver has no OpenGL 4.5");
}

void context_close(void) {
    EGLDisplay display = eglGetCurrentDisplay();
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglTerminate(display);
}

#else

bool context_open(Task *task) {
    return refuse(task, "this system has no EGL");
}

void context_close(void) {
}

#endif

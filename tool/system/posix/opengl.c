#include "system/opengl.h"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <stdlib.h>
#include <string.h>

const char OPENGL_ADVICE[] = "On Debian, install libegl1, libgl1 and libgl1-mesa-dri";

static Library *library;
static EGLDisplay display;

#define EGL(name) ((__typeof__(&egl##name))library_function(library, "egl" #name))

AnyFunction *opengl_function(const char *name) {
    return EGL(GetProcAddress)(name);
}

// Mesa's needs no GPU; a driver without it may still offer a display that needs no window.
static EGLDisplay find_display(void) {
    const char *extensions = EGL(QueryString)(EGL_NO_DISPLAY, EGL_EXTENSIONS);
    if (!extensions || !strstr(extensions, "EGL_MESA_platform_surfaceless"))
        return EGL(GetDisplay)(EGL_DEFAULT_DISPLAY);
    return ((PFNEGLGETPLATFORMDISPLAYEXTPROC)opengl_function("eglGetPlatformDisplayEXT"))(
        EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
}

const char *opengl_open(void) {
    library = library_open("libEGL.so.1");
    if (!library)
        return "the EGL and OpenGL libraries are missing";
    // Mesa 25.0 reads uninitialised memory as it fills its disk cache, and under mimalloc crashes.
    setenv("MESA_SHADER_CACHE_DISABLE", "true", 0);
    display = find_display();
    if (display == EGL_NO_DISPLAY || !EGL(Initialize)(display, NULL, NULL))
        return "EGL finds no driver";
    const EGLint wanted[] = {EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 5, EGL_NONE};
    EGLContext context =
        EGL(BindAPI)(EGL_OPENGL_API)
            ? EGL(CreateContext)(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, wanted)
            : EGL_NO_CONTEXT;
    if (context != EGL_NO_CONTEXT &&
        EGL(MakeCurrent)(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context))
        return NULL;
    EGL(Terminate)(display);
    return "the driver has no OpenGL 4.5";
}

void opengl_close(void) {
    EGL(MakeCurrent)(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    EGL(Terminate)(display);
}

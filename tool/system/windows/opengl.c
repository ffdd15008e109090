#include "system/opengl.h"

#include "system/windows/wide.h"

#include <stdlib.h>

const char OPENGL_ADVICE[] = "Install the graphics card's own driver";

static Library *library;
static HWND window; // a context needs one, but it is never shown
static HGLRC context;

#define WGL(name) ((__typeof__(&wgl##name))library_function(library, "wgl" #name))

// The library has those of OpenGL 1.1, and the driver the rest.
AnyFunction *opengl_function(const char *name) {
    AnyFunction *function = library_function(library, name);
    return function ? function : (AnyFunction *)WGL(GetProcAddress)(name);
}

static bool has_version(void) {
    enum { VERSION_STRING = 0x1f02 };
    char *text = ((char *(*)(unsigned))opengl_function("glGetString"))(VERSION_STRING);
    return text && strtod(text, NULL) >= 4.5;
}

// A context that asks for no version gets the driver's newest.
const char *opengl_open(void) {
    library = library_open("opengl32.dll");
    if (!library)
        return "opengl32.dll is missing";
    window = CreateWindowW(L"STATIC", L"", WS_POPUP, 0, 0, 1, 1, NULL, NULL, NULL, NULL);
    HDC device = window ? GetDC(window) : NULL;
    const PIXELFORMATDESCRIPTOR format = {sizeof format, 1, PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL,
                                          PFD_TYPE_RGBA, 32};
    if (!device || !SetPixelFormat(device, ChoosePixelFormat(device, &format), &format))
        return "there is no desktop to draw on";
    context = WGL(CreateContext)(device);
    if (context && WGL(MakeCurrent)(device, context) && has_version())
        return NULL;
    opengl_close();
    return "the driver has no OpenGL 4.5";
}

void opengl_close(void) {
    WGL(MakeCurrent)(NULL, NULL);
    WGL(DeleteContext)(context);
    DestroyWindow(window);
}

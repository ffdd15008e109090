// The OpenGL functions that a preview calls: gl.Clear is glClear.
#ifndef SHADEGEN_PREVIEW_GL_H
#define SHADEGEN_PREVIEW_GL_H

#include "base/task.h"

#define GL_GLEXT_PROTOTYPES
#include <GL/glcorearb.h>

// clang-format off
#define GL_FUNCTIONS(X) \
    X(ActiveTexture) X(AttachShader) X(BindBufferBase) X(BindFramebuffer) X(BindTexture) \
    X(BindVertexArray) X(BlendFunc) X(Clear) X(CompileShader) X(CreateBuffers) \
    X(CreateFramebuffers) X(CreateProgram) X(CreateRenderbuffers) X(CreateShader) \
    X(CreateVertexArrays) X(CullFace) X(DeleteProgram) X(DeleteShader) X(DeleteTextures) \
    X(DepthFunc) X(DepthMask) X(Disable) X(DrawArrays) X(DrawElements) X(Enable) \
    X(EnableVertexArrayAttrib) X(GenTextures) X(GenerateMipmap) X(GetIntegeri_v) X(GetIntegerv) \
    X(GetProgramInfoLog) X(GetProgramiv) X(GetShaderInfoLog) X(GetShaderiv) X(LinkProgram) \
    X(NamedBufferData) X(NamedFramebufferRenderbuffer) X(ReadPixels) \
    X(ShaderSource) X(TexImage2D) X(TexParameteri) X(TexSubImage2D) X(UseProgram) \
    X(VertexArrayAttribBinding) X(VertexArrayAttribFormat) X(VertexArrayElementBuffer) \
    X(VertexArrayVertexBuffer) X(Viewport) X(BindTextureUnit) X(BlitNamedFramebuffer) \
    X(CreateTextures) X(GetUniformLocation) X(NamedFramebufferTextureLayer) \
    X(NamedRenderbufferStorageMultisample) X(PolygonOffset) X(StencilFunc) X(StencilMask) \
    X(StencilOp) X(TextureParameteri) X(TextureStorage3D) X(Uniform1f) X(UniformMatrix4fv) \
    X(VertexAttrib4fv)
// clang-format on

#define AS_POINTER(name) __typeof__(&gl##name) name;
typedef struct GlFunctions {
    GL_FUNCTIONS(AS_POINTER)
} GlFunctions;
#undef AS_POINTER

extern GlFunctions gl;

// Makes a context current on this thread, and fills `gl`. Returns false after reporting.
bool gl_open(Task *task);
void gl_close(void);

#endif

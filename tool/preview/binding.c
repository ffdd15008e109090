// Whatever is bound replaces what was bound there before, which is deleted.
#include "preview/binding.h"

#include "picture/picture.h"
#include "preview/gl.h"

#include <math.h>

static GLuint bound_name(GLenum what) {
    GLint name = 0;
    gl.GetIntegerv(what, &name);
    return (GLuint)name;
}

bool bind_program(Task *task, Place place, Text vertex, Text fragment) {
    char log[512] = "";
    GLuint program = gl.CreateProgram();
    for (size_t i = 0; i < 2; i++) {
        Text code = i ? fragment : vertex;
        GLuint shader = gl.CreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        GLint is_compiled = 0;
        gl.ShaderSource(shader, 1, &code.data, &(GLint){(GLint)code.size});
        gl.CompileShader(shader);
        gl.GetShaderiv(shader, GL_COMPILE_STATUS, &is_compiled);
        if (!is_compiled)
            gl.GetShaderInfoLog(shader, sizeof log, NULL, log);
        gl.AttachShader(program, shader);
        gl.DeleteShader(shader);
    }
    GLint is_linked = 0;
    gl.LinkProgram(program);
    gl.GetProgramiv(program, GL_LINK_STATUS, &is_linked);
    if (!is_linked && !log[0])
        gl.GetProgramInfoLog(program, sizeof log, NULL, log);
    gl.DeleteProgram(is_linked ? bound_name(GL_CURRENT_PROGRAM) : program);
    if (!is_linked)
        return report(task, DIAG_CANNOT_CONVERT, place, "the OpenGL driver rejects this: %.*s",
                      (int)strcspn(log, "\n"), log);
    gl.UseProgram(program);
    return true;
}

static GLenum factor_called(const char *name, GLenum otherwise) {
    if (!name)
        return otherwise;
    if (string_is(name, "one") || string_is(name, "zero"))
        return name[0] == 'o' ? GL_ONE : GL_ZERO;
    return string_is(name, "src_alpha") ? GL_SRC_ALPHA : GL_ONE_MINUS_SRC_ALPHA;
}

void bind_state(const RenderState *state) {
    gl.BlendFunc(factor_called(state->blend[0], GL_ONE), factor_called(state->blend[1], GL_ZERO));
    gl.DepthMask(state->depth_write);
    (string_is(state->cull, "none") ? gl.Disable : gl.Enable)(GL_CULL_FACE);
    gl.CullFace(string_is(state->cull, "front") ? GL_FRONT : GL_BACK);
}

static void fill(char *bytes, const MemberList *members, const Uniforms *uniforms) {
    EACH(const Member, member, *members) {
        EACH(const Uniform, uniform, *uniforms) {
            size_t size = uniform->count * sizeof(float);
            if (!string_is(uniform->name, member->name) || size > member->size)
                continue;
            if (uniform->is_whole)
                memcpy(bytes + member->offset, &(int32_t){(int32_t)uniform->values[0]}, size);
            else
                memcpy(bytes + member->offset, uniform->values, size);
        }
    }
}

static void fill_lights(char *bytes, const Resource *block, const Uniforms *lights, size_t count) {
    Uniform total = {"light_count", &(float){(float)count}, 1, true};
    fill(bytes, &block->members, &(Uniforms){&total, 1, 1});
    EACH(const Member, array, block->members)
        for (size_t i = 0; i < count && i < array->count; i++)
            fill(bytes + array->offset + i * array->stride, &array->members, &lights[i]);
}

void bind_blocks(Arena *arena, const ResourceList *resources, const Uniforms *uniforms,
                 const Uniforms *lights, size_t light_count) {
    EACH(const Resource, block, *resources) {
        if (block->kind != RESOURCE_UNIFORM_BLOCK)
            continue;
        char *bytes = arena_alloc(arena, block->size);
        if (string_is(block->name, "Lights"))
            fill_lights(bytes, block, lights, light_count);
        else
            fill(bytes, &block->members, string_is(block->name, "Light") ? lights : uniforms);
        GLint buffer = 0;
        gl.GetIntegeri_v(GL_UNIFORM_BUFFER_BINDING, block->binding, &buffer);
        GLuint name = (GLuint)buffer;
        if (!name)
            gl.CreateBuffers(1, &name);
        gl.NamedBufferData(name, block->size, bytes, GL_STREAM_DRAW);
        gl.BindBufferBase(GL_UNIFORM_BUFFER, block->binding, name);
    }
}

static void upload(Task *task, const Parameter *texture) {
    Picture picture;
    Text file;
    if (!picture_load(task, &texture->image, &picture, &file)) {
        picture = picture_make(&task->arena, 1, 1);
        for (size_t i = 0; i < 4; i++)
            picture.pixels[i] = (uint8_t)lroundf(255 * texture->value[i]);
    }
    GLsizei width = (GLsizei)picture.width;
    gl.TexImage2D(GL_TEXTURE_2D, 0, texture->color_space == SPACE_SRGB ? GL_SRGB8_ALPHA8 : GL_RGBA8,
                  width, (GLsizei)picture.height, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    // UV (0, 0) is the bottom left corner.
    for (size_t y = 0; y < picture.height; y++)
        gl.TexSubImage2D(GL_TEXTURE_2D, 0, 0, (GLint)(picture.height - 1 - y), width, 1, GL_RGBA,
                         GL_UNSIGNED_BYTE, picture_at(picture, 0, y));
    gl.GenerateMipmap(GL_TEXTURE_2D);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

void bind_textures(const Subject *subject) {
    for (size_t i = 0; i < subject->textures.count; i++) {
        gl.ActiveTexture((GLenum)(GL_TEXTURE0 + FIRST_TEXTURE_BINDING + i));
        GLuint name = bound_name(GL_TEXTURE_BINDING_2D);
        gl.DeleteTextures(1, &name);
        gl.GenTextures(1, &name);
        gl.BindTexture(GL_TEXTURE_2D, name);
        upload(subject->emitter->task, &subject->textures.items[i]);
    }
}

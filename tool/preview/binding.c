// Whatever is bound replaces what was bound there before, which is deleted.
#include "preview/binding.h"

#include "preview/picture.h"

#include <epoxy/gl.h>
#include <math.h>

static GLuint bound_name(GLenum what) {
    GLint name = 0;
    glGetIntegerv(what, &name);
    return (GLuint)name;
}

bool bind_program(Task *task, Place place, Text vertex, Text fragment) {
    char log[512] = "";
    GLuint program = glCreateProgram();
    for (size_t i = 0; i < 2; i++) {
        Text code = i ? fragment : vertex;
        GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        GLint is_compiled = 0;
        glShaderSource(shader, 1, &code.data, &(GLint){(GLint)code.size});
        glCompileShader(shader);
        glGetShaderiv(shader, GL_COMPILE_STATUS, &is_compiled);
        if (!is_compiled)
            glGetShaderInfoLog(shader, sizeof log, NULL, log);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    GLint is_linked = 0;
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &is_linked);
    if (!is_linked && !log[0])
        glGetProgramInfoLog(program, sizeof log, NULL, log);
    glDeleteProgram(is_linked ? bound_name(GL_CURRENT_PROGRAM) : program);
    if (!is_linked)
        return report(task, DIAG_CANNOT_CONVERT, place, "the OpenGL driver rejects this: %.*s",
                      (int)strcspn(log, "\n"), log);
    glUseProgram(program);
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
    glBlendFunc(factor_called(state->blend[0], GL_ONE), factor_called(state->blend[1], GL_ZERO));
    glDepthMask(state->depth_write);
    (string_is(state->cull, "none") ? glDisable : glEnable)(GL_CULL_FACE);
    glCullFace(string_is(state->cull, "front") ? GL_FRONT : GL_BACK);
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
        glGetIntegeri_v(GL_UNIFORM_BUFFER_BINDING, block->binding, &buffer);
        GLuint name = (GLuint)buffer;
        if (!name)
            glCreateBuffers(1, &name);
        glNamedBufferData(name, block->size, bytes, GL_STREAM_DRAW);
        glBindBufferBase(GL_UNIFORM_BUFFER, block->binding, name);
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
    glTexImage2D(GL_TEXTURE_2D, 0, texture->color_space == SPACE_SRGB ? GL_SRGB8_ALPHA8 : GL_RGBA8,
                 width, (GLsizei)picture.height, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    // UV (0, 0) is the bottom left corner.
    for (size_t y = 0; y < picture.height; y++)
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, (GLint)(picture.height - 1 - y), width, 1, GL_RGBA,
                        GL_UNSIGNED_BYTE, picture_at(picture, 0, y));
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

void bind_textures(const Subject *subject) {
    for (size_t i = 0; i < subject->textures.count; i++) {
        glActiveTexture((GLenum)(GL_TEXTURE0 + FIRST_TEXTURE_BINDING + i));
        GLuint name = bound_name(GL_TEXTURE_BINDING_2D);
        glDeleteTextures(1, &name);
        glGenTextures(1, &name);
        glBindTexture(GL_TEXTURE_2D, name);
        upload(subject->emitter->task, &subject->textures.items[i]);
    }
}

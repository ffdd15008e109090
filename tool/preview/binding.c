// Whatever is bound replaces what was bound there before, which is deleted.
#include "preview/binding.h"

#include "picture/picture.h"
#include "preview/cube.h"
#include "preview/gl.h"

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
    return name[0] == 'd'                 ? GL_DST_COLOR
           : string_is(name, "src_alpha") ? GL_SRC_ALPHA
                                          : GL_ONE_MINUS_SRC_ALPHA;
}

static void bind_stencil(const Stencil *stencil) {
    static const GLenum steps[] = {GL_KEEP, GL_ZERO,   GL_REPLACE,   GL_INCR,
                                   GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP};
    (stencil ? gl.Enable : gl.Disable)(GL_STENCIL_TEST);
    gl.StencilMask(stencil ? stencil->write_mask : UINT8_MAX);
    if (!stencil)
        return;
    gl.StencilFunc(GL_NEVER + stencil->test, (GLint)stencil->ref, stencil->read_mask);
    gl.StencilOp(steps[stencil->fail], steps[stencil->depth_fail], steps[stencil->pass]);
}

void bind_state(const RenderState *state) {
    gl.BlendFunc(factor_called(state->blend[0], GL_ONE), factor_called(state->blend[1], GL_ZERO));
    gl.DepthMask(state->depth_write);
    gl.DepthFunc(GL_NEVER + state->depth_test);
    gl.PolygonOffset(state->depth_offset[0], state->depth_offset[1]);
    (state->alpha_to_coverage ? gl.Enable : gl.Disable)(GL_SAMPLE_ALPHA_TO_COVERAGE);
    (string_is(state->cull, "none") ? gl.Disable : gl.Enable)(GL_CULL_FACE);
    gl.CullFace(string_is(state->cull, "front") ? GL_FRONT : GL_BACK);
    bind_stencil(state->stencil);
}

// One of our names ends in _ where the user has taken it.
static void fill(char *bytes, const MemberList *members, const Uniforms *uniforms) {
    EACH(const Member, member, *members) {
        Text name = text_of(member->name);
        const Uniform *uniform = uniforms_find(uniforms, name);
        if (!uniform && text_ends_with(name, "_"))
            uniform = uniforms_find(uniforms, text_slice(name, 0, name.size - 1));
        size_t size = uniform ? uniform->count * sizeof(float) : 0;
        if (uniform && uniform->is_whole)
            memcpy(bytes + member->offset, &(int32_t){(int32_t)uniform->values[0]}, size);
        else if (uniform)
            memcpy(bytes + member->offset, uniform->values,
                   size < member->size ? size : member->size);
    }
}

static void fill_lights(char *bytes, const Resource *block, const Uniforms *lights, size_t count) {
    Uniform total = {"light_count", &(float){(float)count}, 1, true};
    fill(bytes, &block->members, &(Uniforms){&total, 1, 1});
    EACH(const Member, array, block->members)
        for (size_t i = 0; i < count && i < array->count; i++)
            fill(bytes + array->offset + i * array->stride, &array->members, &lights[i]);
}

void bind_blocks(Arena *arena, const ResourceList *resources, const BlockValues *values) {
    EACH(const Resource, block, *resources) {
        if (block->kind != RESOURCE_UNIFORM_BLOCK)
            continue;
        char *bytes = arena_alloc(arena, block->size);
        if (string_is(block->name, "Lights"))
            fill_lights(bytes, block, values->lights, values->light_count);
        else
            fill(bytes, &block->members,
                 string_is(block->name, "Light")      ? values->lights
                 : string_is(block->name, "Material") ? values->material
                                                      : values->scene);
        GLint buffer = 0;
        gl.GetIntegeri_v(GL_UNIFORM_BUFFER_BINDING, block->binding, &buffer);
        GLuint name = (GLuint)buffer;
        if (!name)
            gl.CreateBuffers(1, &name);
        gl.NamedBufferData(name, block->size, bytes, GL_STREAM_DRAW);
        gl.BindBufferBase(GL_UNIFORM_BUFFER, block->binding, name);
    }
}

void bind_uniform(const char *name, const float *values, size_t count) {
    GLint place = gl.GetUniformLocation(bound_name(GL_CURRENT_PROGRAM), name);
    if (count == 1)
        gl.Uniform1f(place, values[0]);
    else
        gl.UniformMatrix4fv(place, 1, GL_FALSE, values);
}

static void upload_flat(Task *task, const Parameter *texture, GLint format) {
    Picture picture;
    Text file;
    if (!picture_load(task, &texture->image, &picture, &file))
        picture = picture_filled(&task->arena, 1, 1, texture->value);
    GLsizei width = (GLsizei)picture.width;
    gl.TexImage2D(GL_TEXTURE_2D, 0, format, width, (GLsizei)picture.height, 0, GL_RGBA,
                  GL_UNSIGNED_BYTE, NULL);
    // UV (0, 0) is the bottom left corner.
    for (size_t y = 0; y < picture.height; y++)
        gl.TexSubImage2D(GL_TEXTURE_2D, 0, 0, (GLint)(picture.height - 1 - y), width, 1, GL_RGBA,
                         GL_UNSIGNED_BYTE, picture_at(picture, 0, y));
}

static void upload_cube(Task *task, const Parameter *texture, GLint format) {
    Picture faces = cube_faces(task, texture);
    GLsizei side = (GLsizei)faces.width;
    for (GLenum face = 0; face < 6; face++)
        gl.TexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, format, side, side, 0, GL_RGBA,
                      GL_UNSIGNED_BYTE, picture_at(faces, 0, face * faces.width));
}

void bind_textures(const Subject *subject) {
    static const GLint wraps[] = {GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
    for (size_t i = 0; i < subject->textures.count; i++) {
        const Parameter *texture = &subject->textures.items[i];
        bool is_cube = texture->type == TYPE_CUBE;
        bool is_nearest = texture->image.filter == FILTER_NEAREST;
        GLenum kind = is_cube ? GL_TEXTURE_CUBE_MAP : GL_TEXTURE_2D;
        gl.ActiveTexture((GLenum)(GL_TEXTURE0 + FIRST_TEXTURE_BINDING + i));
        GLuint name = bound_name(is_cube ? GL_TEXTURE_BINDING_CUBE_MAP : GL_TEXTURE_BINDING_2D);
        gl.DeleteTextures(1, &name);
        gl.GenTextures(1, &name);
        gl.BindTexture(kind, name);
        // The pixels are needed only until OpenGL has them.
        Task loader = {.warnings_are_errors = subject->emitter->task->warnings_are_errors};
        (is_cube ? upload_cube : upload_flat)(
            &loader, texture, texture->color_space == SPACE_SRGB ? GL_SRGB8_ALPHA8 : GL_RGBA8);
        task_adopt(subject->emitter->task, &loader);
        arena_free(&loader.arena);
        gl.GenerateMipmap(kind);
        gl.TexParameteri(kind, GL_TEXTURE_MIN_FILTER,
                         is_nearest ? GL_NEAREST_MIPMAP_NEAREST : GL_LINEAR_MIPMAP_LINEAR);
        gl.TexParameteri(kind, GL_TEXTURE_MAG_FILTER, is_nearest ? GL_NEAREST : GL_LINEAR);
        gl.TexParameteri(kind, GL_TEXTURE_WRAP_S, wraps[texture->image.wrap]);
        gl.TexParameteri(kind, GL_TEXTURE_WRAP_T, wraps[texture->image.wrap]);
    }
}

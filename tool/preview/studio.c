#include "preview/studio.h"

#include "base/number.h"
#include "preview/binding.h"
#include "preview/gl.h"
#include "preview/mesh.h"

#include <math.h>

static void attach(GLuint frame, GLenum attachment, GLenum format, const Studio *studio) {
    GLuint buffer = 0;
    gl.CreateRenderbuffers(1, &buffer);
    gl.NamedRenderbufferStorage(buffer, format, (GLsizei)(studio->width * studio->samples),
                                (GLsizei)(studio->height * studio->samples));
    gl.NamedFramebufferRenderbuffer(frame, attachment, GL_RENDERBUFFER, buffer);
}

static size_t upload_mesh(Shape shape) {
    static const GLint widths[] = {3, 3, 2, 4, 4};
    Arena scratch = {0};
    Mesh mesh = mesh_make(&scratch, shape);
    GLuint buffers[2] = {0};
    GLuint array = 0;
    gl.CreateBuffers(2, buffers);
    gl.NamedBufferData(buffers[0], (GLsizeiptr)(mesh.vertices.count * sizeof(MeshVertex)),
                       mesh.vertices.items, GL_STATIC_DRAW);
    gl.NamedBufferData(buffers[1], (GLsizeiptr)(mesh.indices.count * sizeof(uint16_t)),
                       mesh.indices.items, GL_STATIC_DRAW);
    gl.CreateVertexArrays(1, &array);
    gl.VertexArrayVertexBuffer(array, 0, buffers[0], 0, sizeof(MeshVertex));
    gl.VertexArrayElementBuffer(array, buffers[1]);
    for (GLuint location = 0, offset = 0; location < COUNT_OF(widths); location++) {
        gl.EnableVertexArrayAttrib(array, location);
        gl.VertexArrayAttribBinding(array, location, 0);
        gl.VertexArrayAttribFormat(array, location, widths[location], GL_FLOAT, GL_FALSE, offset);
        offset += (GLuint)widths[location] * (GLuint)sizeof(float);
    }
    gl.BindVertexArray(array);
    arena_free(&scratch);
    return mesh.indices.count;
}

Studio studio_open(Shape shape, size_t width, size_t height) {
    // Whole samples, not multisampling, so that edges made by hooks and cutouts are smooth too.
    Studio studio = {shape, width, height, width <= 512 && height <= 512 ? 3 : 2,
                     upload_mesh(shape)};
    GLuint frame = 0;
    gl.CreateFramebuffers(1, &frame);
    attach(frame, GL_COLOR_ATTACHMENT0, GL_SRGB8_ALPHA8, &studio);
    attach(frame, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, &studio);
    gl.BindFramebuffer(GL_FRAMEBUFFER, frame);
    gl.Viewport(0, 0, (GLsizei)(width * studio.samples), (GLsizei)(height * studio.samples));
    gl.Enable(GL_FRAMEBUFFER_SRGB);
    gl.Enable(GL_BLEND);
    gl.Enable(GL_DEPTH_TEST);
    gl.DepthFunc(GL_LEQUAL);
    return studio;
}

static Place place_of(const Emitter *emitter) {
    return (Place){emitter->recipe->material->source, 0};
}

static bool draw_backdrop(const Emitter *emitter) {
    Task *task = emitter->task;
    const Data *nothing = data_new_map(&task->arena, NULL);
    bind_state(&(RenderState){.depth_write = true, .cull = "none"});
    gl.Clear(GL_DEPTH_BUFFER_BIT);
    if (!bind_program(task, place_of(emitter),
                      templates_fill(task, emitter->templates, "preview/screen.vert", nothing),
                      templates_fill(task, emitter->templates, "preview/backdrop.frag", nothing)))
        return false;
    gl.DrawArrays(GL_TRIANGLES, 0, 3);
    return true;
}

// Draws once for each light from `first` to before `end`, or once with all of them if forward.
static bool draw_pass(const Studio *studio, const Subject *subject, Pass pass,
                      const Uniforms *uniforms, size_t first, size_t end) {
    const Emitter *emitter = subject->emitter;
    Arena *arena = &emitter->task->arena;
    size_t number = subject_program(subject, pass);
    if (number == SIZE_MAX)
        return true;
    const Artifact *stages = emitter->programs[number].stages;
    if (!bind_program(emitter->task, place_of(emitter), stages[0].code[LANGUAGE_GLSL],
                      stages[1].code[LANGUAGE_GLSL]))
        return false;
    bind_state(&emitter->recipe->programs.items[number].state);
    Uniforms lights[SCENE_LIGHTS] = {0};
    for (size_t i = 0; i < SCENE_LIGHTS; i++)
        scene_add_light(arena, &lights[i], i, emitter->recipe->material->attenuation);
    for (size_t i = first; i < end; i += pass == PASS_FORWARD ? SCENE_LIGHTS : 1) {
        for (size_t stage = 0; stage < 2; stage++)
            bind_blocks(arena, &stages[stage].reflection.resources, uniforms, &lights[i], end - i);
        gl.DrawElements(GL_TRIANGLES, (GLsizei)studio->index_count, GL_UNSIGNED_SHORT, NULL);
    }
    return true;
}

// `starts` holds the linear value at which each byte of sRGB begins. It spares a power a pixel.
static uint8_t encoded(const float starts[256], float linear) {
    unsigned byte = 0;
    for (unsigned step = 128; step; step /= 2)
        byte += linear >= starts[byte + step] ? step : 0;
    return (uint8_t)byte;
}

// Averages each pixel's samples in linear light.
static void develop(const Studio *studio, Arena *scratch, Picture picture) {
    size_t samples = studio->samples;
    float linear[256];
    float starts[256];
    for (size_t i = 0; i < COUNT_OF(linear); i++) {
        linear[i] = srgb_to_linear((float)i / 255) / (float)(samples * samples);
        starts[i] = srgb_to_linear(((float)i - 0.5f) / 255);
    }
    Picture strip = picture_make(scratch, picture.width * samples, samples);
    for (size_t y = 0; y < picture.height; y++) {
        gl.ReadPixels(0, (GLint)(y * samples), (GLsizei)strip.width, (GLsizei)samples, GL_RGBA,
                      GL_UNSIGNED_BYTE, strip.pixels);
        for (size_t x = 0; x < picture.width; x++) {
            uint8_t *pixel = picture_at(picture, x, picture.height - 1 - y);
            for (size_t channel = 0; channel < 3; channel++) {
                float sum = 0;
                for (size_t i = 0; i < samples * samples; i++)
                    sum +=
                        linear[picture_at(strip, x * samples + i % samples, i / samples)[channel]];
                pixel[channel] = encoded(starts, sum);
            }
            pixel[3] = 255;
        }
    }
}

static Uniforms gather_uniforms(const Studio *studio, const Subject *subject) {
    Arena *arena = &subject->emitter->task->arena;
    Uniforms uniforms = {0};
    scene_add_frame(arena, &uniforms, (float)studio->width / (float)studio->height, subject->time);
    scene_add_object(arena, &uniforms, studio->shape);
    EACH(const Parameter, member, subject->members) {
        float value[4];
        parameter_linear_value(member, value);
        uniforms_add(arena, &uniforms,
                     (Uniform){member->name, value, member->width,
                               member->type == TYPE_INT || member->type == TYPE_BOOL});
    }
    return uniforms;
}

bool studio_draw(const Studio *studio, const Subject *subject, Arena *arena, Picture *picture) {
    const Material *material = subject->emitter->recipe->material;
    bool has_base = material_has_pass(material, PASS_BASE);
    bool is_forward = material_has_pass(material, PASS_FORWARD) &&
                      !(has_base && material_has_pass(material, PASS_ADD));
    Uniforms uniforms = gather_uniforms(studio, subject);
    bind_textures(subject);
    bool fine = draw_backdrop(subject->emitter);
    if (is_forward)
        fine = fine && draw_pass(studio, subject, PASS_FORWARD, &uniforms, 0, SCENE_LIGHTS);
    else
        fine = fine && draw_pass(studio, subject, PASS_BASE, &uniforms, 0, 1) &&
               draw_pass(studio, subject, PASS_ADD, &uniforms, has_base, SCENE_LIGHTS);
    if (!fine)
        return false;
    *picture = picture_make(arena, studio->width, studio->height);
    develop(studio, &subject->emitter->task->arena, *picture);
    return true;
}

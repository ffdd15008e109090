#include "preview/studio.h"

#include "preview/binding.h"
#include "preview/gl.h"

enum { AT_JOINTS = 6, AT_WEIGHTS, AT_MODEL }; // locations

// One picture in the making.
typedef struct Shot {
    Studio *studio;
    const Subject *const *cast;
    const Emitter *lead; // the first of the cast
    Arena arena;
    bool has_floor, is_multisampled;
} Shot;

static void feed(GLuint array, GLuint location, GLuint buffer, GLint width, GLuint offset) {
    gl.EnableVertexArrayAttrib(array, location);
    gl.VertexArrayAttribBinding(array, location, buffer);
    gl.VertexArrayAttribFormat(array, location, width, GL_FLOAT, GL_FALSE, offset);
}

static void upload_mesh(const Mesh *mesh) {
    static const GLint widths[] = {3, 3, 2, 4, 4, 2};
    Arena scratch = {0};
    GLuint buffers[3] = {0};
    GLuint array = 0;
    gl.CreateBuffers(3, buffers);
    gl.NamedBufferData(buffers[0], (GLsizeiptr)(mesh->vertices.count * sizeof(MeshVertex)),
                       mesh->vertices.items, GL_STATIC_DRAW);
    gl.NamedBufferData(buffers[1], (GLsizeiptr)(mesh->vertices.count * 4 * sizeof(float)),
                       figure_weights(&scratch, mesh), GL_STATIC_DRAW);
    gl.NamedBufferData(buffers[2], (GLsizeiptr)(mesh->indices.count * sizeof(uint32_t)),
                       mesh->indices.items, GL_STATIC_DRAW);
    gl.CreateVertexArrays(1, &array);
    gl.VertexArrayVertexBuffer(array, 0, buffers[0], 0, sizeof(MeshVertex));
    gl.VertexArrayVertexBuffer(array, 1, buffers[1], 0, 4 * sizeof(float));
    gl.VertexArrayElementBuffer(array, buffers[2]);
    for (GLuint location = 0, offset = 0; location < COUNT_OF(widths); location++) {
        feed(array, location, 0, widths[location], offset);
        offset += (GLuint)widths[location] * (GLuint)sizeof(float);
    }
    feed(array, AT_WEIGHTS, 1, 4, 0);
    gl.VertexAttrib4fv(AT_JOINTS, (const float[]){0, 1, 0, 0});
    gl.BindVertexArray(array);
    arena_free(&scratch);
}

Studio studio_open(const Figure *figure, size_t width, size_t height) {
    static const GLenum switches[] = {GL_FRAMEBUFFER_SRGB, GL_BLEND, GL_DEPTH_TEST,
                                      GL_POLYGON_OFFSET_FILL, GL_TEXTURE_CUBE_MAP_SEAMLESS};
    upload_mesh(&figure->mesh);
    for (size_t i = 0; i < COUNT_OF(switches); i++)
        gl.Enable(switches[i]);
    return (Studio){*figure, film_open(width, height)};
}

static Place place_of(const Emitter *emitter) {
    return (Place){emitter->recipe->material->source, 0};
}

static Uniforms scene_uniforms(Shot *shot, float time) {
    const Film *film = &shot->studio->film;
    Uniforms uniforms = {0};
    scene_add_frame(&shot->arena, &uniforms, (float)film->width, (float)film->height, time);
    scene_add_object(&shot->arena, &uniforms, &shot->studio->figure,
                     shot->has_floor ? SCALE_ON_FLOOR : 1);
    return uniforms;
}

static void draw_elements(const MeshPart *part) {
    // OpenGL takes an offset for a pointer.
    gl.DrawElements(
        GL_TRIANGLES, (GLsizei)part->count, GL_UNSIGNED_INT,
        (const void *)(part->first * sizeof(uint32_t))); // NOLINT(performance-no-int-to-ptr)
}

static bool use_own_program(Shot *shot, const char *vertex, const char *fragment,
                            const RenderState *state) {
    Task *task = shot->lead->task;
    const Data *nothing = data_new_map(&shot->arena, NULL);
    bind_state(state);
    return bind_program(task, place_of(shot->lead),
                        templates_fill(task, shot->lead->templates, vertex, nothing),
                        templates_fill(task, shot->lead->templates, fragment, nothing));
}

static bool cover_screen(Shot *shot, const char *fragment, const Stencil *stencil) {
    RenderState state = {
        .depth_write = !stencil, .cull = "none", .depth_test = COMPARE_LEQUAL, .stencil = stencil};
    if (!use_own_program(shot, "preview/screen.vert", fragment, &state))
        return false;
    gl.DrawArrays(GL_TRIANGLES, 0, 3);
    return true;
}

// The floor, or else a part that has no material.
static bool draw_plain(Shot *shot, const MeshPart *part) {
    static const char *const matrices[] = {"view_projection", "model", "shadow_matrices"};
    RenderState state = {{"src_alpha", "one_minus_src_alpha"},
                         .depth_write = part != NULL,
                         .cull = "none",
                         .depth_test = COMPARE_LEQUAL};
    if (!use_own_program(shot, "preview/plain.vert", "preview/plain.frag", &state))
        return false;
    Uniforms scene = scene_uniforms(shot, 0);
    for (size_t i = 0; i < COUNT_OF(matrices); i++)
        bind_uniform(matrices[i], uniforms_find(&scene, text_of(matrices[i]))->values, 16);
    bind_uniform("floor_height", &(float){shot->studio->figure.lowest * SCALE_ON_FLOOR}, 1);
    bind_uniform("is_floor", &(float){part ? 0 : 1}, 1);
    gl.BindTextureUnit(0, shot->studio->film.shadow_map);
    if (part)
        draw_elements(part);
    else
        gl.DrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    return true;
}

static bool draw_set(Shot *shot) {
    const Subject *only = shot->studio->figure.mesh.parts.count == 1 ? shot->cast[0] : NULL;
    Prop prop = only ? subject_prop(only) : PROP_NONE;
    uint32_t ref = shot->lead->recipe->material->stencil.ref;
    Stencil mark = {ref ? ref : 1, COMPARE_ALWAYS, STENCIL_REPLACE, .write_mask = UINT8_MAX};
    return cover_screen(shot, "preview/backdrop.frag", NULL) &&
           (!shot->has_floor || draw_plain(shot, NULL)) &&
           (prop != PROP_WALL || cover_screen(shot, "preview/wall.frag", NULL)) &&
           (prop != PROP_WINDOW || cover_screen(shot, "preview/window.frag", &mark));
}

static Uniforms material_uniforms(Arena *arena, const Subject *subject) {
    Uniforms uniforms = {0};
    EACH(const Parameter, member, subject->members) {
        float value[MOST_NUMBERS];
        parameter_linear_value(member, value);
        uniforms_add(arena, &uniforms,
                     (Uniform){member->name, value, member->width,
                               member->type == TYPE_INT || member->type == TYPE_BOOL});
    }
    return uniforms;
}

static void draw_copies(const Subject *subject, const MeshPart *part) {
    bool is_instanced =
        material_has_feature(subject->emitter->recipe->material, FEATURE_INSTANCING) &&
        strings_contain(&subject->keywords, "INSTANCED");
    for (size_t copy = 0; copy < (is_instanced ? SCENE_INSTANCES : 1); copy++) {
        for (GLuint column = 0; column < 4; column++)
            gl.VertexAttrib4fv(AT_MODEL + column, INSTANCE_MATRICES[copy] + (size_t)4 * column);
        draw_elements(part);
    }
}

// Draws once for each light from `first` to before `end`, or once with all of them if forward.
static bool draw_pass(Shot *shot, size_t part, Pass pass, size_t first, size_t end) {
    const Subject *subject = shot->cast[part];
    const Emitter *emitter = subject->emitter;
    size_t number = subject_program(subject, pass);
    if (number == SIZE_MAX)
        return true;
    const Artifact *stages = emitter->programs[number].stages;
    if (!bind_program(emitter->task, place_of(emitter), stages[0].code[LANGUAGE_GLSL],
                      stages[1].code[LANGUAGE_GLSL]))
        return false;
    bind_state(&emitter->recipe->programs.items[number].state);
    Uniforms scene = scene_uniforms(shot, subject->time);
    Uniforms material = material_uniforms(&shot->arena, subject);
    Uniforms lights[SCENE_LIGHTS] = {0};
    for (size_t i = 0; i < SCENE_LIGHTS; i++)
        scene_add_light(&shot->arena, &lights[i], i, emitter->recipe->material->attenuation);
    EACH(Uniform, uniform, scene)
        if (pass == PASS_DEPTH && string_is(uniform->name, "view_projection"))
            *uniform = scene_shadow_camera(&shot->arena);
    for (size_t i = first; i < end; i += pass == PASS_FORWARD ? SCENE_LIGHTS : 1) {
        for (size_t stage = 0; stage < 2; stage++)
            bind_blocks(&shot->arena, &stages[stage].reflection.resources,
                        &(BlockValues){&scene, &material, &lights[i], end - i});
        draw_copies(subject, &shot->studio->figure.mesh.parts.items[part]);
    }
    return true;
}

static bool draw_lit(Shot *shot, size_t part) {
    const Subject *subject = shot->cast[part];
    const Material *material = subject->emitter->recipe->material;
    bool has_base = material_has_pass(material, PASS_BASE);
    bool is_forward = material_has_pass(material, PASS_FORWARD) &&
                      !(has_base && material_has_pass(material, PASS_ADD));
    bind_textures(subject);
    if (subject->emitter->recipe->shadow_map)
        gl.BindTextureUnit((GLuint)(FIRST_TEXTURE_BINDING + subject->textures.count),
                           shot->studio->film.shadow_map);
    if (material_has_feature(material, FEATURE_SRGB))
        gl.Disable(GL_FRAMEBUFFER_SRGB);
    bool fine = is_forward ? draw_pass(shot, part, PASS_FORWARD, 0, SCENE_LIGHTS)
                           : draw_pass(shot, part, PASS_BASE, 0, 1) &&
                                 draw_pass(shot, part, PASS_ADD, has_base, SCENE_LIGHTS);
    fine = fine && draw_pass(shot, part, PASS_OUTLINE, 0, 1);
    gl.Enable(GL_FRAMEBUFFER_SRGB);
    return fine;
}

static bool draw_shot(Shot *shot) {
    const Mesh *mesh = &shot->studio->figure.mesh;
    bool fine = true;
    if (shot->has_floor)
        film_expose_shadows(&shot->studio->film);
    for (size_t part = 0; shot->has_floor && part < mesh->parts.count && fine; part++) {
        if (!shot->cast[part])
            continue;
        bind_textures(shot->cast[part]);
        fine = draw_pass(shot, part, PASS_DEPTH, 0, 1);
    }
    film_expose(&shot->studio->film, shot->is_multisampled);
    fine = fine && draw_set(shot);
    // The solid parts first, then the blended ones.
    for (size_t i = 0; i < 2 * mesh->parts.count && fine; i++) {
        size_t part = i % mesh->parts.count;
        const Subject *subject = shot->cast[part];
        if ((subject && material_is_blended(subject->emitter->recipe->material)) == (i != part))
            fine = subject ? draw_lit(shot, part) : draw_plain(shot, &mesh->parts.items[part]);
    }
    return fine;
}

bool studio_draw(Studio *studio, const Subject *const *cast, Arena *arena, Picture *picture) {
    Shot shot = {studio, cast};
    for (size_t part = 0; part < studio->figure.mesh.parts.count; part++) {
        if (!cast[part])
            continue;
        const Material *material = cast[part]->emitter->recipe->material;
        shot.lead = shot.lead ? shot.lead : cast[part]->emitter;
        shot.has_floor = shot.has_floor || material_has_feature(material, FEATURE_SHADOWS);
        shot.is_multisampled = shot.is_multisampled || material->alpha_to_coverage;
    }
    bool fine = shot.lead && draw_shot(&shot);
    if (fine)
        *picture = film_develop(&studio->film, arena);
    arena_free(&shot.arena);
    return fine;
}

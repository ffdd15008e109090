#include "preview/gallery.h"

#include "generate/options.h"
#include "material/keys.h"
#include "picture/picture.h"
#include "preview/cube.h"
#include "preview/scene.h"
#include "target/manifest.h"
#include "target/stages.h"

static const char *base64(Arena *arena, const char *prefix, Text bytes) {
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    Buffer out = {.arena = arena};
    buffer_reserve(&out, strlen(prefix) + bytes.size / 3 * 4 + 4);
    buffer_add_string(&out, prefix);
    for (size_t at = 0; at < bytes.size; at += 3) {
        uint32_t group = 0;
        for (size_t i = at; i < at + 3; i++)
            group = group << 8 | (i < bytes.size ? (uint8_t)bytes.data[i] : 0U);
        for (size_t i = 0; i < 4; i++)
            buffer_add_char(
                &out, (char)(at + i <= bytes.size ? digits[group >> (18 - 6 * i) & 63] : '='));
    }
    return buffer_string(&out);
}

static void write_uniforms(Json *json, const char *key, const Uniforms *uniforms) {
    json_open(json, key, '{');
    EACH(const Uniform, uniform, *uniforms)
        json_floats(json, uniform->name, uniform->values, uniform->count);
    json_close(json, '}');
}

// The first sixteen numbers of a vertex stand alone, as an older renderer.js takes them.
static void write_figure(Json *json, Arena *scratch, const char *name, const Figure *figure) {
    const Mesh *mesh = &figure->mesh;
    const float *weights = figure_weights(scratch, mesh);
    bool is_wide = mesh->vertices.count >= UINT16_MAX;
    Buffer vertices = {.arena = scratch};
    Buffer further = {.arena = scratch};
    Buffer indices = {.arena = scratch};
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        buffer_add(&vertices,
                   (Text){(const char *)&mesh->vertices.items[i], offsetof(MeshVertex, uv2)});
        buffer_add(&further, (Text){(const char *)mesh->vertices.items[i].uv2, 2 * sizeof(float)});
        buffer_add(&further, (Text){(const char *)(weights + 4 * i), 4 * sizeof(float)});
    }
    EACH(const uint32_t, index, mesh->indices)
        buffer_add(&indices, is_wide ? (Text){(const char *)index, 4}
                                     : (Text){(const char *)&(uint16_t){(uint16_t)*index}, 2});
    Uniforms object = {0};
    scene_add_object(scratch, &object, figure, 1);
    json_open(json, name, '{');
    json_string(json, "vertices", base64(scratch, "", buffer_text(&vertices)));
    json_string(json, "further", base64(scratch, "", buffer_text(&further)));
    json_string(json, "indices", base64(scratch, "", buffer_text(&indices)));
    json_integer(json, "indexSize", is_wide ? 4 : 2);
    json_float(json, "lowest", figure->lowest);
    write_uniforms(json, "object", &object);
    json_open(json, "parts", '[');
    EACH(const MeshPart, part, mesh->parts) {
        json_open(json, NULL, '{');
        json_integer(json, "first", (int64_t)part->first);
        json_integer(json, "count", (int64_t)part->count);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_close(json, '}');
}

static void write_scene(Json *json, Arena *scratch, const Figure *model) {
    Uniforms frame = {0};
    scene_add_frame(scratch, &frame, 1, 1, 0);
    write_uniforms(json, "frame", &frame);
    json_open(json, "camera", '{');
    json_float(json, "pitch", SCENE_CAMERA.pitch);
    json_float(json, "distance", SCENE_CAMERA.distance);
    json_float(json, "zoom", SCENE_CAMERA.zoom);
    json_float(json, "near", SCENE_CAMERA.near_plane);
    json_float(json, "far", SCENE_CAMERA.far_plane);
    json_close(json, '}');
    json_open(json, "lightNames", '[');
    for (size_t i = 0; i < SCENE_LIGHTS; i++)
        json_string(json, NULL, scene_light_name(i));
    json_close(json, ']');
    json_open(json, "shapes", '{');
    for (Shape shape = 0; shape < SHAPE_COUNT; shape++) {
        Figure figure = figure_of_shape(scratch, shape);
        write_figure(json, scratch, choices_at(scratch, SHAPE_NAMES, shape), &figure);
    }
    if (model)
        write_figure(json, scratch, "model", model);
    json_close(json, '}');
    json_floats(json, "shadowCamera", scene_shadow_camera(scratch).values, 16);
    json_integer(json, "shadowSide", SHADOW_MAP_SIDE);
    json_float(json, "scaleOnFloor", SCALE_ON_FLOOR);
    json_open(json, "instances", '[');
    for (size_t i = 0; i < SCENE_INSTANCES; i++)
        json_floats(json, NULL, INSTANCE_MATRICES[i], 16);
    json_close(json, ']');
}

Gallery gallery_open(Arena *arena, Shape shape, const Figure *model) {
    Arena scratch = {0};
    Gallery gallery = {.json.buffer.arena = arena};
    json_open_line(&gallery.json, NULL, '{');
    json_string(&gallery.json, "shape", model ? "model" : choices_at(&scratch, SHAPE_NAMES, shape));
    write_scene(&gallery.json, &scratch, model);
    json_open(&gallery.json, "materials", '[');
    arena_free(&scratch);
    return gallery;
}

static void write_text_number(Gallery *gallery, const char *key, Text text) {
    Arena *arena = gallery->json.buffer.arena;
    const char *number = map_get(&gallery->text_numbers, hash_text(text));
    if (!number) {
        number = string_format(arena, "%zu", gallery->texts.count);
        map_put(arena, &gallery->text_numbers, hash_text(text), number);
        PUSH(arena, gallery->texts, string_from(arena, text));
    }
    json_raw(&gallery->json, key, number);
}

// A file that every browser reads goes in as it is.
static void write_image(Gallery *gallery, Task *task, const Parameter *texture) {
    Picture picture;
    Text file;
    if (texture->type == TYPE_CUBE)
        file = picture_as_png(&task->arena, picture = cube_faces(task, texture));
    else if (!picture_load(task, &texture->image, &picture, &file))
        return;
    bool is_jpeg = text_starts_with(file, "\xff\xd8");
    if (!is_jpeg && !text_starts_with(file, "\x89PNG"))
        file = picture_as_png(&task->arena, picture);
    const char *prefix = is_jpeg ? "data:image/jpeg;base64," : "data:image/png;base64,";
    write_text_number(gallery, texture->name, text_of(base64(&task->arena, prefix, file)));
}

// The vertex and the fragment stage of each program, or Unity's one file.
static void write_code(Gallery *gallery, const Emitter *emitter, const Target *target) {
    Json *json = &gallery->json;
    const char *whole = target_file_path(&emitter->task->arena, target, emitter->recipe->name);
    json_open(json, target->name, '[');
    EACH(const Output, output, emitter->outputs)
        if (string_is(output->path, whole))
            write_text_number(gallery, NULL, output->contents);
    for (size_t i = 0; target->emit == stages_emit && i < 2 * emitter->recipe->programs.count; i++)
        write_text_number(gallery, NULL, stages_code(emitter, target, i / 2, i % 2));
    json_close(json, ']');
}

static void write_settings(Json *json, const Subject *subject) {
    const Recipe *recipe = subject->emitter->recipe;
    json_strings(json, "keywords", &subject->keywords);
    json_float(json, "time", subject->time);
    json_string(
        json, "prop",
        choices_at(&subject->emitter->task->arena, "none wall window", subject_prop(subject)));
    json_bool(json, "moves",
              hooks_mention(&recipe->hooks.vertex, "time") ||
                  hooks_mention(&recipe->hooks.fragment, "time"));
    json_open(json, "values", '{');
    EACH(const Parameter, member, subject->members)
        json_floats(json, member->name, member->value, member->width);
    json_close(json, '}');
    json_open(json, "lights", '[');
    for (size_t i = 0; i < SCENE_LIGHTS; i++) {
        Uniforms light = {0};
        scene_add_light(&subject->emitter->task->arena, &light, i, recipe->material->attenuation);
        write_uniforms(json, NULL, &light);
    }
    json_close(json, ']');
}

void gallery_add(Gallery *gallery, const Subject *subject, const char *file) {
    Json *json = &gallery->json;
    options_check_templates(subject->emitter->task, subject->emitter->templates,
                            subject->emitter->recipe, "preview/gallery.html");
    json_open(json, NULL, '{');
    json_string(json, "file", file);
    manifest_write(json, "manifest", subject->emitter);
    write_settings(json, subject);
    json_open(json, "images", '{');
    EACH(const Parameter, texture, subject->textures)
        write_image(gallery, subject->emitter->task, texture);
    json_close(json, '}');
    json_open(json, "code", '{');
    for (TargetId id = 0; id < TARGET_COUNT; id++)
        if (GALLERY_TARGETS >> id & 1)
            write_code(gallery, subject->emitter, &TARGETS[id]);
    json_close(json, '}');
    json_close(json, '}');
    gallery->material_count++;
}

Text gallery_page(Gallery *gallery, Task *task, const Templates *templates, const float *cast,
                  size_t part_count) {
    json_close(&gallery->json, ']');
    json_floats(&gallery->json, "cast", cast, part_count);
    json_strings(&gallery->json, "texts", &gallery->texts);
    json_close(&gallery->json, '}');
    // The data may be larger than a template is allowed to grow, so it goes in afterwards.
    static const char mark[] = "\1";
    Data *data = data_new_map(&task->arena, NULL);
    data_text(data, "data", mark);
    Text page = templates_fill(task, templates, "preview/gallery.html", data);
    return text_of(string_replace(&task->arena, page, mark, buffer_string(&gallery->json.buffer)));
}

#include "preview/scene.h"

#include "base/number.h"

#include <math.h>

typedef struct SceneLight {
    const char *name;
    float position[4];
    float color[3]; // as it arrives at the origin
} SceneLight;

const Camera SCENE_CAMERA = {
    .pitch = 0.26f, .distance = 5, .zoom = 4.0f, .near_plane = 1, .far_plane = 20};

static const SceneLight LIGHTS[SCENE_LIGHTS] = {
    {"Key", {-0.55f, 0.68f, 0.49f, 0}, {0.95f, 0.89f, 0.80f}},
    {"Fill", {4.0f, -0.4f, 3.0f, 1}, {0.06f, 0.075f, 0.10f}},
    {"Back", {0.68f, 0.32f, -0.66f, 0}, {0.42f, 0.50f, 0.62f}},
};

const float SCALE_ON_FLOOR = 0.7f;
const float INSTANCE_MATRICES[SCENE_INSTANCES][16] = {
    {0.5f, [5] = 0.5f, [10] = 0.5f, [12] = -0.55f, -0.45f, 0, 1},
    {0.5f, [5] = 0.5f, [10] = 0.5f, [12] = 0.55f, -0.45f, 0, 1},
    {0.5f, [5] = 0.5f, [10] = 0.5f, [12] = 0, 0.45f, 0, 1},
};

static const float LIGHT_RANGE = 100;

static const float SKY[3] = {0.17f, 0.20f, 0.25f};
static const float EQUATOR[3] = {0.11f, 0.115f, 0.13f};
static const float GROUND[3] = {0.06f, 0.05f, 0.04f};

void uniforms_add(Arena *arena, Uniforms *uniforms, Uniform uniform) {
    uniform.values = arena_copy(arena, uniform.values, uniform.count * sizeof(float));
    PUSH(arena, *uniforms, uniform);
}

const Uniform *uniforms_find(const Uniforms *uniforms, Text name) {
    EACH(const Uniform, uniform, *uniforms)
        if (text_is(name, uniform->name))
            return uniform;
    return NULL;
}

#define ADD(name, array) uniforms_add(arena, uniforms, (Uniform){name, array, COUNT_OF(array)})

static void add_camera(Arena *arena, Uniforms *uniforms, float aspect) {
    const Camera *camera = &SCENE_CAMERA;
    float up = sine(camera->pitch);
    float back = cosine(camera->pitch);
    float zoom_x = camera->zoom / fmaxf(aspect, 1);
    float zoom_y = zoom_x * aspect;
    float depth =
        (camera->far_plane + camera->near_plane) / (camera->far_plane - camera->near_plane);
    float shift = depth * camera->distance - camera->near_plane * (depth + 1);
    // clang-format off
    const float view_projection[] = {
        zoom_x, 0,             0,             0,
        0,      zoom_y * back, -depth * up,   -up,
        0,      -zoom_y * up,  -depth * back, -back,
        0,      0,             shift,         camera->distance,
    };
    // clang-format on
    const float position[] = {0, camera->distance * up, camera->distance * back};
    ADD("view_projection", view_projection);
    ADD("camera_position", position);
    const float view[] = {1, 0, 0, 0, 0, back, up, 0, 0, -up, back, 0, 0, 0, -camera->distance, 1};
    ADD("view", view);
}

Uniform scene_shadow_camera(Arena *arena) {
    const float reach = 2;
    const float *back = LIGHTS[0].position;
    float level = hypotf(back[0], back[2]);
    const float right[] = {back[2] / level, 0, -back[0] / level};
    const float up[] = {back[1] * right[2], level, -back[1] * right[0]};
    float *matrix = NEW_ARRAY(arena, float, 16);
    for (size_t i = 0; i < 3; i++) {
        matrix[4 * i] = right[i] / reach;
        matrix[4 * i + 1] = up[i] / reach;
        matrix[4 * i + 2] = -back[i] / (2 * reach);
    }
    matrix[15] = 1;
    return (Uniform){"view_projection", matrix, 16};
}

static void add_fog_and_shadows(Arena *arena, Uniforms *uniforms) {
    static const float fog[] = {3.8f, 0.55f, 0, 0};
    static const float fog_color[] = {0.16f, 0.19f, 0.25f};
    static const float offset[] = {0.012f};
    const float *camera = scene_shadow_camera(arena).values;
    float to_texture[16];
    for (size_t i = 0; i < COUNT_OF(to_texture); i++)
        to_texture[i] = i < 12 ? camera[i] / 2 : i < 15 ? 0.5f : 1;
    ADD("fog", fog);
    ADD("fog_color", fog_color);
    ADD("shadow_offset", offset);
    ADD("shadow_matrices", to_texture);
}

void scene_add_frame(Arena *arena, Uniforms *uniforms, float width, float height, float time) {
    // The gradient again, with a little warmth from the key light's side.
    float harmonics[9 * 4] = {0};
    for (size_t i = 0; i < 3; i++) {
        harmonics[i] = EQUATOR[i];
        harmonics[4 + i] = (SKY[i] - GROUND[i]) / 2;
        harmonics[12 + i] = -0.02f * (float)(2 - i);
    }
    const float viewport[] = {width, height, 1 / width, 1 / height};
    ADD("viewport", viewport);
    add_camera(arena, uniforms, width / height);
    add_fog_and_shadows(arena, uniforms);
    uniforms_add(arena, uniforms, (Uniform){"time", &time, 1});
    ADD("ambient_sky", SKY);
    ADD("ambient_equator", EQUATOR);
    ADD("ambient_ground", GROUND);
    ADD("ambient_sh", harmonics);
}

void scene_add_object(Arena *arena, Uniforms *uniforms, const Figure *figure, float scale) {
    // The second joint leans, and the upper half follows it.
    static const float joints[32] = {1,      [5] = 1,        [10] = 1, [15] = 1, 0.88f,
                                     0.475f, [20] = -0.475f, 0.88f,    [26] = 1, [31] = 1};
    float model[16];
    for (size_t i = 0; i < COUNT_OF(model); i++)
        model[i] = figure->rotation[i] * (i < 12 ? scale : 1);
    ADD("model", model);
    ADD("normal_matrix", figure->rotation);
    ADD("joints", joints);
}

void scene_add_light(Arena *arena, Uniforms *uniforms, size_t light, Attenuation attenuation) {
    const float *at = LIGHTS[light].position;
    static const float powers[] = {[ATTENUATION_RANGE] = 2,
                                   [ATTENUATION_INVERSE] = 1,
                                   [ATTENUATION_INVERSE_SQUARE] = 2,
                                   [ATTENUATION_NONE] = 0};
    float gain =
        powf(at[0] * at[0] + at[1] * at[1] + at[2] * at[2], at[3] * powers[attenuation] / 2);
    float color[3];
    for (size_t i = 0; i < COUNT_OF(color); i++)
        color[i] = LIGHTS[light].color[i] * gain;
    ADD("position", LIGHTS[light].position);
    ADD("color", color);
    uniforms_add(arena, uniforms, (Uniform){"range", &LIGHT_RANGE, 1});
    uniforms_add(arena, uniforms, (Uniform){"shadow_count", &(float){light ? 0 : 1}, 1, true});
}

const char *scene_light_name(size_t light) {
    return LIGHTS[light].name;
}

#include "preview/scene.h"

#include "base/number.h"

#include <math.h>

typedef struct SceneLight {
    const char *name;
    float position[4];
    float color[3]; // as it arrives at the origin
} SceneLight;

const Camera SCENE_CAMERA = {.pitch = 0.26f, .distance = 5, .zoom = 4.0f, .near = 1, .far = 20};

static const SceneLight LIGHTS[SCENE_LIGHTS] = {
    {"Key", {-0.55f, 0.68f, 0.49f, 0}, {0.95f, 0.89f, 0.80f}},
    {"Fill", {4.0f, -0.4f, 3.0f, 1}, {0.06f, 0.075f, 0.10f}},
    {"Back", {0.68f, 0.32f, -0.66f, 0}, {0.42f, 0.50f, 0.62f}},
};

static const float LIGHT_RANGE = 100;

static const float SKY[3] = {0.17f, 0.20f, 0.25f};
static const float EQUATOR[3] = {0.11f, 0.115f, 0.13f};
static const float GROUND[3] = {0.06f, 0.05f, 0.04f};

void uniforms_add(Arena *arena, Uniforms *uniforms, Uniform uniform) {
    uniform.values = arena_copy(arena, uniform.values, uniform.count * sizeof(float));
    PUSH(arena, *uniforms, uniform);
}

#define ADD(name, array) uniforms_add(arena, uniforms, (Uniform){name, array, COUNT_OF(array)})

static void add_camera(Arena *arena, Uniforms *uniforms, float aspect) {
    const Camera *camera = &SCENE_CAMERA;
    float up = sine(camera->pitch);
    float back = cosine(camera->pitch);
    float zoom_x = camera->zoom / fmaxf(aspect, 1);
    float zoom_y = zoom_x * aspect;
    float depth = (camera->far + camera->near) / (camera->far - camera->near);
    float shift = depth * camera->distance - camera->near * (depth + 1);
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
}

void scene_add_frame(Arena *arena, Uniforms *uniforms, float aspect, float time) {
    // The gradient again, with a little warmth from the key light's side.
    float harmonics[9 * 4] = {0};
    for (size_t i = 0; i < 3; i++) {
        harmonics[i] = EQUATOR[i];
        harmonics[4 + i] = (SKY[i] - GROUND[i]) / 2;
        harmonics[12 + i] = -0.02f * (float)(2 - i);
    }
    add_camera(arena, uniforms, aspect);
    uniforms_add(arena, uniforms, (Uniform){"time", &time, 1});
    ADD("ambient_sky", SKY);
    ADD("ambient_equator", EQUATOR);
    ADD("ambient_ground", GROUND);
    ADD("ambient_sh", harmonics);
}

void scene_add_object(Arena *arena, Uniforms *uniforms, Shape shape) {
    static const float yaws[SHAPE_COUNT] = {[SHAPE_CUBE] = 0.9f, [SHAPE_PLANE] = -0.3f};
    static const float tilts[SHAPE_COUNT] = {
        [SHAPE_CUBE] = 0.2f, [SHAPE_PLANE] = -0.3f, [SHAPE_TORUS] = 0.6f};
    float yaw_sin = sine(yaws[shape]);
    float yaw_cos = cosine(yaws[shape]);
    float tilt_sin = sine(tilts[shape]);
    float tilt_cos = cosine(tilts[shape]);
    // clang-format off
    const float rotation[] = {
        yaw_cos, tilt_sin * yaw_sin,  -tilt_cos * yaw_sin, 0,
        0,       tilt_cos,            tilt_sin,            0,
        yaw_sin, -tilt_sin * yaw_cos, tilt_cos * yaw_cos,  0,
        0,       0,                   0,                   1,
    };
    // clang-format on
    ADD("model", rotation);
    ADD("normal_matrix", rotation);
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
}

const char *scene_light_name(size_t light) {
    return LIGHTS[light].name;
}

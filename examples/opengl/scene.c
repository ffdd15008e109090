// A floor, a ring of instanced pillars and a skinned tentacle, in fog, under a sun that casts
// shadows and a lamp. It writes the frame at the time that its argument gives.
#include "device.h"
#include "header/pillar.h"
#include "header/tentacle.h"
#include "meshes.h"

#include <stdlib.h>
#include <string.h>

enum { PILLARS = 14, JOINTS = 8, THINGS = 3 };
static const float JOINT_SPACING = 0.4f;

typedef struct Thing {
    Mesh mesh;
    Pass lit, depth;
    const void *values; // its Material block
    size_t size;
} Thing;

static void disc(float along, float point[2]) {
    point[0] = 80 * (1 - along);
    point[1] = 0;
}

static void column(float along, float point[2]) {
    float from_end = fminf(along, 0.9f - along);
    point[0] = (from_end < 0.05f ? 0.4f : 0.28f) * fminf((1 - along) * 10, 1);
    point[1] = 2.4f * fminf(along, 0.9f);
}

static void arm(float along, float point[2]) {
    point[0] = 0.4f * sqrtf(fmaxf(1 - along, 0)) * (1 + 0.06f * sinf(70 * along));
    point[1] = (JOINTS - 1) * JOINT_SPACING * along;
}

static Thing thing_make(Mesh mesh, const shadegen_material *material, const char *keywords,
                        const void *values, size_t size) {
    return (Thing){mesh, pass_make(material, "forward", keywords),
                   pass_make(material, "depth", keywords), values, size};
}

static void make_things(Thing *things) {
    Matrix ring[PILLARS];
    for (int i = 0; i < PILLARS; i++)
        ring[i] = times(turned(Y, 0.36f * (float)i - 2.34f), moved(0, 0, -5));
    Mesh columns = mesh_turn(column, 1);
    mesh_set_instances(&columns, ring, PILLARS);
    things[0] = thing_make(mesh_turn(disc, 1), &ground_material, "", &ground_defaults_linear,
                           sizeof(ground_Material));
    things[1] = thing_make(columns, &pillar_material, "INSTANCED", &pillar_defaults_linear,
                           sizeof(pillar_Material));
    things[2] = thing_make(mesh_turn(arm, JOINT_SPACING), &tentacle_material, "SKINNED",
                           &tentacle_defaults_linear, sizeof(tentacle_Material));
}

// Everything stands at the origin, and the longer Object block serves all three materials.
static void pose(float time) {
    tentacle_Object object;
    Matrix joint = moved(0, 0, 0);
    memcpy(object.model, &joint, sizeof joint);
    memcpy(object.normal_matrix, &joint, sizeof joint);
    for (size_t i = 0; i < JOINTS; i++) {
        float height = (float)i * JOINT_SPACING;
        memcpy(object.joints + 16 * i, &joint, sizeof joint);
        Matrix bend = turned(Z, 0.45f * sinf(2 * time - 0.8f * (float)i));
        joint = times(times(joint, moved(0, height, 0)), times(bend, moved(0, -height, 0)));
    }
    block_set(tentacle_binding_Object, &object, sizeof object);
}

static void draw_things(const Thing *things, ground_Frame *frame, Matrix camera, bool is_depth) {
    memcpy(frame->view_projection, &camera, sizeof camera);
    block_set(ground_binding_Frame, frame, sizeof *frame);
    for (const Thing *thing = things; thing < things + THINGS; thing++) {
        pass_use(is_depth ? &thing->depth : &thing->lit);
        block_set(ground_binding_Material, thing->values, thing->size);
        mesh_draw(&thing->mesh);
    }
}

static void draw_frame(const Thing *things, float time) {
    Matrix view = times(turned(X, 0.2f), moved(0, -3, -9));
    Matrix sun = times(turned(X, 0.55f), turned(Y, 1.1f));
    Matrix sun_camera = times(scaled(0.1f, 0.1f, -0.05f), sun);
    Matrix to_map = times(times(moved(0.5f, 0.5f, 0.5f), scaled(0.5f, 0.5f, 0.5f)), sun_camera);
    ground_Frame frame = {.camera_position = {0, 3, 9},
                          .time = time,
                          .ambient_sky = {0.16f, 0.2f, 0.3f},
                          .ambient_equator = {0.12f, 0.12f, 0.14f},
                          .ambient_ground = {0.06f, 0.05f, 0.04f},
                          .fog = {[3] = 0.045f},
                          .fog_color = {0.36f, 0.44f, 0.56f},
                          .shadow_offset = 0.03f};
    memcpy(frame.view, &view, sizeof view);
    memcpy(frame.shadow_matrices, &to_map, sizeof to_map);
    ground_Lights lights = {
        .light_count = 2,
        .lights = {{.position = {sun.at[2], sun.at[6], sun.at[10], 0},
                    .color = {1.2f, 1.05f, 0.85f},
                    .shadow_count = 1},
                   {.position = {2.2f, 0.9f, 1.5f, 1}, .color = {2.4f, 1, 0.2f}, .range = 7}}};
    block_set(ground_binding_Lights, &lights, sizeof lights);
    pose(time);
    device_begin_shadows();
    draw_things(things, &frame, sun_camera, true);
    device_begin_picture(frame.fog_color);
    draw_things(things, &frame, times(perspective(3.4f, (float)WIDTH / HEIGHT), view), false);
}

int main(int count, char **words) {
    if (!device_open()) {
        fputs("There is no OpenGL 3.3 here.\n", stderr);
        return 1;
    }
    Thing things[THINGS];
    make_things(things);
    draw_frame(things, count > 1 ? strtof(words[1], NULL) : 0);
    device_write_ppm(stdout);
    return glGetError() != GL_NO_ERROR;
}

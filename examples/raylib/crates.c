// Two crates that share a material. Given a file's name, it saves one frame there and stops.
#include "header/crate.h"

#include <raylib.h>
#include <raymath.h>
#include <string.h>

#ifndef SIZE
#define SIZE 512
#endif

// DrawModel sets the matrices, the diffuse colour and the textures. This sets the rest.
static void set_block(Shader shader, const char *block, const void *values) {
    for (size_t i = 0; i < crate_host.uniform_count; i++) {
        const shadegen_uniform *one = &crate_host.uniforms[i];
        int first = one->whole ? SHADER_UNIFORM_INT : SHADER_UNIFORM_FLOAT;
        if (strcmp(crate_blocks[one->block].name, block) == 0 && one->components <= 4)
            SetShaderValueV(shader, GetShaderLocation(shader, one->name),
                            (const char *)values + one->offset, first + (int)one->components - 1,
                            (int)one->count);
    }
}

static void draw_crates(Model crate, float turn) {
    BeginDrawing();
    ClearBackground(BLACK);
    BeginMode3D((Camera){.position = {0, 0, 5}, .up = {0, 1, 0}, .fovy = 45});
    for (int side = -1; side <= 1; side += 2) {
        crate.transform = MatrixMultiply(MatrixRotateY(turn * (float)side), MatrixRotateX(0.5f));
        DrawModel(crate, (Vector3){0.9f * (float)side, 0.5f * (float)side, 0}, 1, WHITE);
    }
    EndMode3D();
}

int main(int count, char **words) {
    static const crate_Frame frame = {.ambient_sky = {0.3f, 0.35f, 0.45f}};
    static const crate_Lights lights = {
        .light_count = 2,
        .lights = {{.position = {-0.36f, 0.48f, 0.8f, 0}, .color = {0.8f, 0.7f, 0.5f}},
                   {.position = {1.6f, 0.5f, 2, 1}, .color = {0.4f, 0.9f, 1.3f}, .range = 5}}};
    InitWindow(SIZE, SIZE, "Two crates");
    const shadegen_stages *code = &crate_programs[0].glsl330;
    Shader shader = LoadShaderFromMemory(code->vert.data, code->frag.data);
    set_block(shader, "Frame", &frame);
    set_block(shader, "Lights", &lights);
    set_block(shader, "Material", &crate_defaults);

    Model crate = LoadModel("cube.obj");
    MaterialMap *diffuse = &crate.materials[0].maps[MATERIAL_MAP_DIFFUSE];
    const float *color = crate_defaults.diffuse_color;
    crate.materials[0].shader = shader;
    diffuse->color = ColorFromNormalized((Vector4){color[0], color[1], color[2], color[3]});
    diffuse->texture = LoadTexture(crate_textures[0].file);
    SetTextureFilter(diffuse->texture, TEXTURE_FILTER_BILINEAR);

    for (; count < 2 && !WindowShouldClose(); EndDrawing())
        draw_crates(crate, (float)GetTime());
    draw_crates(crate, 0.6f);
    bool is_done = count < 2 || ExportImage(LoadImageFromScreen(), words[1]);
    CloseWindow();
    return !is_done;
}

// Two crates that share a material, drawn with SDL's GPU API on Vulkan or Metal, and saved as a
// BMP.
#include "header/crate.h"

#include <SDL3/SDL.h>

#ifndef SIZE
#define SIZE 512
#endif

enum { CORNERS = 36, FORMAT = SDL_GPU_TEXTUREFORMAT_R8G8B8A8_UNORM };

// The inputs at locations 0, 1 and 2.
typedef struct Vertex {
    float inputs[3][3];
} Vertex;

static SDL_GPUDevice *gpu;

static SDL_GPUShader *make_shader(SDL_GPUShaderStage stage) {
    bool is_metal = SDL_GetGPUShaderFormats(gpu) & SDL_GPU_SHADERFORMAT_MSL;
    const shadegen_stages *both = is_metal ? &crate_programs[0].metal : &crate_programs[0].spirv;
    const shadegen_code *code = stage == SDL_GPU_SHADERSTAGE_VERTEX ? &both->vert : &both->frag;
    const shadegen_stage_layout *layout =
        code == &both->vert ? &crate_layouts[0].vert : &crate_layouts[0].frag;
    return SDL_CreateGPUShader(
        gpu, &(SDL_GPUShaderCreateInfo){.code = code->data,
                                        .code_size = code->size,
                                        .entrypoint = code->entry_point,
                                        .stage = stage,
                                        .format = is_metal ? SDL_GPU_SHADERFORMAT_MSL
                                                           : SDL_GPU_SHADERFORMAT_SPIRV,
                                        .num_samplers = layout->texture_count,
                                        .num_uniform_buffers = layout->block_count});
}

static SDL_GPUGraphicsPipeline *make_pipeline(void) {
    SDL_GPUVertexAttribute attributes[3];
    for (Uint32 i = 0; i < 3; i++)
        attributes[i] = (SDL_GPUVertexAttribute){i, 0, SDL_GPU_VERTEXELEMENTFORMAT_FLOAT3, 12 * i};
    return SDL_CreateGPUGraphicsPipeline(
        gpu, &(SDL_GPUGraphicsPipelineCreateInfo){
                 .vertex_shader = make_shader(SDL_GPU_SHADERSTAGE_VERTEX),
                 .fragment_shader = make_shader(SDL_GPU_SHADERSTAGE_FRAGMENT),
                 .vertex_input_state = {&(SDL_GPUVertexBufferDescription){.pitch = sizeof(Vertex)},
                                        1, attributes, 3},
                 .rasterizer_state.cull_mode = SDL_GPU_CULLMODE_BACK,
                 .target_info = {
                     .color_target_descriptions =
                         &(SDL_GPUColorTargetDescription){.format = (SDL_GPUTextureFormat)FORMAT},
                     .num_color_targets = 1}});
}

static SDL_GPUTexture *make_texture(SDL_GPUTextureUsageFlags usage, int width, int height) {
    return SDL_CreateGPUTexture(gpu,
                                &(SDL_GPUTextureCreateInfo){.format = (SDL_GPUTextureFormat)FORMAT,
                                                            .usage = usage,
                                                            .width = (Uint32)width,
                                                            .height = (Uint32)height,
                                                            .layer_count_or_depth = 1,
                                                            .num_levels = 1});
}

static SDL_GPUTransferBuffer *stage_bytes(const void *bytes, Uint32 size) {
    SDL_GPUTransferBuffer *buffer =
        SDL_CreateGPUTransferBuffer(gpu, &(SDL_GPUTransferBufferCreateInfo){.size = size});
    SDL_memcpy(SDL_MapGPUTransferBuffer(gpu, buffer, false), bytes, size);
    SDL_UnmapGPUTransferBuffer(gpu, buffer);
    return buffer;
}

static SDL_GPUBuffer *upload_cube(SDL_GPUCopyPass *copy) {
    Vertex cube[CORNERS] = {0};
    for (int i = 0; i < CORNERS; i++) {
        int axis = i / 12;
        float side = i / 6 % 2 ? -1 : 1;
        float u = "011010"[i % 6] == '1' ? 1.0f : 0.0f;
        float v = "001011"[i % 6] == '1' ? 1.0f : 0.0f;
        float(*inputs)[3] = cube[i].inputs;
        inputs[0][axis] = 0.65f * side;
        inputs[0][(axis + 1) % 3] = 1.3f * (u - 0.5f) * side;
        inputs[0][(axis + 2) % 3] = 1.3f * (v - 0.5f);
        inputs[1][axis] = side;
        inputs[2][0] = u;
        inputs[2][1] = v;
    }
    SDL_GPUBuffer *buffer = SDL_CreateGPUBuffer(
        gpu, &(SDL_GPUBufferCreateInfo){.usage = SDL_GPU_BUFFERUSAGE_VERTEX, .size = sizeof cube});
    SDL_UploadToGPUBuffer(
        copy, &(SDL_GPUTransferBufferLocation){.transfer_buffer = stage_bytes(cube, sizeof cube)},
        &(SDL_GPUBufferRegion){buffer, 0, sizeof cube}, false);
    return buffer;
}

static SDL_GPUTexture *upload_image(SDL_GPUCopyPass *copy, SDL_Surface *image) {
    SDL_FlipSurface(image, SDL_FLIP_VERTICAL); // UV (0, 0) is the bottom left corner
    SDL_GPUTexture *texture = make_texture(SDL_GPU_TEXTUREUSAGE_SAMPLER, image->w, image->h);
    SDL_UploadToGPUTexture(
        copy,
        &(SDL_GPUTextureTransferInfo){
            .transfer_buffer = stage_bytes(image->pixels, (Uint32)(image->pitch * image->h))},
        &(SDL_GPUTextureRegion){
            .texture = texture, .w = (Uint32)image->w, .h = (Uint32)image->h, .d = 1},
        false);
    return texture;
}

// The header says which blocks each stage has, in the order of their slots.
static void push_blocks(SDL_GPUCommandBuffer *commands, float side) {
    static const crate_Frame frame = {
        .view_projection =
            {[0] = 2.4142f, [5] = 2.4142f, [10] = -1, [11] = -1, [14] = 4.9f, [15] = 5},
        .camera_position = {0, 0, 5},
        .ambient_sky = {0.3f, 0.35f, 0.45f}};
    static const crate_Lights lights = {
        .light_count = 2,
        .lights = {{.position = {-0.36f, 0.48f, 0.8f, 0}, .color = {0.8f, 0.7f, 0.5f}},
                   {.position = {1.6f, 0.5f, 2, 1}, .color = {0.4f, 0.9f, 1.3f}, .range = 5}}};
    float c = SDL_cosf(0.6f), s = SDL_sinf(0.6f * side), tilt_c = SDL_cosf(0.5f),
          tilt_s = SDL_sinf(0.5f);
    crate_Object object = {.model = {c, s * tilt_s, -s * tilt_c, 0, 0, tilt_c, tilt_s, 0, s,
                                     -c * tilt_s, c * tilt_c, 0, 0.9f * side, 0.5f * side, 0, 1}};
    SDL_memcpy(object.normal_matrix, object.model, sizeof object.model); // it only turns and moves
    const void *values[] = {&frame, &object, &lights, &crate_defaults};  // as in crate_blocks
    for (int is_fragment = 0; is_fragment < 2; is_fragment++) {
        const shadegen_stage_layout *layout =
            is_fragment ? &crate_layouts[0].frag : &crate_layouts[0].vert;
        for (Uint32 slot = 0; slot < layout->block_count; slot++) {
            size_t block = layout->blocks[slot].index;
            (is_fragment ? SDL_PushGPUFragmentUniformData : SDL_PushGPUVertexUniformData)(
                commands, slot, values[block], (Uint32)crate_blocks[block].size);
        }
    }
}

static void draw(SDL_GPUCommandBuffer *commands, SDL_Surface *image, SDL_GPUTexture *target) {
    SDL_GPUCopyPass *copy = SDL_BeginGPUCopyPass(commands);
    SDL_GPUBufferBinding cube = {.buffer = upload_cube(copy)};
    SDL_GPUTextureSamplerBinding wood = {
        upload_image(copy, image),
        SDL_CreateGPUSampler(gpu,
                             &(SDL_GPUSamplerCreateInfo){.min_filter = SDL_GPU_FILTER_LINEAR,
                                                         .mag_filter = SDL_GPU_FILTER_LINEAR})};
    SDL_EndGPUCopyPass(copy);
    SDL_GPURenderPass *pass = SDL_BeginGPURenderPass(
        commands,
        &(SDL_GPUColorTargetInfo){
            .texture = target, .clear_color.a = 1, .load_op = SDL_GPU_LOADOP_CLEAR},
        1, NULL);
    SDL_BindGPUGraphicsPipeline(pass, make_pipeline());
    SDL_BindGPUVertexBuffers(pass, 0, &cube, 1);
    SDL_BindGPUFragmentSamplers(pass, 0, &wood, 1);
    for (int side = -1; side <= 1; side += 2) {
        push_blocks(commands, (float)side);
        SDL_DrawGPUPrimitives(pass, CORNERS, 1, 0, 0);
    }
    SDL_EndGPURenderPass(pass);
}

static bool save(SDL_GPUCommandBuffer *commands, SDL_GPUTexture *target, const char *path) {
    SDL_GPUTransferBuffer *pixels = SDL_CreateGPUTransferBuffer(
        gpu, &(SDL_GPUTransferBufferCreateInfo){.usage = SDL_GPU_TRANSFERBUFFERUSAGE_DOWNLOAD,
                                                .size = 4 * SIZE * SIZE});
    SDL_GPUCopyPass *copy = SDL_BeginGPUCopyPass(commands);
    SDL_DownloadFromGPUTexture(
        copy, &(SDL_GPUTextureRegion){.texture = target, .w = SIZE, .h = SIZE, .d = 1},
        &(SDL_GPUTextureTransferInfo){.transfer_buffer = pixels});
    SDL_EndGPUCopyPass(copy);
    return SDL_SubmitGPUCommandBuffer(commands) && SDL_WaitForGPUIdle(gpu) &&
           SDL_SaveBMP(SDL_CreateSurfaceFrom(SIZE, SIZE, SDL_PIXELFORMAT_RGBA32,
                                             SDL_MapGPUTransferBuffer(gpu, pixels, false),
                                             4 * SIZE),
                       path);
}

int main(void) {
    SDL_Surface *image =
        SDL_ConvertSurface(SDL_LoadBMP(crate_textures[0].file), SDL_PIXELFORMAT_RGBA32);
    if (image && SDL_Init(SDL_INIT_VIDEO))
        gpu =
            SDL_CreateGPUDevice(SDL_GPU_SHADERFORMAT_SPIRV | SDL_GPU_SHADERFORMAT_MSL, true, NULL);
    if (image && gpu) {
        SDL_GPUCommandBuffer *commands = SDL_AcquireGPUCommandBuffer(gpu);
        SDL_GPUTexture *target = make_texture(SDL_GPU_TEXTUREUSAGE_COLOR_TARGET, SIZE, SIZE);
        draw(commands, image, target);
        if (save(commands, target, "build/crates.bmp"))
            return 0;
    }
    SDL_Log("%s", SDL_GetError());
    return 1;
}

// Draws a job of FXC's bytecode with Direct3D 11 and writes the pixels, bottom row first. It runs
// once and exits, so it frees nothing.
#include "../render/job.h"

#include <d3d11.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>

#define MUST(call) (SUCCEEDED(call) ? (void)0 : give_up(#call))
#define MAKE(what, ...) MUST(device->lpVtbl->Create##what(device, __VA_ARGS__))
#define DO(what, ...) context->lpVtbl->what(context, __VA_ARGS__)

static ID3D11Device *device;
static ID3D11DeviceContext *context;
static ID3D11Resource *shadow_map;

_Noreturn static void give_up(const char *why) {
    fprintf(stderr, "%s\n", why);
    _Exit(1);
}

static ID3D11Buffer *make_buffer(Blob contents, UINT use) {
    D3D11_BUFFER_DESC about = {.ByteWidth = (contents.size + 15) / 16 * 16,
                               .BindFlags = use,
                               .MiscFlags = use == D3D11_BIND_UNORDERED_ACCESS
                                                ? D3D11_RESOURCE_MISC_BUFFER_ALLOW_RAW_VIEWS
                                                : 0};
    ID3D11Buffer *buffer = NULL;
    MAKE(Buffer, &about, &(D3D11_SUBRESOURCE_DATA){contents.data, 0, 0}, &buffer);
    return buffer;
}

// One with no use is for reading back, and one of six layers is a cube.
static ID3D11Resource *make_image(UINT side, UINT layers, UINT use, const char *texels) {
    D3D11_TEXTURE2D_DESC about = {side,
                                  side,
                                  1,
                                  layers,
                                  use & D3D11_BIND_DEPTH_STENCIL ? DXGI_FORMAT_R32_TYPELESS
                                                                 : DXGI_FORMAT_R32G32B32A32_FLOAT,
                                  .SampleDesc.Count = 1,
                                  .Usage = use ? D3D11_USAGE_DEFAULT : D3D11_USAGE_STAGING,
                                  .BindFlags = use,
                                  .CPUAccessFlags = use ? 0 : D3D11_CPU_ACCESS_READ,
                                  .MiscFlags = layers == 6 ? D3D11_RESOURCE_MISC_TEXTURECUBE : 0};
    D3D11_SUBRESOURCE_DATA faces[6];
    for (size_t i = 0; texels && i < layers; i++)
        faces[i] = (D3D11_SUBRESOURCE_DATA){texels + i * side * side * 16, side * 16, 0};
    ID3D11Texture2D *image = NULL;
    MAKE(Texture2D, &about, texels ? faces : NULL, &image);
    return (ID3D11Resource *)image;
}

static ID3D11ShaderResourceView *make_texture(const Binding *one) {
    ID3D11ShaderResourceView *view = NULL;
    D3D11_SHADER_RESOURCE_VIEW_DESC depths = {DXGI_FORMAT_R32_FLOAT,
                                              D3D11_SRV_DIMENSION_TEXTURE2DARRAY,
                                              .Texture2DArray = {0, 1, 0, LAYERS}};
    bool is_cube = one->shape == CUBE;
    if (one->shape == SHADOW_MAP)
        MAKE(ShaderResourceView, shadow_map, &depths, &view);
    else
        MAKE(ShaderResourceView,
             make_image(is_cube ? CUBE_TEXELS : TEXELS, is_cube ? 6 : 1, D3D11_BIND_SHADER_RESOURCE,
                        one->contents.data),
             NULL, &view);
    return view;
}

static void bind_resource(const Binding *one) {
    if (one->kind == BLOCK) {
        ID3D11Buffer *block = make_buffer(one->contents, D3D11_BIND_CONSTANT_BUFFER);
        DO(VSSetConstantBuffers, one->slot, 1, &block);
        DO(PSSetConstantBuffers, one->slot, 1, &block);
    } else if (one->kind == TEXTURE) {
        ID3D11ShaderResourceView *view = make_texture(one);
        DO(VSSetShaderResources, one->slot, 1, &view);
        DO(PSSetShaderResources, one->slot, 1, &view);
    } else if (one->kind == SAMPLER) {
        D3D11_SAMPLER_DESC about = {D3D11_FILTER_MIN_MAG_MIP_LINEAR, D3D11_TEXTURE_ADDRESS_WRAP,
                                    D3D11_TEXTURE_ADDRESS_WRAP, D3D11_TEXTURE_ADDRESS_WRAP,
                                    .ComparisonFunc = D3D11_COMPARISON_NEVER};
        if (one->shape == SHADOW_MAP)
            about = (D3D11_SAMPLER_DESC){D3D11_FILTER_COMPARISON_MIN_MAG_LINEAR_MIP_POINT,
                                         D3D11_TEXTURE_ADDRESS_CLAMP, D3D11_TEXTURE_ADDRESS_CLAMP,
                                         D3D11_TEXTURE_ADDRESS_CLAMP,
                                         .ComparisonFunc = D3D11_COMPARISON_LESS_EQUAL};
        ID3D11SamplerState *sampler = NULL;
        MAKE(SamplerState, &about, &sampler);
        DO(VSSetSamplers, one->slot, 1, &sampler);
        DO(PSSetSamplers, one->slot, 1, &sampler);
    } else {
        D3D11_UNORDERED_ACCESS_VIEW_DESC about = {
            DXGI_FORMAT_R32_TYPELESS, D3D11_UAV_DIMENSION_BUFFER,
            .Buffer = {0, one->contents.size / 4, D3D11_BUFFER_UAV_FLAG_RAW}};
        ID3D11UnorderedAccessView *view = NULL;
        MAKE(UnorderedAccessView,
             (ID3D11Resource *)make_buffer(one->contents, D3D11_BIND_UNORDERED_ACCESS), &about,
             &view);
        DO(OMSetRenderTargetsAndUnorderedAccessViews, D3D11_KEEP_RENDER_TARGETS_AND_DEPTH_STENCIL,
           NULL, NULL, one->slot, 1, &view, NULL);
    }
}

// An input's location is 16 times its place in SEMANTICS, plus the semantic's number.
static void set_stages(const Draw *draw) {
    static const char *const SEMANTICS[] = {"TEXCOORD", "POSITION",     "NORMAL",     "TANGENT",
                                            "COLOR",    "BLENDINDICES", "BLENDWEIGHT"};
    static const DXGI_FORMAT formats[] = {[2] = DXGI_FORMAT_R32G32_FLOAT,
                                          DXGI_FORMAT_R32G32B32_FLOAT,
                                          DXGI_FORMAT_R32G32B32A32_FLOAT};
    D3D11_INPUT_ELEMENT_DESC inputs[16];
    for (size_t i = 0; i < draw->input_count; i++) {
        const uint32_t *input = draw->inputs[i];
        inputs[i] = (D3D11_INPUT_ELEMENT_DESC){SEMANTICS[input[0] / 16], input[0] % 16,
                                               formats[ATTRIBUTE_WIDTHS[input[1]]],
                                               .AlignedByteOffset = 4 * ATTRIBUTE_STARTS[input[1]]};
    }
    ID3D11InputLayout *layout = NULL;
    ID3D11VertexShader *vertex = NULL;
    ID3D11PixelShader *pixel = NULL;
    MAKE(InputLayout, inputs, draw->input_count, draw->stages[0].data, draw->stages[0].size,
         &layout);
    MAKE(VertexShader, draw->stages[0].data, draw->stages[0].size, NULL, &vertex);
    MAKE(PixelShader, draw->stages[1].data, draw->stages[1].size, NULL, &pixel);
    DO(IASetInputLayout, layout);
    DO(VSSetShader, vertex, NULL, 0);
    DO(PSSetShader, pixel, NULL, 0);
}

static void set_state(const Draw *draw) {
    static const D3D11_CULL_MODE culls[] = {D3D11_CULL_NONE, D3D11_CULL_FRONT, D3D11_CULL_BACK};
    static const D3D11_BLEND factors[] = {D3D11_BLEND_ZERO, D3D11_BLEND_ONE, D3D11_BLEND_SRC_ALPHA,
                                          D3D11_BLEND_INV_SRC_ALPHA, D3D11_BLEND_DEST_COLOR};
    D3D11_RASTERIZER_DESC raster = {D3D11_FILL_SOLID, culls[draw->cull],
                                    .FrontCounterClockwise = TRUE, .DepthClipEnable = TRUE};
    D3D11_DEPTH_STENCIL_DESC depth = {
        TRUE, draw->depth_write ? D3D11_DEPTH_WRITE_MASK_ALL : D3D11_DEPTH_WRITE_MASK_ZERO,
        .DepthFunc = D3D11_COMPARISON_LESS_EQUAL};
    D3D11_BLEND_DESC blend = {.RenderTarget[0] = {TRUE, factors[draw->factors[0]],
                                                  factors[draw->factors[1]], D3D11_BLEND_OP_ADD,
                                                  factors[draw->factors[2]],
                                                  factors[draw->factors[3]], D3D11_BLEND_OP_ADD,
                                                  D3D11_COLOR_WRITE_ENABLE_ALL}};
    ID3D11RasterizerState *raster_state = NULL;
    ID3D11DepthStencilState *depth_state = NULL;
    ID3D11BlendState *blend_state = NULL;
    MAKE(RasterizerState, &raster, &raster_state);
    MAKE(DepthStencilState, &depth, &depth_state);
    MAKE(BlendState, &blend, &blend_state);
    DO(RSSetState, raster_state);
    DO(OMSetDepthStencilState, depth_state, 0);
    DO(OMSetBlendState, blend_state, NULL, UINT32_MAX);
}

// A layer of the shadow map has no colour.
static void begin_layer(const Job *job, UINT layer, ID3D11Resource *target) {
    ID3D11RenderTargetView *color = NULL;
    ID3D11DepthStencilView *depth = NULL;
    D3D11_DEPTH_STENCIL_VIEW_DESC slice = {DXGI_FORMAT_D32_FLOAT,
                                           D3D11_DSV_DIMENSION_TEXTURE2DARRAY,
                                           .Texture2DArray = {0, layer % LAYERS, 1}};
    MAKE(RenderTargetView, target, NULL, &color);
    MAKE(DepthStencilView,
         layer < LAYERS ? shadow_map : make_image(SIDE, 1, D3D11_BIND_DEPTH_STENCIL, NULL), &slice,
         &depth);
    DO(OMSetRenderTargets, layer == LAYERS, &color, depth);
    DO(ClearRenderTargetView, color, job->background.data);
    DO(ClearDepthStencilView, depth, D3D11_CLEAR_DEPTH, 1, 0);
}

static ID3D11Resource *begin_picture(const Job *job) {
    ID3D11Resource *target = make_image(SIDE, 1, D3D11_BIND_RENDER_TARGET, NULL);
    shadow_map =
        make_image(SIDE, LAYERS, D3D11_BIND_DEPTH_STENCIL | D3D11_BIND_SHADER_RESOURCE, NULL);
    D3D11_VIEWPORT whole = {0, 0, SIDE, SIDE, 0, 1};
    DO(RSSetViewports, 1, &whole);
    ID3D11Buffer *mesh = make_buffer(job->mesh, D3D11_BIND_VERTEX_BUFFER);
    DO(IASetVertexBuffers, 0, 1, &mesh, &(UINT){4 * VERTEX_FLOATS}, &(UINT){0});
    DO(IASetPrimitiveTopology, D3D11_PRIMITIVE_TOPOLOGY_TRIANGLELIST);
    return target;
}

int main(void) {
    static Job job;
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    if (!job_read(&job))
        give_up("the job is malformed");
    MUST(D3D11CreateDevice(NULL, D3D_DRIVER_TYPE_HARDWARE, NULL, 0,
                           &(D3D_FEATURE_LEVEL){D3D_FEATURE_LEVEL_11_0}, 1, D3D11_SDK_VERSION,
                           &device, NULL, &context));
    ID3D11Resource *target = begin_picture(&job);
    for (const Draw *draw = job.draws; draw < job.draws + job.draw_count; draw++) {
        if (draw == job.draws || draw->layer != draw[-1].layer)
            begin_layer(&job, draw->layer, target);
        set_stages(draw);
        set_state(draw);
        for (size_t i = 0; i < draw->binding_count; i++)
            bind_resource(&draw->bindings[i]);
        DO(Draw, job.mesh.size / (4 * VERTEX_FLOATS), 0);
    }
    ID3D11Resource *copy = make_image(SIDE, 1, 0, NULL);
    D3D11_MAPPED_SUBRESOURCE pixels;
    DO(CopyResource, copy, target);
    MUST(DO(Map, copy, 0, D3D11_MAP_READ, 0, &pixels));
    for (size_t row = SIDE; row-- > 0;)
        fwrite((const char *)pixels.pData + row * pixels.RowPitch, 16, SIDE, stdout);
    _Exit(fflush(stdout) != 0);
}

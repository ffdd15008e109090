// Metal's textures. A 2D one holds 8 by 8 texels and one level; the rest are only declared, which
// is enough to compile.
#pragma once

// clang-format off
namespace metal {
enum class access { sample, read, write, read_write };
enum class component { x, y, z, w };
struct sampler {};
struct bias { explicit bias(float) {} };
struct level { explicit level(float) {} };
struct gradient2d { gradient2d(float2, float2) {} };
struct gradient3d { gradient3d(float3, float3) {} };
struct gradientcube { gradientcube(float3, float3) {} };

#define EXTENT uint get_width(uint lod = 0) const; uint get_height(uint lod = 0) const; uint get_num_mip_levels() const;
#define LAYERS uint get_array_size() const;
#define TEXTURE(name) template <class T, access A = access::sample> struct name
// AT is the parameters that give the place, and OFFSET an optional last one.
#define SAMPLING(Result, name, Gradient, AT, OFFSET) \
    Result name(sampler, AT OFFSET) const; Result name(sampler, AT, bias OFFSET) const; \
    Result name(sampler, AT, level OFFSET) const; Result name(sampler, AT, Gradient OFFSET) const;
#define READING(Texel, ...) \
    Texel read(__VA_ARGS__, uint lod = 0) const requires(A != access::write); \
    void write(Texel, __VA_ARGS__, uint lod = 0) const requires(A >= access::write);
#define LIST(...) __VA_ARGS__
#define SHIFT(V) , V offset = 0
#define COLORS(Gradient, AT, OFFSET) using Texel = vec<T, 4>; SAMPLING(Texel, sample, Gradient, LIST(AT), LIST(OFFSET)) \
    Texel gather(sampler, AT OFFSET, component = component::x) const;
#define DEPTHS(Gradient, AT, OFFSET) SAMPLING(T, sample, Gradient, LIST(AT), LIST(OFFSET)) \
    SAMPLING(T, sample_compare, Gradient, LIST(AT, float), LIST(OFFSET)) \
    vec<T, 4> gather(sampler, AT OFFSET) const; vec<T, 4> gather_compare(sampler, AT, float OFFSET) const;

TEXTURE(texture1d) { using Texel = vec<T, 4>; Texel sample(sampler, float) const; READING(Texel, uint) EXTENT };
TEXTURE(texture1d_array) { using Texel = vec<T, 4>; Texel sample(sampler, float, uint) const; READING(Texel, uint, uint) EXTENT LAYERS };
TEXTURE(texture2d_array) { COLORS(gradient2d, LIST(float2, uint), SHIFT(int2)) READING(Texel, uint2, uint) EXTENT LAYERS };
TEXTURE(texture3d) {
    using Texel = vec<T, 4>;
    SAMPLING(Texel, sample, gradient3d, float3, SHIFT(int3)) READING(Texel, uint3) EXTENT uint get_depth(uint lod = 0) const;
};
TEXTURE(texturecube) { COLORS(gradientcube, float3, ) READING(Texel, uint2, uint) EXTENT };
TEXTURE(texturecube_array) { COLORS(gradientcube, LIST(float3, uint), ) READING(Texel, uint2, uint, uint) EXTENT LAYERS };
TEXTURE(texture2d_ms) { vec<T, 4> read(uint2, uint) const; uint get_width() const; uint get_height() const; uint get_num_samples() const; };
TEXTURE(depth2d) { DEPTHS(gradient2d, float2, SHIFT(int2)) READING(T, uint2) EXTENT };
TEXTURE(depth2d_array) { DEPTHS(gradient2d, LIST(float2, uint), SHIFT(int2)) READING(T, uint2, uint) EXTENT LAYERS };
TEXTURE(depthcube) { DEPTHS(gradientcube, float3, ) EXTENT };
TEXTURE(depthcube_array) { DEPTHS(gradientcube, LIST(float3, uint), ) EXTENT LAYERS };

TEXTURE(texture2d) {
    using Texel = vec<T, 4>;
    static constexpr int SIDE = 8;
    const Texel *texels;
    Texel at(int2 place) const { return texels[(place.y & (SIDE - 1)) * SIDE + (place.x & (SIDE - 1))]; }
    Texel sample(sampler, float2 uv, int2 offset = 0) const {
        float2 place = uv * SIDE - 0.5f, share = fract(place);
        int2 corner = int2(floor(place)) + offset;
        auto row = [&](int y) { return Texel(float4(at(corner + int2(0, y))) * (1 - share.x) + float4(at(corner + int2(1, y))) * share.x); };
        return Texel(float4(row(0)) * (1 - share.y) + float4(row(1)) * share.y);
    }
    Texel sample(sampler how, float2 uv, bias, int2 offset = 0) const { return sample(how, uv, offset); }
    Texel sample(sampler how, float2 uv, level, int2 offset = 0) const { return sample(how, uv, offset); }
    Texel sample(sampler how, float2 uv, gradient2d, int2 offset = 0) const { return sample(how, uv, offset); }
    Texel gather(sampler, float2 uv, int2 offset = 0, component which = component::x) const {
        const int2 corner = int2(floor(uv * SIDE - 0.5f)) + offset, steps[] = {{0, 1}, {1, 1}, {1, 0}, {0, 0}};
        return each<4>([&](int i) { return at(corner + steps[i])[int(which)]; });
    }
    Texel read(uint2 place, uint = 0) const requires(A != access::write) { return at(int2(place)); }
    void write(Texel, uint2, uint lod = 0) const requires(A >= access::write);
    void fence() const;
    uint get_width(uint = 0) const { return SIDE; }
    uint get_height(uint = 0) const { return SIDE; }
    uint get_num_mip_levels() const { return 1; }
};
} // namespace metal
// clang-format on

#undef TEXTURE
#undef COLORS
#undef LAYERS
#undef LIST
#undef SHIFT

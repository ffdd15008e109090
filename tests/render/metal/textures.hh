// Metal's textures. A 2D one, a cube and an array of depths can be read, at one level; the rest is
// only declared, which is enough to compile.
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
#define SLICES uint get_array_size() const;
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
TEXTURE(texture1d_array) { using Texel = vec<T, 4>; Texel sample(sampler, float, uint) const; READING(Texel, uint, uint) EXTENT SLICES };
TEXTURE(texture2d_array) { COLORS(gradient2d, LIST(float2, uint), SHIFT(int2)) READING(Texel, uint2, uint) EXTENT SLICES };
TEXTURE(texture3d) {
    using Texel = vec<T, 4>;
    SAMPLING(Texel, sample, gradient3d, float3, SHIFT(int3)) READING(Texel, uint3) EXTENT uint get_depth(uint lod = 0) const;
};
TEXTURE(texturecube) { const vec<T, 4> *texels; COLORS(gradientcube, float3, ) READING(Texel, uint2, uint) EXTENT };
TEXTURE(texturecube_array) { COLORS(gradientcube, LIST(float3, uint), ) READING(Texel, uint2, uint, uint) EXTENT SLICES };
TEXTURE(texture2d_ms) { vec<T, 4> read(uint2, uint) const; uint get_width() const; uint get_height() const; uint get_num_samples() const; };
TEXTURE(depth2d) { DEPTHS(gradient2d, float2, SHIFT(int2)) READING(T, uint2) EXTENT };
TEXTURE(depth2d_array) { const float *depths; DEPTHS(gradient2d, LIST(float2, uint), SHIFT(int2)) READING(T, uint2, uint) EXTENT SLICES };
TEXTURE(depthcube) { DEPTHS(gradientcube, float3, ) EXTENT };
TEXTURE(depthcube_array) { DEPTHS(gradientcube, LIST(float3, uint), ) EXTENT SLICES };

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

// Bilinear, within the edges of one square of `side` texels.
template <class Read> auto clamped_sample(float2 uv, int side, Read read) {
    float2 place = uv * float(side) - 0.5f, share = fract(place);
    auto at = [&](int x, int y) { int2 texel = clamp(int2(floor(place)) + int2(x, y), int2(0), int2(side - 1)); return read(texel.y * side + texel.x); };
    return (at(0, 0) * (1 - share.x) + at(1, 0) * share.x) * (1 - share.y) + (at(0, 1) * (1 - share.x) + at(1, 1) * share.x) * share.y;
}
template <class T, access A> vec<T, 4> texturecube<T, A>::sample(sampler, float3 to) const {
    int axis = abs(to.x) > max(abs(to.y), abs(to.z)) ? 0 : abs(to.y) > abs(to.z) ? 1 : 2, face = 2 * axis + (to[axis] < 0);
    const float2 places[] = {{-to.z, -to.y}, {to.z, -to.y}, {to.x, to.z}, {to.x, -to.z}, {to.x, -to.y}, {-to.x, -to.y}};
    return clamped_sample(places[face] / abs(to[axis]) * 0.5f + 0.5f, 16, [&](int i) { return texels[face * 256 + i]; });
}
template <class T, access A> T depth2d_array<T, A>::sample_compare(sampler, float2 uv, uint layer, float depth, level, int2) const {
    return clamped_sample(uv, 64, [&](int i) { return float(depth <= depths[layer * 4096 + i]); });
}
} // namespace metal
// clang-format on

#undef TEXTURE
#undef COLORS
#undef SLICES
#undef LIST
#undef SHIFT

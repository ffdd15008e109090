// Metal's common, integer, relational, math, matrix, geometric and packing functions.
#pragma once

// clang-format off
namespace metal {
// As in Metal, there is one overload for each type, so the arguments must be of one width.
#define OVER_WIDTHS(DEFINE, T, ...) DEFINE(T, T, __VA_ARGS__) DEFINE(T##2, T, __VA_ARGS__) DEFINE(T##3, T, __VA_ARGS__) DEFINE(T##4, T, __VA_ARGS__)
#define ONE(V, T, name, value) inline V name(V A) { return each<width<V>>([&](int i) { T a = part(A, i); return T(value); }); }
#define TWO(V, T, name, value) inline V name(V A, V B) { \
    return each<width<V>>([&](int i) { T a = part(A, i), b = part(B, i); return T(value); }); }
#define THREE(V, T, name, value) inline V name(V A, V B, V C) { \
    return each<width<V>>([&](int i) { T a = part(A, i), b = part(B, i), c = part(C, i); return T(value); }); }
#define FLOATS(DEFINE, name, value) OVER_WIDTHS(DEFINE, float, name, value)
#define INTEGERS(DEFINE, name, value) OVER_WIDTHS(DEFINE, int, name, value) OVER_WIDTHS(DEFINE, uint, name, value)
#define AS_IN_C(name) FLOATS(ONE, name, __builtin_##name##f(a))

AS_IN_C(acos) AS_IN_C(acosh) AS_IN_C(asin) AS_IN_C(asinh) AS_IN_C(atan) AS_IN_C(atanh) AS_IN_C(ceil) AS_IN_C(cos) AS_IN_C(cosh)
AS_IN_C(exp) AS_IN_C(exp2) AS_IN_C(fabs) AS_IN_C(floor) AS_IN_C(log) AS_IN_C(log2) AS_IN_C(log10) AS_IN_C(rint) AS_IN_C(round)
AS_IN_C(sin) AS_IN_C(sinh) AS_IN_C(sqrt) AS_IN_C(tan) AS_IN_C(tanh) AS_IN_C(trunc)
FLOATS(TWO, atan2, __builtin_atan2f(a, b)) FLOATS(TWO, pow, __builtin_powf(a, b)) FLOATS(TWO, fmod, __builtin_fmodf(a, b))
FLOATS(TWO, copysign, __builtin_copysignf(a, b)) FLOATS(TWO, powr, a < 0 ? __builtin_nanf("") : pow(a, b))
FLOATS(ONE, abs, fabs(a)) FLOATS(ONE, rsqrt, 1 / sqrt(a)) FLOATS(ONE, sign, (a > 0) - (a < 0)) FLOATS(ONE, fract, a - floor(a))
FLOATS(ONE, exp10, pow(10.f, a)) FLOATS(ONE, cospi, cos(a * 3.14159265f)) FLOATS(ONE, sinpi, sin(a * 3.14159265f))
FLOATS(ONE, tanpi, tan(a * 3.14159265f)) FLOATS(TWO, divide, a / b) FLOATS(TWO, fdim, a > b ? a - b : 0) FLOATS(TWO, step, b >= a)
#define ORDERED(KIND) KIND(TWO, min, a < b ? a : b) KIND(TWO, max, a > b ? a : b) KIND(THREE, clamp, min(max(a, b), c)) \
    KIND(THREE, min3, min(a, min(b, c))) KIND(THREE, max3, max(a, max(b, c))) KIND(THREE, median3, max(min(a, b), min(max(a, b), c)))
ORDERED(FLOATS) ORDERED(INTEGERS)
FLOATS(TWO, fmin, min(a, b)) FLOATS(TWO, fmax, max(a, b)) FLOATS(ONE, saturate, clamp(a, 0.f, 1.f))
FLOATS(THREE, mix, a + (b - a) * c) FLOATS(THREE, fma, a * b + c)
FLOATS(THREE, smoothstep, (c = saturate((c - a) / (b - a)), c * c * (3 - 2 * c)))

INTEGERS(ONE, abs, a < 0 ? 0u - a : a) INTEGERS(TWO, absdiff, a > b ? a - b : b - a) INTEGERS(ONE, popcount, __builtin_popcount(a))
INTEGERS(ONE, clz, a ? __builtin_clz(a) : 32) INTEGERS(ONE, ctz, a ? __builtin_ctz(a) : 32) INTEGERS(ONE, reverse_bits, __builtin_bitreverse32(a))
INTEGERS(TWO, mulhi, (__int128)a * b >> 32) INTEGERS(TWO, hadd, ((long)a + b) >> 1) INTEGERS(TWO, rhadd, ((long)a + b + 1) >> 1)
INTEGERS(TWO, rotate, __builtin_rotateleft32(a, b))
#define BITS(V, T, ...) \
    inline V extract_bits(V v, uint start, uint count) { return count ? V(v << V(32 - start - count)) >> V(32 - count) : V(0); } \
    inline V insert_bits(V base, V v, uint start, uint count) { V mask = T(((1ul << count) - 1) << start); return (base & ~mask) | (V(v << V(start)) & mask); }
INTEGERS(BITS, , )

template <class V> using Bools = decltype(each<width<V>>((bool (*)(int)) nullptr));
template <class V> using Ints = decltype(each<width<V>>((int (*)(int)) nullptr));
#define SELECT(V, ...) inline V select(V a, V b, Bools<V> second) { return each<width<V>>([&](int i) { return part(part(second, i) ? b : a, i); }); }
FLOATS(SELECT, , ) INTEGERS(SELECT, , ) OVER_WIDTHS(SELECT, bool, )
#define TEST(V, T, name, value) inline Bools<V> name(V A) { return each<width<V>>([&](int i) { T a = part(A, i); return bool(value); }); }
FLOATS(TEST, isnan, a != a) FLOATS(TEST, isinf, __builtin_isinf(a)) FLOATS(TEST, isfinite, __builtin_isfinite(a))
FLOATS(TEST, isnormal, __builtin_isnormal(a)) FLOATS(TEST, signbit, __builtin_signbit(a))
template <class B> requires(__is_same(Part<B>, bool)) bool any(B v) { for (int i = 0; i < width<B>; i++) if (part(v, i)) return true; return false; }
template <class B> bool all(B v) { return !any(!v); }
#define SPLITS(V, ...) \
    inline V modf(V v, V &whole) { return v - (whole = trunc(v)); } \
    inline V sincos(V v, V &cosine) { cosine = cos(v); return sin(v); } \
    inline V ldexp(V v, Ints<V> power) { return v * exp2(V(power)); } \
    inline V frexp(V v, Ints<V> &power) { return each<width<V>>([&](int i) { return __builtin_frexpf(part(v, i), (int *)&power + i); }); }
FLOATS(SPLITS, , )

// Metal has none of these for scalars.
#define GEOMETRY(V) \
    inline float dot(V a, V b) { float sum = 0; for (int i = 0; i < width<V>; i++) sum += a[i] * b[i]; return sum; } \
    inline float length_squared(V v) { return dot(v, v); } \
    inline float length(V v) { return sqrt(dot(v, v)); } \
    inline float distance(V a, V b) { return length(a - b); } \
    inline float distance_squared(V a, V b) { return length_squared(a - b); } \
    inline V normalize(V v) { return v / length(v); } \
    inline V reflect(V in, V n) { return in - 2 * dot(n, in) * n; } \
    inline V faceforward(V n, V in, V reference) { return dot(reference, in) < 0 ? n : -n; } \
    inline V refract(V in, V n, float eta) { \
        float k = 1 - eta * eta * (1 - dot(n, in) * dot(n, in)); \
        return k < 0 ? V(0) : eta * in - (eta * dot(n, in) + sqrt(k)) * n; \
    }
GEOMETRY(float2) GEOMETRY(float3) GEOMETRY(float4)
inline float3 cross(float3 a, float3 b) { return a.yzx * b.zxy - a.zxy * b.yzx; }

template <class T, int C, int R> matrix<T, R, C> transpose(const matrix<T, C, R> &m) {
    return matrix<T, R, C>::of([&](int row) { return each<C>([&](int column) { return m[column][row]; }); });
}
template <int N> float determinant(const matrix<float, N, N> &m) {
    if constexpr (N == 2) {
        return m[0][0] * m[1][1] - m[0][1] * m[1][0];
    } else {
        float sum = 0;
        for (int skipped = 0; skipped < N; skipped++)
            sum += (skipped % 2 ? -1 : 1) * m[skipped][0] *
                   determinant(matrix<float, N - 1, N - 1>::of([&](int c) { return each<N - 1>([&](int r) { return m[c + (c >= skipped)][r + 1]; }); }));
        return sum;
    }
}

#define PACKING(kind, N, BITS, least, scale, Field) \
    inline uint pack_float_to_##kind##N##x##BITS(float##N v) { \
        uint word = 0; \
        for (int i = 0; i < N; i++) word = insert_bits(word, uint(int(rint(clamp(v[i], least, 1.f) * scale))), i * BITS, BITS); \
        return word; \
    } \
    inline float##N unpack_##kind##N##x##BITS##_to_float(uint word) { \
        return each<N>([&](int i) { return max(extract_bits(Field(word), i * BITS, BITS) / float(scale), least); }); \
    }
PACKING(unorm, 4, 8, 0.f, 255, uint) PACKING(snorm, 4, 8, -1.f, 127, int) PACKING(unorm, 2, 16, 0.f, 65535, uint) PACKING(snorm, 2, 16, -1.f, 32767, int)

// A half is a float here, so a pair of them needs real packing to become a word.
template <class To> requires(__is_same(To, uint)) uint as_type(half2 v) { __fp16 pair[2] = {(__fp16)v.x, (__fp16)v.y}; return __builtin_bit_cast(uint, pair); }
template <class To> requires(__is_same(To, half2)) half2 as_type(uint word) { const __fp16 *pair = (const __fp16 *)&word; return {float(pair[0]), float(pair[1])}; }

#define VARIANTS using metal::min, metal::max, metal::clamp, metal::normalize, metal::atan2, metal::tanh, metal::sinh, metal::cosh, metal::sqrt, \
    metal::rsqrt, metal::sin, metal::cos, metal::tan, metal::pow, metal::powr;
namespace fast { VARIANTS }
namespace precise { VARIANTS }
} // namespace metal
// clang-format on

#undef ONE
#undef TWO
#undef THREE
#undef BITS
#undef TEST
#undef SELECT
#undef VARIANTS

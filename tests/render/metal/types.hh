// Metal's scalars, vectors and matrices. As there, no vector converts to another by itself.
#pragma once
#include <stddef.h>
#include <stdint.h>

namespace metal {
typedef unsigned char uchar;
typedef unsigned short ushort;
typedef unsigned uint;
typedef unsigned long ulong;
typedef float half;

template <class T, int N> struct vec;
template <class T, int N> struct packed;
template <class T>
concept Scalar = __is_arithmetic(T);
template <class T> struct Shape {
    static constexpr int width = Scalar<T>;
    using Part = T;
    using Whole = T;
};
template <class T, int N> struct Shape<vec<T, N>> {
    static constexpr int width = N;
    using Part = T;
    using Whole = vec<T, N>;
};
template <class T, int N> struct Shape<packed<T, N>> : Shape<vec<T, N>> {};
template <class T> constexpr int width = Shape<T>::width;
template <class T> using Part = typename Shape<T>::Part;
template <class T> using Whole = typename Shape<T>::Whole;

template <class T> constexpr Part<T> part(const T &value, int i) {
    if constexpr (width<T> == 1)
        return value;
    else
        return value[i];
}

// A scalar or a vector of N results.
template <int N, class F> constexpr auto each(F result) {
    if constexpr (N == 1) {
        return result(0);
    } else {
        vec<decltype(result(0)), N> made{};
        for (int i = 0; i < N; i++)
            made[i] = result(i);
        return made;
    }
}

// clang-format off
#define SWIZZLE(name, n, ...) \
    constexpr vec<T, n> get_##name() const { return {__VA_ARGS__}; } \
    __declspec(property(get = get_##name)) vec<T, n> name;
#define FOURTH(d, a, b, c) SWIZZLE(a##b##c##d, 4, a, b, c, d)
#define THIRD(c, N, a, b) SWIZZLE(a##b##c, 3, a, b, c) LAST_OF_##N(FOURTH, a, b, c)
#define SECOND(b, N, a) SWIZZLE(a##b, 2, a, b) THIRD(x, N, a, b) THIRD(y, N, a, b) THIRD_OF_##N(a, b)
#define FIRST(a, N) SECOND(x, N, a) SECOND(y, N, a) SECOND_OF_##N(a)
#define LAST_OF_2(F, ...) F(x, __VA_ARGS__) F(y, __VA_ARGS__)
#define LAST_OF_3(F, ...) LAST_OF_2(F, __VA_ARGS__) F(z, __VA_ARGS__)
#define LAST_OF_4(F, ...) LAST_OF_3(F, __VA_ARGS__) F(w, __VA_ARGS__)
#define THIRD_OF_2(a, b)
#define THIRD_OF_3(a, b) THIRD(z, 3, a, b)
#define THIRD_OF_4(a, b) THIRD(z, 4, a, b) THIRD(w, 4, a, b)
#define SECOND_OF_2(a)
#define SECOND_OF_3(a) SECOND(z, 3, a)
#define SECOND_OF_4(a) SECOND(z, 4, a) SECOND(w, 4, a)

#define VECTOR(N, size, swizzles, ...) \
    template <class T> struct alignas(size * sizeof(T)) vec<T, N> { \
        T __VA_ARGS__; \
        vec() = default; \
        template <Scalar S> constexpr vec(S all) : x() { for (int i = 0; i < N; i++) (*this)[i] = T(all); } \
        template <class S> explicit constexpr vec(const vec<S, N> &other) : x() { fill(*this, other); } \
        template <class... P> requires(sizeof...(P) > 1 && (width<P> + ...) == N) \
        constexpr vec(const P &...parts) : x() { fill(*this, parts...); } \
        T &operator[](int i) { return (&x)[i]; } \
        const T &operator[](int i) const { return (&x)[i]; } \
        swizzles \
    };
template <class V, class... P> void fill(V &made, const P &...parts) {
    int at = 0;
    ([&] { for (int i = 0; i < width<P>; i++) made[at++] = Part<V>(part(parts, i)); }(), ...);
}
VECTOR(2, 2, FIRST(x, 2) FIRST(y, 2), x, y)
VECTOR(3, 4, FIRST(x, 3) FIRST(y, 3) FIRST(z, 3), x, y, z)
VECTOR(4, 4, FIRST(x, 4) FIRST(y, 4) FIRST(z, 4) FIRST(w, 4), x, y, z, w)
#undef SWIZZLE
#undef FIRST
#undef SECOND
#undef THIRD
#undef FOURTH
#undef VECTOR

template <class T, int N> struct packed {
    T parts[N];
    packed() = default;
    packed(vec<T, N> value) { fill(*this, value); }
    operator vec<T, N>() const { return each<N>([&](int i) { return parts[i]; }); }
    T &operator[](int i) { return parts[i]; }
    const T &operator[](int i) const { return parts[i]; }
};

// One side may be a scalar; two vectors must be of one type.
template <class A, class B> concept Operands =
    (width<A> > 1 && (Scalar<B> || __is_same(Whole<A>, Whole<B>))) || (Scalar<A> && width<B> > 1);
template <class A, class B> auto wider(A a, B b) { if constexpr (width<A> > 1) return Whole<A>(a); else return Whole<B>(b); }
#define OPERATOR(sign, Result) \
    template <class A, class B> requires Operands<A, B> auto operator sign(const A &a, const B &b) { \
        using V = decltype(wider(a, b)); \
        return each<width<V>>([&](int i) { return Result(Part<V>(part(a, i)) sign Part<V>(part(b, i))); }); \
    }
#define ARITHMETIC(sign) OPERATOR(sign, Part<V>) \
    template <class A, class B> requires(width<A> > 1) A &operator sign##=(A &a, const B &b) { return a = a sign b; }
ARITHMETIC(+) ARITHMETIC(-) ARITHMETIC(*) ARITHMETIC(/) ARITHMETIC(%)
ARITHMETIC(&) ARITHMETIC(|) ARITHMETIC(^) ARITHMETIC(<<) ARITHMETIC(>>)
OPERATOR(==, bool) OPERATOR(!=, bool) OPERATOR(<, bool) OPERATOR(>, bool) OPERATOR(<=, bool) OPERATOR(>=, bool)
OPERATOR(&&, bool) OPERATOR(||, bool)
#define PREFIX(sign, Result) template <class V> requires(width<V> > 1) auto operator sign(const V &v) { \
        return each<width<V>>([&](int i) { return Result(sign v[i]); }); }
PREFIX(-, Part<V>) PREFIX(~, Part<V>) PREFIX(!, bool)
#undef OPERATOR
#undef ARITHMETIC
#undef PREFIX

template <class T, int C, int R> struct matrix {
    vec<T, R> columns[C];
    matrix() = default;
    template <class... V> requires(sizeof...(V) == C) matrix(const V &...given) : columns{given...} {}
    vec<T, R> &operator[](int i) { return columns[i]; }
    const vec<T, R> &operator[](int i) const { return columns[i]; }
    template <class F> static matrix of(F column) { matrix made; for (int i = 0; i < C; i++) made[i] = column(i); return made; }

    friend vec<T, R> operator*(const matrix &m, vec<T, C> v) { vec<T, R> sum = 0; for (int i = 0; i < C; i++) sum += m[i] * v[i]; return sum; }
    friend vec<T, C> operator*(vec<T, R> v, const matrix &m) { return each<C>([&](int i) { return dot(v, m[i]); }); }
    friend matrix operator*(const matrix &m, T scale) { return of([&](int i) { return m[i] * scale; }); }
    friend matrix operator*(T scale, const matrix &m) { return m * scale; }
    friend matrix operator+(const matrix &a, const matrix &b) { return of([&](int i) { return a[i] + b[i]; }); }
    friend matrix operator-(const matrix &a, const matrix &b) { return of([&](int i) { return a[i] - b[i]; }); }
    template <int K> matrix<T, K, R> operator*(const matrix<T, K, C> &b) const { return matrix<T, K, R>::of([&](int i) { return *this * b[i]; }); }
    template <class B> matrix &operator*=(const B &b) { return *this = *this * b; }
};

#define SIZED(T, N) typedef vec<T, N> T##N; typedef packed<T, N> packed_##T##N;
#define VECTORS(T) SIZED(T, 2) SIZED(T, 3) SIZED(T, 4)
VECTORS(bool) VECTORS(char) VECTORS(uchar) VECTORS(short) VECTORS(ushort) VECTORS(int) VECTORS(uint)
VECTORS(long) VECTORS(ulong) VECTORS(half) VECTORS(float)
#define MATRICES(C) typedef matrix<float, C, 2> float##C##x2; typedef matrix<float, C, 3> float##C##x3; typedef matrix<float, C, 4> float##C##x4;
MATRICES(2) MATRICES(3) MATRICES(4)
#undef SIZED
#undef VECTORS
#undef MATRICES

template <class T, size_t N> struct array {
    T elements[N];
    T &operator[](size_t i) { return elements[i]; }
    const T &operator[](size_t i) const { return elements[i]; }
};
template <class To, class From> requires(sizeof(To) == sizeof(From)) To as_type(From value) { return __builtin_bit_cast(To, value); }
template <bool, class T = void> struct enable_if {};
template <class T> struct enable_if<true, T> { using type = T; };
template <class T> struct is_integral { static constexpr bool value = __is_integral(Part<T>); };
template <class T> struct remove_reference { using type = T; };
template <class T> struct remove_reference<T &> { using type = T; };
// clang-format on
} // namespace metal

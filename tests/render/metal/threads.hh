// What ties one of Metal's threads to the others: derivatives, barriers and atomics. The host runs
// one at a time.
#pragma once

// clang-format off
namespace metal {
// The host runs a pixel's two neighbours first. Derivatives are paired by the order in which they are taken.
inline struct { int lane, taken; float neighbours[16][4]; bool is_discarded; } this_pixel;
template <class V> V from_neighbour(int lane, V value) {
    float *kept = this_pixel.neighbours[this_pixel.taken++ % 16];
    for (int i = 0; this_pixel.lane == lane && i < width<V>; i++)
        kept[i] = part(value, i);
    return each<width<V>>([&](int i) { return kept[i]; }) - value;
}
#define DERIVATIVES(V, ...) \
    inline V dfdx(V value) { return from_neighbour(0, value); } \
    inline V dfdy(V value) { return from_neighbour(1, value); } \
    inline V fwidth(V value) { return abs(dfdx(value)) + abs(dfdy(value)); }
FLOATS(DERIVATIVES, , )
inline void discard_fragment() { this_pixel.is_discarded = true; }
float2 get_sample_position(uint sample);

enum class mem_flags { mem_none = 0, mem_device = 1, mem_threadgroup = 2, mem_texture = 4 };
mem_flags operator|(mem_flags, mem_flags);
void threadgroup_barrier(mem_flags);
void simdgroup_barrier(mem_flags);

enum memory_order { memory_order_relaxed };
template <class T> struct atomic { T value; };
typedef atomic<int> atomic_int;
typedef atomic<uint> atomic_uint;
#define UPDATE(T, name, next) inline T atomic_##name##_explicit(volatile atomic<T> *cell, T b, memory_order) { T a = cell->value; cell->value = next; return a; }
#define ATOMICS(T) \
    UPDATE(T, fetch_add, a + b) UPDATE(T, fetch_sub, a - b) UPDATE(T, fetch_and, a & b) UPDATE(T, fetch_or, a | b) UPDATE(T, fetch_xor, a ^ b) \
    UPDATE(T, fetch_min, min(a, b)) UPDATE(T, fetch_max, max(a, b)) UPDATE(T, exchange, b) UPDATE(T, store, b) \
    inline T atomic_load_explicit(const volatile atomic<T> *cell, memory_order) { return cell->value; } \
    inline bool atomic_compare_exchange_weak_explicit(volatile atomic<T> *cell, T *expected, T wanted, memory_order, memory_order) { \
        T found = cell->value; \
        bool is_as_expected = found == *expected; \
        cell->value = is_as_expected ? wanted : found; \
        *expected = found; \
        return is_as_expected; \
    }
ATOMICS(int) ATOMICS(uint)
} // namespace metal
// clang-format on

#undef UPDATE

/* The only x86 code. Each function names its own instruction set, so the rest of the program runs on any processor. */
#include "solver/search/scan_x86.h"

#ifdef __x86_64__
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))
#define AVX512 __attribute__((target("avx512f,popcnt")))

/* Processors without AVX-512 mostly gather slowly. */
enum { FEWEST_GAPS_TO_GATHER = 32 };

AVX2 static inline __m256i lanes_8(void) {
    return _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
}

AVX2 static inline __m256i first_of_8(int count) {
    return _mm256_cmpgt_epi32(_mm256_set1_epi32(count), lanes_8());
}

/* In every lane. */
AVX2 static inline __m256i least_of_8(__m256i values) {
    values = _mm256_min_epi32(values, _mm256_permute2x128_si256(values, values, 1));
    values = _mm256_min_epi32(values, _mm256_shuffle_epi32(values, 0x4e));
    return _mm256_min_epi32(values, _mm256_shuffle_epi32(values, 0xb1));
}

AVX2 static Detour least_detour_avx2(const Node *nodes, const Seconds *legs, int gaps, const Seconds *to,
                                     const Seconds *from) {
    if (gaps < FEWEST_GAPS_TO_GATHER)
        return least_detour_one_by_one(nodes, legs, gaps, to, from);
    const __m256i never = _mm256_set1_epi32(INT32_MAX), rotation = _mm256_setr_epi32(7, 0, 1, 2, 3, 4, 5, 6);
    __m256i best = never, where = never, carried = _mm256_set1_epi32(to[nodes[0]]);
    for (int gap = 0; gap < gaps; gap += 8) {
        __m256i live = first_of_8(gaps - gap), in;
        __m256i out = _mm256_mask_i32gather_epi32(never, from, _mm256_maskload_epi32(nodes + gap + 1, live), live, 4);
        if (to == from) {
            /* The way in to one gap is the way out of the gap before. */
            __m256i rotated = _mm256_permutevar8x32_epi32(out, rotation);
            in = _mm256_blend_epi32(rotated, carried, 1);
            carried = rotated;
        } else {
            in = _mm256_mask_i32gather_epi32(never, to, _mm256_maskload_epi32(nodes + gap, live), live, 4);
        }
        __m256i added = _mm256_sub_epi32(_mm256_add_epi32(in, out), _mm256_maskload_epi32(legs + gap, live));
        __m256i better = _mm256_and_si256(_mm256_cmpgt_epi32(best, added), live);
        best = _mm256_blendv_epi8(best, added, better);
        where = _mm256_blendv_epi8(where, _mm256_add_epi32(lanes_8(), _mm256_set1_epi32(gap)), better);
    }
    __m256i least = least_of_8(best);
    where = least_of_8(_mm256_blendv_epi8(never, where, _mm256_cmpeq_epi32(best, least)));
    return (Detour){_mm256_cvtsi256_si32(least), _mm256_cvtsi256_si32(where)};
}

AVX2 static inline __m256i half_of(const Lanes *lanes, int half) {
    return _mm256_load_si256((const __m256i *)lanes + half);
}

AVX2 static inline void set_half(Lanes *lanes, int half, __m256i values) {
    _mm256_store_si256((__m256i *)lanes + half, values);
}

/* Places rise, so the last that was better is the greatest. */
AVX2 static inline void keep_lesser_8(__m256i *best, __m256i *where, __m256i values, __m256i place) {
    *where = _mm256_max_epi32(*where, _mm256_and_si256(_mm256_cmpgt_epi32(*best, values), place));
    *best = _mm256_min_epi32(*best, values);
}

AVX2 static inline __m256i widened(__m256i values, int half) {
    return _mm256_cvtepu16_epi32(half ? _mm256_extracti128_si256(values, 1) : _mm256_castsi256_si128(values));
}

AVX2 static void price_block_avx2(const Block *block, const RouteView *route, Lanes *added_s, Lanes *gaps) {
    const __m256i *to = (const __m256i *)block->to, *from = (const __m256i *)block->from;
    __m256i whole = _mm256_set1_epi16((short)route->busy_s), best = _mm256_set1_epi16(-1);
    __m256i place = _mm256_setzero_si256(), where = place;
    for (int gap = 0; gap < route->gaps; gap++) {
        __m256i rest = _mm256_sub_epi16(whole, _mm256_set1_epi16((short)route->legs[gap]));
        __m256i through = _mm256_adds_epu16(to[route->nodes[gap]], from[route->nodes[gap + 1]]);
        __m256i lesser = _mm256_min_epu16(best, _mm256_adds_epu16(through, rest));
        where = _mm256_max_epu16(where, _mm256_andnot_si256(_mm256_cmpeq_epi16(lesser, best), place));
        best = lesser;
        place = _mm256_add_epi16(place, _mm256_set1_epi16(1));
    }
    for (int half = 0; half < 2; half++) {
        __m256i added = _mm256_add_epi32(_mm256_sub_epi32(widened(best, half), _mm256_set1_epi32(route->busy_s)),
                                         half_of(&block->service_s, half));
        __m256i refused =
            _mm256_or_si256(_mm256_cmpgt_epi32(added, _mm256_set1_epi32(route->most_added_s)),
                            _mm256_cmpgt_epi32(half_of(&block->demand, half), _mm256_set1_epi32(route->most_demand)));
        set_half(added_s, half,
                 _mm256_blendv_epi8(_mm256_sub_epi32(added, _mm256_set1_epi32(route->rebate_s)),
                                    _mm256_set1_epi32(PRICE_NEVER), refused));
        set_half(gaps, half, _mm256_add_epi32(widened(where, half), _mm256_set1_epi32(route->first_gap)));
    }
}

AVX2 static void least_by_lane_avx2(const Lanes *costs, int first, int end, Lanes *least, Lanes *which) {
    __m256i place = _mm256_set1_epi32(first), never = _mm256_set1_epi32(PRICE_NEVER);
    __m256i best[2] = {never, never}, where[2] = {place, place};
    for (int i = first; i < end; i++) {
        for (int half = 0; half < 2; half++)
            keep_lesser_8(&best[half], &where[half], half_of(&costs[i], half), place);
        place = _mm256_add_epi32(place, _mm256_set1_epi32(1));
    }
    for (int half = 0; half < 2; half++) {
        set_half(least, half, best[half]);
        set_half(which, half, where[half]);
    }
}

/* Bits are gathered 64 at a time, as each loop over them ends in a branch that cannot be foreseen. */
AVX2 static int find_stale_avx2(const uint32_t *seen, const uint32_t *versions, int first, int end, int *stale) {
    int count = 0;
    for (int start = first; start < end; start += 64) {
        int length = LESSER(end - start, 64);
        uint64_t same = 0;
        for (int i = 0; i < length; i += 8)
            same |= (uint64_t)_mm256_movemask_ps(_mm256_castsi256_ps(
                        _mm256_cmpeq_epi32(_mm256_loadu_si256((const __m256i *)(seen + start + i)),
                                           _mm256_loadu_si256((const __m256i *)(versions + start + i)))))
                    << i;
        for (uint64_t bits = ~same & UINT64_MAX >> (64 - length); bits; bits &= bits - 1)
            stale[count++] = start + __builtin_ctzll(bits);
    }
    return count;
}

AVX512 static inline __m512i lanes_16(void) {
    return _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
}

AVX512 static inline __mmask16 first_of_16(int count) {
    return _mm512_cmpgt_epi32_mask(_mm512_set1_epi32(count), lanes_16());
}

/* Without optimisation, the header's gather is a macro that converts the sign of its own mask. */
#pragma GCC diagnostic ignored "-Wsign-conversion"
AVX512 static inline __m512i look_up_16(const Seconds *row, const Node *nodes, __mmask16 live) {
    return _mm512_mask_i32gather_epi32(_mm512_setzero_si512(), live, _mm512_maskz_loadu_epi32(live, nodes), row, 4);
}

AVX512 static Detour least_detour_avx512(const Node *nodes, const Seconds *legs, int gaps, const Seconds *to,
                                         const Seconds *from) {
    __m512i best = _mm512_set1_epi32(INT32_MAX), where = best, carried = _mm512_set1_epi32(to[nodes[0]]);
    for (int gap = 0; gap < gaps; gap += 16) {
        __mmask16 live = first_of_16(gaps - gap);
        __m512i out = look_up_16(from, nodes + gap + 1, live);
        __m512i in = to == from ? _mm512_alignr_epi32(out, carried, 15) : look_up_16(to, nodes + gap, live);
        carried = out;
        __m512i added = _mm512_sub_epi32(_mm512_add_epi32(in, out), _mm512_maskz_loadu_epi32(live, legs + gap));
        __mmask16 better = _mm512_mask_cmplt_epi32_mask(live, added, best);
        best = _mm512_mask_mov_epi32(best, better, added);
        where = _mm512_mask_add_epi32(where, better, lanes_16(), _mm512_set1_epi32(gap));
    }
    Seconds least = _mm512_reduce_min_epi32(best);
    return (Detour){least,
                    _mm512_mask_reduce_min_epi32(_mm512_cmpeq_epi32_mask(best, _mm512_set1_epi32(least)), where)};
}

AVX512 static int find_stale_avx512(const uint32_t *seen, const uint32_t *versions, int first, int end, int *stale) {
    int count = 0;
    for (int i = first; i < end; i += 16) {
        __mmask16 live = first_of_16(end - i);
        __mmask16 differs = _mm512_cmpneq_epi32_mask(_mm512_maskz_loadu_epi32(live, seen + i),
                                                     _mm512_maskz_loadu_epi32(live, versions + i));
        _mm512_storeu_si512(stale + count,
                            _mm512_maskz_compress_epi32(differs, _mm512_add_epi32(lanes_16(), _mm512_set1_epi32(i))));
        count += __builtin_popcount(differs);
    }
    return count;
}

const Scanner *scanner_for_x86(Kernel widest) {
    static const Scanner avx2 = {least_detour_avx2, price_block_avx2, least_by_lane_avx2, find_stale_avx2};
    static const Scanner avx512 = {least_detour_avx512, price_block_avx2, least_by_lane_avx2, find_stale_avx512};
    if (widest >= KERNEL_AVX512 && __builtin_cpu_supports("avx512f"))
        return &avx512;
    return widest >= KERNEL_AVX2 && __builtin_cpu_supports("avx2") ? &avx2 : NULL;
}

#else

const Scanner *scanner_for_x86(Kernel widest) {
    (void)widest;
    return NULL;
}

#endif

/* The primitives of kernel.h in AVX2. Only these functions may use it: it is chosen at run time. */
#include "reference/sweep/rows.h"

#ifdef __x86_64__

#include <immintrin.h>

typedef __m256i vector;
#define LANES 16
#define VECTOR_FUNCTION static inline __attribute__((always_inline, target("avx2")))

VECTOR_FUNCTION vector load(const uint16_t *lanes)
{
    return _mm256_loadu_si256((const vector *)lanes);
}

VECTOR_FUNCTION void store(uint16_t *lanes, vector a)
{
    _mm256_storeu_si256((vector *)lanes, a);
}

VECTOR_FUNCTION vector load_codes(const uint8_t *codes)
{
    return _mm256_cvtepu8_epi16(_mm_loadu_si128((const __m128i *)codes));
}

VECTOR_FUNCTION vector splat(uint16_t lane)
{
    return _mm256_set1_epi16((short)lane);
}

VECTOR_FUNCTION vector splat_pixel(const uint16_t lanes[4])
{
    long long pixel;
    memcpy(&pixel, lanes, sizeof pixel);
    return _mm256_set1_epi64x(pixel);
}

VECTOR_FUNCTION vector add(vector a, vector b)
{
    return _mm256_add_epi16(a, b);
}

VECTOR_FUNCTION vector subtract(vector a, vector b)
{
    return _mm256_sub_epi16(a, b);
}

VECTOR_FUNCTION vector multiply(vector a, vector b)
{
    return _mm256_mullo_epi16(a, b);
}

VECTOR_FUNCTION vector add_capped(vector a, vector b)
{
    return _mm256_adds_epu16(a, b);
}

VECTOR_FUNCTION vector subtract_capped(vector a, vector b)
{
    return _mm256_subs_epu16(a, b);
}

VECTOR_FUNCTION vector multiply_high(vector a, vector b)
{
    return _mm256_mulhi_epu16(a, b);
}

VECTOR_FUNCTION vector minimum(vector a, vector b)
{
    return _mm256_min_epu16(a, b);
}

VECTOR_FUNCTION vector maximum(vector a, vector b)
{
    return _mm256_max_epu16(a, b);
}

VECTOR_FUNCTION vector minimum_code(vector a, vector b)
{
    return _mm256_min_epi16(a, b);
}

VECTOR_FUNCTION vector shift_right_7(vector a)
{
    return _mm256_srli_epi16(a, 7);
}

VECTOR_FUNCTION vector magnitude(vector a)
{
    return _mm256_abs_epi16(a);
}

VECTOR_FUNCTION vector add_products(vector sums, vector a, vector b)
{
    return _mm256_add_epi32(sums, _mm256_madd_epi16(a, b));
}

VECTOR_FUNCTION vector narrow(vector a, vector b)
{
    return _mm256_packus_epi16(a, b);
}

VECTOR_FUNCTION vector splat_byte(uint8_t byte)
{
    return _mm256_set1_epi8((char)byte);
}

VECTOR_FUNCTION vector count_above(vector counts, vector bytes, vector limit)
{
    return _mm256_sub_epi8(counts, _mm256_cmpgt_epi8(bytes, limit));
}

VECTOR_FUNCTION int largest_lane(vector a)
{
    __m128i half = _mm_max_epu16(_mm256_castsi256_si128(a), _mm256_extracti128_si256(a, 1));
    __m128i inverse = _mm_xor_si128(half, _mm_set1_epi16(-1));
    return UINT16_MAX - _mm_extract_epi16(_mm_minpos_epu16(inverse), 0);
}

VECTOR_FUNCTION uint32_t sum_of_words(vector a)
{
    __m128i half = _mm_add_epi32(_mm256_castsi256_si128(a), _mm256_extracti128_si256(a, 1));
    half = _mm_add_epi32(half, _mm_srli_si128(half, 8));
    return (uint32_t)_mm_cvtsi128_si32(_mm_add_epi32(half, _mm_srli_si128(half, 4)));
}

VECTOR_FUNCTION uint32_t sum_of_bytes(vector a)
{
    return sum_of_words(_mm256_sad_epu8(a, splat(0)));
}

#include "reference/sweep/kernel.h"

__attribute__((target("avx2"))) bool br_avx2_row(const struct br_terms *terms, int y,
                                                 const uint8_t *pixels,
                                                 struct br_sweep_tally *tally)
{
    return judge_row(terms, y, pixels, tally);
}

#endif

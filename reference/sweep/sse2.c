/* The primitives of kernel.h in SSE2, which every x86-64 has. */
#include "reference/sweep/rows.h"

#ifdef __x86_64__

#include <emmintrin.h>

typedef __m128i vector;
#define LANES 8
#define VECTOR_FUNCTION static inline __attribute__((always_inline))

VECTOR_FUNCTION vector load(const uint16_t *lanes)
{
    return _mm_loadu_si128((const vector *)lanes);
}

VECTOR_FUNCTION void store(uint16_t *lanes, vector a)
{
    _mm_storeu_si128((vector *)lanes, a);
}

VECTOR_FUNCTION vector load_codes(const uint8_t *codes)
{
    return _mm_unpacklo_epi8(_mm_loadl_epi64((const vector *)codes), _mm_setzero_si128());
}

VECTOR_FUNCTION vector splat(uint16_t lane)
{
    return _mm_set1_epi16((short)lane);
}

VECTOR_FUNCTION vector splat_pixel(const uint16_t lanes[4])
{
    long long pixel;
    memcpy(&pixel, lanes, sizeof pixel);
    return _mm_set1_epi64x(pixel);
}

VECTOR_FUNCTION vector add(vector a, vector b)
{
    return _mm_add_epi16(a, b);
}

VECTOR_FUNCTION vector subtract(vector a, vector b)
{
    return _mm_sub_epi16(a, b);
}

VECTOR_FUNCTION vector multiply(vector a, vector b)
{
    return _mm_mullo_epi16(a, b);
}

VECTOR_FUNCTION vector add_capped(vector a, vector b)
{
    return _mm_adds_epu16(a, b);
}

VECTOR_FUNCTION vector subtract_capped(vector a, vector b)
{
    return _mm_subs_epu16(a, b);
}

VECTOR_FUNCTION vector multiply_high(vector a, vector b)
{
    return _mm_mulhi_epu16(a, b);
}

VECTOR_FUNCTION vector minimum(vector a, vector b)
{
    return subtract(a, subtract_capped(a, b));
}

VECTOR_FUNCTION vector maximum(vector a, vector b)
{
    return add(b, subtract_capped(a, b));
}

VECTOR_FUNCTION vector minimum_code(vector a, vector b)
{
    return _mm_min_epi16(a, b);
}

VECTOR_FUNCTION vector shift_right_7(vector a)
{
    return _mm_srli_epi16(a, 7);
}

VECTOR_FUNCTION vector magnitude(vector a)
{
    return _mm_max_epi16(a, subtract(splat(0), a));
}

VECTOR_FUNCTION vector add_products(vector sums, vector a, vector b)
{
    return _mm_add_epi32(sums, _mm_madd_epi16(a, b));
}

VECTOR_FUNCTION vector narrow(vector a, vector b)
{
    return _mm_packus_epi16(a, b);
}

VECTOR_FUNCTION vector splat_byte(uint8_t byte)
{
    return _mm_set1_epi8((char)byte);
}

VECTOR_FUNCTION vector count_above(vector counts, vector bytes, vector limit)
{
    return _mm_sub_epi8(counts, _mm_cmpgt_epi8(bytes, limit));
}

VECTOR_FUNCTION int largest_lane(vector a)
{
    a = maximum(a, _mm_srli_si128(a, 8));
    a = maximum(a, _mm_srli_si128(a, 4));
    return _mm_extract_epi16(maximum(a, _mm_srli_si128(a, 2)), 0);
}

VECTOR_FUNCTION uint32_t sum_of_words(vector a)
{
    a = _mm_add_epi32(a, _mm_srli_si128(a, 8));
    return (uint32_t)_mm_cvtsi128_si32(_mm_add_epi32(a, _mm_srli_si128(a, 4)));
}

VECTOR_FUNCTION uint32_t sum_of_bytes(vector a)
{
    return sum_of_words(_mm_sad_epu8(a, splat(0)));
}

#include "reference/sweep/kernel.h"

bool br_sse2_row(const struct br_terms *terms, int y, const uint8_t *pixels,
                 struct br_sweep_tally *tally)
{
    return judge_row(terms, y, pixels, tally);
}

#endif

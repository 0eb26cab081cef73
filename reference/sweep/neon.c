/* The primitives of kernel.h in NEON, which every AArch64 has. */
#include "reference/sweep/rows.h"

#ifdef __aarch64__

#include <arm_neon.h>

typedef uint16x8_t vector;
#define LANES 8
#define VECTOR_FUNCTION static inline __attribute__((always_inline))

VECTOR_FUNCTION vector load(const uint16_t *lanes)
{
    return vld1q_u16(lanes);
}

VECTOR_FUNCTION void store(uint16_t *lanes, vector a)
{
    vst1q_u16(lanes, a);
}

VECTOR_FUNCTION vector load_codes(const uint8_t *codes)
{
    return vmovl_u8(vld1_u8(codes));
}

VECTOR_FUNCTION vector splat(uint16_t lane)
{
    return vdupq_n_u16(lane);
}

VECTOR_FUNCTION vector splat_pixel(const uint16_t lanes[4])
{
    return vcombine_u16(vld1_u16(lanes), vld1_u16(lanes));
}

VECTOR_FUNCTION vector add(vector a, vector b)
{
    return vaddq_u16(a, b);
}

VECTOR_FUNCTION vector subtract(vector a, vector b)
{
    return vsubq_u16(a, b);
}

VECTOR_FUNCTION vector multiply(vector a, vector b)
{
    return vmulq_u16(a, b);
}

VECTOR_FUNCTION vector add_capped(vector a, vector b)
{
    return vqaddq_u16(a, b);
}

VECTOR_FUNCTION vector subtract_capped(vector a, vector b)
{
    return vqsubq_u16(a, b);
}

VECTOR_FUNCTION vector multiply_high(vector a, vector b)
{
    return vshrn_high_n_u32(vshrn_n_u32(vmull_u16(vget_low_u16(a), vget_low_u16(b)), 16),
                            vmull_high_u16(a, b), 16);
}

VECTOR_FUNCTION vector minimum(vector a, vector b)
{
    return vminq_u16(a, b);
}

VECTOR_FUNCTION vector maximum(vector a, vector b)
{
    return vmaxq_u16(a, b);
}

VECTOR_FUNCTION vector minimum_code(vector a, vector b)
{
    return vminq_u16(a, b);
}

VECTOR_FUNCTION vector shift_right_7(vector a)
{
    return vshrq_n_u16(a, 7);
}

VECTOR_FUNCTION vector magnitude(vector a)
{
    return vreinterpretq_u16_s16(vabsq_s16(vreinterpretq_s16_u16(a)));
}

VECTOR_FUNCTION vector add_products(vector sums, vector a, vector b)
{
    int16x8_t left = vreinterpretq_s16_u16(a);
    int16x8_t right = vreinterpretq_s16_u16(b);
    int32x4_t words =
        vmlal_s16(vreinterpretq_s32_u16(sums), vget_low_s16(left), vget_low_s16(right));
    return vreinterpretq_u16_s32(vmlal_high_s16(words, left, right));
}

VECTOR_FUNCTION vector narrow(vector a, vector b)
{
    return vreinterpretq_u16_u8(vmovn_high_u16(vmovn_u16(a), b));
}

VECTOR_FUNCTION vector splat_byte(uint8_t byte)
{
    return vreinterpretq_u16_u8(vdupq_n_u8(byte));
}

VECTOR_FUNCTION vector count_above(vector counts, vector bytes, vector limit)
{
    uint8x16_t is_above = vcgtq_u8(vreinterpretq_u8_u16(bytes), vreinterpretq_u8_u16(limit));
    return vreinterpretq_u16_u8(vsubq_u8(vreinterpretq_u8_u16(counts), is_above));
}

VECTOR_FUNCTION int largest_lane(vector a)
{
    return vmaxvq_u16(a);
}

VECTOR_FUNCTION uint32_t sum_of_words(vector a)
{
    return vaddvq_u32(vreinterpretq_u32_u16(a));
}

VECTOR_FUNCTION uint32_t sum_of_bytes(vector a)
{
    return vaddlvq_u8(vreinterpretq_u8_u16(a));
}

#include "reference/sweep/kernel.h"

bool br_neon_row(const struct br_terms *terms, int y, const uint8_t *pixels,
                 struct br_sweep_tally *tally)
{
    return judge_row(terms, y, pixels, tally);
}

#endif

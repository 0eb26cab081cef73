/* A pixel's four channels, which go through each operation together and come out as alone. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* Aligned like their elements, so that they can lie wherever four doubles can. */
typedef double br_lanes __attribute__((vector_size(32), aligned(8)));
typedef int64_t br_mask __attribute__((vector_size(32), aligned(8))); /* all bits or none */

/* Builds a static function twice, and lets the loader pick. Its helpers must be BR_INLINE. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define BR_ALSO_FOR_AVX2 __attribute__((target_clones("avx2", "default")))
#else
#define BR_ALSO_FOR_AVX2
#endif
#define BR_INLINE static inline __attribute__((always_inline))

#define BR_ALPHA_LANE ((br_mask){0, 0, 0, -1})

BR_INLINE br_lanes br_lanes_of(double value)
{
    return (br_lanes){value, value, value, value};
}

BR_INLINE br_lanes br_lanes_load(const double values[4])
{
    br_lanes lanes;
    memcpy(&lanes, values, sizeof lanes);
    return lanes;
}

BR_INLINE void br_lanes_store(double values[4], br_lanes lanes)
{
    memcpy(values, &lanes, sizeof lanes);
}

BR_INLINE bool br_mask_all(br_mask mask)
{
    mask &= (br_mask){mask[2], mask[3], mask[0], mask[1]};
    return mask[0] & mask[1];
}

BR_INLINE br_lanes br_lanes_pick(br_mask mask, br_lanes if_set, br_lanes if_clear)
{
    return (br_lanes)((mask & (br_mask)if_set) | (~mask & (br_mask)if_clear));
}

BR_INLINE br_lanes br_lanes_min(br_lanes a, br_lanes b)
{
    return br_lanes_pick(a < b, a, b);
}

BR_INLINE br_lanes br_lanes_max(br_lanes a, br_lanes b)
{
    return br_lanes_pick(a > b, a, b);
}

BR_INLINE br_lanes br_lanes_saturate(br_lanes lanes)
{
    return br_lanes_min(br_lanes_max(lanes, br_lanes_of(0)), br_lanes_of(1));
}

BR_INLINE br_lanes br_lanes_abs(br_lanes lanes)
{
    return (br_lanes)((br_mask)lanes & INT64_MAX);
}

BR_INLINE br_lanes br_lanes_alpha(br_lanes lanes)
{
    return br_lanes_of(lanes[3]);
}

/* Ties go to even. This and the floor hold for magnitudes under 2^51. */
BR_INLINE br_lanes br_lanes_nearest(br_lanes lanes)
{
    return (lanes + 0x1.8p52) - 0x1.8p52;
}

BR_INLINE br_lanes br_lanes_floor(br_lanes lanes)
{
    br_lanes nearest = br_lanes_nearest(lanes);
    return nearest - br_lanes_pick(nearest > lanes, br_lanes_of(1), br_lanes_of(0));
}

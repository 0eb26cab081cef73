/* What range.h and channels.h do to one channel, for four. All values must be tame. */
#pragma once

#include "reference/channels.h"
#include "reference/lanes.h"

/* No blend of such operands overflows even the smallest float format. */
#define LARGEST_TAME 100.0

struct ranges {
    br_lanes low, high;
};

struct values {
    br_lanes unclamped, ideal;
    struct ranges range;
};

/* Unsigned codes, or floats. */
struct grids {
    bool is_float;
    br_lanes codes;
    br_lanes ulp_of_one, smallest_normal, min;
    br_mask is_single; /* 32-bit floats */
};

BR_INLINE struct ranges ranges_of(br_lanes lanes)
{
    return (struct ranges){lanes, lanes};
}

BR_INLINE struct ranges ranges_load(const struct br_range range[4])
{
    return (struct ranges){{range[0].low, range[1].low, range[2].low, range[3].low},
                           {range[0].high, range[1].high, range[2].high, range[3].high}};
}

BR_INLINE void ranges_store(struct br_range range[4], struct ranges from)
{
    br_lanes first = {from.low[0], from.high[0], from.low[1], from.high[1]};
    br_lanes second = {from.low[2], from.high[2], from.low[3], from.high[3]};
    memcpy(&range[0], &first, sizeof first);
    memcpy(&range[2], &second, sizeof second);
}

BR_INLINE br_mask ranges_are(struct ranges range, br_lanes value)
{
    return (range.low == value) & (range.high == value);
}

BR_INLINE bool ranges_are_tame(struct ranges range)
{
    return br_mask_all((range.low >= -LARGEST_TAME) & (range.high <= LARGEST_TAME));
}

BR_INLINE struct ranges ranges_pick(br_mask mask, struct ranges if_set, struct ranges if_clear)
{
    return (struct ranges){br_lanes_pick(mask, if_set.low, if_clear.low),
                           br_lanes_pick(mask, if_set.high, if_clear.high)};
}

BR_INLINE br_lanes ranges_magnitude(struct ranges range)
{
    return br_lanes_max(br_lanes_abs(range.low), br_lanes_abs(range.high));
}

BR_INLINE struct ranges ranges_widen(struct ranges range, br_lanes slack)
{
    return (struct ranges){range.low - slack, range.high + slack};
}

BR_INLINE struct ranges ranges_one_minus(struct ranges range)
{
    return (struct ranges){1 - range.high, 1 - range.low};
}

BR_INLINE struct ranges ranges_alpha(struct ranges range)
{
    return (struct ranges){br_lanes_alpha(range.low), br_lanes_alpha(range.high)};
}

BR_INLINE struct ranges ranges_min(struct ranges a, struct ranges b)
{
    return (struct ranges){br_lanes_min(a.low, b.low), br_lanes_min(a.high, b.high)};
}

BR_INLINE struct ranges ranges_multiply(struct ranges a, struct ranges b)
{
    br_lanes ends[4] = {a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high};
    return (struct ranges){
        br_lanes_min(br_lanes_min(ends[0], ends[1]), br_lanes_min(ends[2], ends[3])),
        br_lanes_max(br_lanes_max(ends[0], ends[1]), br_lanes_max(ends[2], ends[3]))};
}

BR_INLINE struct values values_of(br_lanes lanes)
{
    return (struct values){lanes, lanes, ranges_of(lanes)};
}

BR_INLINE struct values values_load(const struct br_value from[4])
{
    return (struct values){
        {from[0].unclamped, from[1].unclamped, from[2].unclamped, from[3].unclamped},
        {from[0].ideal, from[1].ideal, from[2].ideal, from[3].ideal},
        {{from[0].range.low, from[1].range.low, from[2].range.low, from[3].range.low},
         {from[0].range.high, from[1].range.high, from[2].range.high, from[3].range.high}},
    };
}

BR_INLINE struct values values_pick(br_mask mask, struct values if_set, struct values if_clear)
{
    return (struct values){br_lanes_pick(mask, if_set.unclamped, if_clear.unclamped),
                           br_lanes_pick(mask, if_set.ideal, if_clear.ideal),
                           ranges_pick(mask, if_set.range, if_clear.range)};
}

BR_INLINE struct values values_saturate(struct values value)
{
    return (struct values){
        value.unclamped,
        br_lanes_saturate(value.ideal),
        {br_lanes_saturate(value.range.low), br_lanes_saturate(value.range.high)},
    };
}

BR_INLINE br_lanes grids_ulp(const struct grids *grids, br_lanes real)
{
    br_lanes magnitude = br_lanes_max(br_lanes_abs(real), grids->smallest_normal);
    return (br_lanes)((br_mask)magnitude & INT64_C(0x7ff) << 52) * grids->ulp_of_one;
}

BR_INLINE struct ranges grids_codes_around(const struct grids *grids, struct ranges range)
{
    return (struct ranges){br_lanes_floor(range.low * grids->codes + BR_SAME_CODE),
                           br_lanes_floor(range.high * grids->codes + (1 - BR_SAME_CODE))};
}

/* As br_range_round. */
BR_INLINE struct ranges grids_round(const struct grids *grids, struct ranges range)
{
    if (!grids->is_float) {
        range = grids_codes_around(grids, range);
        return (struct ranges){range.low / grids->codes, range.high / grids->codes};
    }
    const br_lanes zero = br_lanes_of(0);
    br_lanes ulps[2] = {grids_ulp(grids, range.low), grids_ulp(grids, range.high)};
    br_lanes low = br_lanes_floor(range.low / ulps[0]) * ulps[0];
    br_lanes high = -(br_lanes_floor(-range.high / ulps[1]) * ulps[1]);
    br_mask is_flushed = (high < 0) & (high > -grids->smallest_normal);
    return (struct ranges){
        br_lanes_pick((low > 0) & (low < grids->smallest_normal), zero, low),
        br_lanes_pick(is_flushed | ((grids->min == 0) & (high <= 0)), zero, high),
    };
}
